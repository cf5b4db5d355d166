// The work w on M1 that minimises f(w) = w^p + ((T − w) / s)^p, for p > 1 and s > 1. It is irrational in general.
import { bitLength } from '../../../numbers/integers';
import { rational, type Rational } from '../../../numbers/rational';
import { smaller } from '../../../numbers/order';
import { enclosePower } from '../../enclose-power';

/** low ≤ ideal · one ≤ high, and high − low < one. */
interface Ideal {
  low: bigint;
  high: bigint;
  one: bigint;
}

const FRACTION_BITS = 16;

/** The ideal is T · x / (1 + x), with x = (1/s)^(p/(p−1)). */
export function encloseIdeal(total: bigint, s: Rational, p: Rational): Ideal {
  const conjugate = rational(p.n, p.n - p.d);
  const one = 1n << BigInt(FRACTION_BITS);
  for (let bits = bitLength(total) + FRACTION_BITS; ; bits *= 2) {
    const x = enclosePower(s.d, s.n, conjugate, bits);
    const idealAt = (power: bigint): bigint => (total * one * power) / ((1n << BigInt(bits)) + power);
    const low = idealAt(x.low);
    const high = idealAt(x.high) + 1n;
    if (high - low < one) return { low, high, one };
  }
}

/**
 * The sign of f(a) − f(b) where their distances from the ideal settle it, which saves taking powers; else undefined.
 *
 * On one side of the ideal the nearer work is better. Across it, f rises by f″ · distance² / 2 for some f″ between
 * a and b. There w and T − w vary by a factor of at most 1 + ε, with ε = (b − a) / min(a, T − b), so f″ varies by at most
 * (1 + ε)^|p − 2| ≤ e^(pε) ≤ (1 + pε)² if pε ≤ 1. A distance that is more than 1 + pε times the other is thus worse.
 */
export function compareByDistance(a: bigint, b: bigint, ideal: Ideal, total: bigint, p: Rational): number | undefined {
  if (a === b) return 0;
  const [first, second, sign] = a < b ? [a, b, 1] : [b, a, -1];
  const { low, high, one } = ideal;
  if (second * one <= low) return sign;
  if (first * one >= high) return -sign;
  // f(w) − f(0) ≥ w^p − pw · (2 · ideal)^(p−1), which is positive from w = 2e · ideal on, as p^(1/(p−1)) < e.
  if (first === 0n && second * one > 6n * high) return -sign;
  // pε = top / bottom.
  const top = p.n * (second - first);
  const bottom = p.d * smaller(first, total - second);
  if (top > bottom || first * one > low || second * one < high) return undefined;
  if ((low - first * one) * bottom > (second * one - low) * (bottom + top)) return sign;
  if ((second * one - high) * bottom > (high - first * one) * (bottom + top)) return -sign;
  return undefined;
}
