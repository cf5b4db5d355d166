import * as vscode from 'vscode';
import { LANGUAGE, NOTEBOOK_TYPE } from '../notebook/sources';
import { completionsAt, TRIGGERS } from './completion';
import { LiveDiagnostics } from './diagnostics';
import { ParsedCells } from './documents';
import { hoverAt } from './hover';
import { StaleStatus } from './stale';

export function startEditing(): vscode.Disposable {
  const parsed = new ParsedCells();
  const diagnostics = new LiveDiagnostics(parsed);
  const stale = new StaleStatus(parsed);
  const { languages, notebooks, CodeActionKind } = vscode;
  return vscode.Disposable.from(
    diagnostics,
    stale,
    languages.registerCodeActionsProvider(LANGUAGE, diagnostics, {
      providedCodeActionKinds: [CodeActionKind.QuickFix],
    }),
    languages.registerCompletionItemProvider(
      LANGUAGE,
      {
        provideCompletionItems: (document, position, _token, context) =>
          completionsAt(parsed, document, position, context),
      },
      ...TRIGGERS,
    ),
    languages.registerHoverProvider(LANGUAGE, {
      provideHover: (document, position) => hoverAt(parsed, document, position),
    }),
    notebooks.registerNotebookCellStatusBarItemProvider(NOTEBOOK_TYPE, stale),
  );
}
