import { bitLength, integerRoot, lcm } from '../numbers/integers';
import { max, min, ONE, rational, toNumber, type Rational } from '../numbers/rational';
import type { Real } from '../numbers/real';

export type Exponent = Rational | 'inf';

export type Objective = { name: 'cover' } | { name: 'makespan' } | { name: 'norm'; p: Exponent };

export type ObjectiveName = Objective['name'];

/** The l_p norm is the makespan at p = ∞, so only a finite p needs treatment of its own. */
export function finiteExponent(objective: Objective): Rational | undefined {
  return objective.name === 'norm' && objective.p !== 'inf' ? objective.p : undefined;
}

/** The objective's value at these loads: exact, unless it is an irrational norm. */
export function objectiveValue(objective: Objective, loads: Rational[]): Real {
  if (objective.name === 'cover') return loads.reduce(min);
  const largest = loads.reduce(max);
  const p = finiteExponent(objective);
  if (!p || largest.n === 0n) return largest;
  const factor = normFactor(sharesOf(loads), p);
  return typeof factor === 'number' ? approximateProduct(largest, factor) : largest.mul(factor);
}

/** The ratio of a schedule with `loads` to one with `optimalLoads`: 1 for 0/0, and ∞ when only the divisor is 0. */
export function ratioOf(objective: Objective, loads: Rational[], optimalLoads: Rational[]): Real {
  if (objective.name === 'cover') return quotient(optimalLoads.reduce(min), loads.reduce(min));
  const largest = loads.reduce(max);
  const optimalLargest = optimalLoads.reduce(max);
  const p = finiteExponent(objective);
  if (!p || optimalLargest.n === 0n || largest.n === 0n) return quotient(largest, optimalLargest);

  const scale = largest.div(optimalLargest);
  const shares = sharesOf(loads);
  const optimalShares = sharesOf(optimalLoads);
  if (shares.every((share, at) => share.equals(optimalShares[at]))) return scale;
  const power = powerSum(shares, p);
  const optimalPower = powerSum(optimalShares, p);
  const exact = power && optimalPower && exactRoot(power.div(optimalPower), p.n);
  if (exact) return scale.mul(exact);
  return approximateProduct(scale, floatFactor(shares, p) / floatFactor(optimalShares, p));
}

/** Each load but the largest, as a share of the largest, in rising order. With shares ≤ 1 no power overflows. */
function sharesOf(loads: Rational[]): Rational[] {
  const rising = [...loads].sort((a, b) => a.compare(b));
  const largest = rising.pop()!;
  return rising.map((load) => load.div(largest));
}

function quotient(top: Rational, bottom: Rational): Real {
  if (bottom.n !== 0n) return top.div(bottom);
  return top.n === 0n ? ONE : Infinity;
}

/** NaN, "no float is near", where the product leaves the range of floats: `Infinity` and 0 would be wrong. */
function approximateProduct(value: Rational, factor: number): number {
  const product = toNumber(value) * factor;
  return Number.isFinite(product) && product > 0 ? product : NaN;
}

/** (1 + Σ share^p)^(1/p), the norm over the largest load. */
function normFactor(shares: Rational[], p: Rational): Real {
  if (shares.every((share) => share.n === 0n)) return ONE;
  const power = powerSum(shares, p);
  return (power && exactRoot(power, p.n)) ?? floatFactor(shares, p);
}

function floatFactor(shares: Rational[], p: Rational): number {
  const exponent = toNumber(p);
  // 1 ** Infinity is NaN.
  const powers = shares.map(toNumber).map((base) => (base === 1 ? 1 : base ** exponent));
  return Math.exp(Math.log1p(accurateSum(powers)) / exponent);
}

/** Kahan's summation, so that the rounding error does not grow with the number of machines. */
function accurateSum(terms: number[]): number {
  let sum = 0;
  let lost = 0;
  for (const term of terms) {
    const corrected = term - lost;
    const next = sum + corrected;
    lost = next - sum - corrected;
    sum = next;
  }
  return sum;
}

const EXACT_POWER_BITS = 4096;

/** 1 + Σ share^p exactly, where p is whole and the powers are short. */
function powerSum(shares: Rational[], p: Rational): Rational | undefined {
  if (p.d !== 1n) return undefined;
  let denominator = 1n;
  for (const share of shares) {
    denominator = lcm(denominator, share.d);
    if (p.n > 1n && bitLength(denominator) * Number(p.n) > EXACT_POWER_BITS) return undefined;
  }
  const one = denominator ** p.n;
  const powers = shares.map((share) => (share.n * (denominator / share.d)) ** p.n);
  const sum = powers.reduce((total, power) => total + power, one);
  return rational(sum, one);
}

function exactRoot(value: Rational, degree: bigint): Rational | undefined {
  if (degree === 1n) return value;
  const top = integerRoot(value.n, degree);
  if (top ** degree !== value.n) return undefined;
  const bottom = integerRoot(value.d, degree);
  return bottom ** degree === value.d ? rational(top, bottom) : undefined;
}
