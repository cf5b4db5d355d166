// Compares two sums of p-th powers, for any rational p ≥ 1, with no rounding that could change the answer.
import { bitLength, integerRoot, lcm } from '../../../numbers/integers';
import { rational, type Rational } from '../../../numbers/rational';
import { enclosePower } from '../../enclose-power';
import { compareLoads, type Load } from '../problem';

/** `count` times the p-th power of `load`. The count may be negative. */
interface Term {
  load: Load;
  count: bigint;
}

/** Whole powers are worth computing while they are at most this many times as long as the enclosures. */
const EXACT_FACTOR = 64;

/** Negative if the loads `a` have the smaller norm, and 0 if the norms are exactly equal. */
export function compareLoadNorms(a: Load[], b: Load[], p: Rational): number {
  const terms = differenceOf(a, b);
  if (terms.length === 0) return 0;
  const largest = terms[0].load;
  const shares = terms.map(({ load }) => rational(load.work * largest.speed, load.speed * largest.work));
  const length = Math.max(...shares.map((share) => bitLength(share.d))) * Number(p.n);
  for (let bits = 64; ; bits *= 2) {
    const isShort = length <= EXACT_FACTOR * bits * Number(p.d);
    if (isShort && p.d === 1n && terms.length <= EXACT_FACTOR) return signOfPowers(shares, terms, p.n);
    let low = 0n;
    let high = 0n;
    terms.forEach(({ count }, at) => {
      const power = enclosePower(shares[at].n, shares[at].d, p, bits);
      low += count * (count > 0n ? power.low : power.high);
      high += count * (count > 0n ? power.high : power.low);
    });
    if (low > 0n) return 1;
    if (high < 0n) return -1;
    if (isShort && isTie(shares, terms, p)) return 0;
  }
}

/** The terms of Σ a^p − Σ b^p that do not cancel, the largest load first. */
function differenceOf(a: Load[], b: Load[]): Term[] {
  const all = [...a.map((load) => ({ load, count: 1n })), ...b.map((load) => ({ load, count: -1n }))];
  all.sort((first, second) => compareLoads(second.load, first.load));
  const terms: Term[] = [];
  for (const term of all) {
    const last = terms.at(-1);
    if (last && compareLoads(last.load, term.load) === 0) last.count += term.count;
    else terms.push(term);
  }
  return terms.filter(({ load, count }) => count !== 0n && load.work > 0n);
}

function signOfPowers(bases: Rational[], terms: Term[], exponent: bigint): number {
  const denominator = bases.reduce((common, base) => lcm(common, base.d), 1n);
  const powers = bases.map((base) => (base.n * (denominator / base.d)) ** exponent);
  const sum = powers.reduce((total, power, at) => total + terms[at].count * power, 0n);
  return Number(sum > 0n) - Number(sum < 0n);
}

/**
 * Real roots of rationals whose ratios are irrational are linearly independent over the rationals. So the sum is 0 only
 * if it is 0 within each family of terms whose roots have rational ratios.
 */
function isTie(shares: Rational[], terms: Term[], p: Rational): boolean {
  let left = [...shares.keys()];
  while (left.length > 0) {
    const first = shares[left[0]];
    const roots = left.map((at) => rationalRoot(shares[at].div(first), p.d));
    const family = left.filter((_, place) => roots[place]).map((at) => terms[at]);
    const bases = roots.filter((root) => root !== undefined);
    if (signOfPowers(bases, family, p.n) !== 0) return false;
    left = left.filter((_, place) => !roots[place]);
  }
  return true;
}

function rationalRoot({ n, d }: Rational, degree: bigint): Rational | undefined {
  const [top, bottom] = [n, d].map((value) => integerRoot(value, degree));
  const isExact = (root: bigint, value: bigint): boolean => (root === 1n ? root : root ** degree) === value;
  return isExact(top, n) && isExact(bottom, d) ? rational(top, bottom) : undefined;
}
