import * as vscode from 'vscode';
import type { KernelChoice } from '../notebook/kernel-choice';
import type { Services } from '../services';
import { EVALUATE_COMMAND } from './command-id';

export function registerEvaluateCommand(
  context: vscode.ExtensionContext,
  services: Services,
  choice: KernelChoice,
): void {
  context.subscriptions.push(
    vscode.commands.registerCommand(EVALUATE_COMMAND, async (argument?: unknown, selected?: unknown) => {
      const { evaluateCommand } = await import('./command');
      // The explorer passes the files that are selected in it. The editor's menus do not.
      return evaluateCommand({ services, choice, memory: context.globalState }, argument, Array.isArray(selected));
    }),
  );
}
