import * as vscode from 'vscode';
import { LANGUAGE } from '../notebook/sources';

/** The providers, and the language behind them, are loaded once there is a cell or a script to edit. */
export function registerEditing(context: vscode.ExtensionContext): void {
  const startFor = async ({ languageId }: vscode.TextDocument): Promise<void> => {
    if (languageId !== LANGUAGE || started) return;
    started = true;
    const { startEditing } = await import('./providers');
    context.subscriptions.push(startEditing());
  };
  let started = false;
  context.subscriptions.push(vscode.workspace.onDidOpenTextDocument(startFor));
  for (const document of vscode.workspace.textDocuments) setTimeout(() => void startFor(document));
}
