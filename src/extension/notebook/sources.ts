import * as vscode from 'vscode';

export const NOTEBOOK_TYPE = 'jupyter-notebook';
export const LANGUAGE = 'ordinal';

export function isOrdinalCell(cell: vscode.NotebookCell): boolean {
  return cell.kind === vscode.NotebookCellKind.Code && cell.document.languageId === LANGUAGE;
}

/** What a cell sees: the ordinal cells above it, whatever has been run, then itself. `Place.cell` indexes both lists. */
export function sourcesFor(cell: vscode.NotebookCell): { sources: string[]; cells: vscode.NotebookCell[] } {
  const above = cell.notebook.getCells(new vscode.NotebookRange(0, Math.max(cell.index, 0)));
  const cells = [...above.filter(isOrdinalCell), cell];
  return { sources: cells.map(({ document }) => document.getText()), cells };
}
