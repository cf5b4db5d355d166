import * as vscode from 'vscode';
import type { Services } from '../services';
import { EVALUATE_COMMAND } from './command-id';

export function registerEvaluateCommand(context: vscode.ExtensionContext, services: Services): void {
  context.subscriptions.push(
    vscode.commands.registerCommand(EVALUATE_COMMAND, async (argument?: unknown, selected?: unknown) => {
      const { evaluateCommand } = await import('./command');
      // The explorer passes the files that are selected in it. The editor's menus do not.
      return evaluateCommand({ services, memory: context.globalState }, argument, Array.isArray(selected));
    }),
  );
}
