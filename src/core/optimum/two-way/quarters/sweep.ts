import { bitLength, compareIntegers } from '../../../numbers/integers';
import type { PackingSearch } from '../packing/packing';
import { largestPassed, lookAhead, pairAt, smallestAhead, type SumPair, type PairStream } from './pair-stream';
import { emptyTable, sieve, tagsOf } from './sieve';

/** Hears of left and right sums that are neighbours, and says how near they must be to matter. */
export interface Listener {
  hear(left: SumPair, right: SumPair): void;
  /** Sums further apart than this are of no more interest; undefined once none are. It never grows. */
  tolerance(): bigint | undefined;
}

const FIRST_STRETCH = 128;
/** Steps to compare one sum exactly, to tag one value, and to move a stream along one value of its short list. */
const EXACT_STEPS = 128;
const TAG_STEPS = 16;
const MOVE_STEPS = 32;

/**
 * For every right sum, tells the listener of the nearest left sum at or below it and of the nearest above it, unless
 * they are beyond the tolerance or it hears of a nearer pair on that side. Returns false if it stopped short.
 *
 * The streams advance together, in stretches of about `capacity` sums: few enough for the processor's cache.
 */
export function sweep(
  left: PairStream,
  right: PairStream,
  listener: Listener,
  capacity: number,
  search: PackingSearch,
): boolean {
  const sieveStretch = sieverOf(left, right, capacity, search);
  const shortCount = left.short.length + right.short.length;
  let width = 0n;
  let aim = Math.min(FIRST_STRETCH, capacity);
  let isLopsided = true;
  for (;;) {
    const nextLeft = smallestAhead(left);
    const nextRight = smallestAhead(right);
    const lastLeft = largestPassed(left);
    const lastRight = largestPassed(right);
    if (lastLeft && nextRight) listener.hear(lastLeft, nextRight);
    if (nextLeft && lastRight) listener.hear(nextLeft, lastRight);
    if (!nextLeft || !nextRight) return true;
    const tolerance = listener.tolerance();
    if (tolerance === undefined || search.budget.expired()) return false;
    search.spent += MOVE_STEPS * shortCount;

    const [behind, start, ahead] =
      nextLeft.sum < nextRight.sum ? [left, nextLeft.sum, nextRight.sum] : [right, nextRight.sum, nextLeft.sum];
    if (isLopsided) {
      // Sums of one stream with none of the other between them hold no pair, however many they are.
      behind.at = lookAhead(behind, ahead).to;
      isLopsided = false;
      continue;
    }
    const stretch = fitStretch(left, right, start, width || tolerance + 1n, 2 * aim + shortCount);
    const count = Math.max(stretch.left.count, stretch.right.count);
    isLopsided = stretch.left.count === 0 || stretch.right.count === 0;
    width = isLopsided ? 2n * stretch.width : (stretch.width * BigInt(aim)) / BigInt(Math.max(count, aim >> 2)) + 1n;
    if (!isLopsided) {
      const [lefts, rights] = sieveStretch(stretch, tolerance);
      hearNeighbours(lefts, rights, listener);
      // Long stretches pay only once the tolerance is small enough for the sieve to bite.
      if (2 * (lefts.length + rights.length) <= count || aim < 8 * FIRST_STRETCH) aim = Math.min(capacity, 2 * aim);
    }
    [left.at, right.at] = [stretch.left.to, stretch.right.to];
  }
}

interface Stretch {
  left: ReturnType<typeof lookAhead>;
  right: ReturnType<typeof lookAhead>;
  width: bigint;
}

/** Narrows a stretch until neither side has more than `most` sums. One of width 1 has at most one for each short value. */
function fitStretch(left: PairStream, right: PairStream, start: bigint, width: bigint, most: number): Stretch {
  for (let divisor = 2n; ; divisor *= 2n) {
    const stretch = { left: lookAhead(left, start + width), right: lookAhead(right, start + width), width };
    if (Math.max(stretch.left.count, stretch.right.count) <= most) return stretch;
    width = (width + divisor - 1n) / divisor;
  }
}

/** Returns what finds, in a stretch, the left and right sums that may be within the tolerance of one another. */
function sieverOf(
  left: PairStream,
  right: PairStream,
  capacity: number,
  search: PackingSearch,
): (stretch: Stretch, tolerance: bigint) => SumPair[][] {
  const table = emptyTable(capacity);
  const tagSteps = TAG_STEPS * (left.long.length + right.long.length);
  let tags: { short: Int32Array; long: Int32Array }[] = [];
  let shift = Infinity;
  let wasted = Infinity;
  return (stretch, tolerance) => {
    // Finer tags pay once the work that coarse ones let through has cost as much as tagging does.
    if (bitLength(tolerance) < shift && wasted > tagSteps) {
      [shift, wasted] = [bitLength(tolerance), 0];
      tags = [left, right].map(({ short, long }) => ({ short: tagsOf(short, shift), long: tagsOf(long, shift) }));
    }
    const [lefts, rights] = sieve(
      { ...tags[0], from: left.at, to: stretch.left.to },
      { ...tags[1], from: right.at, to: stretch.right.to },
      table,
    );
    const exactSteps = EXACT_STEPS * (lefts.length + rights.length);
    wasted += exactSteps + (shift - bitLength(tolerance) > 4 ? stretch.right.count / 2 : 0);
    search.spent += exactSteps + stretch.left.count + stretch.right.count;
    return [lefts.map(([i, j]) => pairAt(left, i, j)), rights.map(([i, j]) => pairAt(right, i, j))];
  };
}

function hearNeighbours(lefts: SumPair[], rights: SumPair[], listener: Listener): void {
  for (const pairs of [lefts, rights]) pairs.sort((a, b) => compareIntegers(a.sum, b.sum));
  let passed = 0;
  for (const right of rights) {
    while (passed < lefts.length && lefts[passed].sum <= right.sum) passed++;
    if (passed > 0) listener.hear(lefts[passed - 1], right);
    if (passed < lefts.length) listener.hear(lefts[passed], right);
  }
}
