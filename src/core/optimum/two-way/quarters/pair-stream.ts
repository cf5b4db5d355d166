import { firstFrom } from './sums';

/** All sums of one value from each of two ascending lists, read in ascending stretches and never held at once. */
export interface PairStream {
  short: bigint[];
  long: bigint[];
  /** The sums short[i] + long[j] with j < at[i] have been passed. */
  at: Int32Array;
}

export interface SumPair {
  sum: bigint;
  short: number;
  long: number;
}

export function pairStream(short: bigint[], long: bigint[]): PairStream {
  return { short, long, at: new Int32Array(short.length) };
}

/** Where the stream would stand after passing every sum below `bound`, and how many sums that passes. */
export function lookAhead({ short, long, at }: PairStream, bound: bigint): { to: Int32Array; count: number } {
  const to = new Int32Array(at.length);
  let count = 0;
  // As short[i] grows, to[i] can only fall.
  for (let i = 0, high = long.length; i < at.length; i++) {
    if (at[i] < high) {
      const rest = bound - short[i];
      high = long[at[i]] >= rest ? at[i] : firstNear(long, rest, at[i] + 1, high);
    }
    to[i] = high;
    count += high - at[i];
  }
  return { to, count };
}

/** `firstFrom` with strides that double from `low`, since the answer is seldom far from it. */
function firstNear(ascending: bigint[], bound: bigint, low: number, high: number): number {
  let stride = 64;
  for (; low + stride < high && ascending[low + stride - 1] < bound; stride *= 2) low += stride;
  return firstFrom(ascending, bound, low, Math.min(high, low + stride));
}

export function smallestAhead({ short, long, at }: PairStream): SumPair | undefined {
  let best: SumPair | undefined;
  for (let i = 0; i < at.length; i++) {
    if (at[i] === long.length || (at[i] === at[Math.max(0, i - 1)] && i > 0)) continue;
    const sum = short[i] + long[at[i]];
    if (!best || sum < best.sum) best = { sum, short: i, long: at[i] };
  }
  return best;
}

export function largestPassed({ short, long, at }: PairStream): SumPair | undefined {
  let best: SumPair | undefined;
  for (let i = 0; i < at.length && at[i] > 0; i++) {
    const sum = short[i] + long[at[i] - 1];
    if (!best || sum > best.sum) best = { sum, short: i, long: at[i] - 1 };
  }
  return best;
}

export function pairAt({ short, long }: PairStream, i: number, j: number): SumPair {
  return { sum: short[i] + long[j], short: i, long: j };
}
