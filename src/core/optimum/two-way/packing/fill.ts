// Two greedy packings, each about one pass over the jobs.
import type { Integers } from '../../../model/sizes';
import { sumOf } from '../../../numbers/sum';
import { firstAtMost } from './jobs';
import { withLimit, withSum, type Packing, type PackingTask } from './packing';

type Jobs = Pick<PackingTask, 'jobs'>;

/** Takes each job that still fits. Good where there are small jobs to finish with. */
export function fillLargestFirst({ jobs }: Jobs, known: Packing): Packing {
  const chosen = new Uint8Array(jobs.length);
  let room = known.limit;
  for (let from = firstAtMost(jobs, room); from < jobs.length;) {
    const run = longestRun(jobs.length - from, room, (start, end) => sumOf(jobs, from + start, from + end));
    chosen.fill(1, from, from + run.length);
    room -= run.sum;
    from = firstAtMost(jobs, room, from + run.length);
  }
  return withSum(known, known.limit - room, () => chosen);
}

/**
 * Takes as many of the smallest jobs as fit, and then trades them for the largest. Good where sizes are close together.
 * No packing has more jobs than that, so none is fuller than as many of the largest.
 */
export function fillByCount({ jobs }: Jobs, known: Packing): Packing {
  const n = jobs.length;
  const { length: count, sum: smallest } = longestRun(n, known.limit, (start, end) => sumOf(jobs, n - end, n - start));
  const first = n - count;
  // Trade k takes the job of rank k and gives up that of rank first + k, so none loses.
  const gainOf = (start: number, end: number): bigint =>
    sumOf(jobs, start, end) - sumOf(jobs, first + start, first + end);
  const trades = longestRun(count, known.limit - smallest, gainOf);
  const chosen = new Uint8Array(n).fill(1, 0, trades.length).fill(1, first + trades.length);
  let sum = smallest + trades.sum;
  if (trades.length === count)
    return withLimit(
      withSum(known, sum, () => chosen),
      sum,
    );
  const given = first + trades.length;
  const taken = largestInstead(jobs, given, known.limit - sum, trades.length);
  chosen[given] = 0;
  chosen[taken] = 1;
  sum += BigInt(jobs[taken]) - BigInt(jobs[given]);
  return withSum(known, sum, () => chosen);
}

/** The largest job, at rank `from` or later, that exceeds `job` by at most `room`. */
function largestInstead(jobs: Integers, job: number, room: bigint, from: number): number {
  return firstAtMost(jobs, BigInt(jobs[job]) + room, from, job);
}

/** The most terms, of `count` that are not negative, whose sum fits the room. Strides double, and then halve. */
function longestRun(
  count: number,
  room: bigint,
  sumOfTerms: (start: number, end: number) => bigint,
): { length: number; sum: bigint } {
  let length = 0;
  let sum = 0n;
  for (let stride = 1, growing = true; stride >= 1; stride = growing ? stride * 2 : stride / 2) {
    const next = length + stride <= count ? sum + sumOfTerms(length, length + stride) : undefined;
    if (next !== undefined && next <= room) [length, sum] = [length + stride, next];
    else growing = false;
  }
  return { length, sum };
}
