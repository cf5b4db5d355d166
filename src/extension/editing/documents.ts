import * as vscode from 'vscode';
import { parseCell, type ParsedCell } from '../../language/cell';
import type { TextSpan } from '../../language/syntax/mistake';
import { isOrdinalCell } from '../notebook/sources';

/** Parsing shares a thread with every other extension. A longer cell is left to the kernel's worker. */
const LONGEST_LIVE_CELL = 1_000_000;

export function lengthOf(document: vscode.TextDocument): number {
  return document.offsetAt(new vscode.Position(document.lineCount, 0));
}

export function isTooLong(document: vscode.TextDocument): boolean {
  return lengthOf(document) > LONGEST_LIVE_CELL;
}

export function rangeOf(document: vscode.TextDocument, { start, end }: TextSpan): vscode.Range {
  return new vscode.Range(document.positionAt(start), document.positionAt(end));
}

export function cellOf(document: vscode.TextDocument): vscode.NotebookCell | undefined {
  const notebooks = vscode.workspace.notebookDocuments.filter(({ uri }) => uri.path === document.uri.path);
  return notebooks.flatMap((notebook) => notebook.getCells()).find((cell) => cell.document === document);
}

/** The ordinal cells that a document sees, then itself. A script sees only itself. */
export function documentsSeenBy(document: vscode.TextDocument): vscode.TextDocument[] {
  const cell = cellOf(document);
  const above = cell?.notebook.getCells(new vscode.NotebookRange(0, cell.index)) ?? [];
  return [...above.filter(isOrdinalCell).map((other) => other.document), document];
}

/** Each version of a document is parsed once, however many cells below it ask. */
export class ParsedCells {
  private readonly known = new WeakMap<vscode.TextDocument, { version: number; cell: ParsedCell }>();

  /** Undefined if one of them is too long. */
  of(documents: vscode.TextDocument[]): ParsedCell[] | undefined {
    const cells: ParsedCell[] = [];
    for (const document of documents) {
      if (this.known.get(document)?.version !== document.version) {
        if (isTooLong(document)) return undefined;
        this.known.set(document, { version: document.version, cell: parseCell(document.getText()) });
      }
      cells.push(this.known.get(document)!.cell);
    }
    return cells;
  }
}
