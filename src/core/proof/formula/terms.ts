// The checker's own polynomials, and how they are read. It shares no arithmetic with the search.
import { readList } from '../fields';
import type { Fraction } from '../fractions';
import { malformed, undecided } from '../refusals';

/** A polynomial with the whole coefficients `tops`, the constant first, all over `bottom`, which is above 0. */
export interface Terms {
  tops: bigint[];
  bottom: bigint;
}

export const NOTHING: Terms = { tops: [], bottom: 1n };
const LARGEST_BOTTOM = 1n << 600_000n;

export function wholeTerms(...tops: bigint[]): Terms {
  return { tops, bottom: 1n };
}

export function isNothing({ tops }: Terms): boolean {
  return tops.every((top) => top === 0n);
}

export function addTerms(a: Terms, b: Terms): Terms {
  const bottom = a.bottom % b.bottom === 0n ? a.bottom : a.bottom * b.bottom;
  if (bottom > LARGEST_BOTTOM) throw undecided('Its numbers have too many digits to check.');
  const topOf = (terms: Terms, power: number): bigint => (terms.tops[power] ?? 0n) * (bottom / terms.bottom);
  const length = Math.max(a.tops.length, b.tops.length);
  return { tops: Array.from({ length }, (_, power) => topOf(a, power) + topOf(b, power)), bottom };
}

export function scaleTerms({ tops, bottom }: Terms, factor: Fraction): Terms {
  return { tops: tops.map((top) => top * factor.top), bottom: bottom * factor.bottom };
}

export function subtractTerms(a: Terms, b: Terms): Terms {
  return addTerms(a, { tops: b.tops.map((top) => -top), bottom: b.bottom });
}

export function multiplyTerms(a: Terms, b: Terms): Terms {
  const rows = a.tops.map((top, power) =>
    wholeTerms(...new Array<bigint>(power).fill(0n), ...b.tops.map((other) => top * other)),
  );
  return { tops: rows.reduce(addTerms, NOTHING).tops, bottom: a.bottom * b.bottom };
}

/** A ratio in s. Where it is used neither part is negative, and a bottom of 0 stands for ∞. */
export interface Ratio {
  top: Terms;
  bottom: Terms;
}

export function ratioOfFraction({ top, bottom }: Fraction): Ratio {
  return { top: wholeTerms(top), bottom: wholeTerms(bottom) };
}

/** It has the sign of a − b. */
export function differenceOf(a: Ratio, b: Ratio): Terms {
  return subtractTerms(multiplyTerms(a.top, b.bottom), multiplyTerms(b.top, a.bottom));
}

/** From a list such as ["6", "7"]. */
export function readCoefficients(saved: unknown, most: number, what: string): Terms {
  const list = readList(saved, what);
  const isWhole = (text: unknown): text is string => typeof text === 'string' && /^-?\d{1,50000}$/.test(text);
  if (list.length === 0 || list.length > most || !list.every(isWhole)) {
    throw malformed(what, `a list of 1 to ${most} whole numbers as text`, undefined);
  }
  return wholeTerms(...list.map(BigInt));
}

const TERM = String.raw`(?:\d{0,50000}s|\d{1,50000})`;
const SUM = String.raw`-?${TERM}(?: [+-] ${TERM})?`;
const LINEAR = new RegExp(String.raw`^(?:(${SUM})|(-?${TERM}|\(${SUM}\))/([1-9]\d{0,50000}))$`);

/** `3s + 2`, `s/2`, `(4 - s)/7`. */
export function readLinear(text: unknown, what: string): Terms {
  const match = typeof text === 'string' ? LINEAR.exec(text) : null;
  if (!match) throw malformed(what, 'linear in s, such as (3s + 2)/7', text);
  const [, plain, divided, bottom = '1'] = match;
  const tops = [0n, 0n];
  for (const [, sign, digits, variable] of (plain ?? divided).matchAll(/(- ?)?(?=[\ds])(\d*)(s?)/g)) {
    tops[variable.length] += (sign ? -1n : 1n) * BigInt(digits || '1');
  }
  return { tops, bottom: BigInt(bottom) };
}
