import * as vscode from 'vscode';
import { excerpt } from '../../core/errors';
import { diagnose, type Finding } from '../../language/assist/diagnostics';
import { workingFixes } from '../../language/assist/fixes';
import type { Fix } from '../../language/syntax/mistake';
import { isOrdinalCell, LANGUAGE } from '../notebook/sources';
import { cellOf, documentsSeenBy, isTooLong, rangeOf, type ParsedCells } from './documents';
import { AfterPause } from './pause';

/** Squiggles as one types, and their quick fixes. */
export class LiveDiagnostics implements vscode.CodeActionProvider, vscode.Disposable {
  private readonly collection = vscode.languages.createDiagnosticCollection(LANGUAGE);
  private readonly found = new WeakMap<vscode.TextDocument, { version: number; findings: Finding[] }>();
  private readonly due = new Set<vscode.TextDocument>();
  private readonly pause = new AfterPause(() => this.checkNext());
  private next: ReturnType<typeof setTimeout> | undefined;
  private readonly listeners = vscode.Disposable.from(
    vscode.workspace.onDidOpenTextDocument((document) => this.touch(document)),
    vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
      if (contentChanges.length > 0 && document.languageId === LANGUAGE) this.touch(document);
    }),
    // A change of language closes the document and opens it again.
    vscode.workspace.onDidCloseTextDocument((document) => {
      this.due.delete(document);
      this.collection.delete(document.uri);
    }),
    vscode.workspace.onDidChangeNotebookDocument(({ notebook, contentChanges }) => {
      if (contentChanges.length > 0)
        this.schedule(
          notebook
            .getCells()
            .filter(isOrdinalCell)
            .map(({ document }) => document),
        );
    }),
  );

  constructor(private readonly parsed: ParsedCells) {
    this.schedule(vscode.workspace.textDocuments.filter(({ languageId }) => languageId === LANGUAGE));
  }

  /** A change to a cell bears on the cells below it too. */
  private touch(document: vscode.TextDocument): void {
    const cell = cellOf(document);
    const below = cell?.notebook
      .getCells()
      .slice(cell.index)
      .filter(isOrdinalCell)
      .map((other) => other.document);
    this.schedule(below ?? (document.languageId === LANGUAGE ? [document] : []), document);
  }

  private schedule(documents: vscode.TextDocument[], edited?: vscode.TextDocument): void {
    if (documents.length === 0) return;
    for (const document of documents) this.due.add(document);
    clearTimeout(this.next);
    this.pause.restart(edited);
  }

  /** One document in each turn of the event loop, so that a long notebook holds up no keystroke. */
  private checkNext(): void {
    const [document] = this.due;
    if (!document) return;
    this.due.delete(document);
    this.next = setTimeout(() => this.checkNext());
    if (document.isClosed) return;
    const documents = documentsSeenBy(document);
    const cells = this.parsed.of(documents);
    const findings = cells ? diagnose(cells) : [];
    this.found.set(document, { version: document.version, findings });
    this.collection.set(
      document.uri,
      isTooLong(document) ? [uncheckedNotice()] : findings.map((finding) => toDiagnostic(finding, documents)),
    );
  }

  provideCodeActions(document: vscode.TextDocument, range: vscode.Range): vscode.CodeAction[] {
    const found = this.found.get(document);
    if (found?.version !== document.version) return [];
    const here = found.findings.filter(
      ({ span, fixes }) => fixes.length > 0 && rangeOf(document, span).intersection(range),
    );
    const cells = here.length > 0 && this.parsed.of(documentsSeenBy(document));
    if (!cells) return [];
    return here.flatMap((finding) =>
      workingFixes(cells, finding).map((fix, _, fixes) => {
        const action = new vscode.CodeAction(titleOf(document.getText(), finding, fix), vscode.CodeActionKind.QuickFix);
        action.edit = new vscode.WorkspaceEdit();
        action.edit.replace(document.uri, rangeOf(document, fix), fix.text);
        action.diagnostics = [toDiagnostic(finding, [document])];
        action.isPreferred = fixes.length === 1 && finding.severity === 'error';
        return action;
      }),
    );
  }

  dispose(): void {
    clearTimeout(this.next);
    vscode.Disposable.from(this.pause, this.listeners, this.collection).dispose();
  }
}

function toDiagnostic(
  { severity, code, message, span, cause }: Finding,
  documents: vscode.TextDocument[],
): vscode.Diagnostic {
  const { Error, Warning } = vscode.DiagnosticSeverity;
  const diagnostic = new vscode.Diagnostic(
    rangeOf(documents.at(-1)!, span),
    message,
    severity === 'error' ? Error : Warning,
  );
  if (cause) {
    const location = new vscode.Location(documents[cause.cell].uri, rangeOf(documents[cause.cell], cause.span));
    diagnostic.relatedInformation = [new vscode.DiagnosticRelatedInformation(location, 'It is declared here.')];
  }
  return Object.assign(diagnostic, { source: LANGUAGE, code });
}

function uncheckedNotice(): vscode.Diagnostic {
  const message =
    'Past a million characters, this cell and those below are checked only when they run. Long lists are better kept in a file.';
  const notice = new vscode.Diagnostic(new vscode.Range(0, 0, 0, 4), message, vscode.DiagnosticSeverity.Information);
  return Object.assign(notice, { source: LANGUAGE, code: 'not-checked' });
}

/** Shows the marked text as it would be after the fix. */
function titleOf(source: string, { span }: Finding, fix: Fix): string {
  const before = source.slice(Math.min(span.start, fix.start), fix.start);
  const after = source.slice(fix.end, Math.max(span.end, fix.end));
  return `Change to ${excerpt(`${before}${fix.text}${after}`, 60).replace(/\s+/g, ' ').trim()}`;
}
