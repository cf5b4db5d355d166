import * as vscode from 'vscode';

export function showsNotebook(tabs: readonly vscode.Tab[], notebook: vscode.NotebookDocument): boolean {
  const uri = notebook.uri.toString();
  return tabs.some(({ input }) => input instanceof vscode.TabInputNotebook && input.uri.toString() === uri);
}

/** Whether the user has it open. A document can outlive its last tab by minutes. */
export function hasTab(notebook: vscode.NotebookDocument): boolean {
  const tabs = vscode.window.tabGroups.all.flatMap((group) => group.tabs);
  return showsNotebook(tabs, notebook);
}
