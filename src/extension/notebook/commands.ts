import * as vscode from 'vscode';
import { openExample } from './examples';
import type { KernelChoice } from './kernel-choice';
import { openAndRun } from './open';

const FIRST_CELL = `# Change a line and run the cell again. Ctrl+Space lists the settings and actions.
jobs = 15 x 3, 8 x 3  # three jobs of size 15, and three of size 8
s = 13/10             # M1 has speed 1, and M2 has speed s`;

export function registerNotebookCommands(context: vscode.ExtensionContext, choice: KernelChoice): void {
  context.subscriptions.push(
    vscode.commands.registerCommand('ordinal.newNotebook', async () => void (await openAndRun(choice, [FIRST_CELL]))),
    vscode.commands.registerCommand('ordinal.openExample', (name) => openExample(choice, context.extensionUri, name)),
  );
}
