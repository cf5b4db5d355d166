// Finds the cell that a result came from, and computes more of that result only while its inputs still stand.
import type * as vscode from 'vscode';
import { excerpt, InputError } from '../../core/errors';
import type { ResultKey } from '../../kernel/results/messages';
import type { Result } from '../../kernel/results/types';
import type { Outcome, Submission } from '../../kernel/submission';
import { fingerprint } from '../../language/fingerprint';
import { readRelative } from '../files';
import { savedResults } from '../notebook/outputs';
import { sourcesFor } from '../notebook/sources';
import type { Services } from '../services';

export interface Origin {
  cell: vscode.NotebookCell;
  sources: string[];
  saved: Result;
  /** Whether another cell has the same result, and nothing tells which was meant. */
  ambiguous: boolean;
}

export function findOrigin(editor: vscode.NotebookEditor, key: ResultKey): Origin {
  const holding = (cells: vscode.NotebookCell[]): Omit<Origin, 'ambiguous'>[] =>
    cells.flatMap((cell) => {
      const saved = savedResults(cell).find(
        ({ inputs, action, objective }) =>
          inputs === key.inputs && action === key.action && objective === key.objective,
      );
      return saved ? { cell, saved, sources: sourcesFor(cell).sources } : [];
    });
  // A click in an output selects its cell.
  const selected = holding(editor.notebook.getCells(editor.selection));
  const found = selected.length > 0 ? selected : holding(editor.notebook.getCells());
  if (found.length === 0) throw new InputError('no-origin', 'The cell that gave this result is gone. Run it again.');
  const current = found.find(({ sources }) => fingerprint(sources) === key.inputs);
  if (current) return { ...current, ambiguous: found.length > 1 };
  throw new InputError('cell-changed', 'This cell, or one above it, has changed since it ran. Run it again.');
}

/** Runs the origin's one action again, with a slider's values or a window of rows. */
export async function runAgain(
  { cell, sources, saved }: Origin,
  more: Partial<Submission>,
  services: Services,
  signal: AbortSignal,
): Promise<Outcome> {
  const outcome = await services.run(
    { sources, only: { action: saved.action, objective: saved.objective }, ...more },
    { readFile: (path) => readRelative(cell.notebook.uri, path), signal },
  );
  if (saved.file && outcome.results.some(({ file }) => file?.digest !== saved.file?.digest)) {
    const path = excerpt(saved.file.path, 200);
    throw new InputError('file-changed', `"${path}" has changed since this cell ran. Run it again.`);
  }
  return outcome;
}
