// The cut at a delimiter. csv-parse gives no offsets, and is several times slower (see the benchmark).
import { isSpace, lineEnd, trimmed } from '../text';
import { closingQuote, type Cut, type CutRow } from './cut';
import { MOST_COLUMNS } from './table';

const NAMES: Record<string, string> = { ',': 'commas', ';': 'semicolons', '\t': 'tabs' };
const QUOTE = 34;

/** A quoted cell may hold delimiters, line ends and `""`. */
export function delimiterCut(delimiter: string): Cut {
  return {
    delimiter,
    description: `${NAMES[delimiter] ?? `"${delimiter}"`} between its columns`,
    isPadded: false,
    rows: (text, from) => rowsOf(text, delimiter.charCodeAt(0), from),
  };
}

function* rowsOf(text: string, delimiter: number, from: number): Generator<CutRow> {
  while (from < text.length) {
    const row = rowAt(text, delimiter, from);
    from = row.end + 1;
    if (row.filled > 0) yield row;
  }
}

function rowAt(text: string, delimiter: number, start: number): CutRow {
  const row: CutRow = { start, end: lineEnd(text, start), cells: [], filled: 0, openQuote: undefined };
  for (let at = start; at <= row.end; at++) {
    const from = pastPadding(text, at, row.end, delimiter);
    const close = text.charCodeAt(from) === QUOTE ? quoteEnd(text, from, row, delimiter) : -1;
    at = Math.max(from, close);
    while (at < row.end && text.charCodeAt(at) !== delimiter) at++;
    const cell = close < 0 ? trimmed(text, from, at) : trimmed(text, from + 1, close);
    if (row.cells.length < MOST_COLUMNS) row.cells.push(cell);
    if (cell.start < cell.end) row.filled = row.cells.length;
  }
  return row;
}

function pastPadding(text: string, at: number, end: number, delimiter: number): number {
  while (at < end && isSpace(text.charCodeAt(at)) && text.charCodeAt(at) !== delimiter) at++;
  return at;
}

/** The quote that closes a quoted cell, which may lengthen the row. −1 where there is none, as in `"big" job`. */
function quoteEnd(text: string, open: number, row: CutRow, delimiter: number): number {
  const close = closingQuote(text, open);
  if (close < 0) {
    row.openQuote ??= open;
    return -1;
  }
  const end = close < row.end ? row.end : lineEnd(text, close);
  const next = pastPadding(text, close + 1, end, delimiter);
  if (next < end && text.charCodeAt(next) !== delimiter) return -1;
  row.end = end;
  return close;
}
