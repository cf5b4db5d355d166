// The checker has fractions of its own, so that a fault in the arithmetic of a search cannot hide itself here.
import { excerpt } from '../errors';
import { undecided } from './refusals';

/** Neither part is negative, and the two are not reduced. `bottom` is 0 for ∞, which can only be compared. */
export interface Fraction {
  top: bigint;
  bottom: bigint;
}

const LARGEST_BOTTOM = 1n << 100_000n;

export function whole(value: bigint | number): Fraction {
  return { top: BigInt(value), bottom: 1n };
}

export function isBelow(a: Fraction, b: Fraction): boolean {
  return a.top * b.bottom < b.top * a.bottom;
}

export function areEqual(a: Fraction, b: Fraction): boolean {
  return a.top * b.bottom === b.top * a.bottom;
}

export function smallest(values: Fraction[]): Fraction {
  return values.reduce((least, value) => (isBelow(value, least) ? value : least));
}

export function largest(values: Fraction[]): Fraction {
  return values.reduce((most, value) => (isBelow(most, value) ? value : most));
}

export function times(a: Fraction, b: Fraction): Fraction {
  return { top: a.top * b.top, bottom: a.bottom * b.bottom };
}

/** 0/0 is 1, as in a competitive ratio. Anything else over 0 is ∞. */
export function dividedBy(a: Fraction, b: Fraction): Fraction {
  if (a.top === 0n && b.top === 0n) return whole(1);
  return { top: a.top * b.bottom, bottom: a.bottom * b.top };
}

/** A common multiple of the bottoms, though not always the least. */
export function commonBottom(values: Fraction[]): bigint {
  let common = 1n;
  for (const { bottom } of values) {
    if (common % bottom !== 0n) common *= bottom;
    if (common > LARGEST_BOTTOM) throw undecided('Its numbers have too many digits to check.');
  }
  return common;
}

/** The top that `value` has over `bottom`, which is a multiple of its own. */
export function topOver(value: Fraction, bottom: bigint): bigint {
  return value.top * (bottom / value.bottom);
}

export function addUp(values: Fraction[]): Fraction {
  const bottom = commonBottom(values);
  return { top: values.reduce((sum, value) => sum + topOver(value, bottom), 0n), bottom };
}

/** In lowest terms: `5/3`, `2`, `inf`. */
export function formatFraction({ top, bottom }: Fraction): string {
  if (bottom === 0n) return 'inf';
  const divisor = greatestDivisor(top, bottom);
  return bottom === divisor ? `${top / divisor}` : `${top / divisor}/${bottom / divisor}`;
}

/** Short enough for a message. */
export function quoteFraction(value: Fraction): string {
  return excerpt(formatFraction(value));
}

function greatestDivisor(a: bigint, b: bigint): bigint {
  while (b !== 0n) [a, b] = [b, a % b];
  return a;
}
