import * as vscode from 'vscode';
import { InputError } from '../../core/errors';
import { digestOf } from '../../kernel/digest';
import { readRelative, resolvePath } from '../files';

/** The digests of the job files that saved results name. Each is read again only after it has changed. */
export class FileDigests implements vscode.Disposable {
  private readonly digests = new Map<string, { digest: Promise<string | undefined>; askedFor: Set<string> }>();
  private readonly watchers = new Map<string, vscode.Disposable>();
  private readonly listeners = vscode.Disposable.from(
    vscode.workspace.onDidChangeTextDocument(({ document }) => this.forget(document.uri)),
    vscode.workspace.onDidSaveTextDocument(({ uri }) => this.forget(uri)),
    vscode.workspace.onDidCloseTextDocument(({ uri }) => this.forget(uri)),
  );

  constructor(private readonly onChange: () => void) {}

  /**
   * `missing` if the file is gone; undefined if it may not be read, which says nothing of a change. A watcher can miss
   * a change, so the file is also read afresh for each `saved` digest that is new.
   */
  async of(base: vscode.Uri, path: string, saved: string): Promise<string | undefined> {
    let uri: vscode.Uri;
    try {
      uri = resolvePath(base, path);
    } catch {
      return undefined;
    }
    const key = uri.toString();
    const known = this.digests.get(key);
    if (!known?.askedFor.has(saved)) {
      const unread = (error: unknown): string | undefined =>
        error instanceof InputError && error.code === 'file-not-found' ? 'missing' : undefined;
      this.digests.set(key, {
        digest: readRelative(base, path).then(digestOf, unread),
        askedFor: new Set(known?.askedFor).add(saved),
      });
      if (vscode.workspace.isTrusted || vscode.workspace.getWorkspaceFolder(uri))
        this.watch(vscode.Uri.joinPath(uri, '..'));
    }
    return this.digests.get(key)?.digest;
  }

  private watch(folder: vscode.Uri): void {
    if (this.watchers.has(folder.toString())) return;
    const watcher = vscode.workspace.createFileSystemWatcher(new vscode.RelativePattern(folder, '*'));
    for (const event of [watcher.onDidChange, watcher.onDidCreate, watcher.onDidDelete])
      event((uri) => this.forget(uri));
    this.watchers.set(folder.toString(), watcher);
  }

  private forget(uri: vscode.Uri): void {
    if (this.digests.delete(uri.toString())) this.onChange();
  }

  dispose(): void {
    vscode.Disposable.from(this.listeners, ...this.watchers.values()).dispose();
  }
}
