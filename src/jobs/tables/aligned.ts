// A table that is padded with spaces or tabs. Its cells may be blank or hold spaces, so counting words would shift them.
import { isComment } from '../list-lines';
import { firstOf, lineEnd, textAt } from '../text';
import type { Span } from '../types';
import { isMissing, isValue } from '../values/value';
import type { Grid } from './bands';
import { countsUp } from './columns';
import { chooseCut, type Cut } from './cuts';
import { isRule, type DelimitedRow } from './delimited';
import { MOST_TITLES } from './head';
import { isKnownHeader, isSizeHeader, isTitle, isUnitHeader } from './headers';
import { isOnePhrase, phrasesOf, placedWords, type Word } from './phrases';
import { SAMPLE_ROWS } from './table';

export interface Aligned {
  /** The offset of the table's first row, which is its header if it is `headed`. */
  start: number;
  headed: boolean;
  cut: Cut;
}

interface Line extends Span {
  words: Word[];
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
  // Quotes say where each cell ends.
  if (header && text[header.start] === '"') return undefined;
  const rule = header && isRule(text, below[0]) && below[0].words.length > 1 ? below[0].words : [];
  const grid = { text, header: header?.words ?? [], rule, rows: rows.map(({ words }) => words) };
  const isPadded = [grid.header, ...grid.rows].some((words) => words[0]?.left > 0 || !isOnePhrase(words));
  if (!isPadded && rule.length === 0) return undefined;
  // A unit in a column of its own is read with the number before it.
  if (spelled(text, grid.header).some(isUnitHeader)) return undefined;
  if (header && rule.length === 0 && isTitledList(grid)) return undefined;
  const cut = chooseCut(grid);
  return cut && { start: (header ?? rows[0]).start, headed: header !== undefined, cut };
}

export function* alignedRows(text: string, aligned: Aligned, start: number): Generator<DelimitedRow> {
  while (start < text.length) {
    const end = lineEnd(text, start);
    const words = placedWords(text, start, end);
    if (words.length > 0) yield rowOf(text, aligned, { start, end, words });
    start = end + 1;
  }
}

function rowOf(text: string, aligned: Aligned, { start, end, words }: Line): DelimitedRow {
  const last = words[words.length - 1];
  const isRemark = start > aligned.start && last.right > aligned.cut.secondColumn && isSentence(text, words);
  const found = isRemark ? phrasesOf(words) : aligned.cut.cellsOf(words);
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
  for (const [at, line] of lines.slice(0, -1).entries()) {
    const words = spelled(text, line.words);
    const phrases = spelled(text, phrasesOf(line.words));
    const isWide = phrases.length > 1;
    if (isRule(text, line) || (isCommentLine(text, line) && !(isWide && phrases.some(isSizeHeader)))) continue;
    const hasNumbers = phrases.some(isKnownHeader)
      ? phrases.some((phrase) => isValue(phrase.split(' ')[0]))
      : words.some(isValue);
    if ((hasNumbers && !phrases.slice(1).some(isSizeHeader)) || words.some(isMissing)) {
      if (isWide || best) break;
      continue;
    }
    const isLaidOut = isWide || line.words[0].left > 0 || (isRule(text, lines[at + 1]) && words.length > 1);
    const merit = 1 + 4 * Number(isLaidOut) + Math.min(3, words.filter(isKnownHeader).length);
    if (merit >= bestMerit) {
      best = line;
      bestMerit = merit;
    }
    if (best && at >= MOST_TITLES && !isCommentLine(text, lines[0])) break;
  }
  return best;
}

/** pandas prints `0  1` above columns without names, and nothing above its row names. */
function isNumberedHeader(text: string, [first, second]: Line[]): boolean {
  if (!second || first.words[0].left <= second.words[0].right) return false;
  return spelled(text, first.words).every((word, at) => word === `${at}`);
}

/** Words that stand close are a title if they read like one, or name no column and stand over numbers alone. */
function isTitledList({ text, header, rows }: Grid): boolean {
  const isOverRowNames = header[0].left > 0 && countsUp(rows.map((row) => textAt(text, row[0])));
  if (!isOnePhrase(header) || isOverRowNames) return false;
  const words = spelled(text, header);
  const areNumbers = rows.every((row) => spelled(text, row).every(isValue));
  return isTitle(words.join(' ')) || (areNumbers && !words.some(isKnownHeader));
}

function isCommentLine(text: string, { words, end }: Line): boolean {
  return isComment(text.slice(words[0].start, end)) && !/^#\d/.test(textAt(text, words[0]));
}

/** Text without a number or a wide gap, such as a remark below the table. */
function isSentence(text: string, words: Word[]): boolean {
  return isOnePhrase(words) && !spelled(text, words).some(isValueOrMissing);
}

function isValueOrMissing(word: string): boolean {
  return isValue(word) || isMissing(word);
}

function spelled(text: string, words: Word[]): string[] {
  return words.map((word) => textAt(text, word));
}

function unquoted(text: string, cell: Span): Span {
  const isQuoted = text[cell.start] === '"' && text[cell.end - 1] === '"' && cell.end - cell.start > 1;
  return isQuoted ? { start: cell.start + 1, end: cell.end - 1 } : cell;
}
