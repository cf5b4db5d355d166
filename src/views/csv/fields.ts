// Columns of a CSV file, written so that a program gets every digit and a spreadsheet neither runs nor changes one.
import { isClosed, type Range } from '../../results/quantity';
import type { RoundingDirection } from '../../core/numbers/digits';
import { formatDirected, type Printable } from '../words/numbers';
import { harmless } from '../words/plain';

/** One or more columns: their headers, and an item's cells under them, ready to be joined by commas. */
export interface Field<T> {
  headers: string[];
  cells(item: T): string[];
}

type Getter<T, Value> = (item: T) => Value | null | undefined;

/** Enough to tell any two floats apart. */
const DIGITS = 17;
/** Where a spreadsheet would see a formula begin. Some split lines at semicolons, whatever the quotes. */
const FORMULA = /(?<=^|;)(?=[\s"]{0,100}[=+\-@＝＋－＠])/g;

/** For values that we make, which need no quotes. */
export function plainField<T>(header: string, get: Getter<T, string | number | boolean>): Field<T> {
  return { headers: [header], cells: (item) => [`${get(item) ?? ''}`] };
}

export function text<T>(header: string, get: Getter<T, string>): Field<T> {
  return { headers: [header], cells: (item) => [textCell(get(item) ?? '')] };
}

export function quantity<T>(header: string, get: Getter<T, Printable>): Field<T> {
  return { headers: [header, `${header}_exact`], cells: (item) => numberCells(get(item), 'nearest') };
}

export function range<T>(header: string, get: Getter<T, Range>): Field<T> {
  return {
    headers: ['low', 'low_exact', 'high', 'high_exact'].map((end) => `${header}_${end}`),
    cells(item) {
      const value = get(item);
      const open = value && !isClosed(value);
      return [
        ...numberCells(value?.low, open ? 'down' : 'nearest'),
        ...numberCells(value?.high, open ? 'up' : 'nearest'),
      ];
    },
  };
}

export function csvLines<T>(items: T[], fields: Field<T>[]): string[] {
  const header = fields.flatMap(({ headers }) => headers).join(',');
  return [header].concat(items.map((item) => fields.map((field) => field.cells(item).join(',')).join(',')));
}

function textCell(value: string): string {
  if (value === '') return '';
  const safe = harmless(value);
  const guarded = notDate(safe).replace(FORMULA, "'");
  return /[",;]|^\s|\s$/.test(guarded) ? `"${guarded.replaceAll('"', '""')}"` : guarded;
}

/** Without the apostrophe, 3/2 becomes a date. A leading space is not enough: some spreadsheets trim it. */
function notDate(value: string): string {
  return /^-?\d+[/-][\d/-]+$/.test(value) ? `'${value}` : value;
}

function numberCells(value: Printable | null | undefined, rounding: RoundingDirection): string[] {
  if (value === null || value === undefined) return ['', ''];
  const brief = typeof value === 'object' ? (value.exact ?? value.approx) : value;
  if (typeof brief !== 'string') return [`${brief ?? ''}`, ''];
  if (brief === 'inf' || (brief.length <= DIGITS && !brief.includes('/'))) return [brief, brief];
  const [top, bottom] = brief.split('/');
  // Both parts of a short fraction are floats, so their quotient is the nearest float, at a fraction of the cost.
  const quick = rounding === 'nearest' && brief.length <= DIGITS;
  return [quick ? `${Number(top) / Number(bottom)}` : formatDirected(brief, DIGITS, rounding), notDate(brief)];
}
