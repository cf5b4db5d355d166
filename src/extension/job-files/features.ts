import * as vscode from 'vscode';
import { LANGUAGE } from '../notebook/sources';
import type { Services } from '../services';
import { JobDiagnostics } from './diagnostics';
import { fileHover } from './file-hover';
import { JobDocument } from './job-document';
import { lensesOf } from './lenses';
import { PathHovers } from './path-hover';
import { isJobFile, SETTINGS_SECTION } from './selector';

/** Hovers, lenses and diagnostics, which share what is known of each open job file until it changes. */
export class JobFileFeatures implements vscode.Disposable {
  private readonly known = new Map<vscode.TextDocument, JobDocument>();
  private readonly paths: PathHovers;
  private readonly parts: vscode.Disposable;

  constructor(private readonly services: Services) {
    this.paths = new PathHovers(services);
    this.parts = vscode.Disposable.from(
      vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
        if (contentChanges.length > 0) this.forget(document);
      }),
      vscode.workspace.onDidCloseTextDocument((document) => this.forget(document)),
      new JobDiagnostics((document) => this.of(document)),
      this.paths,
    );
    services.warm();
  }

  async hover(
    document: vscode.TextDocument,
    position: vscode.Position,
    token: vscode.CancellationToken,
  ): Promise<vscode.Hover | undefined> {
    if (document.languageId === LANGUAGE) return this.paths.hover(document, position, token);
    return isJobFile(document) ? fileHover(this.of(document), position, token) : undefined;
  }

  async lenses(document: vscode.TextDocument, token: vscode.CancellationToken): Promise<vscode.CodeLens[]> {
    if (!vscode.workspace.getConfiguration(SETTINGS_SECTION, document.uri).get('codeLens')) return [];
    return lensesOf(this.of(document), token);
  }

  private of(document: vscode.TextDocument): JobDocument {
    if (this.known.get(document)?.version !== document.version) this.forget(document);
    const file = this.known.get(document) ?? new JobDocument(document, this.services);
    this.known.set(document, file);
    return file;
  }

  private forget(document: vscode.TextDocument): void {
    this.known.get(document)?.dispose();
    this.known.delete(document);
  }

  dispose(): void {
    vscode.Disposable.from(this.parts, ...this.known.values()).dispose();
  }
}
