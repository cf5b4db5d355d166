// Reads an .ipynb file as VS Code's serializer does, but refuses a damaged one instead of guessing.
import { InputError } from '../../core/errors';
import { isRecord } from '../../results/damage';
import { parseJson } from '../json';

export interface Notebook {
  /** The file as it was read. Running it changes nothing in this but outputs and execution counts. */
  text: string;
  cells: Cell[];
}

export interface Cell {
  /** Undefined for Markdown, raw cells and code in other languages. */
  ordinalSource: string | undefined;
  outputs: unknown[];
}

const LANGUAGE = 'ordinal';

/** No script starts as a JSON object does. */
export function looksLikeNotebook(text: string, file: string): boolean {
  return /\.ipynb$/i.test(file) || /^\s*\{\s*"/.test(text);
}

export function readNotebook(text: string, file: string): Notebook {
  return { text, cells: cellsOf(parseJson(text, file), file) };
}

export function cellsOf(json: unknown, file: string): Cell[] {
  const refuse = (cause: string): InputError =>
    new InputError('bad-notebook', `${file} is not a readable notebook: ${cause}.`);
  const format = valueAt(json, 'nbformat');
  const cells = valueAt(json, 'cells');
  if (typeof format === 'number' && format !== 4) throw refuse(`it has nbformat ${format}, and only 4 is supported`);
  if (!Array.isArray(cells)) throw refuse('it has no list of "cells"');
  if (format !== 4) throw refuse('its "nbformat" is not the number 4');
  const language =
    valueAt(json, 'metadata', 'language_info', 'name') || valueAt(json, 'metadata', 'kernelspec', 'language');
  return cells.map((cell, index) => {
    const [type, source, outputs] = ['cell_type', 'source', 'outputs'].map((key) => valueAt(cell, key));
    if (typeof type !== 'string') throw refuse(`cell ${index + 1} has no "cell_type"`);
    const own = valueAt(cell, 'metadata', 'vscode', 'languageId') || language;
    const isOrdinal = type === 'code' && typeof own === 'string' && own.toLowerCase() === LANGUAGE;
    const lines = [source].flat();
    if (isOrdinal && !lines.every((line) => typeof line === 'string'))
      throw refuse(`the "source" of cell ${index + 1} is not text`);
    return {
      ordinalSource: isOrdinal ? joinLines(lines as string[]) : undefined,
      outputs: Array.isArray(outputs) ? outputs : [],
    };
  });
}

/** As VS Code does, this ends each line but the last, where the file has not. */
function joinLines(lines: string[]): string {
  const ended = lines.map((line, index) => (line.endsWith('\n') || index === lines.length - 1 ? line : `${line}\n`));
  return ended.join('').replaceAll('\r\n', '\n');
}

/** A script as the text of a notebook with one cell. */
export function notebookOfScript(source: string): string {
  const lines = notebookLines(source.replace(/\r\n?/g, '\n').trimEnd());
  const cell = { cell_type: 'code', execution_count: null, id: 'script', metadata: {}, outputs: [], source: lines };
  const metadata = {
    kernelspec: { display_name: 'Ordinal', language: LANGUAGE, name: LANGUAGE },
    language_info: { file_extension: '.ordinal', name: LANGUAGE },
  };
  return `${JSON.stringify({ cells: [cell], metadata, nbformat: 4, nbformat_minor: 5 }, null, 1)}\n`;
}

/** How a notebook stores text: as lines that keep their ends. */
export function notebookLines(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}

export function valueAt(json: unknown, ...keys: string[]): unknown {
  return keys.reduce((value, key) => (isRecord(value) ? value[key] : undefined), json);
}
