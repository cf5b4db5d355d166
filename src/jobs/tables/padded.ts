// A table padded with spaces or tabs. Its cells may be blank or hold spaces, so counting words would shift them.
import { firstOf, textAt } from '../text';
import { isMissing, isValue } from '../values/value';
import { cellsByBand, cellsIn, findBands, within, type Band, type Grid } from './bands';
import { isNumeric } from './columns';
import { isRemark, isRule, type Cut } from './cut';
import type { Head } from './head';
import { areTwoHeaders, continuesHeader, isOneHeader, isSizeHeader, isUnitHeader } from './headers';
import { isOnePhrase, phrasesOf, placedLines, type PlacedWord } from './placed-words';
import { paddedCut, WIDE_GAPS, wordsWithUnits, type Grouping } from './spaced';
import { SAMPLE_ROWS } from './table';

/** Longer lines are lists, and not laid out for the eye. */
const MOST_WORDS = 200;

/** The cut by position or at wide gaps, if the first lines bear one out. Undefined where their words are the cells. */
export function findPaddedCut(text: string, head: Head): Cut | undefined {
  const grid = gridOf(text, head);
  if (!grid) return undefined;
  const wordsAgree = new Set(linesIn(grid).map((line) => wordsWithUnits(line, text).length)).size === 1;
  const bands = fittingBands(grid);
  const hasGaps = fitsGaps(grid, wordsAgree);
  // Lines that were never aligned can fall into bands by chance, so position comes first only on firm evidence.
  const evidence = bands ? evidenceFor(grid, bands, wordsAgree) : 'none';
  const isAligned = bands && (evidence === 'firm' || (evidence === 'fair' && !hasGaps));
  if (!isAligned && !hasGaps) return undefined;
  const group = isAligned ? byPosition(grid, bands) : phrasesOf;
  // Against firm evidence, single words are a rival only if they stay under their headers.
  const wordsRival = wordsAgree && (evidence !== 'firm' || agreeInEachCell(grid, group));
  if (hidesNumbers(grid, group, wordsRival)) return undefined;
  return paddedCut(isAligned ? 'aligned columns' : WIDE_GAPS, withUnpaddedRows(grid, group));
}

function gridOf(text: string, head: Head): Grid | undefined {
  const lines = firstOf(placedLines(text, head.start), 2 * SAMPLE_ROWS);
  if (lines.some(({ words }) => words.length > MOST_WORDS)) return undefined;
  const header = (head.header && lines.shift()?.words) ?? [];
  const rows = lines
    .filter((line) => !isRule(text, line) && !isRemark(text, line) && !isSentence(text, line.words))
    .map(({ words }) => words);
  if (rows.length === 0) return undefined;
  const rule = head.header && isRule(text, lines[0]) && lines[0].words.length > 1 ? lines[0].words : [];
  const isPadded = rule.length > 0 || [header, ...rows].some((words) => words[0]?.left > 0 || !isOnePhrase(words));
  // A unit in a column of its own is read with the number before it.
  const hasUnits = header.some((word) => isUnitHeader(textAt(text, word)));
  return isPadded && !hasUnits ? { text, header, rule, rows } : undefined;
}

/** Text without a number or a wide gap, such as a title, or a remark below the table. */
function isSentence(text: string, words: PlacedWord[]): boolean {
  return (
    isOnePhrase(words) && !words.map((word) => textAt(text, word)).some((word) => isValue(word) || isMissing(word))
  );
}

function linesIn({ header, rows }: Grid): PlacedWord[][] {
  return header.length > 0 ? [header, ...rows] : rows;
}

function fittingBands(grid: Grid): Band[] | undefined {
  const bands = findBands(grid);
  return bands && bands.length > 1 && linesIn(grid).every((line) => cellsByBand(line, bands)) ? bands : undefined;
}

/** How well the lines bear out that the bands are their columns. */
function evidenceFor(grid: Grid, bands: Band[], wordsAgree: boolean): 'firm' | 'fair' | 'none' {
  const { header, rule, rows } = grid;
  if (header.length === 0) return !wordsAgree && isHeadlessTable(grid, bands) ? 'fair' : 'none';
  if (rule.length > 0) return 'firm';
  const heads = bands.slice(1).map((band) => within(header, band));
  // Only row names go without a header.
  if (heads.includes(undefined)) return 'none';
  const isFlush = bands.every((band) => isFlushIn(cellsIn([header, ...rows], band)));
  const isFilled = bands.map((band) => cellsIn(rows, band).length > 0);
  const isFull = !isFilled.includes(false);
  if (isFilled.filter(Boolean).length < 2) return 'none';
  if (!within(header, bands[0]) && (isFlush || isFull)) return 'firm';
  // Rows that were never padded drift to the left, and leave the last band empty.
  if (isFlush && (isFilled.at(-1) || header[0].left > 0)) return 'firm';
  const isSpacious = heads.every((head) => !head?.tied) && !rows.every(isOnePhrase);
  return (isFlush || (isFull && !wordsAgree)) && isSpacious ? 'fair' : 'none';
}

/** Names and then one number are a job list, and numbers alone a wrapped list. A table has a full column of numbers. */
function isHeadlessTable({ text, rows }: Grid, bands: Band[]): boolean {
  const columns = bands.map((band) => cellsIn(rows, band).map((cell) => textAt(text, cell)));
  const numeric = columns.map(isNumeric);
  const isFull = columns.some((cells, at) => numeric[at] && cells.length === rows.length);
  return isFull && numeric.includes(false) && numeric.slice(0, -1).includes(true);
}

function isFlushIn(cells: PlacedWord[]): boolean {
  return cells.every(({ left }) => left === cells[0].left) || cells.every(({ right }) => right === cells[0].right);
}

/** A sentence that runs past the first column stays whole. */
function byPosition({ header }: Grid, bands: Band[]): Grouping {
  return (words, text) => {
    const isLong = words[words.length - 1].right > bands[1].left;
    const staysWhole = isLong && words[0].start !== header[0]?.start && isSentence(text, words);
    return (staysWhole ? undefined : cellsByBand(words, bands)) ?? phrasesOf(words);
  };
}

/** Two spaces or a tab part the cells, and every line has as many. */
function fitsGaps(grid: Grid, wordsAgree: boolean): boolean {
  const { text, header } = grid;
  const counts = new Set(linesIn(grid).map((line) => phrasesOf(line).length));
  if (counts.size > 1 || counts.has(1) || (header.length === 0 && wordsAgree && !text.includes('\t'))) return false;
  // Where the words would do as well, uneven spacing is likelier than a header such as `time cpus`.
  const standApart = (first: string, second: string): boolean =>
    areTwoHeaders(first, second) || (wordsAgree && isSizeHeader(first) && !continuesHeader(first, second));
  return !header.some((word, at) => word.tied && standApart(textAt(text, header[at - 1]), textAt(text, word)));
}

/** A later row may be unpadded, or have a long cell that pushes the others aside. It reads if no cell is missing. */
function withUnpaddedRows({ text: sample, rows }: Grid, group: Grouping): Grouping {
  const width = group(rows[0], sample).length;
  const cellsAreWords = rows.every((row) => group(row, sample).filter(Boolean).length === row.length);
  if (!cellsAreWords) return group;
  return (words, text) => {
    const cells = group(words, text);
    const isUnpadded = words[0].left === 0 && isOnePhrase(words);
    const readsAsWords = words.length === width && (isUnpadded || cells.length !== width);
    return readsAsWords && !isSentence(text, words) ? words : cells;
  };
}

function agreeInEachCell(grid: Grid, group: Grouping): boolean {
  const wordCounts = (line: PlacedWord[]): string =>
    Array.from(group(line, grid.text), (cell) => wordsIn(grid.text, cell).length).join();
  return new Set(linesIn(grid).map(wordCounts)).size === 1;
}

function wordsIn(text: string, cell: PlacedWord | undefined): string[] {
  return cell ? textAt(text, cell).split(' ') : [];
}

/** Whether a cell has swallowed numbers beside it, as in `15 4`, or in `build 15` below `name time`. */
function hidesNumbers({ text, header, rows }: Grid, group: Grouping, wordsRival: boolean): boolean {
  const isNumber = (word: string): boolean => /^[\d.,]+$/.test(word);
  const heads = header.length > 0 ? group(header, text) : [];
  const body = rows.map((row) => group(row, text));
  return [...body[0].keys()].some((column) => {
    const head = wordsIn(text, heads[column]);
    const cells = body.map((row) => wordsIn(text, row[column]));
    const phrases = cells.filter((words) => words.length > 1 && !isValue(words.join(' ')));
    if (phrases.some((words) => words.every(isNumber))) return true;
    const hasSeam = head.slice(1).some((word, before) => !isOneHeader(head[before], word));
    const mayBeTwo = hasSeam && (wordsRival || head.some(isSizeHeader));
    return mayBeTwo && 2 * phrases.filter((words) => words.some(isNumber)).length > rows.length;
  });
}
