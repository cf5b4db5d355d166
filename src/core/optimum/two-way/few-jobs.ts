// Horowitz and Sahni (1974), for instances so small that setting up anything else would cost more: list the subset
// sums of each half in order, and walk the two lists towards each other.
import type { Integers } from '../../model/sizes';
import type { Goal } from './goal/goal';
import type { Standing } from '../types';

const FEW = 26;

/** Every float below is a subset sum, so with a safe total no operation rounds. */
export function isFew(scaled: Integers, total: bigint): scaled is Float64Array {
  return scaled instanceof Float64Array && scaled.length <= FEW && total <= Number.MAX_SAFE_INTEGER;
}

export function splitFewJobs(scaled: Float64Array, goal: Goal): Standing {
  const half = scaled.length >> 1;
  const left = listSums(scaled, 0, half);
  const right = listSums(scaled, half, scaled.length);
  const [below, above] = nearestPairs(left, right, Number(goal.cut));
  const workOf = ([first, second]: number[]): bigint => BigInt(first + second);
  const best = above && !goal.symmetric && goal.compare(workOf(above), workOf(below)) < 0 ? above : below;
  const assignment = new Uint8Array(scaled.length).fill(1);
  assignToSlow(left, best[0], scaled, assignment);
  assignToSlow(right, best[1], scaled, assignment);
  const work = workOf(best);
  return { assignment, work, idealWork: work };
}

/** Ascending lists, end to end: list k holds the distinct sums of the first k jobs from `firstJob`. */
interface SumLists {
  sums: Float64Array;
  /** List k starts at `starts[k]`, and is followed by Infinity. */
  starts: number[];
  firstJob: number;
}

function listSums(scaled: Float64Array, firstJob: number, endJob: number): SumLists {
  const sums = new Float64Array((2 << (endJob - firstJob)) + endJob - firstJob);
  const starts = [0, 2];
  sums[1] = Infinity;
  for (let job = firstJob, end = 2; job < endJob; job++) {
    const size = scaled[job];
    const last = end - 1;
    let without = starts[job - firstJob];
    // Merges the list with itself plus `size`. The steps are arithmetic, since a branch here is a coin toss.
    for (let withJob = without; withJob < last;) {
      const a = sums[without];
      const b = sums[withJob] + size;
      sums[end] = b;
      const first = +(a <= b);
      sums[end + 1 - first] = a;
      end++;
      without += first;
      withJob += +(b <= a);
    }
    sums[end++] = Infinity;
    starts.push(end);
  }
  return { sums, starts, firstJob };
}

/** The left and right sums whose total is largest up to `cut`, and those whose total is smallest past it, if any is. */
function nearestPairs(left: SumLists, right: SumLists, cut: number): [number[], number[] | undefined] {
  const leftSums = left.sums;
  const rightSums = right.sums;
  const [leftStart, leftEnd] = left.starts.slice(-2);
  const [rightStart, rightEnd] = right.starts.slice(-2);
  let below = 0;
  let belowLeft = 0;
  let above = Infinity;
  let aboveLeft = 0;
  // Every pair with an earlier left sum or a later right sum is no nearer to the cut than one already seen.
  for (let i = leftStart, j = rightEnd - 2; i < leftEnd - 1 && j >= rightStart;) {
    const sum = leftSums[i] + rightSums[j];
    const fits = +(sum <= cut);
    if (fits & +(sum > below)) [below, belowLeft] = [sum, leftSums[i]];
    if ((1 - fits) & +(sum < above)) [above, aboveLeft] = [sum, leftSums[i]];
    i += fits;
    j -= 1 - fits;
  }
  return [[belowLeft, below - belowLeft], above < Infinity ? [aboveLeft, above - aboveLeft] : undefined];
}

/** Puts jobs that add up to `sum` on M1. A job is needed if the list made before it lacks what is left of the sum. */
function assignToSlow(lists: SumLists, sum: number, scaled: Float64Array, assignment: Uint8Array): void {
  const { sums, starts, firstJob } = lists;
  for (let list = starts.length - 3; list >= 0; list--) {
    let low = starts[list];
    for (let high = starts[list + 1] - 1; low < high;) {
      const middle = (low + high) >> 1;
      if (sums[middle] < sum) low = middle + 1;
      else high = middle;
    }
    if (sums[low] === sum) continue;
    assignment[firstJob + list] = 0;
    sum -= scaled[firstJob + list];
  }
}
