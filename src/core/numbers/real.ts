import { toNumber, type Rational } from './rational';

/** A `Rational` is exact, and so is `Infinity`. Any other float is an approximation, and is shown as one. */
export type Real = Rational | number;

/** A proven low and high; equal once the value is known. */
export interface RealRange {
  low: Real;
  high: Real;
}

export function closedAt(value: Real): RealRange {
  return { low: value, high: value };
}

export function isRational(value: Real): value is Rational {
  return typeof value !== 'number';
}

export function approximate(value: Real): number {
  return isRational(value) ? toNumber(value) : value;
}

/** Negative, zero or positive. Exact unless one side is an approximation. */
export function compareReals(a: Real, b: Real): number {
  if (isRational(a) && isRational(b)) return a.compare(b);
  if (a === Infinity || b === Infinity) return Number(a === Infinity) - Number(b === Infinity);
  return Math.sign(approximate(a) - approximate(b));
}

export function lesserReal(a: Real, b: Real): Real {
  return compareReals(a, b) <= 0 ? a : b;
}

export function greaterReal(a: Real, b: Real): Real {
  return compareReals(a, b) >= 0 ? a : b;
}
