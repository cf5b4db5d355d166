// `ordinal evaluate`.
import { misuse, type Invocation } from './arguments';
import { readBytes } from './input';
import { withKernel } from './kernel';
import { cellFor, inTermsOfOptions } from './options-cell';
import { exitStatusOf, type Terminal } from './terminal';
import { EXIT } from './usage';

export async function evaluateFiles(invocation: Invocation, terminal: Terminal): Promise<number> {
  const { files, options } = invocation;
  const rival = ['json', 'whole'].find((name) => name in options);
  if ('csv' in options && rival) throw misuse(`--csv cannot go with --${rival}.`);
  if (files.length > 1 || 'csv' in options) return (await import('./batch')).evaluateAll(invocation, terminal);

  const submission = { sources: [cellFor(files[0], options)], whole: 'whole' in options };
  const bytes = await readBytes(files[0]);
  const hooks = { readFile: async () => bytes, signal: terminal.watchInterrupt() };
  const { results, problem, stopped } = await withKernel((run) => run(submission, hooks));
  await terminal.printResults(results, options);
  if (problem) terminal.warn(inTermsOfOptions(problem, options));
  if (stopped) terminal.warn('Interrupted.');
  return stopped ? EXIT.interrupted : exitStatusOf(problem);
}
