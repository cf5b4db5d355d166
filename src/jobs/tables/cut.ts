// A cut is one way to part the lines of a text into cells. All that follows treats every cut alike.
import { isComment } from '../list-lines';
import { textAt } from '../text';
import type { Span } from '../types';
import type { Row } from './table';

/** As a delimiter: any run of spaces and tabs. */
export const SPACES = ' ';

export interface Cut {
  delimiter: string;
  /** Completes "It has …". */
  description: string;
  /** Whether a cell between spaces may be blank, or hold a space. */
  isPadded: boolean;
  /** The rows from an offset on, without the blank ones. */
  rows(text: string, from: number): Generator<CutRow>;
}

export interface CutRow extends Row {
  cells: Span[];
  /** The number of cells up to the last that is not empty. */
  filled: number;
  /** Where a quote opens that is never closed. */
  openQuote?: number;
}

export function cellText(text: string, cell: Span | undefined): string {
  if (!cell) return '';
  const written = textAt(text, cell);
  return written.includes('""') ? written.replaceAll('""', '"') : written;
}

export function cellTexts(text: string, row: CutRow): string[] {
  return row.cells.map((cell) => cellText(text, cell));
}

/** The quote that closes the one at `open`, past any `""`. −1 if there is none. */
export function closingQuote(text: string, open: number): number {
  let close = text.indexOf('"', open + 1);
  while (close >= 0 && text[close + 1] === '"') close = text.indexOf('"', close + 2);
  return close;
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
