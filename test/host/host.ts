// What host tests share. They also run in a web worker and in a virtual workspace: no `node:` but `assert`, no `fsPath`.
import * as vscode from 'vscode';
import { RESULT_MIME } from '../../src/results/parts';
import type { Result } from '../../src/results/types';
import { type CellSpec, ipynb } from '../ipynb';
import { until } from '../until';

export { until };

export const extension = () => vscode.extensions.all.find(({ id }) => id.endsWith('.ordinal-scheduling'))!;
export const { executeCommand } = vscode.commands;

export function workspaceUri(path: string): vscode.Uri {
  return vscode.Uri.joinPath(vscode.workspace.workspaceFolders![0].uri, path);
}

/** Give each file a name of its own: VS Code keeps closed documents for a while. */
export async function writeFile(path: string, content: string | Uint8Array): Promise<vscode.Uri> {
  const uri = workspaceUri(path);
  await vscode.workspace.fs.writeFile(uri, typeof content === 'string' ? new TextEncoder().encode(content) : content);
  return uri;
}

export async function openFile(path: string, content: string | Uint8Array): Promise<vscode.TextEditor> {
  return vscode.window.showTextDocument(await writeFile(path, content), { preview: false });
}

export async function showNotebook(uri: vscode.Uri): Promise<vscode.NotebookDocument> {
  const notebook = await vscode.workspace.openNotebookDocument(uri);
  await vscode.window.showNotebookDocument(notebook, { preview: false });
  return notebook;
}

/** Saves the cells as a notebook in the workspace, and shows it. */
export async function openNotebook(cells: CellSpec[], path = `${crypto.randomUUID()}.ipynb`) {
  return showNotebook(await writeFile(path, ipynb(cells)));
}

/** Runs these cells, or all, as the Run buttons do, and resolves when they have ended. */
export async function runCells(notebook: vscode.NotebookDocument, ...indices: number[]): Promise<void> {
  const cells = indices.length ? indices.map((index) => notebook.cellAt(index)) : notebook.getCells();
  const ranges = cells.map(({ index }) => ({ start: index, end: index + 1 }));
  await executeCommand('notebook.cell.execute', { document: notebook.uri, ranges });
}

function itemsOf(cell: vscode.NotebookCell, mime: string) {
  const items = cell.outputs.flatMap((output) => output.items.filter((item) => item.mime === mime));
  return items.map((item) => JSON.parse(new TextDecoder().decode(item.data)));
}

export function resultsOf(cell: vscode.NotebookCell): Result[] {
  return itemsOf(cell, RESULT_MIME);
}

/** `name` is the problem's code, and `stack` the text on show. */
export function errorOf(cell: vscode.NotebookCell): { name: string; message: string; stack: string } | undefined {
  return itemsOf(cell, 'application/vnd.code.notebook.error')[0];
}

export async function replaceText(document: vscode.TextDocument, text: string): Promise<void> {
  const edit = new vscode.WorkspaceEdit();
  edit.replace(document.uri, new vscode.Range(0, 0, document.lineCount, 0), text);
  await vscode.workspace.applyEdit(edit);
}

/** Stops every cell, closes every editor and drops its edits. It runs after each test. */
export async function closeAll(): Promise<void> {
  // If VS Code 1.100 closes a notebook whose renderer is still loading, it takes 30 s to show the next one.
  if (vscode.version.startsWith('1.100.') && vscode.window.visibleNotebookEditors.length > 0) {
    await new Promise((resolve) => setTimeout(resolve, 1000));
  }
  // A cell that still runs makes its notebook dirty again between the revert and the close, and so keeps it open.
  for (const { uri } of vscode.workspace.notebookDocuments.filter(({ isDirty }) => isDirty)) {
    await executeCommand('notebook.cancelExecution', uri);
  }
  await closeTabs();
}

export async function closeTabs(): Promise<void> {
  // Under test, VS Code answers its question about unsaved edits with "Don't Save". Closing by tab needs no focus.
  await until(async () => {
    const tabs = vscode.window.tabGroups.all.flatMap((group) => group.tabs);
    if (tabs.length > 0) await vscode.window.tabGroups.close(tabs);
    return tabs.length === 0;
  }, 'the editors to close');
}
