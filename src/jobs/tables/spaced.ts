// The cuts between spaces. Each groups the words of a line into cells.
import { textAt, trimmed } from '../text';
import type { Span } from '../types';
import { isUnit } from '../values/duration';
import { SPACES, type Cut, type CutRow } from './cut';
import { joined, phrasesOf, placedLines, type PlacedLine, type PlacedWord } from './placed-words';

/** A blank cell is undefined. A line that does not fit gives another number of cells than the table has columns. */
export type Grouping = (words: PlacedWord[], text: string) => (PlacedWord | undefined)[];

export const WIDE_GAPS = 'wide gaps between its columns';

export const BY_WORDS: Cut = { ...paddedCut('spaces between its columns', wordsWithUnits), isPadded: false };
export const BY_GAPS = paddedCut(WIDE_GAPS, phrasesOf);

export function paddedCut(description: string, group: Grouping): Cut {
  return { delimiter: SPACES, description, isPadded: true, rows: (text, from) => rowsOf(text, group, from) };
}

function* rowsOf(text: string, group: Grouping, from: number): Generator<CutRow> {
  for (const line of placedLines(text, from)) {
    const row = rowOf(text, line, group(line.words, text));
    if (row.filled > 0) yield row;
  }
}

function rowOf(text: string, { start, end, openQuote }: PlacedLine, groups: (Span | undefined)[]): CutRow {
  const row: CutRow = { start, end, cells: [], filled: 0, openQuote };
  // A blank cell stands at the end of a line that stops short of it, where a file may have been cut.
  let blank = start;
  for (const group of groups) {
    const cell = group ? unquoted(text, group) : { start: blank, end: blank };
    row.cells.push(cell);
    if (cell.start < cell.end) row.filled = row.cells.length;
    if (group?.end === end) blank = end;
  }
  return row;
}

function unquoted(text: string, cell: Span): Span {
  const isQuoted = text[cell.start] === '"' && text[cell.end - 1] === '"' && cell.end - cell.start > 1;
  return isQuoted ? trimmed(text, cell.start + 1, cell.end - 1) : cell;
}

/** Each word is a cell, but `90 s` and the header `time (s)` are one each. */
export function wordsWithUnits(words: PlacedWord[], text: string): PlacedWord[] {
  const cells = [words[0]];
  for (let at = 1; at < words.length && !opensRemark(text, words[at]); at++) {
    const before = cells[cells.length - 1];
    const word = words[at];
    if (isUnitOf(text, before, word)) cells[cells.length - 1] = joined(before, word);
    else cells.push(word);
  }
  return cells;
}

/** With no column to show that it is part of a name, any `#` does. Not in `Test #12: …`, where the size is to come. */
function opensRemark(text: string, word: Span): boolean {
  return text[word.start] === '#' && !/^#\d+:/.test(textAt(text, word));
}

function isUnitOf(text: string, before: Span, word: Span): boolean {
  if (text.charCodeAt(word.end - 1) <= 57 && text[word.start] !== '(') return false;
  const written = textAt(text, word);
  if (/^[([]\w+[)\]]$/.test(written)) return isUnit(written.slice(1, -1));
  return isUnit(written) && /\d/.test(text[before.end - 1]);
}
