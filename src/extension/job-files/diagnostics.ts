import * as vscode from 'vscode';
import type { Problem } from '../../core/errors';
import { harmless } from '../../views/words/plain';
import { AfterPause } from '../editing/pause';
import { LANGUAGE } from '../notebook/sources';
import type { JobDocument } from './job-document';
import { isJobFile, JOBS_LANGUAGE, SETTINGS_SECTION } from './selector';

/** Marks the bad lines of open job files, once the typing has paused. */
export class JobDiagnostics implements vscode.Disposable {
  private readonly collection = vscode.languages.createDiagnosticCollection(JOBS_LANGUAGE);
  private readonly due = new Set<vscode.TextDocument>();
  private readonly pause = new AfterPause(() => this.checkDue());
  private readonly listeners = vscode.Disposable.from(
    vscode.workspace.onDidOpenTextDocument((document) => this.touch(document)),
    vscode.workspace.onDidChangeTextDocument(({ document }) => this.touch(document)),
    vscode.workspace.onDidCloseTextDocument(({ uri }) => this.collection.delete(uri)),
    vscode.workspace.onDidChangeConfiguration((change) => {
      if (change.affectsConfiguration(SETTINGS_SECTION)) this.touchAll();
    }),
  );

  constructor(private readonly fileOf: (document: vscode.TextDocument) => JobDocument) {
    this.touchAll();
  }

  private touchAll(): void {
    this.collection.clear();
    for (const document of vscode.workspace.textDocuments) this.touch(document);
  }

  /** Git opens the committed text of a file beside the file itself, and its mistakes are past mending. */
  private touch(document: vscode.TextDocument): void {
    if (document.uri.scheme === 'git' || !isJobFile(document)) return;
    this.due.add(document);
    this.pause.restart(document);
  }

  private checkDue(): void {
    for (const document of this.due) if (!document.isClosed && isJobFile(document)) void this.check(document);
    this.due.clear();
  }

  private async check(document: vscode.TextDocument): Promise<void> {
    const file = this.fileOf(document);
    const problems = await file.problems();
    if (!problems || document.isClosed || document.version !== file.version) return;
    // A file that is about to be written is not wrong yet.
    const marked = problems.filter(({ code }) => code !== 'no-jobs' || document.languageId !== JOBS_LANGUAGE);
    this.collection.set(document.uri, marked.map(toDiagnostic));
  }

  dispose(): void {
    vscode.Disposable.from(this.pause, this.listeners, this.collection).dispose();
  }
}

/** An ambiguity is no mistake in the file: an option of `file(...)` settles it. */
function toDiagnostic({ code, message, place, choice }: Problem): vscode.Diagnostic {
  const { line = 1, column = 1, endLine = line, endColumn = column } = place ?? {};
  const range = new vscode.Range(line - 1, column - 1, endLine - 1, endColumn - 1);
  const { Error, Information } = vscode.DiagnosticSeverity;
  const diagnostic = new vscode.Diagnostic(range, harmless(message), choice ? Information : Error);
  return Object.assign(diagnostic, { source: LANGUAGE, code });
}
