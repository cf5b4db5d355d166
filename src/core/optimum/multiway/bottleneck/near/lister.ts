// Keeps the listing for one kind of machine, and makes a wider one when it no longer holds the window that is asked for.
import { rankOrder } from '../../../../model/rank';
import { firstPassing } from '../../../../numbers/order';
import type { Effort } from '../../effort';
import { forecast } from './forecast';
import { listSubsets, MOST_SUBSETS, STEPS_PER_SUM, type Listing } from './subsets';

export interface Subset {
  sum: number;
  evens: number;
  odds: number;
}

/** A listing cannot be resumed, and usually ends the search. So it may take this many times the effort on offer. */
const LISTING_ADVANCE = 128;
/** Besides the subsets that are needed, a listing takes in about one for this many sums that it goes through. */
const SUMS_PER_SPARE_SUBSET = 512;
const LEAST_SPARE = 100;
const STEPS_PER_SUBSET = 40;
/** Below this work, where there are more subsets than sums, the other methods are quicker. */
const SHORT_WORK = 2 ** 17;

export class Lister {
  private listing?: Listing;
  /** The places in the listing, by falling sum. */
  private order: Uint32Array = new Uint32Array(0);

  constructor(
    private readonly sizes: number[],
    private readonly total: number,
  ) {}

  /** The subsets with a sum from `low` to `high`, by falling sum. */
  between(low: number, high: number, effort: Effort): Subset[] | 'unfinished' | 'unsuited' {
    const isListed = this.listing && this.listing.low <= low && high <= this.listing.high;
    const listing = isListed ? this.listing! : this.list(low, high, effort);
    if (typeof listing === 'string') return listing;
    const { sums, evens, odds } = listing;
    const { order } = this;
    const subsets: Subset[] = [];
    const first = firstPassing(0, order.length, (rank) => sums[order[rank]] <= high);
    for (let rank = first; rank < order.length && sums[order[rank]] >= low; rank++) {
      const at = order[rank];
      subsets.push({ sum: sums[at], evens: evens[at], odds: odds[at] });
    }
    effort.spend(STEPS_PER_SUBSET * subsets.length);
    return subsets;
  }

  private list(low: number, high: number, effort: Effort): Listing | 'unfinished' | 'unsuited' {
    const { density, reach, halfSums } = forecast(this.sizes, low, high);
    const needed = density * (high - low + 1);
    if ((high < SHORT_WORK && density > 1) || needed > MOST_SUBSETS / 2) return 'unsuited';
    const steps = STEPS_PER_SUM * halfSums;
    if (steps / LISTING_ADVANCE + (needed * STEPS_PER_SUBSET) / 4 > effort.left) return 'unfinished';

    const spare = Math.min(Math.max(LEAST_SPARE, 2 * needed, halfSums / SUMS_PER_SPARE_SUBSET), MOST_SUBSETS / 4);
    const margin = Math.floor(Math.min(reach, spare / density / 2));
    const from = Math.max(0, low - margin);
    const to = Math.min(this.total, high + margin);
    // A listing that takes far longer than forecast has met sums that crowd together.
    const allowed = 16 * (steps + STEPS_PER_SUBSET * (needed + spare));
    const listing = effort.advance(allowed, (advanced) => listSubsets(this.sizes, from, to, halfSums, advanced));
    if (!listing) return 'unsuited';
    this.listing = listing;
    this.order = rankOrder(new Float64Array(listing.sums.map((sum) => sum - from)));
    return listing;
  }
}
