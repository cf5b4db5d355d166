// `ordinal evaluate` on a whole set of files. Each core takes the next file, and the output keeps the order given.
import { availableParallelism } from 'node:os';
import { toProblem, type Problem } from '../core/errors';
import { compile } from '../language/program';
import type { Kernel } from '../runner/kernel';
import { harmless } from '../views/words/plain';
import type { Invocation } from './arguments';
import { BATCH_HEADER, batchRows, type FileOutcome } from './batch-csv';
import { inputName, readBytes } from './input';
import { workerKernel } from './kernel';
import { cellFor, inTermsOfOptions } from './options-cell';
import { exitStatusOf, type Terminal } from './terminal';
import { EXIT } from './usage';

type Options = Invocation['options'];

const OBJECTIVES = ['cover', 'makespan', 'norm'] as const;

export async function evaluateAll({ files, options }: Invocation, terminal: Terminal): Promise<number> {
  const badOption = mistakeInOptions(cellFor(files[0], options));
  if (badOption) {
    terminal.warn(inTermsOfOptions(badOption, options));
    return exitStatusOf(badOption);
  }
  if ('csv' in options) await terminal.print(BATCH_HEADER);

  const signal = terminal.watchInterrupt();
  const outcomes: FileOutcome[] = [];
  let started = 0;
  let finished = 0;
  let printed = 0;
  let status: number = EXIT.success;
  let printing = Promise.resolve();

  const printReady = async (): Promise<void> => {
    for (; outcomes[printed]; printed++) {
      await printOutcome(outcomes[printed], options, terminal);
      delete outcomes[printed];
    }
    terminal.showProgress(`${finished} of ${files.length} files`);
  };
  const work = async (kernel: Kernel): Promise<void> => {
    // The worker's own start is no part of the first file's time.
    await kernel.run({ sources: [''] }, { readFile: readBytes, signal });
    while (started < files.length && !signal.aborted && !terminal.closed) {
      const index = started;
      started++;
      const outcome = await evaluateFile(kernel, files[index], options, signal);
      outcomes[index] = outcome;
      finished++;
      status = Math.max(status, exitStatusOf(outcome.problem));
      printing = printing.then(printReady);
      await printing;
    }
  };

  const kernels = Array.from({ length: Math.min(files.length, availableParallelism()) }, () => workerKernel(1));
  try {
    await printReady();
    await Promise.all(kernels.map(work));
  } finally {
    terminal.clearProgress();
    for (const kernel of kernels) kernel.dispose();
  }
  if (signal.aborted) terminal.warn('Interrupted.');
  return signal.aborted ? EXIT.interrupted : status;
}

/** A bad option would otherwise be reported once for each file. */
function mistakeInOptions(cell: string): Problem | undefined {
  try {
    compile([cell]);
    return undefined;
  } catch (error) {
    return toProblem(error);
  }
}

async function evaluateFile(kernel: Kernel, file: string, options: Options, signal: AbortSignal): Promise<FileOutcome> {
  const outcome: FileOutcome = { file: inputName(file), timed: [] };
  let bytes: Uint8Array;
  try {
    bytes = await readBytes(file);
  } catch (error) {
    return { ...outcome, problem: toProblem(error) };
  }
  // A row of the table needs no jobs, and so no bound is searched for either.
  const detail = 'csv' in options ? { rows: { from: 1, count: 0 } } : { whole: 'whole' in options };
  const hooks = { readFile: async () => bytes, signal };
  // Each objective runs alone, to have a time of its own. One that is not in force gives no result.
  for (const objective of OBJECTIVES) {
    const start = performance.now();
    const submission = { sources: [cellFor(file, options)], only: { action: 0, objective }, ...detail };
    const { results, problem } = await kernel.run(submission, hooks);
    const seconds = (performance.now() - start) / 1000;
    outcome.timed.push(...results.map((result) => ({ result, seconds })));
    if (problem) return { ...outcome, problem };
  }
  return outcome;
}

async function printOutcome(outcome: FileOutcome, options: Options, terminal: Terminal): Promise<void> {
  const { file, timed, problem } = outcome;
  const error = problem && inTermsOfOptions(problem, options);
  if ('csv' in options) {
    for (const row of batchRows(outcome, error)) await terminal.print(row);
  } else {
    const results = timed.map(({ result }) => result);
    await terminal.printResults(results, options, `=== ${harmless(file)} ===`);
  }
  if (error) terminal.warn(error.includes(file) ? error : `${harmless(file)}: ${error}`);
}
