// Finds a table's columns by position. A band is a stretch of the screen between two gutters, which no line writes in.
import { textAt } from '../text';
import { isValue } from '../values/value';
import { areTwoHeaders, continuesHeader, isOneHeader } from './headers';
import { joined, type PlacedWord } from './placed-words';

export interface Band {
  left: number;
  right: number;
}

/** The first lines of a table. `header` is empty where there is none, and `rule` has the dashes under each column. */
export interface Grid {
  text: string;
  header: PlacedWord[];
  rule: PlacedWord[];
  rows: PlacedWord[][];
}

/** Undefined where a word of the header could belong to either of two columns. */
export function findBands(grid: Grid): Band[] | undefined {
  const bands: Band[] = [];
  const words = [grid.header, grid.rule, ...grid.rows].flat().sort((a, b) => a.left - b.left);
  for (const { left, right } of words) {
    const last = bands.at(-1);
    if (last && left <= last.right) last.right = Math.max(last.right, right);
    else bands.push({ left, right });
  }
  // A space within a header or a name may look like a gutter. The bands before `at` are whole columns.
  for (let at = 0; at < bands.length;) {
    const side = sideToJoin(grid, bands, at);
    if (side === 'either') return undefined;
    if (side === 'none') {
      at++;
      continue;
    }
    if (side === 'left') at--;
    bands.splice(at, 2, { left: bands[at].left, right: bands[at + 1].right });
  }
  return bands;
}

/** A band with a header and no cells, or with cells and no header, is part of a neighbour that it is tied to. */
function sideToJoin(grid: Grid, bands: Band[], at: number): 'left' | 'right' | 'either' | 'none' {
  const band = bands[at];
  const head = within(grid.header, band);
  const cells = cellsIn(grid.rows, band);
  if (within(grid.rule, band)) return 'none';
  if (head && cells.length > 0) return continuesText(grid, bands, at) ? 'left' : 'none';
  const lines = head ? [grid.header] : grid.rows.filter((row) => within(row, band));
  const tiedLeft = lines.every((line) => within(line, band)?.tied);
  const tiedRight = lines.every((line) => line.find((word) => word.left > band.right)?.tied);
  if (head) {
    // The column may also be blank throughout.
    const joinsLeft = tiedLeft && !areTwoHeaders(...wordsAround(grid, bands[at - 1].right));
    const joinsRight = tiedRight && !areTwoHeaders(...wordsAround(grid, band.right));
    if (joinsLeft) return joinsRight ? sideOfHeader(grid, bands, at) : 'left';
    return joinsRight ? 'right' : 'none';
  }
  // A column of numbers takes in no neighbour but its unit.
  const isText = !holdsValues(grid, band);
  if (tiedLeft && (!holdsValues(grid, bands[at - 1]) || (isText && !tiedRight))) return 'left';
  return tiedRight && (isText || tiedLeft) && !holdsValues(grid, bands[at + 1]) ? 'right' : 'none';
}

/** `Final state` above `timed out` has all its spaces in one place, and is still one column. */
function continuesText(grid: Grid, bands: Band[], at: number): boolean {
  const isTied = cellsIn([grid.header, ...grid.rows], bands[at]).every(({ tied }) => tied);
  if (!isTied || holdsValues(grid, bands[at]) || holdsValues(grid, bands[at - 1])) return false;
  return continuesHeader(...wordsAround(grid, bands[at - 1].right));
}

/** For a word with one space on either side: by what the words say, or else by how the cells beside it are aligned. */
function sideOfHeader(grid: Grid, bands: Band[], at: number): 'left' | 'right' | 'either' {
  const { rows } = grid;
  for (const belongTogether of [isOneHeader, continuesHeader]) {
    if (belongTogether(...wordsAround(grid, bands[at].right))) return 'right';
    if (belongTogether(...wordsAround(grid, bands[at - 1].right))) return 'left';
  }

  const next = bands.slice(at + 1).find((band) => cellsIn(rows, band).length > 0);
  const couldEnd = cellsIn(rows, bands[at - 1]).every((cell) => cell.left === bands[at - 1].left);
  const couldBegin = next !== undefined && cellsIn(rows, next).every((cell) => cell.right === next.right);
  if (couldEnd === couldBegin) return 'either';
  return couldEnd ? 'left' : 'right';
}

/** The header's words on either side of a gutter. */
function wordsAround({ text, header }: Grid, gutter: number): [string, string] {
  const before = header.findLast((word) => word.right <= gutter);
  const after = header.find((word) => word.left > gutter);
  return [before ? textAt(text, before) : '', after ? textAt(text, after) : ''];
}

function holdsValues({ text, rows }: Grid, band: Band): boolean {
  const cells = cellsIn(rows, band);
  return cells.length > 0 && cells.every((cell) => isValue(textAt(text, cell)));
}

/** All that a line writes in a band, as one word. */
export function within(line: PlacedWord[], band: Band): PlacedWord | undefined {
  const words = line.filter((word) => word.left < band.right && word.right > band.left);
  return words.length > 0 ? joined(words[0], words[words.length - 1]) : undefined;
}

export function cellsIn(rows: PlacedWord[][], band: Band): PlacedWord[] {
  return rows.flatMap((row) => within(row, band) ?? []);
}

/** A line's cell in each band. Undefined if a word lies in two bands or in none, or a cell would hold a wide gap. */
export function cellsByBand(words: PlacedWord[], bands: Band[]): (PlacedWord | undefined)[] | undefined {
  const cells = new Array<PlacedWord | undefined>(bands.length);
  let at = 0;
  for (const word of words) {
    while (at + 1 < bands.length && bands[at + 1].left < word.right) {
      if (word.left < bands[at].right) return undefined;
      at++;
    }
    const cell = cells[at];
    if (cell ? !word.tied : word.left >= bands[at].right) return undefined;
    cells[at] = cell ? joined(cell, word) : word;
  }
  return cells;
}
