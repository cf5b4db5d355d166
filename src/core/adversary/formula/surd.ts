// Quadratic surds: the numbers at which two quotients of linear functions can meet. All comparisons are exact.
import { compareIntegers, gcd, integerRoot } from '../../numbers/integers';
import { numerator, rational, toNumber, type Rational } from '../../numbers/rational';
import { coefficient, type Polynomial } from './polynomial';

/** (whole + factor·√radicand) / divisor, with radicand ≥ 0 and divisor > 0. It need not be in lowest terms. */
export interface Surd {
  whole: bigint;
  factor: bigint;
  radicand: bigint;
  divisor: bigint;
}

/** Squares of larger primes may stay under a root. That changes how a surd is written, and not its value. */
const LARGEST_TRIAL_PRIME = 2000n;

function signOf(value: bigint): number {
  return compareIntegers(value, 0n);
}

export function surdOf(value: Rational): Surd {
  return { whole: numerator(value), factor: 0n, radicand: 0n, divisor: value.d };
}

/** The sign of whole + factor·√radicand. */
function signOfSum(whole: bigint, factor: bigint, radicand: bigint): number {
  const wholeSign = signOf(whole);
  const rootSign = signOf(factor * radicand);
  if (wholeSign * rootSign >= 0) return wholeSign || rootSign;
  return wholeSign * signOf(whole * whole - factor * factor * radicand);
}

export function compareSurds(first: Surd, second: Surd): number {
  // Times both divisors, the difference is (whole + factor·√first.radicand) − otherFactor·√second.radicand.
  const whole = first.whole * second.divisor - second.whole * first.divisor;
  const factor = first.factor * second.divisor;
  const otherFactor = second.factor * first.divisor;
  const leftSign = signOfSum(whole, factor, first.radicand);
  const rightSign = signOf(otherFactor * second.radicand);
  if (leftSign !== rightSign) return Math.sign(leftSign - rightSign);
  if (leftSign === 0) return 0;
  const squares = whole * whole + factor * factor * first.radicand - otherFactor * otherFactor * second.radicand;
  return leftSign * signOfSum(squares, 2n * whole * factor, first.radicand) || 0;
}

/** The sign of a polynomial of degree at most 2. */
export function signAt(polynomial: Polynomial, { whole, factor, radicand, divisor }: Surd): number {
  const [constant = 0n, slope = 0n, square = 0n] = polynomial;
  const rest = square * (whole * whole + factor * factor * radicand) + divisor * (slope * whole + constant * divisor);
  return signOfSum(rest, factor * (2n * square * whole + slope * divisor), radicand);
}

/** The points at which a polynomial of degree at most 2 changes its sign, in rising order. */
export function signChanges(polynomial: Polynomial): Surd[] {
  const leadSign = BigInt(signOf(coefficient(polynomial, 2) || coefficient(polynomial, 1)));
  const [constant = 0n, slope = 0n, square = 0n] = polynomial.map((term) => term * leadSign);
  if (slope === 0n && square === 0n) return [];
  if (square === 0n) return [{ whole: -constant, factor: 0n, radicand: 0n, divisor: slope }];
  const radicand = slope * slope - 4n * square * constant;
  if (radicand <= 0n) return [];
  return [-1n, 1n].map((factor) => ({ whole: -slope, factor, radicand, divisor: 2n * square }));
}

/** Undefined for an irrational number. */
export function rationalOf({ whole, factor, radicand, divisor }: Surd): Rational | undefined {
  const root = integerRoot(radicand, 2n);
  return factor === 0n || root * root === radicand ? rational(whole + factor * root, divisor) : undefined;
}

/** The greatest whole number that is at most `scale` times the surd, which is not negative. */
export function floorOfMultiple({ whole, factor, radicand, divisor }: Surd, scale: bigint): bigint {
  const square = factor * factor * radicand * scale * scale;
  const root = integerRoot(square, 2n);
  const ceilingOfRoot = root * root === square ? root : root + 1n;
  return (whole * scale + (factor < 0n ? -ceilingOfRoot : root)) / divisor;
}

/** The surd itself if it is rational, and else a fraction just below (−1) or above (1) it. */
export function rationalNear(surd: Surd, side: -1 | 1, scale: bigint): Rational {
  return rationalOf(surd) ?? rational(floorOfMultiple(surd, scale) + (side > 0 ? 1n : 0n), scale);
}

export function approximateSurd(surd: Surd): number {
  return toNumber(rationalNear(surd, -1, 1n << 128n));
}

/** In lowest terms, with the squares taken out of the root. The factor of a rational number is 0. */
export function simplifySurd(surd: Surd): Surd {
  const exact = rationalOf(surd);
  if (exact) return surdOf(exact);
  let { factor, radicand } = surd;
  for (let trial = 2n; trial <= LARGEST_TRIAL_PRIME && trial * trial <= radicand; trial++) {
    while (radicand % (trial * trial) === 0n) {
      radicand /= trial * trial;
      factor *= trial;
    }
  }
  const common = [surd.whole, factor, surd.divisor].reduce(gcd);
  return { whole: surd.whole / common, factor: factor / common, radicand, divisor: surd.divisor / common };
}
