import { parseDecimal } from '../../core/numbers/decimal';
import type { Rational } from '../../core/numbers/rational';

export type DecimalMark = '.' | ',';

const NUMBER = /^([+-]?)([\d.,'’_\s]+)([eE][+-]?\d+)?$/;
/** Threes, or India's twos and then a three, with one separator throughout. */
const GROUPED = /^[1-9]\d{0,2}(\D)(?:\d{3}\1)*\d{3}$|^[1-9]\d?,(?:\d\d,)+\d{3}$/;
/** Past this length a number is over the digit limit however it is grouped, and is not worth a pattern's time. */
export const LONGEST_VALUE = 4000;

/** The exact value of `1,234.5`, `1 234,5`, `1'234` or `1.5E+3`; undefined for other text. */
export function parseNumber(text: string, mark: DecimalMark): Rational | undefined {
  const match = NUMBER.exec(text.replace(/−/g, '-'));
  if (!match) return undefined;
  const [, sign, digits, exponent = ''] = match;
  const [whole, fraction = '', ...more] = digits.split(mark);
  if (more.length > 0 || (/\D/.test(whole) && !GROUPED.test(whole))) return undefined;
  return parseDecimal(`${sign}${whole.replace(/\D/g, '')}.${fraction}${exponent}`);
}

/** `1.3`, or `13/10`. */
export function parseQuotient(text: string, mark: DecimalMark): Rational | undefined {
  const parts = text.split('/', 3).map((part) => parseNumber(part.trim(), mark));
  const [top, bottom] = parts;
  if (parts.length === 1) return top;
  return parts.length === 2 && top && bottom && bottom.n !== 0n ? top.div(bottom) : undefined;
}
