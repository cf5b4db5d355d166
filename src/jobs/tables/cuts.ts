// The ways to cut a padded table into cells, and which of them its first lines bear out.
import { textAt } from '../text';
import { isValue } from '../values/value';
import { cellsByBand, cellsIn, findBands, within, type Band, type Grid } from './bands';
import { isNumeric } from './columns';
import { rowsOf, SPACES } from './delimited';
import { continuesHeader, isSizeHeader } from './headers';
import { isOnePhrase, phrasesOf, type Word } from './phrases';

export interface Cut {
  /** Completes "It has …". */
  description: string;
  /** Where the second column begins on the screen. */
  secondColumn: number;
  /** A line that does not fit gives another number of cells than the table has columns. */
  cellsOf(words: Word[]): (Word | undefined)[];
}

/** Undefined where the words of each line are its cells, or no cut fits. */
export function chooseCut(grid: Grid): Cut | undefined {
  const { header } = grid;
  const bands = fittingBands(grid);
  const byPosition = bands && positionCut(grid, bands);
  const wordsAgree = new Set(linesOf(grid).map((line) => countWords(grid.text, line))).size === 1;
  if (header.length === 0) return bands && !wordsAgree && isHeadlessTable(grid, bands) ? byPosition : undefined;

  // Lines that were never aligned can fall into bands by chance, so position comes first only on firm evidence.
  const evidence = bands ? evidenceFor(grid, bands, wordsAgree) : 'none';
  const cuts = [evidence === 'firm' && byPosition, gapCut(grid, wordsAgree), evidence === 'fair' && byPosition];
  const cut = cuts.find(Boolean);
  if (!cut || hidesNumbers(grid, cut)) return undefined;
  const hasTabs = grid.text.slice(header[0].start, header[header.length - 1].end).includes('\t');
  return wordsAgree && !hasTabs && onlyJoinsColumns(grid, cut) ? undefined : cut;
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

function linesOf({ header, rows }: Grid): Word[][] {
  return header.length > 0 ? [header, ...rows] : rows;
}

/** A number and its unit count as one, and so does text in quotes. */
function countWords(text: string, words: Word[]): number {
  const [row] = rowsOf(text.slice(words[0].start, words[words.length - 1].end), SPACES);
  return row?.cells.length ?? 0;
}

function fittingBands(grid: Grid): Band[] | undefined {
  const bands = findBands(grid);
  return bands && bands.length > 1 && linesOf(grid).every((line) => cellsByBand(line, bands)) ? bands : undefined;
}

function isFlushIn(cells: Word[]): boolean {
  return cells.every(({ left }) => left === cells[0].left) || cells.every(({ right }) => right === cells[0].right);
}

/** A later row may be unpadded, or have a long cell that pushes the others aside. It reads if no cell is missing. */
function positionCut({ rows }: Grid, bands: Band[]): Cut {
  const cellsAreWords = rows.every((row) => cellsByBand(row, bands)?.filter(Boolean).length === row.length);
  return {
    description: 'aligned columns',
    secondColumn: bands[1].left,
    cellsOf(words) {
      const cells = cellsByBand(words, bands);
      if (!cellsAreWords || words.length !== bands.length) return cells ?? phrasesOf(words);
      return cells && (words[0].left > 0 || !isOnePhrase(words)) ? cells : words;
    },
  };
}

/** Two spaces or a tab part the cells, and every line has as many. */
function gapCut({ text, header, rows }: Grid, wordsAgree: boolean): Cut | undefined {
  const headers = phrasesOf(header);
  if (headers.length < 2 || rows.some((row) => phrasesOf(row).length !== headers.length)) return undefined;
  // Where the words would do as well, uneven spacing is likelier than a header such as `time cpus`.
  const isTwoHeaders = ([first, second]: string[]): boolean =>
    second !== undefined && isSizeHeader(first) && !continuesHeader(first, second);
  if (wordsAgree && headers.some((head) => isTwoHeaders(textAt(text, head).split(' ')))) return undefined;
  const cellsAreWords = rows.every((row) => row.length === headers.length);
  return {
    description: 'wide gaps between its columns',
    secondColumn: headers[1].left,
    cellsOf: (words) =>
      cellsAreWords && words.length === headers.length && isOnePhrase(words) ? words : phrasesOf(words),
  };
}

/** Whether some cells have several words, and just as many in every line: those are columns that stand close. */
function onlyJoinsColumns(grid: Grid, cut: Cut): boolean {
  const patterns = linesOf(grid).map((line) =>
    Array.from(cut.cellsOf(line), (cell) => (cell ? countWords(grid.text, [cell]) : 0)),
  );
  return patterns[0].some((count) => count > 1) && new Set(patterns.map(String)).size === 1;
}

/** Whether a cell has swallowed numbers beside it, as in `15 4`, or in `build 15` below `name time`. */
function hidesNumbers({ text, header, rows }: Grid, cut: Cut): boolean {
  const wordsOf = (cell: Word | undefined): string[] => (cell ? textAt(text, cell).split(' ') : []);
  const isNumber = (word = ''): boolean => /^[\d.,]+$/.test(word);
  const body = rows.map(cut.cellsOf);
  return [...cut.cellsOf(header)].some((head, column) => {
    const heads = wordsOf(head);
    const phrases = body
      .map((row) => wordsOf(row[column]))
      .filter((words) => words.length > 1 && !isValue(words.join(' ')));
    const hidesSize = (at: number): boolean =>
      isSizeHeader(heads.at(at) ?? '') && 2 * phrases.filter((words) => isNumber(words.at(at))).length > body.length;
    return phrases.some((words) => words.every(isNumber)) || (heads.length > 1 && (hidesSize(0) || hidesSize(-1)));
  });
}

/** Names and then one number are a job list, and numbers alone a wrapped list. A table has a full column of numbers. */
function isHeadlessTable({ text, rows }: Grid, bands: Band[]): boolean {
  const columns = bands.map((band) => cellsIn(rows, band).map((cell) => textAt(text, cell)));
  const numeric = columns.map(isNumeric);
  const isFull = columns.some((cells, at) => numeric[at] && cells.length === rows.length);
  return isFull && numeric.includes(false) && numeric.slice(0, -1).includes(true);
}
