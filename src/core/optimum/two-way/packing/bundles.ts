import type { Integers } from '../../../model/sizes';
import { firstAtMost } from './jobs';

/** Jobs of one size, at ranks `start` to `start + count − 1`. */
export interface Group {
  each: bigint;
  start: number;
  count: number;
}

/** Equal jobs that are taken or left together. `size` is their sum. */
export interface Bundle {
  size: bigint;
  start: number;
  count: number;
}

/** The runs of equal jobs; undefined if there are more than `most`. */
export function groupsOf(jobs: Integers, most: number): Group[] | undefined {
  const groups: Group[] = [];
  for (let start = 0; start < jobs.length;) {
    if (groups.length >= most) return undefined;
    const each = BigInt(jobs[start]);
    const end = jobs[start + 1] === jobs[start] ? firstAtMost(jobs, each - 1n, start) : start + 1;
    groups.push({ each, start, count: end - start });
    start = end;
  }
  return groups;
}

/** log₂ of the number of different ways to choose from these groups. */
export function choiceBits(groups: Group[]): number {
  return groups.reduce((bits, { count }) => bits + Math.log2(count + 1), 0);
}

/** Cuts each group into bundles of 1, 2, 4, … jobs and a rest, which can still make up any count. */
export function bundlesOf(groups: Group[]): Bundle[] {
  const bundles: Bundle[] = [];
  for (const group of groups) {
    for (let done = 0; done < group.count; done = 2 * done + 1) {
      const count = Math.min(done + 1, group.count - done);
      bundles.push({ size: count === 1 ? group.each : group.each * BigInt(count), start: group.start + done, count });
    }
  }
  return bundles;
}

/** The choice, among `jobCount` jobs, of these runs. */
export function choose(jobCount: number, taken: { start: number; count: number }[]): Uint8Array {
  const chosen = new Uint8Array(jobCount);
  for (const { start, count } of taken) for (let job = start; job < start + count; job++) chosen[job] = 1;
  return chosen;
}
