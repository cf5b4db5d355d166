// The entry for the web-worker extension host, as on vscode.dev.
import * as vscode from 'vscode';
import { spawnWebWorker } from '../runner/worker/web-port';
import { activateWith } from './activate';

export function activate(context: vscode.ExtensionContext): void {
  activateWith(context, async () => {
    // The extension's files have another origin than this host, and a worker cannot be started from there.
    const script = await vscode.workspace.fs.readFile(vscode.Uri.joinPath(context.extensionUri, 'dist/worker.js'));
    const url = URL.createObjectURL(new Blob([new TextDecoder().decode(script)], { type: 'text/javascript' }));
    return () => spawnWebWorker(url);
  });
}
