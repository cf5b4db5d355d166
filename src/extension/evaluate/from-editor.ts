// What the user is looking at: the selection, else the active job file or cell.
import * as vscode from 'vscode';
import { InputError } from '../../core/errors';
import type { ReadOptions } from '../../jobs/types';
import { documentsSeenBy, lengthOf } from '../editing/documents';
import { callOf, LONGEST_SCAN, nameOf } from '../job-files/scan';
import { isJobFile } from '../job-files/selector';
import { isOrdinalCell, LANGUAGE } from '../notebook/sources';
import { draftOfCells, type Draft } from './draft';
import { draftOfPart, selectedText } from './from-selection';
import { draftOfText } from './from-text';

export interface Input {
  /** It is called again with more options, if the user settles an ambiguity. */
  draft(options: ReadOptions): Draft;
  /** The file or cell that relative paths start from. */
  base?: vscode.Uri;
  /** Whether it is only a guess that there are jobs here. If there are none, the user is asked for them. */
  tentative?: boolean;
}

const TABLE = /\.(?:csv|tsv)$/i;
const MAY_HOLD_JOBS = /\.(?:txt|dat|json|jsonl|ndjson|bpp)$/i;

export const NO_INPUT: Input = { draft: () => ({ settings: {} }) };

export function activeInput(): Input {
  const editor = vscode.window.activeTextEditor;
  if (editor?.selections.some(({ isEmpty }) => !isEmpty)) return selectionInput(editor);
  const document = activeCell() ?? editor?.document;
  if (!document) return NO_INPUT;
  const { path } = document.uri;
  if (document.languageId === LANGUAGE || isJobFile(document) || TABLE.test(path)) return documentInput(document);
  const mayHoldJobs = MAY_HOLD_JOBS.test(path) || document.uri.scheme === 'untitled';
  return mayHoldJobs ? { ...documentInput(document), tentative: true } : NO_INPUT;
}

/** The file of a menu. The explorer means the whole of it, whatever is selected in its editor. */
export async function uriInput(uri: vscode.Uri, whole: boolean): Promise<Input> {
  const editor = vscode.window.activeTextEditor;
  const active = editor?.document.uri.toString() === uri.toString();
  if (active && !whole && editor.selections.some(({ isEmpty }) => !isEmpty)) return selectionInput(editor);
  // A cell's menu passes its notebook.
  if (vscode.window.activeNotebookEditor?.notebook.uri.toString() === uri.toString()) return activeInput();
  if (/\.ipynb$/i.test(uri.path)) {
    throw new InputError('no-jobs', 'A notebook is no job file. Open it, and choose the cell to evaluate.');
  }
  const open = vscode.workspace.textDocuments.find((document) => document.uri.toString() === uri.toString());
  if (open) return documentInput(open);
  if (/\.ordinal$/i.test(uri.path)) return documentInput(await vscode.workspace.openTextDocument(uri));
  return { base: uri, draft: (options) => ({ settings: {}, file: { path: nameOf(uri), options } }) };
}

function activeCell(): vscode.TextDocument | undefined {
  const editor = vscode.window.activeNotebookEditor;
  const cell = editor?.notebook.getCells(editor.selection).at(0);
  return cell && isOrdinalCell(cell) ? cell.document : undefined;
}

function sourcesOf(document: vscode.TextDocument): string[] {
  return document.languageId === LANGUAGE ? documentsSeenBy(document).map((each) => each.getText()) : [];
}

function documentInput(document: vscode.TextDocument): Input {
  const { uri } = document;
  const call = callOf(document);
  const draft = (more: ReadOptions): Draft => {
    if (document.languageId === LANGUAGE) return draftOfCells(sourcesOf(document));
    const options = { ...call.options, ...more };
    // A notebook could not read it again later.
    const hasFile = vscode.workspace.fs.isWritableFileSystem(uri.scheme) !== undefined && uri.query === '';
    return hasFile ? { settings: {}, file: { path: call.path, options } } : draftOfText(document.getText(), options);
  };
  return { base: uri, draft };
}

function selectionInput({ document, selections }: vscode.TextEditor): Input {
  const ranges = selections.filter(({ isEmpty }) => !isEmpty).sort((a, b) => a.start.compareTo(b.start));
  const text = selectedText(document, ranges);
  const isFile = isJobFile(document) || TABLE.test(document.uri.path);
  const isAll = 2 * text.length >= lengthOf(document) && text.trim() === document.getText().trim();
  if (isAll && (isFile || document.languageId === LANGUAGE || MAY_HOLD_JOBS.test(document.uri.path))) {
    return documentInput(document);
  }
  const draft = (options: ReadOptions): Draft =>
    isFile && lengthOf(document) <= LONGEST_SCAN
      ? draftOfPart(document, ranges, options)
      : draftOfText(text, options, sourcesOf(document));
  return { base: document.uri, draft };
}
