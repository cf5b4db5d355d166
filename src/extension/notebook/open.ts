import * as vscode from 'vscode';
import { BESIDE_KEY } from '../files';
import { selectController } from './kernel-choice';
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
  cells: vscode.NotebookCellData[],
  beside?: vscode.Uri,
): Promise<vscode.NotebookDocument> {
  // Since format 4.5 each cell has an id, and the serializer gives one only to cells that are added later.
  for (const cell of cells) cell.metadata = { id: crypto.randomUUID().slice(0, 8), metadata: {}, ...cell.metadata };
  // Outputs lose their bytes on the way into a new notebook, but not on the way through an edit.
  const byEdit = cells.some(({ outputs }) => outputs?.length);
  const data = new vscode.NotebookData(byEdit ? [] : cells);
  data.metadata = { nbformat: 4, nbformat_minor: 5, metadata: JUPYTER_METADATA, [BESIDE_KEY]: beside?.toString() };
  const notebook = await vscode.workspace.openNotebookDocument(NOTEBOOK_TYPE, data);
  if (byEdit) await replaceCells(notebook, cells);
  await selectController(await vscode.window.showNotebookDocument(notebook));
  return notebook;
}

async function replaceCells(notebook: vscode.NotebookDocument, cells: vscode.NotebookCellData[]): Promise<void> {
  const edit = new vscode.WorkspaceEdit();
  edit.set(notebook.uri, [vscode.NotebookEdit.replaceCells(new vscode.NotebookRange(0, notebook.cellCount), cells)]);
  await vscode.workspace.applyEdit(edit);
}

/** Runs cells as their Run button does, and resolves once they have ended. */
export async function runRange(notebook: vscode.NotebookDocument, start: number, end: number): Promise<void> {
  await vscode.commands.executeCommand('notebook.cell.execute', { document: notebook.uri, ranges: [{ start, end }] });
}

/** Opens the cells as a new notebook, and resolves once they have run. */
export async function openAndRun(cells: string[], beside?: vscode.Uri): Promise<vscode.NotebookDocument> {
  const notebook = await openCells(cells.map(codeCell), beside);
  await runRange(notebook, 0, cells.length);
  return notebook;
}
