// Theorem 4.1: at s = 1 the tight bound in the l_p norm is the maximum over a ≥ 1 of
// (((a+1)^p + 2^p) / (a^p + 3^p))^(1/p), reached on the jobs a, 1, 1, 1.
import { ONE, rational, toNumber } from '../numbers/rational';
import type { Real } from '../numbers/real';
import type { Exponent } from '../model/objective';

/** The maximising a: the root of 3(3/a)^(p−1) = 1 + 2(2/(a+1))^(p−1), which lies in [3, 9). */
export function worstLargeJob(p: number): number {
  // expm1 keeps the digits that cancel as p nears 1, where both sides tend to 3.
  const q = Math.max(p - 1, 1e-100);
  const excess = (a: number): number => 3 * Math.expm1(q * Math.log(3 / a)) - 2 * Math.expm1(q * Math.log(2 / (a + 1)));
  let low = 3;
  let high = 9;
  for (let step = 0; step < 60; step++) {
    const middle = (low + high) / 2;
    if (excess(middle) > 0) low = middle;
    else high = middle;
  }
  return low;
}

/** The bound as a float, for any p from 1 to `Infinity`. Every power is of a number at most 1. */
export function approximateNormBound(p: number): number {
  if (p === Infinity) return 4 / 3;
  const a = worstLargeJob(p);
  return ((a + 1) / a) * Math.exp((Math.log1p((2 / (a + 1)) ** p) - Math.log1p((3 / a) ** p)) / p);
}

export function normBound(p: Exponent): Real {
  if (p === 'inf') return rational(4, 3);
  return p.equals(ONE) ? ONE : Math.max(1, approximateNormBound(toNumber(p)));
}
