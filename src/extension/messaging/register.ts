import * as vscode from 'vscode';
import type { Services } from '../services';
import type { Responder } from './responder';

/** Answers the renderer. All that it takes to do so is loaded with the first message. */
export function registerMessaging(context: vscode.ExtensionContext, services: Services): void {
  const messaging = vscode.notebooks.createRendererMessaging('ordinal-result');
  let responder: Promise<Responder> | undefined;
  context.subscriptions.push(
    messaging.onDidReceiveMessage(async ({ editor, message }) => {
      responder ??= import('./responder').then(({ Responder }) => new Responder(services));
      const reply = await (await responder).answer(editor, message);
      if (reply) await messaging.postMessage(reply, editor);
    }),
  );
}
