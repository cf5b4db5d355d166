import { bitLength } from '../numbers/integers';
import type { Rational } from '../numbers/rational';

/** A real number x, in fixed point: low ≤ x · 2^bits ≤ high. */
interface Enclosure {
  low: bigint;
  high: bigint;
}

/** Encloses (top / bottom)^exponent, for 0 ≤ top ≤ bottom and exponent > 0, to within a few units of 2^-bits. */
export function enclosePower(top: bigint, bottom: bigint, exponent: Rational, bits: number): Enclosure {
  if (top === 0n) return { low: 0n, high: 0n };
  const fine = bits + bitLength(exponent.n / exponent.d) + 4;
  const width = BigInt(fine);
  const spare = BigInt(fine - bits);
  const log = encloseLog(bottom, top, fine);
  // The power is e^-x, for some x with least ≤ x · 2^fine ≤ most.
  const least = (log.low * exponent.n) / exponent.d;
  const most = (log.high * exponent.n) / exponent.d + 1n;
  if (least >> width >= bits) return { low: 0n, high: 1n };
  // e^-least lies in (inverse − 2, inverse + 1), and e^-x falls no faster than x grows.
  const inverse = (1n << (2n * width)) / expFromBelow(least, fine);
  const low = (inverse - 2n - (most - least)) >> spare;
  return { low: low > 0n ? low : 0n, high: ((inverse + 1n) >> spare) + 1n };
}

/**
 * Encloses ln(top / bottom), for top ≥ bottom > 0. For any guess y, with z = (top / bottom) / e^y, the logarithm lies
 * between y + 1 − 1/z and y + z − 1. So a poor guess only widens the enclosure, and a good one doubles its digits.
 */
function encloseLog(top: bigint, bottom: bigint, bits: number): Enclosure {
  const width = BigInt(bits);
  const one = 1n << width;
  const guess = guessLog(top, bottom, bits);
  const power = expFromBelow(guess, bits);
  const scaledTop = top << width;
  const zHigh = (scaledTop << width) / (bottom * power) + 1n;
  const inverseHigh = (bottom * power * (one + 2n)) / scaledTop + 1n;
  const low = guess + one - inverseHigh;
  return { low: low > 0n ? low : 0n, high: guess + zHigh - one };
}

function guessLog(top: bigint, bottom: bigint, bits: number): bigint {
  if (bits > 80) {
    const half = (bits >> 1) + 4;
    return encloseLog(top, bottom, half).low << BigInt(bits - half);
  }
  const log = Math.max(0, floatLog(top) - floatLog(bottom));
  return BigInt(Math.floor(log * 2 ** bits));
}

function floatLog(value: bigint): number {
  const float = Number(value);
  if (float < Infinity) return Math.log(float);
  const dropped = bitLength(value) - 64;
  return Math.log(Number(value >> BigInt(dropped))) + dropped * Math.LN2;
}

/**
 * For x ≥ 0 in fixed point, an E with E ≤ e^x ≤ E · (1 + 2 · 2^-bits): Taylor's series at x / 2^h < 1/2, squared h
 * times. Every step rounds down. The N terms and the tail lose at most 2N + 4 units, and a squaring doubles the relative
 * loss and adds a unit, so under 2^h · (2N + 5) units are lost in all. The h + 24 guard bits cover that for N < 2^21,
 * and the last rounding takes one unit more.
 */
function expFromBelow(x: bigint, bits: number): bigint {
  const halvings = bitLength(x >> BigInt(bits)) + Math.ceil(Math.sqrt(bits) / 2);
  const guard = BigInt(halvings + 24);
  const width = BigInt(bits) + guard;
  const reduced = x << 24n;
  let sum = 1n << width;
  for (let term = reduced, index = 2n; term > 0n; index++) {
    sum += term;
    term = ((term * reduced) >> width) / index;
  }
  for (let step = 0; step < halvings; step++) sum = (sum * sum) >> width;
  return sum >> guard;
}
