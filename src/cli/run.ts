// `ordinal run`. A script is run as a notebook of one cell.
import { dirname } from 'node:path';
import { InputError } from '../core/errors';
import type { Outcome, Submission } from '../kernel/submission';
import { harmless } from '../views/words/plain';
import { problemText } from '../views/words/problem';
import { misuse, type Invocation } from './arguments';
import { inputName, readerIn, readText } from './input';
import { withKernel } from './kernel';
import { runCells, type CellRun } from './notebook/execute';
import { looksLikeNotebook, notebookOfScript, readNotebook } from './notebook/read';
import { prepareTarget, writeTarget } from './notebook/target';
import { exitStatusOf, type Terminal } from './terminal';
import { EXIT } from './usage';

const JOB_FILE = /\.(jobs|csv|tsv|swf)$/i;

export async function run({ files: [file], options }: Invocation, terminal: Terminal): Promise<number> {
  const whole = 'whole' in options;
  if (whole && options.output) throw misuse('A notebook keeps its results small, so --whole cannot go with --output.');
  if (JOB_FILE.test(file))
    throw misuse(`run takes a script or a notebook. For a job file, use: ordinal evaluate ${file}.`);
  const name = inputName(file);
  const { text, note } = await readText(file);
  if (note) terminal.warn(`${harmless(name)}: ${note}`);
  if (text.trim() === '') throw new InputError('empty-file', `${name} is empty.`);
  const isScript = !looksLikeNotebook(text, file);
  const notebook = readNotebook(isScript ? notebookOfScript(text) : text, name);
  if (notebook.cells.every(({ ordinalSource }) => ordinalSource === undefined)) {
    throw new InputError('no-cells', `${name} has no code cell in the language "ordinal".`);
  }

  const target = options.output === undefined ? undefined : await prepareTarget(options.output);
  const hooks = { readFile: readerIn(dirname(file)), signal: terminal.watchInterrupt() };
  const runs: CellRun[] = [];
  await withKernel(async (runSubmission) => {
    const submit = (submission: Submission): Promise<Outcome> =>
      runSubmission({ ...submission, whole, keepsCertificates: 'json' in options }, hooks);
    for await (const cellRun of runCells(notebook, submit)) {
      const { index, outcome, failure } = cellRun;
      runs.push(cellRun);
      await terminal.printResults(
        outcome.uncut ?? outcome.results,
        options,
        isScript ? undefined : `=== Cell ${index + 1} ===`,
      );
      if (outcome.problem) {
        const inScript = problemText(outcome.problem, [text], () => name);
        terminal.warn(isScript ? inScript : `${harmless(name)}, running cell ${index + 1}: ${failure}`);
      }
      if (outcome.stopped || (terminal.closed && !target)) break;
    }
  });

  if (hooks.signal.aborted) {
    terminal.warn(`Interrupted.${target ? ` ${harmless(target.file)} was not written.` : ''}`);
    return EXIT.interrupted;
  }
  if (target) {
    // The pictures are needed only here, and loading them would slow every start.
    const { withOutputs } = await import('./notebook/outputs');
    await writeTarget(target, withOutputs(notebook, runs));
  }
  if (runs.every(({ outcome }) => outcome.results.length === 0 && !outcome.problem)) {
    terminal.warn(`${harmless(name)} gives no result: it has no jobs and no action.`);
  }
  return runs.reduce<number>((status, { outcome }) => Math.max(status, exitStatusOf(outcome.problem)), EXIT.success);
}
