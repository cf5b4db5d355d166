// What an irrational number leaves behind, once it is rounded: results must mark all that depends on it.
import { magnitudeOf } from '../../core/numbers/digits';
import { powerOfTen } from '../../core/numbers/irrational';
import { formatRational, type Rational } from '../../core/numbers/rational';

export const ROUNDED_DIGITS = 30;

/** Collected while one declaration or action is read. */
export interface Rounding {
  /** Each irrational formula as written, with its rounded decimal; null for one with several, in a series. */
  formulas: Map<string, string | null>;
  /** The exact text of each number that was read from a rounded one. */
  values: Set<string>;
  /** How often a rounded number has been used so far. */
  uses: number;
}

export function noRounding(): Rounding {
  return { formulas: new Map(), values: new Set(), uses: 0 };
}

export function recordFormula(rounding: Rounding, text: string, decimal: string | null): void {
  const isVarying = rounding.formulas.has(text) && rounding.formulas.get(text) !== decimal;
  rounding.formulas.set(text, isVarying ? null : decimal);
  rounding.uses++;
}

/** Records the use of a value that was read elsewhere. */
export function inheritRounding(rounding: Rounding, from: Rounding): void {
  for (const [text, decimal] of from.formulas) recordFormula(rounding, text, decimal);
}

export function mergedRounding(...parts: Rounding[]): Rounding {
  const merged = noRounding();
  for (const part of parts) {
    inheritRounding(merged, part);
    for (const value of part.values) merged.values.add(value);
  }
  return merged;
}

export function isRounded(rounding: Rounding | undefined, value: Rational): boolean {
  return rounding !== undefined && rounding.uses > 0 && rounding.values.has(formatRational(value));
}

/** The first 30 digits, as a cell can declare them. */
export function roundedDecimal(value: Rational): string {
  if (value.n === 0n) return '0';
  const power = magnitudeOf(value);
  const scaled = value.mul(powerOfTen(ROUNDED_DIGITS - 1 - power));
  const digits = `${(2n * scaled.n + scaled.d) / (2n * scaled.d)}`;
  // Rounding 9.99… up gives one digit more.
  const exponent = power + digits.length - ROUNDED_DIGITS;
  const sign = value.s < 0n ? '-' : '';
  if (exponent < -6 || exponent >= ROUNDED_DIGITS - 1) {
    return `${sign}${digits[0]}.${digits.slice(1, ROUNDED_DIGITS)}e${exponent}`;
  }
  const padded = '0'.repeat(Math.max(0, -exponent)) + digits.slice(0, ROUNDED_DIGITS);
  const point = Math.max(exponent, 0) + 1;
  return `${sign}${padded.slice(0, point)}.${padded.slice(point)}`;
}
