// All subsets with a sum in a narrow window, by meeting in the middle (Schroeppel and Shamir 1981). Each half's sums are
// made from two sorted quarters, one slab of values at a time, so memory stays near 2^(n/4) while time is 2^(n/2).
import type { Effort } from '../../effort';
import { quarterOf, type Quarter } from './quarter';
import { Slab } from './slab';

/** The subsets with a sum from `low` to `high`. Job j is bit j >> 1 of `evens` or of `odds`, as j is even or odd. */
export interface Listing {
  low: number;
  high: number;
  sums: number[];
  evens: number[];
  odds: number[];
}

export const MOST_JOBS = 64;
export const MOST_SUBSETS = 2 ** 18;
/** One outer sum meets more pairs than this only where sums crowd together. */
const MOST_PAIRS = 2 ** 19;
export const STEPS_PER_SUM = 8;
/** Each slab costs a pass over the outer quarters, so it should hold several sums for each of theirs. */
const SUMS_PER_OUTER_SUM = 8;

/**
 * Undefined if there are too many, or if the effort runs out. The total size must be below 2^53. `halfSums` is a guess
 * at how many sums up to `high` the two halves have.
 */
export function listSubsets(
  sizes: number[],
  low: number,
  high: number,
  halfSums: number,
  effort: Effort,
): Listing | undefined {
  const [evenInner, oddInner, evenOuter, oddOuter] = [0, 1, 2, 3].map((first) => quarterOf(sizes, first, high));
  const lastEven = Math.min(high, evenOuter.sums[evenOuter.count - 1] + evenInner.sums[evenInner.count - 1]);
  const slabCount = Math.ceil(halfSums / (SUMS_PER_OUTER_SUM * Math.max(evenOuter.count, 64)));
  const width = Math.max(high - low + 1, Math.ceil(lastEven / slabCount));
  const slab = new Slab(evenOuter, evenInner);
  const cursors = new Int32Array(oddOuter.count).fill(oddInner.count - 1);
  const listing: Listing = { low, high, sums: [], evens: [], odds: [] };

  // Every subset whose even jobs add up to at most `slab.end` is listed.
  while (slab.end < lastEven) {
    if (!slab.advance(Math.min(lastEven, slab.end + width), high - low + 1)) return undefined;
    effort.spend(STEPS_PER_SUM * slab.count + oddOuter.count);
    for (let at = 0; at < oddOuter.count && slab.count > 0; at++) {
      const pairs = match(slab, oddOuter, oddInner, cursors, at, listing);
      effort.spend(STEPS_PER_SUM * pairs);
      if (effort.exhausted || pairs > MOST_PAIRS || listing.sums.length > MOST_SUBSETS) return undefined;
    }
  }
  return listing;
}

/**
 * Lists the subsets made of the slab, one outer sum and any inner sum. Returns how many pairs it looked at. The outer
 * sum's cursor is the last inner sum that was small enough for the slab before.
 */
function match(slab: Slab, outer: Quarter, inner: Quarter, cursors: Int32Array, at: number, listing: Listing): number {
  const { sums, links, heads, scale, start, end } = slab;
  const innerSums = inner.sums;
  const low = listing.low - outer.sums[at];
  const high = listing.high - outer.sums[at];
  let cursor = cursors[at];
  while (cursor >= 0 && high - innerSums[cursor] < start) cursor--;
  let pairs = 0;
  for (cursors[at] = cursor; cursor >= 0 && low - innerSums[cursor] <= end; cursor--) {
    const least = low - innerSums[cursor];
    const most = high - innerSums[cursor];
    // The next slab starts too high for this inner sum.
    if (most <= end) cursors[at] = cursor - 1;
    // Rounding never reverses an order, so every sum from `least` to `most` is in one of these buckets.
    const firstBucket = (((least > start ? least : start) - start) * scale) | 0;
    const lastBucket = (((most < end ? most : end) - start) * scale) | 0;
    pairs++;
    for (let bucket = firstBucket; bucket <= lastBucket; bucket++) {
      for (let entry = heads[bucket]; entry !== 0; entry = links[entry]) {
        pairs++;
        if (sums[entry] < least || sums[entry] > most) continue;
        listing.sums.push(sums[entry] + outer.sums[at] + innerSums[cursor]);
        listing.evens.push(slab.masks[entry]);
        listing.odds.push(outer.masks[at] | inner.masks[cursor]);
      }
    }
    if (pairs > MOST_PAIRS) break;
  }
  return pairs;
}
