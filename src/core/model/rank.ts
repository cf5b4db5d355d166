import { bitLength, compareIntegers } from '../numbers/integers';
import type { Integers, Sizes } from './sizes';

/** Jobs as the paper sees them: p1 ≥ p2 ≥ … ≥ pn. */
export interface RankedJobs {
  /** By rank. */
  sizes: Sizes;
  /** `order[rank]` is the job's position in the order given, both from 0. */
  order: Uint32Array;
}

export function rankJobs({ scaled, denominator }: Sizes): RankedJobs {
  const order = rankOrder(scaled);
  if (!(scaled instanceof Float64Array)) {
    return { sizes: { scaled: Array.from(order, (position) => scaled[position]), denominator }, order };
  }
  const ranked = new Float64Array(scaled.length);
  for (let rank = 0; rank < order.length; rank++) ranked[rank] = scaled[order[rank]];
  return { sizes: { scaled: ranked, denominator }, order };
}

/** The inverse of `order`: each position's rank. */
export function ranksByPosition(order: Uint32Array): Uint32Array {
  const ranks = new Uint32Array(order.length);
  for (let rank = 0; rank < order.length; rank++) ranks[order[rank]] = rank;
  return ranks;
}

const FEW = 64;

/** The positions of the jobs, largest first. Equal sizes keep their order. */
export function rankOrder(scaled: Integers): Uint32Array {
  if (scaled.length <= FEW) return insertionOrder(scaled);
  return scaled instanceof Float64Array ? radixOrder(scaled) : wideOrder(scaled);
}

function insertionOrder(scaled: Integers): Uint32Array {
  const order = new Uint32Array(scaled.length);
  for (let position = 0; position < scaled.length; position++) {
    let rank = position;
    for (; rank > 0 && scaled[order[rank - 1]] < scaled[position]; rank--) order[rank] = order[rank - 1];
    order[rank] = position;
  }
  return order;
}

const BASE = 2048;

function radixOrder(keys: Float64Array): Uint32Array {
  const count = keys.length;
  let order = new Uint32Array(count);
  let next = new Uint32Array(count);
  let largest = 0;
  for (let position = 0; position < count; position++) {
    order[position] = position;
    if (keys[position] > largest) largest = keys[position];
  }
  const digits = new Uint16Array(count);
  // Before each pass, `order` is stably sorted by the digits below `unit`.
  for (let unit = 1; unit <= largest; unit *= BASE) {
    const starts = new Uint32Array(BASE + 1);
    for (let position = 0; position < count; position++) {
      // Dividing by a power of two is exact, and `&` keeps the low bits of the whole part.
      digits[position] = BASE - 1 - ((keys[position] / unit) & (BASE - 1));
      starts[digits[position] + 1]++;
    }
    for (let digit = 1; digit < BASE; digit++) starts[digit] += starts[digit - 1];
    for (let rank = 0; rank < count; rank++) next[starts[digits[order[rank]]]++] = order[rank];
    [order, next] = [next, order];
  }
  return order;
}

/** Sorts by the leading 53 bits, and compares whole numbers only where those tie. */
function wideOrder(scaled: bigint[]): Uint32Array {
  const largest = scaled.reduce((a, b) => (a > b ? a : b));
  const shift = BigInt(Math.max(0, bitLength(largest) - 53));
  const keys = Float64Array.from(scaled, (value) => Number(value >> shift));
  const order = radixOrder(keys);
  const compare = (a: number, b: number): number => compareIntegers(scaled[b], scaled[a]) || a - b;
  for (let start = 0, end = 1; end <= order.length; end++) {
    if (end < order.length && keys[order[end]] === keys[order[start]]) continue;
    if (end - start > 1) order.subarray(start, end).sort(compare);
    start = end;
  }
  return order;
}
