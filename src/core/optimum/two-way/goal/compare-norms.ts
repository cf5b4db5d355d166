import { bitLength, compareIntegers, gcd, integerRoot } from '../../../numbers/integers';
import type { Rational } from '../../../numbers/rational';
import { enclosePower } from '../../enclose-power';

/** Two loads over a common denominator, the larger first. */
export type LoadPair = [bigint, bigint];

/** The sign of (a₀^p + a₁^p) − (b₀^p + b₁^p), for any rational p ≥ 1, with no rounding that could change it. */
export function compareNorms(a: LoadPair, b: LoadPair, p: Rational): number {
  const larger = compareIntegers(a[0], b[0]);
  const smaller = compareIntegers(a[1], b[1]);
  if (larger * smaller >= 0) return larger || smaller;
  const loads = larger > 0 ? [...a, ...b] : [...b, ...a];
  return larger * signOfDifference(loads, p) || 0;
}

/** Whole powers are worth computing while they are at most this many times as long as the enclosures. */
const EXACT_FACTOR = 64;

/** The sign of x^p + y^p − z^p − w^p, where x > z ≥ w > y. Enclosures narrow until they decide, unless it is a tie. */
function signOfDifference(loads: bigint[], p: Rational): number {
  for (let bits = 64; ; bits *= 2) {
    // Roots are slow to take, and seldom needed: the first enclosure nearly always decides.
    let roots = p.d === 1n ? loads : undefined;
    if (!roots && bits > 64) roots = wholeRoots(loads, p.d);
    if (roots && bitLength(roots[0]) * Number(p.n) <= EXACT_FACTOR * bits) {
      const [x, y, z, w] = roots.map((root) => root ** p.n);
      return compareIntegers(x + y, z + w);
    }
    const one = 1n << BigInt(bits);
    const [y, z, w] = loads.slice(1).map((load) => enclosePower(load, loads[0], p, bits));
    if (one + y.low > z.high + w.high) return 1;
    if (one + y.high < z.low + w.low) return -1;
  }
}

/**
 * The `degree`-th roots of the loads over their common factor, if all are whole. If not, there is no tie: real roots
 * of integers whose ratios are irrational are linearly independent over the rationals, and x ≠ z, w.
 */
function wholeRoots(loads: bigint[], degree: bigint): bigint[] | undefined {
  const common = loads.reduce(gcd);
  const roots = loads.map((load) => integerRoot(load / common, degree));
  const isWhole = (root: bigint, index: number): boolean =>
    (root < 2n ? root : root ** degree) * common === loads[index];
  return roots.every(isWhole) ? roots : undefined;
}
