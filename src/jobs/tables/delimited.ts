// Cuts delimited text into rows of spans. csv-parse gives no offsets, and is several times slower (see the benchmark).
import { isComment } from '../list-lines';
import { isWordGap, isSpace, lineEnd, textAt, trimmed } from '../text';
import type { Span } from '../types';
import { isUnit } from '../values/duration';
import { MOST_COLUMNS, type Row } from './table';

/** As a delimiter: any run of spaces and tabs. */
export const SPACES = ' ';

export interface DelimitedRow extends Row {
  cells: Span[];
  /** The number of cells up to the last that is not empty. */
  filled: number;
  /** Where a quote opens that is never closed. */
  openQuote?: number;
}

const SPACE = 32;
const QUOTE = 34;

/** The rows from an offset on, without the blank ones. A quoted cell may hold delimiters, line ends and `""`. */
export function* rowsOf(text: string, delimiter: string, from = 0): Generator<DelimitedRow> {
  while (from < text.length) {
    const row = rowAt(text, delimiter.charCodeAt(0), from);
    from = row.end + 1;
    if (row.filled > 0) yield row;
  }
}

function rowAt(text: string, delimiter: number, start: number): DelimitedRow {
  const row: DelimitedRow = { start, end: lineEnd(text, start), cells: [], filled: 0, openQuote: undefined };
  const spaced = delimiter === SPACE;
  for (let at = start; at <= row.end; at++) {
    at = pastPadding(text, at, row.end, delimiter);
    if (spaced && (at === row.end || (row.filled > 0 && opensRemark(text, at)))) break;
    const close = text.charCodeAt(at) === QUOTE ? quoteEnd(text, at, row, delimiter) : -1;
    const from = at;
    at = cellEnd(text, Math.max(at, close), row.end, delimiter);
    const cell = close < 0 ? trimmed(text, from, at) : trimmed(text, from + 1, close);
    if (spaced && close < 0 && joinsUnit(text, row.cells.at(-1), cell)) continue;
    if (row.cells.length < MOST_COLUMNS) row.cells.push(cell);
    if (cell.start < cell.end) row.filled = row.cells.length;
  }
  return row;
}

/** Not in `Test #12: …`, where the size is still to come. */
function opensRemark(text: string, at: number): boolean {
  return text[at] === '#' && !/^#\d+:/.test(text.slice(at, at + 12));
}

function pastPadding(text: string, at: number, end: number, delimiter: number): number {
  while (at < end && isSpace(text.charCodeAt(at)) && (delimiter === SPACE || text.charCodeAt(at) !== delimiter)) at++;
  return at;
}

function cellEnd(text: string, at: number, end: number, delimiter: number): number {
  if (delimiter === SPACE) while (at < end && !isWordGap(text, at)) at++;
  else while (at < end && text.charCodeAt(at) !== delimiter) at++;
  return at;
}

/** The quote that closes a quoted cell, which may lengthen the row. −1 where there is none, as in `"big" job`. */
function quoteEnd(text: string, open: number, row: DelimitedRow, delimiter: number): number {
  let close = text.indexOf('"', open + 1);
  while (close >= 0 && text.charCodeAt(close + 1) === QUOTE) close = text.indexOf('"', close + 2);
  if (close < 0) {
    row.openQuote ??= open;
    return -1;
  }
  const end = close < row.end ? row.end : lineEnd(text, close);
  const next = delimiter === SPACE ? close + 1 : pastPadding(text, close + 1, end, delimiter);
  if (cellEnd(text, next, Math.min(end, next + 1), delimiter) > next) return -1;
  row.end = end;
  return close;
}

/** Between spaces, `90 s` and the header `time (s)` are one cell each. */
function joinsUnit(text: string, before: Span | undefined, cell: Span): boolean {
  if (!before || (text.charCodeAt(cell.end - 1) <= 57 && text[cell.start] !== '(')) return false;
  const word = textAt(text, cell);
  const joins = /^[([]\w+[)\]]$/.test(word)
    ? isUnit(word.slice(1, -1))
    : isUnit(word) && /\d/.test(text[before.end - 1]);
  if (joins) before.end = cell.end;
  return joins;
}

export function delimitedText(text: string, cell: Span | undefined): string {
  if (!cell) return '';
  const written = textAt(text, cell);
  return written.includes('""') ? written.replaceAll('""', '"') : written;
}

/** A comment, as opposed to a row whose first cell is `#` or `#12`. */
export function isRemark(text: string, row: Span): boolean {
  const head = text.slice(row.start, Math.min(row.end, row.start + 10));
  return isComment(head) && !/^#[\d,;\t|]/.test(head);
}

/** The dashes under a header in Markdown, MATLAB and databases' output. */
export function isRule(text: string, row: Span): boolean {
  const line = textAt(text, row);
  return /^[-=_+:|\s]*$/.test(line) && /--|==|__/.test(line);
}
