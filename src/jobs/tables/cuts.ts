// The ways to cut a padded table into cells, and which of them its first lines bear out.
import { textAt } from '../text';
import { isValue } from '../values/value';
import { cellsByBand, cellsIn, findBands, within, type Band, type Grid } from './bands';
import { isNumeric } from './columns';
import { rowsOf, SPACES } from './delimited';
import { areTwoHeaders, continuesHeader, isOneHeader, isSizeHeader } from './headers';
import { isOnePhrase, phrasesOf, type PlacedWord } from './phrases';

export interface TableCut {
  /** Completes "It has …". */
  description: string;
  /** Where the second column begins on the screen. */
  secondColumn: number;
  /** A line that does not fit gives another number of cells than the table has columns. */
  cellsOf(words: PlacedWord[]): (PlacedWord | undefined)[];
}

/** Undefined where the words of each line are its cells, or no cut fits. */
export function chooseCut(grid: Grid): TableCut | undefined {
  const wordCounts = new Set(linesIn(grid).map((line) => countWords(grid.text, line)));
  const wordsAgree = wordCounts.size === 1;
  const cut = likeliestCut(grid, wordsAgree);
  if (!cut || hidesNumbers(grid, cut, wordsAgree)) return undefined;
  return withUnpaddedRows(grid, cut);
}

function likeliestCut(grid: Grid, wordsAgree: boolean): TableCut | undefined {
  const bands = fittingBands(grid);
  if (grid.header.length === 0) {
    return bands && !wordsAgree && isHeadlessTable(grid, bands) ? positionCut(bands) : undefined;
  }
  const byGaps = gapCut(grid, wordsAgree);
  if (!bands) return byGaps;
  // Lines that were never aligned can fall into bands by chance, so position comes first only on firm evidence.
  const evidence = evidenceFor(grid, bands, wordsAgree);
  return evidence === 'firm' || (evidence === 'fair' && !byGaps) ? positionCut(bands) : byGaps;
}

/** How well the lines bear out that the bands are their columns. */
function evidenceFor({ header, rule, rows }: Grid, bands: Band[], wordsAgree: boolean): 'firm' | 'fair' | 'none' {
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

function linesIn({ header, rows }: Grid): PlacedWord[][] {
  return header.length > 0 ? [header, ...rows] : rows;
}

/** A number and its unit count as one, and so does text in quotes. */
function countWords(text: string, words: PlacedWord[]): number {
  const [row] = rowsOf(text.slice(words[0].start, words[words.length - 1].end), SPACES);
  return row?.cells.length ?? 0;
}

function fittingBands(grid: Grid): Band[] | undefined {
  const bands = findBands(grid);
  return bands && bands.length > 1 && linesIn(grid).every((line) => cellsByBand(line, bands)) ? bands : undefined;
}

function isFlushIn(cells: PlacedWord[]): boolean {
  return cells.every(({ left }) => left === cells[0].left) || cells.every(({ right }) => right === cells[0].right);
}

function positionCut(bands: Band[]): TableCut {
  return {
    description: 'aligned columns',
    secondColumn: bands[1].left,
    cellsOf: (words) => cellsByBand(words, bands) ?? phrasesOf(words),
  };
}

/** Two spaces or a tab part the cells, and every line has as many. */
function gapCut({ text, header, rows }: Grid, wordsAgree: boolean): TableCut | undefined {
  const headers = phrasesOf(header);
  if (headers.length < 2 || rows.some((row) => phrasesOf(row).length !== headers.length)) return undefined;
  // Where the words would do as well, uneven spacing is likelier than a header such as `time cpus`.
  const standApart = (first: string, second: string): boolean =>
    areTwoHeaders(first, second) || (wordsAgree && isSizeHeader(first) && !continuesHeader(first, second));
  const joinsTwo = (word: PlacedWord, at: number): boolean =>
    word.tied && standApart(textAt(text, header[at - 1]), textAt(text, word));
  if (header.some(joinsTwo)) return undefined;
  return { description: 'wide gaps between its columns', secondColumn: headers[1].left, cellsOf: phrasesOf };
}

/** A later row may be unpadded, or have a long cell that pushes the others aside. It reads if no cell is missing. */
function withUnpaddedRows({ rows }: Grid, cut: TableCut): TableCut {
  const width = cut.cellsOf(rows[0]).length;
  const cellsAreWords = rows.every((row) => cut.cellsOf(row).filter(Boolean).length === row.length);
  if (!cellsAreWords) return cut;
  return {
    ...cut,
    cellsOf(words) {
      const cells = cut.cellsOf(words);
      const isUnpadded = words[0].left === 0 && isOnePhrase(words);
      return words.length === width && (isUnpadded || cells.length !== width) ? words : cells;
    },
  };
}

/** Whether a cell has swallowed numbers beside it, as in `15 4`, or in `build 15` below `name time`. */
function hidesNumbers({ text, header, rows }: Grid, cut: TableCut, wordsAgree: boolean): boolean {
  if (header.length === 0) return false;
  const wordsIn = (cell: PlacedWord | undefined): string[] => (cell ? textAt(text, cell).split(' ') : []);
  const isNumber = (word: string): boolean => /^[\d.,]+$/.test(word);
  const body = rows.map(cut.cellsOf);
  return Array.from(cut.cellsOf(header), wordsIn).some((head, column) => {
    const cells = body.map((row) => wordsIn(row[column]));
    const phrases = cells.filter((words) => words.length > 1 && !isValue(words.join(' ')));
    if (phrases.some((words) => words.every(isNumber))) return true;
    const mayBeTwo = head.length > 1 && !isOneHeader(head[0], head[1]) && (wordsAgree || head.some(isSizeHeader));
    return mayBeTwo && 2 * phrases.filter((words) => words.some(isNumber)).length > rows.length;
  });
}

/** Names and then one number are a job list, and numbers alone a wrapped list. A table has a full column of numbers. */
function isHeadlessTable({ text, rows }: Grid, bands: Band[]): boolean {
  const columns = bands.map((band) => cellsIn(rows, band).map((cell) => textAt(text, cell)));
  const numeric = columns.map(isNumeric);
  const isFull = columns.some((cells, at) => numeric[at] && cells.length === rows.length);
  return isFull && numeric.includes(false) && numeric.slice(0, -1).includes(true);
}
