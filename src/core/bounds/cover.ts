// Theorems 2.1 and 3.1: the tight bound c(s) for maximising the smaller load.
import { floor, rational, TWO, type Rational } from '../numbers/rational';

export function a(k: bigint): Rational {
  return rational(2n * k, k + 1n);
}

export function b(k: bigint): Rational {
  return rational(2n * (k - 1n) * (2n * k + 1n), 2n * k * k + k - 2n);
}

/** The k with a(k) ≤ s < a(k+1), for 1 ≤ s < 2. Solving a(k) ≤ s gives k ≤ s / (2 − s). */
export function indexOfA(s: Rational): bigint {
  return floor(s.div(TWO.sub(s)));
}

export function coverBound(s: Rational): Rational {
  if (s.gte(TWO)) return TWO;
  const k = indexOfA(s);
  if (s.gte(b(k + 1n))) return rational(2n * k + 3n, k + 2n);
  return rational(2n * (2n * k + 1n) * s.n, (k + 1n) * s.n + 2n * k * s.d);
}

export interface Corner {
  name: 'a' | 'b';
  k: number;
  s: Rational;
}

/** The corners of c(s) in rising order: a(1), b(2), a(2), …, a(lastK). They crowd towards s = 2 without end. */
export function coverCorners(lastK: number): Corner[] {
  const corners: Corner[] = [];
  for (let k = 1; k <= lastK; k++) {
    if (k > 1) corners.push({ name: 'b', k, s: b(BigInt(k)) });
    corners.push({ name: 'a', k, s: a(BigInt(k)) });
  }
  return corners;
}
