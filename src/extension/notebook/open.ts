import * as vscode from 'vscode';
import { BESIDE_KEY } from '../files';
import { LANGUAGE, NOTEBOOK_TYPE } from './sources';

export const CONTROLLER_ID = 'ordinal';
const EXTENSION_ID = 'ordinal-scheduling.ordinal-scheduling';

/** VS Code's serializer takes the language of reopened cells from `language_info`. */
const JUPYTER_METADATA = {
  kernelspec: { name: LANGUAGE, display_name: 'Ordinal', language: LANGUAGE },
  language_info: { name: LANGUAGE, file_extension: '.ordinal' },
};

/** Shows a new unsaved notebook. Until it is saved, its relative paths resolve beside the file `beside`. */
export async function openNotebook(data: vscode.NotebookData, beside?: vscode.Uri): Promise<vscode.NotebookEditor> {
  data.metadata = { nbformat: 4, nbformat_minor: 5, metadata: JUPYTER_METADATA, [BESIDE_KEY]: beside?.toString() };
  const notebook = await vscode.workspace.openNotebookDocument(NOTEBOOK_TYPE, data);
  const notebookEditor = await vscode.window.showNotebookDocument(notebook);
  await vscode.commands.executeCommand('notebook.selectKernel', {
    notebookEditor,
    id: CONTROLLER_ID,
    extension: EXTENSION_ID,
  });
  return notebookEditor;
}

/** Opens the cells as a new notebook, and resolves once they have run. */
export async function openAndRun(cells: string[], beside?: vscode.Uri): Promise<vscode.NotebookDocument> {
  const data = cells.map((source) => new vscode.NotebookCellData(vscode.NotebookCellKind.Code, source, LANGUAGE));
  const { notebook } = await openNotebook(new vscode.NotebookData(data), beside);
  await vscode.commands.executeCommand('notebook.cell.execute', {
    document: notebook.uri,
    ranges: [{ start: 0, end: cells.length }],
  });
  return notebook;
}
