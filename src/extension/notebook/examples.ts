import * as vscode from 'vscode';
import { excerpt } from '../../core/errors';
import type { KernelChoice } from './kernel-choice';
import { openCells } from './open';

const EXAMPLES = [
  { name: 'tour', label: 'A five-minute tour', detail: 'Jobs, rules, bounds, worst cases and experiments' },
  { name: 'paper', label: 'The paper, reproduced', detail: 'Its figure, tables and theorems, computed' },
  { name: 'beyond', label: 'Past the paper', detail: 'Makespan, norms on unequal speeds, and robustness against LPT' },
  {
    name: 'machines',
    label: 'More machines',
    detail: 'Four machines settled with a proof, any speeds, and a hundred machines',
  },
];

/** Opens an unsaved copy, with its outputs, so that the shipped notebook stays as it is. Asks for a missing name. */
export async function openExample(choice: KernelChoice, extensionUri: vscode.Uri, name?: unknown): Promise<void> {
  const example =
    name === undefined
      ? await vscode.window.showQuickPick(EXAMPLES, { placeHolder: 'Open a copy of an example notebook' })
      : exampleNamed(name);
  if (!example) return;
  const uri = vscode.Uri.joinPath(extensionUri, 'media/examples', `${example.name}.ipynb`);
  const original = await vscode.workspace.openNotebookDocument(uri);
  await openCells(choice, original.getCells().map(copyOf));
}

function exampleNamed(name: unknown): (typeof EXAMPLES)[number] {
  const example = EXAMPLES.find((each) => each.name === name);
  if (example) return example;
  const names = EXAMPLES.map((each) => each.name).join(', ');
  throw new Error(`There is no example ${excerpt(JSON.stringify(name))}. Choose one of ${names}.`);
}

function copyOf(cell: vscode.NotebookCell): vscode.NotebookCellData {
  const copy = new vscode.NotebookCellData(cell.kind, cell.document.getText(), cell.document.languageId);
  // The copy has not run. VS Code would itself clear a count, by an edit that Undo then takes back.
  copy.metadata =
    cell.kind === vscode.NotebookCellKind.Code ? { ...cell.metadata, execution_count: null } : cell.metadata;
  copy.outputs = cell.outputs.map(({ items, metadata }) => new vscode.NotebookCellOutput(items, metadata));
  return copy;
}
