// Which cut makes the best table of a text, and where that table begins.
import { firstOf } from '../text';
import { isValue } from '../values/value';
import { columnOf, isNumeric } from './columns';
import { settleComments } from './comment-header';
import { cellTexts, isRemark, isRule, SPACES, type Cut } from './cut';
import { delimiterCut } from './delimited';
import { arePadding } from './tabs';
import { findHead, type Head, type SampleRow } from './head';
import { isKnownHeader, speaksOfSizes } from './headers';
import { findPaddedCut } from './padded';
import { BY_GAPS, BY_WORDS } from './spaced';
import { SAMPLE_ROWS } from './table';

export interface Layout extends Head {
  cut: Cut;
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

export function findLayout(text: string): Layout {
  const declared = /^"?sep=(.)"?\s/i.exec(text)?.[1];
  if (declared) return layoutOf(text, declared === SPACES ? BY_WORDS : delimiterCut(declared));
  const top = topOf(text);
  const present = DELIMITERS.filter((delimiter) => top.includes(delimiter));
  const delimited = present.map((delimiter) => layoutOf(text, delimiterCut(delimiter)));
  const spaced = spacedLayout(top);
  const tabbed = delimited.find(({ cut, width }) => cut.delimiter === '\t' && width > 1);
  const layouts = new Set([...delimited, spaced]);
  if (tabbed && arePadding(text, tabbed, spaced)) layouts.delete(tabbed);
  else if (tabbed && spaced.cut.isPadded) layouts.delete(spaced);
  const [best] = [...layouts].sort((a, b) => merit(b) - merit(a));
  return merit(best) > 0 ? best : layoutOf(text, delimiterCut(','));
}

/** The first lines, each of them whole unless one alone is too long. */
function topOf(text: string): string {
  if (text.length <= SAMPLE_CHARACTERS) return text;
  return text.slice(0, text.lastIndexOf('\n', SAMPLE_CHARACTERS) + 1 || SAMPLE_CHARACTERS);
}

/** The columns of a padded table follow from its first line, which the two simple cuts find. */
function spacedLayout(text: string): Layout {
  const byWords = layoutOf(text, BY_WORDS);
  const byGaps = layoutOf(text, BY_GAPS);
  const head = likelierHead(text, byWords, byGaps);
  const cut = findPaddedCut(text, head);
  const padded = cut && layoutOf(text, cut);
  return padded && padded.header?.start === head.header?.start ? padded : byWords;
}

/** Wide gaps tell a header from a title of as many words, and a name with spaces from a header. */
function likelierHead(text: string, byWords: Layout, byGaps: Layout): Head {
  const { header, start, width, regularity } = byGaps;
  const leavesOutTitle = byWords.regularity < 1 && speaksOfSizes(text.slice(byWords.start, start));
  if (!header) return width > 1 && regularity === 1 && (start <= byWords.start || leavesOutTitle) ? byGaps : byWords;
  const headers = cellTexts(text, header);
  const isTelling = !byWords.header || (headers.some(isKnownHeader) && !headers.some((cell) => /^\d/.test(cell)));
  return header.filled > 1 && isTelling ? byGaps : byWords;
}

/** A few bad rows must not hand the table to a lesser delimiter, so regularity counts in one step. */
function merit({ width, regularity, cut, header, hasNumbers }: Layout): number {
  if (width < 2) return 0;
  const showsCells = cut.delimiter !== SPACES || cut.isPadded;
  const headed = showsCells && header !== undefined && header.filled >= Math.max(2, width - 1);
  return 1 + 2 * Number(headed) + 3 * Number(hasNumbers) + 4 * Number(regularity > 0.5);
}

export function layoutOf(text: string, cut: Cut): Layout {
  const top = topOf(text);
  const rows: SampleRow[] = firstOf(cut.rows(top, 0), 2 * SAMPLE_ROWS)
    .filter((row) => !isRule(top, row))
    .map((row) => ({ row, cells: cellTexts(top, row), remark: isRemark(top, row), quoted: top[row.start] === '"' }));
  const uncommented = rows.filter(({ remark }) => !remark);
  const withValues = uncommented.filter(({ cells }) => cells.some(isValue));
  const body = (withValues.length > 0 ? withValues : uncommented).map(({ cells }) => cells);
  const width = commonest(body.map((cells) => cells.length));
  const regular = body.filter((cells) => cells.length === width);
  const numeric = Array.from({ length: width }, (_, column) => isNumeric(columnOf(regular, column)));

  const { header, start } = findHead(settleComments(rows, numeric, cut), numeric, cut);
  const table = uncommented.filter(({ row }) => row.start >= start);
  const data = table.filter(({ row }) => row !== header).map(({ cells }) => cells);
  const regularity = data.filter((cells) => cells.length === width).length / Math.max(1, data.length);
  const sample = data.slice(0, SAMPLE_ROWS);
  const quoted = table.slice(0, 2).every((row) => row.quoted);
  return { cut, header, start, width, regularity, hasNumbers: numeric.includes(true), quoted, sample };
}

/** Of those equally common, the largest: damage and titles make rows shorter. */
function commonest(values: number[]): number {
  const counts = new Map<number, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0]).at(0)?.[0] ?? 0;
}
