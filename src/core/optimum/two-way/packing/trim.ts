import type { Integers } from '../../../model/sizes';
import { larger } from '../../../numbers/order';
import { sumOf } from '../../../numbers/sum';
import { firstAtMost, sliceOf } from './jobs';
import type { Packing } from './packing';

/**
 * Settles the jobs that leave no choice, and hands the rest to `packRest`, which cannot take them all.
 *
 * A job larger than the room is left out. A job as large as the excess of the total over the room is taken, unless it
 * is the only one left out. Repeating the two steps solves, for example, any list of doubling sizes.
 */
export function withoutForcedJobs(
  jobs: Integers,
  cap: bigint,
  packRest: (rest: Integers, total: bigint, room: bigint) => Packing,
): Packing {
  const end = firstAtMost(jobs, 0);
  const chosen = new Uint8Array(jobs.length);
  let from = 0;
  let total = sumOf(jobs, 0, end);
  let room = cap;
  // The best packing that takes every job from `from` on, but for `job`.
  let allButOne = { sum: -1n, from, job: 0 };
  for (;;) {
    const fitting = firstAtMost(jobs, room, from, end);
    total -= sumOf(jobs, from, fitting);
    from = fitting;
    if (total <= room) break;
    const small = firstAtMost(jobs, total - room - 1n, from, end);
    if (small === from) break;
    const sum = cap - room + total - BigInt(jobs[small - 1]);
    if (sum > allButOne.sum) allButOne = { sum, from, job: small - 1 };
    const taken = sumOf(jobs, from, small);
    if (taken > room) return leavingOut(allButOne, chosen, end, allButOne.sum);
    chosen.fill(1, from, small);
    [from, total, room] = [small, total - taken, room - taken];
  }
  const rest =
    total <= room
      ? { chosen: new Uint8Array(end - from).fill(1), sum: total, limit: total }
      : packRest(sliceOf(jobs, from, end), total, room);
  const sum = cap - room + rest.sum;
  const limit = cap - room + rest.limit;
  if (allButOne.sum >= sum) return leavingOut(allButOne, chosen, end, limit);
  chosen.set(rest.chosen, from);
  return { chosen, sum, limit };
}

function leavingOut(
  { sum, from, job }: { sum: bigint; from: number; job: number },
  chosen: Uint8Array,
  end: number,
  limitOfOthers: bigint,
): Packing {
  chosen.fill(1, from, end)[job] = 0;
  return { chosen, sum, limit: larger(limitOfOthers, sum) };
}
