// What parts the cells of delimited text, and where its table begins.
import { firstOf } from '../text';
import { isMissing, isValue } from '../values/value';
import { countsUp, isNumeric } from './columns';
import { cellText, isRemark, isRule, rowsOf, SPACES, type DelimitedRow } from './delimited';
import { findHead, type SampleRow } from './head';
import { isIdHeader, isNameHeader, isSizeHeader } from './headers';
import { SAMPLE_ROWS } from './table';

export interface Layout {
  delimiter: string;
  header: DelimitedRow | undefined;
  /** The offset of the table's first row, be it the header or not. */
  start: number;
  /** The usual number of cells in a row. */
  width: number;
  /** The share of the first rows that have that many. */
  regularity: number;
  hasNumbers: boolean;
  /** The cells of the first rows of data. */
  sample: string[][];
}

/** In order of preference: a comma may be a decimal mark, and a space a part of a name. */
const DELIMITERS = ['\t', ';', '|', ',', SPACES];
const SAMPLE_CHARACTERS = 1 << 17;

/** The layout under the delimiter that makes the best table. */
export function findLayout(text: string): Layout {
  const declared = /^"?sep=(.)"?\s/i.exec(text)?.[1];
  if (declared) return layoutOf(text, declared);
  const head = text.slice(0, SAMPLE_CHARACTERS);
  const layouts = DELIMITERS.filter((delimiter) => head.includes(delimiter)).map((each) => layoutOf(text, each));
  const best = layouts.sort((a, b) => merit(b) - merit(a)).at(0);
  return best && merit(best) > 0 ? best : layoutOf(text, ',');
}

/** A few bad rows must not hand the table to a lesser delimiter, so regularity counts in one step. */
function merit({ width, regularity, delimiter, header, hasNumbers }: Layout): number {
  if (width < 2) return 0;
  const headed = header !== undefined && header.filled >= Math.max(2, width - 1) && delimiter !== SPACES;
  return 1 + 2 * Number(headed) + 3 * Number(hasNumbers) + 4 * Number(regularity > 0.5);
}

export function layoutOf(text: string, delimiter: string): Layout {
  const head = text.slice(0, SAMPLE_CHARACTERS);
  const rows: SampleRow[] = firstOf(rowsOf(head, delimiter), 2 * SAMPLE_ROWS)
    .filter((row) => !isRule(head, row))
    .map((row) => ({ row, cells: row.cells.map((cell) => cellText(head, cell)), remark: isRemark(head, row) }));
  const uncommented = rows.filter(({ remark }) => !remark);
  const withValues = uncommented.filter(({ cells }) => cells.some(isValue));
  const body = withValues.length > 0 ? withValues : uncommented;
  const width = commonest(body.map(({ cells }) => cells.length));
  const regular = body.filter(({ cells }) => cells.length === width);
  const numeric = Array.from({ length: width }, (_, column) =>
    isNumeric(regular.map(({ cells }) => cells[column]).filter((cell) => !isMissing(cell))),
  );

  if (delimiter === SPACES && (!numeric[0] || countsUp(regular.map(({ cells }) => cells[0])))) {
    for (const row of rows) dropHeaderMark(row, width);
  }
  const { header, start } = findHead(rows, numeric);
  const data = uncommented.filter(({ row }) => row.start >= start && row !== header).map(({ cells }) => cells);
  const regularity = data.filter((cells) => cells.length === width).length / Math.max(1, data.length);
  const sample = data.slice(0, SAMPLE_ROWS);
  return { delimiter, header, start, width, regularity, hasNumbers: numeric.includes(true), sample };
}

/** NumPy and gnuplot write a header as `# id size weight`, where the mark is no column. `# job sizes` is a title. */
function dropHeaderMark({ row, cells }: SampleRow, width: number): void {
  if (cells[0] !== '#' || cells.length !== width + 1 || width < 3 || isSizeHeader(cells.join(''))) return;
  if (!(isIdHeader(cells[1]) || isNameHeader(cells[1])) || !cells.some(isSizeHeader)) return;
  cells.shift();
  row.cells.shift();
  row.filled--;
}

/** Of those equally common, the largest: damage and titles make rows shorter. */
function commonest(values: number[]): number {
  const counts = new Map<number, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0]).at(0)?.[0] ?? 0;
}
