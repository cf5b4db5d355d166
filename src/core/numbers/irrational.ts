// Proven enclosures of irrational numbers, to any number of digits, in integer arithmetic.
import { magnitudeOf, shiftedByTens, type RoundingDirection } from './digits';
import { bitLength, integerRoot } from './integers';
import { numerator, ONE, rational, type Rational } from './rational';

/** The number lies from `low` to `high`. */
export interface Enclosure {
  low: Rational;
  high: Rational;
}

/** A series is summed with this many digits to spare. Its terms' errors, of a unit or two each, use under half. */
const SPARE_DIGITS = 30;
/** Past this degree, logarithms are quicker than a root. */
const HIGHEST_ROOT = 12n;

export function powerOfTen(exponent: number): Rational {
  const power = 10n ** BigInt(Math.abs(exponent));
  return exponent < 0 ? rational(1, power) : rational(power);
}

/** To so many significant digits. `nearest` takes a half away from 0. */
export function roundToDigits(value: Rational, digits: number, direction: RoundingDirection): Rational {
  if (value.n === 0n) return value;
  const places = digits - 1 - magnitudeOf(value);
  const { n: top, d: bottom } = shiftedByTens(value, places);
  const rest = top % bottom;
  const outwards = value.s > 0n ? 'up' : 'down';
  const grows = direction === 'nearest' ? 2n * rest >= bottom : direction === outwards && rest > 0n;
  const units = value.s * (top / bottom + (grows ? 1n : 0n));
  const scale = 10n ** BigInt(Math.abs(places));
  return places < 0 ? rational(units * scale) : rational(units, scale);
}

/** Machin's formula: π = 16 atan(1/5) − 4 atan(1/239). */
export function enclosePi(digits: number): Enclosure {
  const one = 10n ** BigInt(digits + SPARE_DIGITS);
  const pi = 16n * oddSeries(one / 5n, -1n, 25n) - 4n * oddSeries(one / 239n, -1n, 239n ** 2n);
  return around(rational(pi, one), digits);
}

/** base^exponent for a base above 0. The caller sees to it that the result is within 10^±10,000. */
export function encloseRealPower(base: Rational, exponent: Rational, digits: number): Enclosure {
  if (exponent.n === 1n && exponent.s > 0n && exponent.d <= HIGHEST_ROOT) return encloseRoot(base, exponent.d, digits);
  // The exponent multiplies the error of the logarithm, so its own digits are needed too.
  const exponentDigits = `${exponent.n / exponent.d}`.length;
  const one = 10n ** BigInt(digits + exponentDigits + SPARE_DIGITS);
  const logOfTwo = logNearOne(2n * one, one);
  const twos = bitLength(base.n) - bitLength(base.d);
  const nearOne = base.mul(powerOfTwo(BigInt(-twos)));
  const logOfBase = logNearOne((nearOne.n * one) / nearOne.d, one) + BigInt(twos) * logOfTwo;
  const logOfPower = (logOfBase * numerator(exponent)) / exponent.d;
  const doublings = logOfPower / logOfTwo;
  const rest = exponential(logOfPower - doublings * logOfTwo, one);
  return around(rational(rest, one).mul(powerOfTwo(doublings)), digits);
}

function encloseRoot(base: Rational, degree: bigint, digits: number): Enclosure {
  const scale = powerOfTen(digits - Math.floor(magnitudeOf(base) / Number(degree)));
  const root = integerRoot((base.n * scale.n ** degree) / (base.d * scale.d ** degree), degree);
  return { low: rational(root).div(scale), high: rational(root + 1n).div(scale) };
}

function around(estimate: Rational, digits: number): Enclosure {
  const error = powerOfTen(-digits);
  return { low: estimate.mul(ONE.sub(error)), high: estimate.mul(ONE.add(error)) };
}

function powerOfTwo(exponent: bigint): Rational {
  return exponent < 0n ? rational(1, 1n << -exponent) : rational(1n << exponent);
}

// Below, a number x is held as the integer x × one.

/** first × (1 + r/3 + r²/5 + …), where r = top/bottom. */
function oddSeries(first: bigint, top: bigint, bottom: bigint): bigint {
  let sum = 0n;
  let power = first;
  for (let odd = 1n; power !== 0n; odd += 2n) {
    sum += power / odd;
    power = (power * top) / bottom;
  }
  return sum;
}

/** ln x = 2 atanh((x − 1)/(x + 1)), for x from 1/2 to 2. */
function logNearOne(x: bigint, one: bigint): bigint {
  const z = ((x - one) * one) / (x + one);
  return 2n * oddSeries(z, (z * z) / one, one);
}

/** For |x| < 1. */
function exponential(x: bigint, one: bigint): bigint {
  let sum = 0n;
  let term = one;
  for (let index = 1n; term !== 0n; index++) {
    sum += term;
    term = (term * x) / (one * index);
  }
  return sum;
}
