// Finds the cell that a result came from, and computes more of that result only while its inputs still stand.
import * as vscode from 'vscode';
import { excerpt, InputError } from '../../core/errors';
import type { ResultKey } from '../../results/messages';
import type { Result } from '../../results/types';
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
}

/** Any cell that holds the result and still stands for it. Cells that are alike compute alike. */
export function findOrigin({ notebook }: vscode.NotebookEditor, key: ResultKey): Origin {
  return firstCurrent(holdersOf(notebook, key));
}

/** The one cell to edit, or undefined if the user declines to say. A message does not tell which output sent it. */
export async function chooseOrigin({ notebook }: vscode.NotebookEditor, key: ResultKey): Promise<Origin | undefined> {
  const holders = holdersOf(notebook, key);
  if (holders.length < 2) return firstCurrent(holders);
  const items = holders.map((holder) => ({ label: `Cell ${holder.cell.index + 1}`, holder }));
  const placeHolder = 'Several cells have this result. Which one should change?';
  const picked = await vscode.window.showQuickPick(items, { placeHolder, ignoreFocusOut: true });
  return picked && firstCurrent([picked.holder]);
}

type Holder = Omit<Origin, 'sources'>;

function holdersOf(notebook: vscode.NotebookDocument, key: ResultKey): Holder[] {
  return notebook.getCells().flatMap((cell) => {
    const saved = savedResults(cell, key.inputs).find(
      ({ action, objective }) => action === key.action && objective === key.objective,
    );
    return saved ? { cell, saved } : [];
  });
}

function firstCurrent(holders: Holder[]): Origin {
  if (holders.length === 0) throw new InputError('no-origin', 'The cell that gave this result is gone. Run it again.');
  for (const holder of holders) {
    const { sources } = sourcesFor(holder.cell);
    if (fingerprint(sources) === holder.saved.inputs) return { ...holder, sources };
  }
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
