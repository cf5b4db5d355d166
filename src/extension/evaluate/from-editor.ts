// What the user is looking at: the selection, else the active job file or cell.
import * as vscode from 'vscode';
import { scanJobs } from '../../jobs/read';
import type { ReadOptions } from '../../jobs/types';
import { documentsSeenBy, lengthOf } from '../editing/documents';
import { callOf, LONGEST_SCAN, nameOf } from '../job-files/scan';
import { isJobFile } from '../job-files/selector';
import { isOrdinalCell, LANGUAGE } from '../notebook/sources';
import { draftOfCells, draftOfJobs, type Draft } from './draft';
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
  const text = ranges.map((range) => document.getText(range)).join('\n');
  const isFile = isJobFile(document) || TABLE.test(document.uri.path);
  const isAll = text.length >= lengthOf(document) - 2 && text.trim() === document.getText().trim();
  if (isAll && (isFile || MAY_HOLD_JOBS.test(document.uri.path))) return documentInput(document);

  const draft = (options: ReadOptions): Draft => {
    if (!isFile || lengthOf(document) > LONGEST_SCAN) return draftOfText(text, options, sourcesOf(document));
    // Whole rows are read as the file is, under its header. Any other selection stands for itself.
    const call = callOf(document);
    const { file, settings } = scanJobs(document.getText(), call.path, { ...call.options, ...options });
    const spans = ranges.map(({ start, end }) => [document.offsetAt(start), document.offsetAt(end)]);
    const jobs = [...(file?.sizes.scaled.keys() ?? [])].filter((job) =>
      spans.some(([start, end]) => file && start <= file.places.starts[job] && file.places.ends[job] <= end),
    );
    const wholeLines = ranges.every(
      ({ start, end }) => start.character === 0 && (end.character === 0 || document.lineAt(end).range.end.isEqual(end)),
    );
    if (file && jobs.length > 0 && wholeLines) {
      const remarks = [`Selected: ${jobs.length} of the jobs of a file.`, ...file.notes];
      return { ...draftOfJobs(file, jobs, settings), remarks };
    }
    const declared = Object.entries(settings).flatMap(([name, { formula }]) =>
      formula ? [`${name} = ${formula}`] : [],
    );
    return draftOfText(text, options, [declared.join('\n')]);
  };
  return { base: document.uri, draft };
}
