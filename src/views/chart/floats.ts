// Where a result's numbers fall on an axis. Nothing that is written as text comes from here.
import { approximate } from '../../core/numbers/real';
import { fromBrief, type Brief, type Quantity, type Range } from '../../results/quantity';

/** A ratio to draw with: one past the range of floats is as far off every scale as ∞. */
export function ratioFloat(ratio: Quantity | Brief): number {
  if (typeof ratio === 'object') return ratio.approx ?? Infinity;
  const value = approximate(fromBrief(ratio));
  return Number.isNaN(value) ? Infinity : value;
}

export function rangeFloats({ low, high }: Range): { low: number; high: number } {
  return { low: ratioFloat(low), high: ratioFloat(high) };
}

/** The least and the greatest of the finite values; 1 and 1 where there is none. */
export function extentOf(values: number[]): { low: number; high: number } {
  const finite = values.filter(Number.isFinite);
  if (finite.length === 0) return { low: 1, high: 1 };
  return { low: finite.reduce((a, b) => Math.min(a, b)), high: finite.reduce((a, b) => Math.max(a, b)) };
}
