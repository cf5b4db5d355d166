// Where a table begins in delimited text, what parts its cells, and which row is its header.
import { firstOf, textAt } from '../text';
import { isMissing, isValue } from '../values/value';
import { isComment } from '../words';
import { isNumeric } from './columns';
import { cellText, rowsOf, SPACES, type DelimitedRow } from './delimited';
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
  /** The cells of the first rows of data. */
  sample: string[][];
}

/** In order of preference: a comma may be a decimal mark, and a space a part of a name. */
const DELIMITERS = ['\t', ';', '|', ',', SPACES];
const SAMPLE_CHARACTERS = 1 << 18;

/** The layout under the delimiter that makes the most regular table. */
export function findLayout(text: string): Layout {
  const declared = /^"?sep=(.)"?\s/i.exec(text)?.[1];
  if (declared) return layoutOf(text, declared);
  const layouts = DELIMITERS.map((delimiter) => layoutOf(text, delimiter));
  const score = ({ width, regularity, delimiter, header }: Layout): number => {
    if (width < 2) return 0;
    const headed = header !== undefined && header.filled >= width - 1 && header.filled > 1;
    // A few bad rows must not hand the table to a lesser delimiter, so regularity counts only in steps.
    return 1 + Number(regularity > 0.5) * 4 + Number(headed && delimiter !== SPACES) * 2;
  };
  const best = layouts.reduce((chosen, layout) => (score(layout) > score(chosen) ? layout : chosen));
  return score(best) > 0 ? best : layouts[DELIMITERS.indexOf(',')];
}

export function layoutOf(text: string, delimiter: string): Layout {
  const head = text.slice(0, SAMPLE_CHARACTERS);
  const rows = firstOf(rowsOf(head, delimiter), 2 * SAMPLE_ROWS).filter((row) => !isRule(head, row));
  const cellsOf = (row: DelimitedRow): string[] => row.cells.map((cell) => cellText(head, cell));
  const uncommented = rows.filter((row) => !isRemark(head, row));
  const withValues = uncommented.filter((row) => cellsOf(row).some(isValue));
  const body = withValues.length > 0 ? withValues : uncommented;
  const width = commonest(body.map((row) => row.cells.length));
  const regular = body.filter((row) => row.cells.length === width);

  const columns = Array.from({ length: width }, (_, column) => regular.map((row) => cellText(head, row.cells[column])));
  const numeric = columns.map((cells) => isNumeric(cells.filter((cell) => !isMissing(cell))));
  const isData = (row: DelimitedRow): boolean => {
    const cells = cellsOf(row);
    if (cells.some((cell) => /^(?:name|id)$/i.test(cell)) && row === regular[0]) return false;
    const [values, others] = [
      cells.filter((cell, at) => numeric[at] && isValue(cell)),
      cells.filter((cell, at) => numeric[at] && !isValue(cell) && !isMissing(cell)),
    ];
    return values.length > others.length && 2 * cells.length > width;
  };
  const first = uncommented.find(isData);
  const above = rows.filter((row) => !first || row.start < first.start);
  const header = findHeader(above, width, cellsOf, head);
  const start = (header ?? first ?? rows[0])?.start ?? 0;
  const data = uncommented.filter((row) => row.start >= start && row !== header);
  const regularity = data.filter((row) => row.cells.length === width).length / Math.max(1, data.length);
  return { delimiter, header, start, width, regularity, sample: data.slice(0, SAMPLE_ROWS).map(cellsOf) };
}

/** Among the rows above the first good one. The last of them may be data with a bad size, and the first a title. */
function findHeader(
  above: DelimitedRow[],
  width: number,
  cellsOf: (row: DelimitedRow) => string[],
  text: string,
): DelimitedRow | undefined {
  const isKnown = (cell: string): boolean => isSizeHeader(cell) || isNameHeader(cell) || isIdHeader(cell);
  const merit = (row: DelimitedRow): number => {
    const cells = cellsOf(row).filter((cell) => cell !== '');
    const known = cells.filter((cell) => cell !== '#' && isKnown(cell)).length;
    if (isRemark(text, row) && (known === 0 || row.cells.length !== width)) return 0;
    if (cells.length < Math.min(2, width) && !(known > 0 && row.cells.length === width)) return 0;
    return 1 + Number(row.filled === width) * 4 + Math.min(known, 3);
  };
  return above.reduce<DelimitedRow | undefined>(
    (best, row) => (merit(row) > (best ? merit(best) : 0) ? row : best),
    undefined,
  );
}

/** A comment, as opposed to a row whose first cell is `#` or `#12`. */
export function isRemark(text: string, row: DelimitedRow): boolean {
  const line = text.slice(row.start, Math.min(row.end, row.start + 3));
  return isComment(line) && !/^#[\d,;\t|]/.test(line);
}

/** The dashes under a header in Markdown and in databases' output. */
export function isRule(text: string, row: DelimitedRow): boolean {
  return /^[-=+:|\s]*$/.test(textAt(text, row)) && /--|==/.test(textAt(text, row));
}

/** Of those equally common, the one that comes last: titles stand first. */
function commonest(values: number[]): number {
  const counts = new Map<number, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].reduce(
    (best, entry) => (entry[1] > best[1] || (entry[1] === best[1] && entry[0] > best[0]) ? entry : best),
    [0, 0],
  )[0];
}
