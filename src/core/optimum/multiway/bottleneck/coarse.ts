// The fast methods add sizes as floats, which is exact while every sum is a whole number below 2^53. Longer sizes lose
// their last bits, rounded so that limits only get easier to keep: what is impossible then was impossible before.
import { bitLength } from '../../../numbers/integers';
import { MAKESPAN, type Sense } from './levels';

const SAFE = BigInt(Number.MAX_SAFE_INTEGER);

/** The number of bits to drop so that sums up to `largestSum` are safe, with room for rounding up. */
export function bitsToDrop(largestSum: bigint): bigint {
  return largestSum <= SAFE ? 0n : BigInt(bitLength(largestSum) - 52);
}

/** For sizes and limits alike. */
export function dropLowBits(value: number | bigint, bits: bigint, sense: Sense): number {
  if (bits === 0n) return Number(value);
  return Number(sense === MAKESPAN ? BigInt(value) >> bits : -(-BigInt(value) >> bits));
}
