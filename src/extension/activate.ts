import * as vscode from 'vscode';
import { registerEditing } from './editing/register';
import { registerEvaluateCommand } from './evaluate/register';
import { registerJobFiles } from './job-files/register';
import { registerMessaging } from './messaging/register';
import { registerNotebookCommands } from './notebook/commands';
import { registerController } from './notebook/controller';
import { createServices, type PrepareWorkers } from './services';

export function activateWith(context: vscode.ExtensionContext, prepareWorkers: PrepareWorkers): void {
  const services = createServices(prepareWorkers);
  context.subscriptions.push(services);
  const choice = registerController(context, services);
  registerNotebookCommands(context, choice);
  registerMessaging(context, services);
  registerEditing(context);
  registerJobFiles(context, services);
  registerEvaluateCommand(context, services, choice);
  void vscode.commands.executeCommand('setContext', 'ordinal.started', true);
}
