// Which of a table's first rows are titles, which is the header, and which are data.
import { isFailure, isMissing, isValue } from '../values/value';
import type { Cut, CutRow } from './cut';
import { isKnownHeader, isSizeHeader, speaksOfSizes } from './headers';

export interface Head {
  header: CutRow | undefined;
  /** The offset of the table's first row, be it the header or not. */
  start: number;
}

export interface SampleRow {
  row: CutRow;
  cells: string[];
  /** Whether it is written as a comment. A header may be. */
  remark: boolean;
  /** Whether it begins with a quote. */
  quoted: boolean;
}

/** So many rows may stand above a header, even if they hold numbers. */
const MOST_TITLES = 8;

/** `numeric` says of each column whether it mostly holds numbers. */
export function findHead(sample: SampleRow[], numeric: boolean[], cut: Cut): Head {
  const rows = sample.filter((row) => isData(row, numeric) || !isTitleRow(row));
  if (rows.length > 1 && isFrameHeader(rows, numeric)) return headAt(rows[0]);
  const first = rows.findIndex((row) => isData(row, numeric));
  const above = first < 0 ? rows : rows.slice(0, first);
  // The last row above the data may be data with a bad size, and the first a title.
  const merits = above.map((row) => meritAsHeader(row, numeric.length, cut));
  const best = merits.some(Boolean) ? above[merits.indexOf(Math.max(...merits))] : undefined;
  const plainly = rows.slice(0, MOST_TITLES).find((row) => namesSizes(row, numeric));
  const header = best?.cells.some(isKnownHeader) ? best : (plainly ?? best);
  if (header) return { header: isSpoiltData(header, numeric) ? undefined : header.row, start: header.row.start };
  const last = above.at(-1);
  if (last && first > 0 && isFrameHeader(rows.slice(first - 1), numeric)) return headAt(last);
  // A row with a delimiter too many is a job to be mended, and no title.
  const overfull = above.find(
    ({ cells, remark }) => !remark && cells.length > numeric.length && isValue(cells[cells.length - 1]),
  );
  return { header: undefined, start: (overfull ?? rows.at(Math.max(first, 0)))?.row.start ?? 0 };
}

function headAt({ row }: SampleRow): Head {
  return { header: row, start: row.start };
}

/** pandas and R put nothing above their row names, and pandas numbers the columns that have no names: `,x` or `0,1`. */
function isFrameHeader(rows: SampleRow[], numeric: boolean[]): boolean {
  const [{ row, cells, quoted }, next] = rows;
  const headers = cells[0] === '' ? cells.slice(1) : cells;
  const isNumbered = headers.every((cell, at) => cell === `${at}`);
  const isWorded = !headers.some((cell) => isValue(cell) || isMissing(cell)) && isData(next, numeric);
  const isIndented = row.cells[0].start - row.start > next.row.cells[0].end - next.row.start;
  if (cells.length === numeric.length - 1) return isNumbered ? isIndented : quoted && next.quoted && isWorded;
  if (cells.length !== numeric.length || cells.length < 2) return false;
  if (cells[0] === '') return isNumbered || isWorded;
  return isNumbered && numeric.includes(false);
}

function isData({ cells, remark }: SampleRow, numeric: boolean[]): boolean {
  if (remark || 2 * cells.length <= numeric.length || cells.some(isOnlyEverHeader)) return false;
  const given = cells.filter((cell, column) => numeric[column] && !isMissing(cell));
  return 2 * given.filter(isValue).length > given.length;
}

/** The words of `Run times of 2024` may be as many as the columns, and still head none of them. */
function isTitleRow({ cells }: SampleRow): boolean {
  return cells.some(speaksOfSizes) && cells.some((cell) => /^(?:of|the)$/.test(cell));
}

function meritAsHeader({ row, cells, remark }: SampleRow, width: number, cut: Cut): number {
  const given = cells.filter((cell) => cell !== '');
  const known = given.filter((cell) => cell !== '#' && isKnownHeader(cell)).length;
  if ((remark || given.length < Math.min(2, width)) && (known === 0 || cells.length !== width)) return 0;
  if (given.some(isValue) && !given.some((cell) => isOnlyEverHeader(cell) || isSizeHeader(cell))) return 0;
  // Rows with blank cells have fewer gaps than their header.
  const fits = cut.isPadded ? row.filled > 1 : row.filled === width;
  return 1 + Math.min(known, 3) + 4 * Number(fits);
}

function namesSizes({ cells, remark }: SampleRow, numeric: boolean[]): boolean {
  return !remark && cells.length === numeric.length && cells.some((cell, at) => numeric[at] && isSizeHeader(cell));
}

/** `build,n/a` or `build,12x`, where a header would have words above the numbers. */
function isSpoiltData({ cells }: SampleRow, numeric: boolean[]): boolean {
  const isSpoilt = (cell: string): boolean => isMissing(cell) || isFailure(cell) || /^\d/.test(cell);
  return numeric.includes(true) && cells.every((cell, at) => (numeric[at] ? isSpoilt(cell) : !isKnownHeader(cell)));
}

/** Unlike `test` or `job`, which may well name a job. */
function isOnlyEverHeader(cell: string): boolean {
  return /^(?:name|id)$/i.test(cell);
}
