import * as vscode from 'vscode';
import { complete, type Suggestion } from '../../language/assist/completion';
import { resolvePath } from '../files';
import { documentsSeenBy, isTooLong, rangeOf, type ParsedCells } from './documents';

export const TRIGGERS = [' ', '(', '[', '"', '/'];

const Kind = vscode.CompletionItemKind;
const KINDS: Record<Suggestion['kind'], vscode.CompletionItemKind> = {
  setting: Kind.Property,
  action: Kind.Method,
  argument: Kind.Field,
  value: Kind.EnumMember,
  function: Kind.Function,
  variable: Kind.Variable,
};
const REOPEN = { command: 'editor.action.triggerSuggest', title: 'Suggest' };

export async function completionsAt(
  parsed: ParsedCells,
  document: vscode.TextDocument,
  position: vscode.Position,
  { triggerCharacter }: vscode.CompletionContext,
): Promise<vscode.CompletionItem[]> {
  const offset = document.offsetAt(position);
  // Most keystrokes are in lists of numbers, and those should not pay for a parse.
  const typed = document.getText(new vscode.Range(document.positionAt(offset - 3), position));
  if (isTooLong(document) || (triggerCharacter === ' ' && /\d[,;]? $/.test(typed))) return [];
  const above = parsed.of(documentsSeenBy(document).slice(0, -1));
  const { span, suggestions, closed, path } = complete(document.getText(), offset, above);
  const whole = rangeOf(document, span);
  const range = { inserting: whole.with({ end: position }), replacing: whole };
  if (path !== undefined) return filesAfter(document, path, position);
  // An uninvited list would catch the next Enter, so it opens only where nothing else can be typed.
  const invited = closed || (triggerCharacter === '(' && suggestions[0]?.kind === 'argument');
  if (triggerCharacter && !invited) return [];
  return suggestions.map(({ label, kind, detail, doc, insert, reopens }, index) => ({
    label,
    kind: KINDS[kind],
    detail,
    documentation: new vscode.MarkdownString(doc),
    insertText: new vscode.SnippetString(insert),
    range,
    sortText: `${index}`.padStart(2, '0'),
    command: reopens ? REOPEN : undefined,
  }));
}

/** The entries of the folder that `path` has reached. An untrusted workspace lists none. */
async function filesAfter(
  document: vscode.TextDocument,
  path: string,
  position: vscode.Position,
): Promise<vscode.CompletionItem[]> {
  if (!vscode.workspace.isTrusted) return [];
  const folder = path.slice(0, Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
  const range = new vscode.Range(position.translate(0, folder.length - path.length), position);
  // A network path is not asked for while it is still being typed.
  if (/^[\\/]{2}/.test(folder)) return [];
  try {
    const entries = await vscode.workspace.fs.readDirectory(resolvePath(document.uri, folder || '.'));
    return entries
      .filter(([name]) => !name.startsWith('.'))
      .map(([name, type]) =>
        type & vscode.FileType.Directory
          ? { label: `${name}/`, kind: Kind.Folder, range, command: REOPEN }
          : { label: name, kind: Kind.File, range },
      );
  } catch {
    return [];
  }
}
