import Fraction from 'fraction.js';
import { bitLength } from './integers';

/** An exact number: sign `s`, numerator `n` ≥ 0, denominator `d`. Build it with `rational`, never from a float. */
export type Rational = Fraction;

/** Throws on a number that is not whole, so no rounding can slip in. */
export function rational(numerator: bigint | number, denominator: bigint | number = 1n): Rational {
  return new Fraction(BigInt(numerator), BigInt(denominator));
}

export const ZERO = rational(0);
export const ONE = rational(1);
export const TWO = rational(2);

export function numerator(value: Rational): bigint {
  return value.s * value.n;
}

export function floor(value: Rational): bigint {
  const whole = numerator(value) / value.d;
  return value.s < 0n && value.d !== 1n ? whole - 1n : whole;
}

export function ceil(value: Rational): bigint {
  return -floor(value.neg());
}

export function min(a: Rational, b: Rational): Rational {
  return a.lte(b) ? a : b;
}

export function max(a: Rational, b: Rational): Rational {
  return a.gte(b) ? a : b;
}

const SAFE = BigInt(Number.MAX_SAFE_INTEGER);

/** The float nearest top / bottom (top ≥ 0, bottom > 0), even where both are past the range of floats. */
export function quotientToNumber(top: bigint, bottom: bigint): number {
  if (top <= SAFE && bottom <= SAFE) return Number(top) / Number(bottom);
  if (top === 0n) return 0;
  const shift = 66 - bitLength(top) + bitLength(bottom);
  const [a, b] = shift >= 0 ? [top << BigInt(shift), bottom] : [top, bottom << BigInt(-shift)];
  const sticky = a % b === 0n ? 0n : 1n;
  const half = Math.trunc(shift / 2);
  return Number((a / b) | sticky) * 2 ** -half * 2 ** (half - shift);
}

export function toNumber(value: Rational): number {
  return Number(value.s) * quotientToNumber(value.n, value.d);
}

/** The exact value of a finite float. */
export function fromFloat(value: number): Rational {
  if (!Number.isFinite(value)) throw new RangeError(`${value} is not finite`);
  let denominator = 1n;
  for (; !Number.isInteger(value); value *= 2) denominator *= 2n;
  return rational(value, denominator);
}

/** `39/23` or `30`. */
export function formatRational(value: Rational): string {
  return value.d === 1n ? `${numerator(value)}` : `${numerator(value)}/${value.d}`;
}

/** The inverse of `formatRational`; undefined for any other text. */
export function parseRational(text: string): Rational | undefined {
  const match = /^(-?\d+)(?:\/(0*[1-9]\d*))?$/.exec(text);
  return match ? rational(BigInt(match[1]), BigInt(match[2] ?? 1)) : undefined;
}
