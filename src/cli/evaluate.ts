// `ordinal evaluate`. The options become a cell, so that they mean just what they would in a notebook.
import type { Problem } from '../core/errors';
import { quoteString } from '../language/values';
import { harmless } from '../views/words/plain';
import { problemText } from '../views/words/problem';
import { misuse, type Invocation } from './arguments';
import { nameOf, readBytes } from './input';
import { withKernel } from './kernel';
import { exitStatusOf, type Terminal } from './terminal';
import { EXIT } from './usage';

const READ_OPTIONS = ['column', 'format', 'decimal', 'instance'] as const;
const SETTINGS = ['s', 'p', 'objective', 'rule', 'budget'] as const;

export async function evaluate({ file, options }: Invocation, terminal: Terminal): Promise<number> {
  const settings = SETTINGS.filter((name) => name in options);
  const broken = settings.find((name) => /[\r\n;#]/.test(options[name] ?? ''));
  if (broken) throw misuse(`--${broken} takes one value, without a line break, ; or #.`);
  const reading = READ_OPTIONS.flatMap((name) => (options[name] ? [`${name} = ${quoteString(options[name])}`] : []));
  const lines = [
    `jobs = file(${[quoteString(nameOf(file)), ...reading].join(', ')})`,
    ...settings.map((name) => `${name} = ${options[name]}`),
  ];

  const bytes = await readBytes(file);
  const hooks = { readFile: async () => bytes, signal: terminal.watchInterrupt() };
  const submission = { sources: [lines.join('\n')], whole: 'whole' in options };
  const { results, problem, stopped } = await withKernel((kernel) => kernel.run(submission, hooks));
  await terminal.printResults(results, options);
  if (problem)
    terminal.warn(
      inTermsOfOptions(
        problem,
        settings.map((name) => `--${name} ${options[name]}`),
      ),
    );
  if (stopped) terminal.warn('Interrupted.');
  return stopped ? EXIT.interrupted : exitStatusOf(problem);
}

/** The user never saw the cell, so a place in it becomes the option on that line. `flags` are from its second line on. */
function inTermsOfOptions(problem: Problem, flags: string[]): string {
  const { place, choice } = problem;
  const inCell = place && place.file === undefined;
  const flag = inCell && flags[place.line - 2];
  const message = problemText(inCell ? { ...problem, place: undefined } : problem, []);
  const mends = choice?.candidates.map(
    (one) => `--${choice.option} ${/^[\w.-]+$/.test(one) ? one : JSON.stringify(one)}`,
  );
  return `${flag ? `${harmless(flag)}: ` : ''}${message}${mends?.length ? `\n  Try ${harmless(mends.join(' or '))}` : ''}`;
}
