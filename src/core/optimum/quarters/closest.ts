import { bitLength } from '../../numbers/integers';
import type { Search } from '../packing/packing';
import { largestPassed, lookAhead, pairsAt, smallestAhead, type Pair, type PairStream } from './pair-stream';
import { emptyBatch, emptyTable, fillBatch, sieve, tagsOf, type Tags } from './sieve';

export interface Closest {
  /** The closest left and right sums, if any were closer than the gap given. */
  pairs?: [Pair, Pair];
  /** False if the budget ran out first. */
  finished: boolean;
}

const FIRST_STRETCH = 128;
/** Steps to compare one sum exactly, and to tag one value. */
const EXACT_STEPS = 128;
const TAG_STEPS = 16;

/**
 * The left and right sums with the least right − left ≥ 0, if that is below `gap`. The streams advance together, in
 * stretches of at most `capacity` sums, few enough for the processor's cache and no fewer than twice a short list.
 */
export function closestPairs(
  left: PairStream,
  right: PairStream,
  gap: bigint,
  capacity: number,
  search: Search,
): Closest {
  let pairs: Closest['pairs'];
  const offer = (low: Pair | undefined, high: Pair): void => {
    if (low && high.sum - low.sum < gap) [gap, pairs] = [high.sum - low.sum, [low, high]];
  };
  const [leftBatch, rightBatch, table] = [emptyBatch(capacity), emptyBatch(capacity), emptyTable(capacity)];
  const tagSteps = TAG_STEPS * (left.long.length + right.long.length);
  let tagged: { shift: number; tags: Tags[] } | undefined;
  let [width, aim, wasted] = [(gap >> 1n) + 1n, Math.min(FIRST_STRETCH, capacity), 0];

  // Every right sum that has been passed is no closer to a left one than `gap`.
  while (gap > 0n) {
    if (search.budget.expired()) return { pairs, finished: false };
    // The next right sum is the only one that could pair with a passed left sum, up to the next left sum.
    const nextRight = smallestAhead(right);
    if (!nextRight) break;
    left.at = lookAhead(left, nextRight.sum + 1n).to;
    offer(largestPassed(left), nextRight);
    const start = smallestAhead(left)?.sum;
    if (start === undefined) break;
    right.at = lookAhead(right, start).to;

    const stretch = fitStretch(
      left,
      right,
      start,
      width,
      Math.min(capacity, 2 * aim + left.at.length + right.at.length),
    );
    const count = Math.max(stretch.left.count, stretch.right.count);
    width = (stretch.width * BigInt(aim)) / BigInt(Math.max(count, aim >> 2)) + 1n;
    search.spent += stretch.left.count + stretch.right.count + 32 * (left.at.length + right.at.length);

    if (stretch.right.count > 0) {
      // Finer tags pay once the exact comparisons that coarse ones let through have cost as much as tagging does.
      const shift = bitLength(gap);
      if (!tagged || (shift < tagged.shift && wasted > tagSteps)) {
        tagged = { shift, tags: [tagsOf(left, shift), tagsOf(right, shift)] };
        wasted = 0;
      }
      fillBatch(leftBatch, tagged.tags[0], left.at, stretch.left.to);
      fillBatch(rightBatch, tagged.tags[1], right.at, stretch.right.to);
      sieve(leftBatch, rightBatch, table);
      const lows = pairsAt(left, stretch.left.to, leftBatch.places.subarray(0, leftBatch.count));
      const highs = pairsAt(right, stretch.right.to, rightBatch.places.subarray(0, rightBatch.count));
      offerNeighbours(lows, highs, offer);
      const exactSteps = EXACT_STEPS * (lows.length + highs.length);
      wasted += exactSteps + (tagged.shift - shift > 4 ? count >> 1 : 0);
      search.spent += exactSteps;
      aim = exactSteps > 64 * count ? aim : Math.min(capacity * 0.75, 2 * aim);
    }
    [left.at, right.at] = [stretch.left.to, stretch.right.to];
  }
  return { pairs, finished: true };
}

type Ahead = ReturnType<typeof lookAhead>;

/** Narrows a stretch until neither side has more than `most` sums. One of width 1 has at most one for each short value. */
function fitStretch(
  left: PairStream,
  right: PairStream,
  start: bigint,
  width: bigint,
  most: number,
): { left: Ahead; right: Ahead; width: bigint } {
  for (let divisor = 2n; ; divisor *= 2n) {
    const stretch = { left: lookAhead(left, start + width), right: lookAhead(right, start + width), width };
    if (Math.max(stretch.left.count, stretch.right.count) <= most) return stretch;
    width = (width + divisor - 1n) / divisor;
  }
}

function offerNeighbours(lows: Pair[], highs: Pair[], offer: (low: Pair | undefined, high: Pair) => void): void {
  for (const pairs of [lows, highs]) pairs.sort((a, b) => (a.sum < b.sum ? -1 : +(a.sum > b.sum)));
  let passed = 0;
  for (const high of highs) {
    while (passed < lows.length && lows[passed].sum <= high.sum) passed++;
    offer(lows[passed - 1], high);
  }
}
