import * as vscode from 'vscode';
import { BESIDE_KEY } from '../files';
import type { KernelChoice } from './kernel-choice';
import { LANGUAGE, NOTEBOOK_TYPE } from './sources';

/** VS Code's serializer takes the language of reopened cells from `language_info`. */
const JUPYTER_METADATA = {
  kernelspec: { name: LANGUAGE, display_name: 'Ordinal', language: LANGUAGE },
  language_info: { name: LANGUAGE, file_extension: '.ordinal' },
};

function codeCell(source: string): vscode.NotebookCellData {
  return new vscode.NotebookCellData(vscode.NotebookCellKind.Code, source, LANGUAGE);
}

/** Shows a new unsaved notebook. Until it is saved, its relative paths resolve beside the file `beside`. */
export async function openCells(
  choice: KernelChoice,
  cells: vscode.NotebookCellData[],
  beside?: vscode.Uri,
): Promise<vscode.NotebookDocument> {
  const data = new vscode.NotebookData(cells.map(withoutOutputs));
  data.metadata = { nbformat: 4, nbformat_minor: 5, metadata: JUPYTER_METADATA, [BESIDE_KEY]: beside?.toString() };
  const notebook = await vscode.workspace.openNotebookDocument(NOTEBOOK_TYPE, data);
  const opened = notebook.getCells();
  const controller = await choice.select(await vscode.window.showNotebookDocument(notebook));
  await Promise.all(opened.map((cell, index) => restoreOutputs(controller, cell, cells[index])));
  return notebook;
}

/** Outputs lose their bytes on the way into a new notebook. */
function withoutOutputs(cell: vscode.NotebookCellData): vscode.NotebookCellData {
  // Since format 4.5 each cell has an id, and the serializer gives one only to cells that are added later.
  const metadata = { id: crypto.randomUUID().slice(0, 8), metadata: {}, ...cell.metadata };
  return { ...cell, metadata, outputs: [] };
}

/** An execution is the one way to set outputs that leaves nothing to undo. No code runs. */
async function restoreOutputs(
  controller: vscode.NotebookController,
  cell: vscode.NotebookCell,
  { outputs = [] }: vscode.NotebookCellData,
): Promise<void> {
  if (outputs.length === 0) return;
  const execution = controller.createNotebookCellExecution(cell);
  execution.start();
  const replaced = execution.replaceOutput(outputs);
  execution.end(undefined);
  await replaced;
}

/** Runs cells as their Run button does, and resolves once they have ended. */
export async function runRange(notebook: vscode.NotebookDocument, start: number, end: number): Promise<void> {
  await vscode.commands.executeCommand('notebook.cell.execute', { document: notebook.uri, ranges: [{ start, end }] });
}

/** Opens the cells as a new notebook, and resolves once they have run. */
export async function openAndRun(
  choice: KernelChoice,
  cells: string[],
  beside?: vscode.Uri,
): Promise<vscode.NotebookDocument> {
  const notebook = await openCells(choice, cells.map(codeCell), beside);
  await runRange(notebook, 0, cells.length);
  return notebook;
}
