// What parts the cells of delimited text, and where its table begins.
import { isComment } from '../list-lines';
import { firstOf, textAt } from '../text';
import { isValue } from '../values/value';
import { alignedRows, findAligned, type Aligned } from './aligned';
import { columnOf, countsUp, isNumeric } from './columns';
import { delimitedText, isRemark, isRule, rowsOf, SPACES, type DelimitedRow } from './delimited';
import { headingOf } from './field-counts';
import { findHead, type SampleRow } from './head';
import { isIdHeader, isNameHeader, isSizeHeader, isTitle } from './headers';
import { SAMPLE_ROWS } from './table';

export interface Layout {
  delimiter: string;
  /** Set for a table that is padded, where a space may also stand within a cell. */
  aligned?: Aligned;
  header: DelimitedRow | undefined;
  /** The offset of the table's first row, be it the header or not. */
  start: number;
  /** The usual number of cells in a row. */
  width: number;
  /** The share of the first rows that have that many. */
  regularity: number;
  hasNumbers: boolean;
  /** Whether the header and the first row below it begin with a quote, as R writes them. */
  quoted: boolean;
  /** The cells of the first rows of data. */
  sample: string[][];
}

/** In order of preference: a comma may be a decimal mark. Spaces come last, as they may be part of a name. */
const DELIMITERS = ['\t', ';', '|', ','];
const SAMPLE_CHARACTERS = 1 << 17;

/** The layout under the delimiter that makes the best table. */
export function findLayout(text: string): Layout {
  const declared = /^"?sep=(.)"?\s/i.exec(text)?.[1];
  if (declared) return layoutOf(text, declared);
  const head = text.slice(0, SAMPLE_CHARACTERS);
  let aligned = alignedLayout(text);
  let layouts = DELIMITERS.filter((delimiter) => head.includes(delimiter)).map((delimiter) =>
    layoutOf(text, delimiter),
  );
  // Below a header, tabs either pad the lines or part their cells.
  const tabbed = layouts.find(({ delimiter }) => delimiter === '\t');
  if (tabbed && aligned?.header) {
    if (isPaddedWithTabs(text, tabbed)) layouts = layouts.filter((layout) => layout !== tabbed);
    else if (tabbed.header?.filled === aligned.width) aligned = undefined;
  }
  if (aligned || head.includes(SPACES)) layouts.push(aligned ?? layoutOf(text, SPACES));
  const best = layouts.sort((a, b) => merit(b) - merit(a)).at(0);
  return best && merit(best) > 0 ? best : layoutOf(text, ',');
}

/** The rows from an offset on. */
export function rowsIn(text: string, { delimiter, aligned }: Layout, from: number): Generator<DelimitedRow> {
  return aligned ? alignedRows(text, aligned, from) : rowsOf(text, delimiter, from);
}

/** Tabs that only fill up a line make rows longer than the header, or leave gaps in the header. */
function isPaddedWithTabs(text: string, layout: Layout): boolean {
  const { header, sample, width } = layout;
  if (!header) return true;
  const named = header.cells.filter(({ start, end }) => start < end).length;
  const hasGaps = header.cells.slice(1, header.filled).some(({ start, end }) => start === end);
  if (hasGaps) {
    const isRegular = sample.every((cells) => cells.length === header.cells.length);
    return !isRegular || sample.every((cells) => cells.at(-1) && cells.filter(Boolean).length === named);
  }
  const hasRowNames = headingOf(text, layout).reason !== undefined;
  if (hasRowNames) return sample.some((cells) => cells.length !== width);
  return sample.some((cells) => cells.slice(header.filled).some(Boolean));
}

function alignedLayout(text: string): Layout | undefined {
  const head = text.length > SAMPLE_CHARACTERS ? text.slice(0, text.lastIndexOf('\n', SAMPLE_CHARACTERS) + 1) : text;
  const aligned = findAligned(head);
  if (!aligned) return undefined;
  const { start } = aligned;
  const rows = firstOf(alignedRows(head, aligned, start), SAMPLE_ROWS + 1);
  const width = rows[0].cells.length;
  const header = aligned.headed ? rows.shift() : undefined;
  const sample = rows
    .filter((row) => !isRule(head, row) && !isRemark(head, row) && row.cells.length === width)
    .map((row) => row.cells.map((cell) => delimitedText(head, cell)));
  if (!sample.some((cells) => cells.some(isValue))) return undefined;
  if (header && isComment(textAt(head, header).trim())) {
    const headers = header.cells.map((cell) => delimitedText(head, cell));
    if (!fitsComment(headers, sample)) return undefined;
  }
  return { delimiter: SPACES, aligned, header, start, width, regularity: 1, hasNumbers: true, quoted: false, sample };
}

/** A comment is the header only if the rows bear it out: `# name  time` may stand above bare sizes too. */
function fitsComment(headers: string[], sample: string[][]): boolean {
  if (headers.length === 2 && sample.some((cells) => cells.includes(''))) return false;
  const columns = headers.map((_, at) => columnOf(sample, at));
  const isMisnamed = /^(?:# *)?name$/i.test(headers[0]) && isNumeric(columns[0]) && !countsUp(columns[0]);
  return !isMisnamed && headers.some((header, at) => isSizeHeader(header) && isNumeric(columns[at]));
}

/** A few bad rows must not hand the table to a lesser delimiter, so regularity counts in one step. */
function merit({ width, regularity, delimiter, aligned, header, hasNumbers }: Layout): number {
  if (width < 2) return 0;
  const showsCells = delimiter !== SPACES || aligned !== undefined;
  const headed = showsCells && header !== undefined && header.filled >= Math.max(2, width - 1);
  return 1 + 2 * Number(headed) + 3 * Number(hasNumbers) + 4 * Number(regularity > 0.5);
}

export function layoutOf(text: string, delimiter: string): Layout {
  const head = text.slice(0, SAMPLE_CHARACTERS);
  const rows: SampleRow[] = firstOf(rowsOf(head, delimiter), 2 * SAMPLE_ROWS)
    .filter((row) => !isRule(head, row))
    .map((row) => ({
      row,
      cells: row.cells.map((cell) => delimitedText(head, cell)),
      remark: isRemark(head, row),
      quoted: head[row.start] === '"',
    }));
  const uncommented = rows.filter(({ remark }) => !remark);
  const withValues = uncommented.filter(({ cells }) => cells.some(isValue));
  const body = (withValues.length > 0 ? withValues : uncommented).map(({ cells }) => cells);
  const width = commonest(body.map((cells) => cells.length));
  const regular = body.filter((cells) => cells.length === width);
  const numeric = Array.from({ length: width }, (_, column) => isNumeric(columnOf(regular, column)));

  if (delimiter === SPACES) {
    const hasNames = !numeric[0] || countsUp(columnOf(regular, 0));
    const isGrid = !numeric.includes(false) && regular.length === body.length;
    for (const row of rows) if (isMarkedHeader(row.cells, width, hasNames, isGrid)) dropMark(row);
  }
  const { header, start } = findHead(rows, numeric);
  const table = uncommented.filter(({ row }) => row.start >= start);
  const data = table.filter(({ row }) => row !== header).map(({ cells }) => cells);
  const regularity = data.filter((cells) => cells.length === width).length / Math.max(1, data.length);
  const sample = data.slice(0, SAMPLE_ROWS);
  const quoted = table.slice(0, 2).every((row) => row.quoted);
  return { delimiter, header, start, width, regularity, hasNumbers: numeric.includes(true), quoted, sample };
}

/** NumPy and gnuplot write a header as `# id size weight`, where the mark is no column. `# job sizes` is a title. */
function isMarkedHeader([mark, ...headers]: string[], width: number, hasNames: boolean, isGrid: boolean): boolean {
  if (mark !== '#' || headers.length !== width || !headers.some(isSizeHeader)) return false;
  if (isIdHeader(headers[0]) || isNameHeader(headers[0]))
    return hasNames && width > 2 && !isSizeHeader(headers.join(''));
  // A title, such as `# nightly build time`, ends in its word for the sizes.
  return isGrid && !isSizeHeader(headers[width - 1]) && !isTitle(headers.join(' '));
}

function dropMark({ row, cells }: SampleRow): void {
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
