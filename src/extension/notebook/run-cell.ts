import type * as vscode from 'vscode';
import { type Problem, toProblem } from '../../core/errors';
import { problemText } from '../../views/words/problem';
import { readRelative } from '../files';
import type { Services } from '../services';
import { LiveOutputs } from './live-outputs';
import { errorOutput } from './outputs';
import { sourcesFor } from './sources';

/** Runs a cell, shows what it gives, and ends the execution whatever happens. True if it ran to its end. */
export async function runCell(
  execution: vscode.NotebookCellExecution,
  services: Services,
  signal: AbortSignal,
): Promise<boolean> {
  const { cell } = execution;
  const { sources, cells } = sourcesFor(cell);
  execution.start(Date.now());
  const outputs = new LiveOutputs(execution);

  let problem: Problem | undefined;
  try {
    const outcome = await services.run(
      { sources, keepsCertificates: true },
      { readFile: (path) => readRelative(cell.notebook.uri, path), onUpdate: (so) => outputs.update(so), signal },
    );
    services.uncut.remember(outcome);
    outputs.finish(outcome.results);
    problem = outcome.problem;
  } catch (error) {
    outputs.finish([]);
    problem = toProblem(error);
  }

  const nameOf = (index: number): string => (cells[index] === cell ? '' : `Cell ${cells[index].index + 1}`);
  if (problem) outputs.append(errorOutput(problem, problemText(problem, sources, nameOf)));
  const success = problem ? false : signal.aborted ? undefined : true;
  execution.end(success, Date.now());
  return success === true;
}
