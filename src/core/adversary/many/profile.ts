// A rule as one machine sees it: the ranks of that machine's jobs.
import { layOut, periodLength, type Pattern } from '../../model/pattern';
import type { Sign } from './contest';

export interface Profile {
  /** The ranks of the machine's jobs in the prefix and the first period, rising. */
  ranks: Int32Array;
  /** The number of ranks in the period; 0 where `ranks` lists every job up to `n`. */
  period: number;
  /** How many of those the machine gets. They are the last of `ranks`. */
  perPeriod: number;
  /** The most jobs that an instance may have, or `Infinity`. */
  n: number;
}

export function profilesOf(pattern: Pattern, machineCount: number, n: number): Profile[] {
  const wholePeriod = Number(periodLength(pattern));
  const period = pattern.prefix.length + wholePeriod <= n ? wholePeriod : 0;
  const assignment = layOut(pattern, period > 0 ? pattern.prefix.length + period : n);

  const totals = new Int32Array(machineCount);
  for (let at = 0; at < assignment.length; at++) totals[assignment[at]]++;
  const ranks = Array.from(totals, (total) => new Int32Array(total));
  const filled = new Int32Array(machineCount);
  const perPeriod = new Int32Array(machineCount);
  for (let at = 0; at < assignment.length; at++) {
    const machine = assignment[at];
    ranks[machine][filled[machine]] = at + 1;
    filled[machine]++;
    if (at >= assignment.length - period) perPeriod[machine]++;
  }
  return ranks.map((own, machine) => ({ ranks: own, period, perPeriod: perPeriod[machine], n }));
}

/** The rank of the machine's `job`-th job, whatever n is; `Infinity` if it has fewer. */
export function rankOfJob({ ranks, period, perPeriod }: Profile, job: number): number {
  if (job <= ranks.length) return ranks[job - 1];
  if (perPeriod === 0) return Infinity;
  const rounds = Math.ceil((job - ranks.length) / perPeriod);
  return ranks[job - rounds * perPeriod - 1] + rounds * period;
}

/** x(k): how many of the first `rank` jobs the machine gets. */
export function countUpTo(profile: Profile, rank: number): number {
  // The count is at least `low`, and less than `high`.
  let low = 0;
  let high = rank + 1;
  while (high - low > 1) {
    const middle = Math.floor((low + high) / 2);
    if (rankOfJob(profile, middle) <= rank) low = middle;
    else high = middle;
  }
  return low;
}

/** The least count that has a critical rank. */
export function firstCriticalCount(profile: Profile, sign: Sign): number {
  return sign < 0 && rankOfJob(profile, 1) > 1 ? 0 : 1;
}

/**
 * Of the ranks k ≤ n with x(k) = `count`, the one that the adversary wants: the first for the makespan, and the last for
 * covering. `Infinity` if there is none.
 */
export function criticalRank(profile: Profile, sign: Sign, count: number): number {
  const first = count === 0 ? 0 : rankOfJob(profile, count);
  if (first > profile.n) return Infinity;
  return sign > 0 ? first : Math.min(profile.n, rankOfJob(profile, count + 1) - 1);
}
