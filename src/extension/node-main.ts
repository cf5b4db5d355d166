// The entry for the Node extension host: desktop and remote VS Code.
import type * as vscode from 'vscode';
import { activateWith } from './activate';
import { WORKER_LIMITS } from './worker-limits';

export function activate(context: vscode.ExtensionContext): void {
  activateWith(context, async () => {
    const { spawnNodeWorker } = await import('../runner/worker/node-port');
    return () => spawnNodeWorker(context.asAbsolutePath('dist/worker.js'), WORKER_LIMITS.heapMegabytes);
  });
}
