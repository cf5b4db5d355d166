// Between spaces, any comment of a few words could pass for a header. It is one only if the rows bear it out.
import { columnOf, countsUp } from './columns';
import { SPACES, type Cut } from './cut';
import type { SampleRow } from './head';
import { isIdHeader, isNameHeader, isSizeHeader, isTitle } from './headers';

interface Body {
  rows: string[][];
  /** Whether each column mostly holds numbers. */
  numeric: boolean[];
  /** Whether the first column has names, or ids that count up. */
  hasNames: boolean;
}

/** Takes the mark off a comment that is a header, and leaves out a padded one that only looks like a header. */
export function settleComments(sample: SampleRow[], numeric: boolean[], cut: Cut): SampleRow[] {
  if (cut.delimiter !== SPACES) return sample;
  const rows = sample.filter(({ remark }) => !remark).map(({ cells }) => cells);
  const body = { rows, numeric, hasNames: !numeric[0] || countsUp(columnOf(rows, 0)) };
  if (cut.isPadded) return sample.filter(({ remark, cells }) => !remark || isPaddedHeader(cells, body));
  return sample.map((row) => (isMarkedHeader(row.cells, body) ? withoutMark(row) : row));
}

/** `# name   time` may stand above bare sizes too. */
function isPaddedHeader(headers: string[], { rows, numeric, hasNames }: Body): boolean {
  if (headers.length === 2 && rows.some((cells) => cells.length < 2 || cells.includes(''))) return false;
  const isMisnamed = /^(?:# *)?name$/i.test(headers[0]) && !hasNames;
  return !isMisnamed && headers.some((header, column) => isSizeHeader(header) && numeric[column]);
}

/** NumPy and gnuplot write `# id size weight`, where the mark is no column. `# job sizes` is a title. */
function isMarkedHeader([mark, ...headers]: string[], { rows, numeric, hasNames }: Body): boolean {
  const width = numeric.length;
  if (mark !== '#' || headers.length !== width || !headers.some(isSizeHeader)) return false;
  if (isIdHeader(headers[0]) || isNameHeader(headers[0])) {
    return hasNames && width > 2 && !isSizeHeader(headers.join(''));
  }
  const isGrid = !numeric.includes(false) && rows.every((cells) => cells.length === width);
  // A title, such as `# nightly build time`, ends in its word for the sizes.
  return isGrid && !isSizeHeader(headers[width - 1]) && !isTitle(headers.join(' '));
}

function withoutMark(sample: SampleRow): SampleRow {
  const { row, cells } = sample;
  return { ...sample, cells: cells.slice(1), row: { ...row, cells: row.cells.slice(1), filled: row.filled - 1 } };
}
