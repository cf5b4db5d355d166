// What the splits above a case say about the offline schedule. Only the ranks that they mention are kept, so that a
// case costs the same whatever n is.
import type { OfflineSplit } from '../certificates';

/** Offline, machine b has between `least[b]` and `most[b]` of the first `rank` jobs. */
export interface OfflineCut {
  rank: number;
  least: number[];
  most: number[];
}

/** Cuts by rising rank. The first is at rank 0, and the last at `Infinity`. */
export type OfflineLimits = OfflineCut[];

export type Split = Pick<OfflineSplit, 'machines' | 'rank' | 'count'>;
export type Branch = 'atMost' | 'more';

export function noLimits(machineCount: number): OfflineLimits {
  const zeros = new Array<number>(machineCount).fill(0);
  return [
    { rank: 0, least: zeros, most: zeros },
    { rank: Infinity, least: zeros, most: zeros.map(() => Infinity) },
  ];
}

/** The limits at any rank, as far as they follow from counts that never fall. */
export function cutAt(limits: OfflineLimits, rank: number): OfflineCut {
  let next = 1;
  while (limits[next].rank < rank) next++;
  if (limits[next].rank === rank) return limits[next];
  return { rank, least: limits[next - 1].least, most: limits[next].most };
}

export function allows(limits: OfflineLimits, rank: number, counts: number[]): boolean {
  const { least, most } = cutAt(limits, rank);
  return counts.every((count, machine) => least[machine] <= count && count <= most[machine]);
}

export function haveSameLimits(limits: OfflineLimits, a: number, b: number): boolean {
  return limits.every(({ least, most }) => least[a] === least[b] && most[a] === most[b]);
}

/** The limits in one branch of a split; undefined if no schedule keeps them. */
export function narrowed(limits: OfflineLimits, split: Split, branch: Branch): OfflineLimits | undefined {
  const { machines, rank, count } = split;
  const earlier = limits.filter((cut) => cut.rank < rank);
  const later = limits.filter((cut) => cut.rank > rank);
  const cuts = [...earlier, cutAt(limits, rank), ...later].map(copyOf);
  const { least, most } = cuts[earlier.length];
  if (branch === 'more') least[machines[0]] = Math.max(least[machines[0]], count + 1);
  else for (const machine of machines) most[machine] = Math.min(most[machine], count);
  const isPossible = tighten(cuts);
  return isPossible ? cuts : undefined;
}

function copyOf({ rank, least, most }: OfflineCut): OfflineCut {
  return { rank, least: least.slice(), most: most.slice() };
}

/** Tightens the cuts in place until nothing changes. False if some rank has no counts left. */
function tighten(cuts: OfflineCut[]): boolean {
  const last = cuts.length - 2;
  for (let changed = true; changed;) {
    for (let at = 1; at <= last; at++) carryForward(cuts[at - 1], cuts[at]);
    for (let at = last; at > 1; at--) carryBack(cuts[at], cuts[at - 1]);
    changed = false;
    for (let at = 1; at <= last; at++) {
      const outcome = balance(cuts[at]);
      if (outcome === 'empty') return false;
      if (outcome === 'changed') changed = true;
    }
  }
  return true;
}

function carryForward(from: OfflineCut, to: OfflineCut): void {
  for (let machine = 0; machine < from.least.length; machine++) {
    to.least[machine] = Math.max(to.least[machine], from.least[machine]);
    to.most[machine] = Math.min(to.most[machine], from.most[machine] + to.rank - from.rank);
  }
}

function carryBack(from: OfflineCut, to: OfflineCut): void {
  for (let machine = 0; machine < from.least.length; machine++) {
    to.least[machine] = Math.max(to.least[machine], from.least[machine] - (from.rank - to.rank));
    to.most[machine] = Math.min(to.most[machine], from.most[machine]);
  }
}

/** The counts at a rank sum to that rank. */
function balance({ rank, least, most }: OfflineCut): 'empty' | 'changed' | 'same' {
  const spare = least.reduce((left, count) => left - count, rank);
  const excess = most.reduce((sum, count) => sum + count, -rank);
  if (spare < 0 || excess < 0) return 'empty';
  let changed = false;
  for (let machine = 0; machine < least.length; machine++) {
    const room = most[machine] - least[machine];
    if (room < 0) return 'empty';
    if (room > spare) most[machine] -= room - spare;
    if (room > excess) least[machine] += room - excess;
    if (room > spare || room > excess) changed = true;
  }
  return changed ? 'changed' : 'same';
}
