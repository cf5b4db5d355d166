import type * as vscode from 'vscode';
import { type Problem, toProblem } from '../../core/errors';
import type { Outcome, RunHooks } from '../../kernel/submission';
import { problemText } from '../../views/words/problem';
import { readRelative } from '../files';
import type { Services } from '../services';
import { LiveOutputs } from './live-outputs';
import { errorOutput } from './outputs';
import { sourcesFor } from './sources';

/** Runs a cell, shows what it gives, and ends the execution whatever happens. True if it ran to its end. */
export async function runCell(
  execution: vscode.NotebookCellExecution,
  runId: string,
  services: Services,
  signal: AbortSignal,
): Promise<boolean> {
  const { cell } = execution;
  const { sources, cells } = sourcesFor(cell);
  execution.start(Date.now());
  const outputs = new LiveOutputs(execution, runId);
  const hooks: RunHooks = {
    readFile: (path) => readRelative(cell.notebook.uri, path),
    onUpdate: (results) => outputs.update(results),
    signal,
  };
  const outcome = await services.run({ sources, keepsCertificates: true }, hooks).catch(failedOutcome);
  services.uncut.remember(outcome);
  const { results, problem, stopped } = outcome;

  const nameOf = (index: number): string => (cells[index] === cell ? '' : `Cell ${cells[index].index + 1}`);
  const outputOf = (mistake: Problem): vscode.NotebookCellOutput =>
    errorOutput(mistake, problemText(mistake, sources, nameOf));
  let success = stopped ? undefined : !problem;
  try {
    await outputs.finish(results, problem && outputOf(problem));
  } catch (error) {
    success = false;
    void execution.appendOutput(outputOf(toProblem(error)));
  }
  execution.end(success, Date.now());
  return success === true;
}

function failedOutcome(error: unknown): Outcome {
  return { results: [], problem: toProblem(error), stopped: false };
}
