import { formatRational, parseRational, toNumber } from '../core/numbers/rational';
import { isRational, type Real, type RealRange } from '../core/numbers/real';

/** `exact` is null for an approximation. `approx` is null for ∞ and past the range of floats. */
export interface Quantity {
  exact: string | null;
  approx: number | null;
}

/** A proven low and high; equal once the value is proven. */
export interface Range {
  low: Quantity;
  high: Quantity;
}

/** A quantity in little room, for long series: the exact text, or else the approximation. */
export type Brief = string | number;

export function toQuantity(value: Real): Quantity {
  if (value === Infinity) return { exact: 'inf', approx: null };
  if (!isRational(value)) return { exact: null, approx: Number.isNaN(value) ? null : value };
  const approx = toNumber(value);
  const inRange = Number.isFinite(approx) && (approx !== 0 || value.n === 0n);
  return { exact: formatRational(value), approx: inRange ? approx : null };
}

export function toRange({ low, high }: RealRange): Range {
  return { low: toQuantity(low), high: toQuantity(high) };
}

/** Null for an approximation past the range of floats. */
export function toBrief(quantity: Quantity): Brief | null {
  return quantity.exact ?? quantity.approx;
}

export function fromBrief(brief: Brief): Real {
  if (typeof brief === 'number') return brief;
  return brief === 'inf' ? Infinity : (parseRational(brief) ?? NaN);
}

/** Whether both ends are written alike. Two approximations can coincide while a search is open: see `proven`. */
export function isClosed({ low, high }: Range): boolean {
  return low.exact === high.exact && low.approx === high.approx;
}
