import { bitLength, integerRoot } from '../numbers/integers';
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
export function valueOf(objective: Objective, loads: Rational[]): Real {
  const [small, large] = [min(...pair(loads)), max(...pair(loads))];
  if (objective.name === 'cover') return small;
  const p = finiteExponent(objective);
  if (!p || small.n === 0n) return large;
  const factor = normFactor(small.div(large), p);
  return typeof factor === 'number' ? approximateProduct(large, factor) : large.mul(factor);
}

/** The ratio of a schedule with `loads` to one with `optimalLoads`: 1 for 0/0, and ∞ when only the divisor is 0. */
export function ratioOf(objective: Objective, loads: Rational[], optimalLoads: Rational[]): Real {
  if (objective.name === 'cover') return quotient(min(...pair(optimalLoads)), min(...pair(loads)));
  const [large, optimalLarge] = [max(...pair(loads)), max(...pair(optimalLoads))];
  const p = finiteExponent(objective);
  if (!p || optimalLarge.n === 0n || large.n === 0n) return quotient(large, optimalLarge);
  const scale = large.div(optimalLarge);
  const [share, optimalShare] = [min(...pair(loads)).div(large), min(...pair(optimalLoads)).div(optimalLarge)];
  if (share.equals(optimalShare)) return scale;
  const [power, optimalPower] = [powerSum(share, p), powerSum(optimalShare, p)];
  const exact = power && optimalPower && exactRoot(power.div(optimalPower), p.n);
  if (exact) return scale.mul(exact);
  return approximateProduct(scale, floatFactor(share, p) / floatFactor(optimalShare, p));
}

function pair(loads: Rational[]): [Rational, Rational] {
  return [loads[0], loads[1]];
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

/** (1 + share^p)^(1/p), the norm over the larger load. With share ≤ 1 no power overflows. */
function normFactor(share: Rational, p: Rational): Real {
  const power = powerSum(share, p);
  return (power && exactRoot(power, p.n)) ?? floatFactor(share, p);
}

function floatFactor(share: Rational, p: Rational): number {
  const [base, exponent] = [toNumber(share), toNumber(p)];
  return Math.exp(Math.log1p(base === 1 ? 1 : base ** exponent) / exponent);
}

const EXACT_POWER_BITS = 4096;

/** 1 + share^p exactly, where p is whole and the power is short. */
function powerSum(share: Rational, p: Rational): Rational | undefined {
  if (p.equals(ONE)) return ONE.add(share);
  if (p.d !== 1n || bitLength(share.d) * Number(p.n) > EXACT_POWER_BITS) return undefined;
  return rational(share.n ** p.n + share.d ** p.n, share.d ** p.n);
}

function exactRoot(value: Rational, degree: bigint): Rational | undefined {
  if (degree === 1n) return value;
  const top = integerRoot(value.n, degree);
  if (top ** degree !== value.n) return undefined;
  const bottom = integerRoot(value.d, degree);
  return bottom ** degree === value.d ? rational(top, bottom) : undefined;
}
