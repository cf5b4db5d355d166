// A table that is padded with spaces or tabs. Its cells may be blank or hold spaces, so counting words would shift them.
import { firstOf, lineEnd, textAt } from '../text';
import type { Span } from '../types';
import { isMissing, isValue } from '../values/value';
import { chooseCut, type TableCut } from './cuts';
import { isRemark, isRule, type DelimitedRow } from './delimited';
import { isKnownHeader, isSizeHeader, isUnitHeader } from './headers';
import { isOnePhrase, phrasesOf, placedWords, type PlacedWord } from './phrases';
import { SAMPLE_ROWS } from './table';

export interface Aligned {
  /** The offset of the table's first row, which is its header if it is `headed`. */
  start: number;
  headed: boolean;
  cut: TableCut;
}

interface Line extends Span {
  words: PlacedWord[];
}

/** Longer lines are lists, and not laid out for the eye. */
const MOST_WORDS = 200;

/** `text` ends with a whole line. Undefined where the words of each line are its cells, or nothing better is found. */
export function findAligned(text: string): Aligned | undefined {
  const lines = firstOf(linesWithWords(text, 0), 2 * SAMPLE_ROWS);
  if (lines.some(({ words }) => words.length > MOST_WORDS)) return undefined;
  const header = findHeader(text, lines);
  const below = lines.filter((line) => !header || line.start > header.start);
  const rows = below.filter(
    (line) => !isRule(text, line) && !isCommentLine(text, line) && !isSentence(text, line.words),
  );
  if (rows.length === 0) return undefined;
  const rule = header && isRule(text, below[0]) && below[0].words.length > 1 ? below[0].words : [];
  const grid = { text, header: header?.words ?? [], rule, rows: rows.map(({ words }) => words) };
  const isPadded = [grid.header, ...grid.rows].some((words) => words[0]?.left > 0 || !isOnePhrase(words));
  if (!isPadded && rule.length === 0) return undefined;
  // A unit in a column of its own is read with the number before it.
  if (spelled(text, grid.header).some(isUnitHeader)) return undefined;
  const cut = chooseCut(grid);
  return cut && { start: (header ?? rows[0]).start, headed: header !== undefined, cut };
}

export function* alignedRows(text: string, aligned: Aligned, start: number): Generator<DelimitedRow> {
  for (const line of linesWithWords(text, start)) yield rowOf(text, aligned, line);
}

function rowOf(text: string, aligned: Aligned, { start, end, words }: Line): DelimitedRow {
  const last = words[words.length - 1];
  const isFootnote = start > aligned.start && last.right > aligned.cut.secondColumn && isSentence(text, words);
  const found = isFootnote ? phrasesOf(words) : aligned.cut.cellsOf(words);
  let filled = found.length;
  while (!found[filled - 1]) filled--;
  const cells: (Span | undefined)[] = found;
  for (let column = 0; column < cells.length; column++) {
    const cell = cells[column];
    // A blank cell stands at the end of a line that stops short of it, where a file may have been cut.
    const blank = column >= filled && end === last.end ? end : start;
    cells[column] = cell ? unquoted(text, cell) : { start: blank, end: blank };
  }
  return { start, end, cells: cells as Span[], filled, openQuote: undefined };
}

function* linesWithWords(text: string, start: number): Generator<Line> {
  while (start < text.length) {
    const end = lineEnd(text, start);
    const words = placedWords(text, start, end);
    if (words.length > 0) yield { start, end, words };
    start = end + 1;
  }
}

/** Of the lines above the data, the one that looks most like a header; of equals, the last. */
function findHeader(text: string, lines: Line[]): Line | undefined {
  if (isNumberedHeader(text, lines)) return lines[0];
  let best: Line | undefined;
  let bestMerit = 1;
  for (const line of lines.slice(0, -1)) {
    const words = spelled(text, line.words);
    const phrases = spelled(text, phrasesOf(line.words));
    const isWide = phrases.length > 1;
    const namesSizes = isWide && phrases.some(isSizeHeader);
    if (isRule(text, line) || (isCommentLine(text, line) && !namesSizes)) continue;
    if (isDataLine(words, phrases)) {
      if (isWide || best) break;
      continue;
    }
    const isLaidOut = isWide || line.words[0].left > 0;
    const merit = 1 + 4 * Number(isLaidOut) + Math.min(3, words.filter(isKnownHeader).length);
    if (merit >= bestMerit) {
      best = line;
      bestMerit = merit;
    }
  }
  return best;
}

/** Beside a header that is known, another may end in a number, as `Run 2` does. */
function isDataLine(words: string[], phrases: string[]): boolean {
  const telling = phrases.some(isKnownHeader) ? phrases.map((phrase) => phrase.split(' ')[0]) : words;
  return telling.some(isValue) || words.some(isMissing);
}

/** pandas prints `0  1` above columns without names, and nothing above its row names. */
function isNumberedHeader(text: string, [first, second]: Line[]): boolean {
  if (!second || first.words[0].left <= second.words[0].right) return false;
  return spelled(text, first.words).every((word, at) => word === `${at}`);
}

function isCommentLine(text: string, { words, end }: Line): boolean {
  return isRemark(text, { start: words[0].start, end });
}

/** Text without a number or a wide gap, such as a remark below the table. */
function isSentence(text: string, words: PlacedWord[]): boolean {
  return isOnePhrase(words) && !spelled(text, words).some((word) => isValue(word) || isMissing(word));
}

function spelled(text: string, words: PlacedWord[]): string[] {
  return words.map((word) => textAt(text, word));
}

function unquoted(text: string, cell: Span): Span {
  const isQuoted = text[cell.start] === '"' && text[cell.end - 1] === '"' && cell.end - cell.start > 1;
  return isQuoted ? { start: cell.start + 1, end: cell.end - 1 } : cell;
}
