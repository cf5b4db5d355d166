// What a user does with a job file: hover over it, follow a link, evaluate it.
import * as vscode from 'vscode';
import type { EvaluationResult } from '../../src/results/types';
import { executeCommand, resultsOf, until } from './host';

export async function contentsAt(document: vscode.TextDocument, word: string): Promise<vscode.MarkdownString[]> {
  const position = document.positionAt(document.getText().indexOf(word) + 1);
  const hovers = await executeCommand<vscode.Hover[]>('vscode.executeHoverProvider', document.uri, position);
  return hovers.flatMap(({ contents }) => contents as vscode.MarkdownString[]);
}

export async function hoverAt(document: vscode.TextDocument, word: string): Promise<string> {
  return (await contentsAt(document, word)).map(({ value }) => value).join('\n');
}

/** Follows the hover's link, and gives the cell that it opens. */
export async function follow(hover: string, label = 'Open the full result'): Promise<vscode.NotebookCell> {
  const { path, query } = vscode.Uri.parse(/\((command:\S+)/.exec(hover.slice(hover.indexOf(`[${label}]`)))![1]);
  await executeCommand(path, ...JSON.parse(decodeURIComponent(query)));
  return vscode.window.activeNotebookEditor!.notebook.cellAt(0);
}

export async function lensesOf({ uri }: vscode.TextDocument): Promise<vscode.Command[]> {
  return (await executeCommand<vscode.CodeLens[]>('vscode.executeCodeLensProvider', uri, 9)).map(
    (lens) => lens.command!,
  );
}

export async function withSetting(name: string, value: unknown, work: () => Promise<void>) {
  const update = (to: unknown) => vscode.workspace.getConfiguration('ordinal.jobFiles').update(name, to, true);
  await update(value);
  try {
    await work();
  } finally {
    await update(undefined);
  }
}

/** A question would leave this waiting, so a test that ends has shown that none was asked. */
export async function evaluate(...args: unknown[]) {
  const uri = await executeCommand<vscode.Uri>('ordinal.evaluate', ...args);
  const cell = vscode.workspace.notebookDocuments.find((each) => each.uri.toString() === uri.toString())!.cellAt(0);
  const results = (await until(() => resultsOf(cell).length > 0 && resultsOf(cell))) as EvaluationResult[];
  return { text: cell.document.getText(), results, ratio: results[0].ratio?.low.exact, total: results[0].total?.exact };
}
