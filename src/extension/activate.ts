import type * as vscode from 'vscode';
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
  registerController(context, services);
  registerNotebookCommands(context);
  registerMessaging(context, services);
  registerEditing(context);
  registerJobFiles(context, services);
  registerEvaluateCommand(context, services);
}
