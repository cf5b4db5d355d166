// Bounds on how many of the first k jobs each machine has, be it under a rule or in an offline schedule.
// Nothing here depends on a speed or a size.
import { undecided, type Clock } from './refusals';

/** `machine` has at most, or at least, `count` of the first `rank` jobs. Machines count from 0, and ranks from 1. */
export interface CountBound {
  machine: number;
  rank: number;
  side: 'most' | 'least';
  count: number;
}

/** The least and the most that each machine can have of the first `rank` jobs. */
export interface CountRange {
  rank: number;
  least: number[];
  most: number[];
}

/** The ranges at rank 0 and at each rank that a bound has named, in rising order. Those between follow from them. */
export type CountTable = CountRange[];

const MOST_CELLS = 10_000_000;

/** Keeps the tables that are held at one time within a few hundred megabytes. */
export function checkRoom(ranges: number, machineCount: number): void {
  if (ranges * (machineCount + 10) > MOST_CELLS) throw undecided('The certificate needs too much memory to check.');
}

export function anyCounts(machineCount: number): CountTable {
  const zeros = new Array<number>(machineCount).fill(0);
  return [{ rank: 0, least: zeros, most: zeros }];
}

/** Machines of one speed class are named in the order of their first jobs, so the j-th has none of the first j − 1. */
export function namingBounds(speedClasses: number[]): CountBound[] {
  const earlier = new Map<number, number>();
  return speedClasses.map((speedClass, machine) => {
    const rank = earlier.get(speedClass) ?? 0;
    earlier.set(speedClass, rank + 1);
    return { machine, rank, side: 'most', count: 0 };
  });
}

export function oppositeOf(bound: CountBound): CountBound {
  if (bound.side === 'most') return { ...bound, side: 'least', count: bound.count + 1 };
  return { ...bound, side: 'most', count: bound.count - 1 };
}

/** What the table's nearest ranges on either side allow at `rank`. The answer is a copy. */
export function rangeAt(table: CountTable, rank: number): CountRange {
  const at = table.findLastIndex((range) => range.rank <= rank);
  const before = table[at];
  const range = { rank, least: [...before.least], most: before.most.map((most) => most + rank - before.rank) };
  if (at + 1 < table.length) tightenByNeighbour(range, table[at + 1]);
  return range;
}

/** The table with `bounds` added and all that follows from them; undefined if no counts keep them. */
export function withBounds(table: CountTable, bounds: CountBound[], clock: Clock): CountTable | undefined {
  const ranks = new Set([...table, ...bounds].map(({ rank }) => rank));
  checkRoom(ranks.size, table[0].least.length);
  const ranges = new Map(table.map((range) => [range.rank, range]));
  const copyAt = (rank: number): CountRange => rangeAt(ranges.has(rank) ? [ranges.get(rank)!] : table, rank);
  const next = [...ranks].sort((a, b) => a - b).map(copyAt);
  for (const { machine, rank, side, count } of bounds) {
    const range = next.find((other) => other.rank === rank)!;
    if (side === 'most') lowerMost(range, machine, count);
    else raiseLeast(range, machine, count);
  }
  return tighten(next, clock) ? next : undefined;
}

/** Goes up and down the ranks until nothing changes. False if some range becomes empty. */
function tighten(table: CountTable, clock: Clock): boolean {
  const upAndDown = [...table, ...table.toReversed()];
  let width: bigint | number = Infinity;
  // Ranges only shrink, so a pass that keeps their total width has changed nothing.
  while (widthOfTable(table) < width) {
    clock();
    width = widthOfTable(table);
    let previous = table[0];
    for (const range of upAndDown) {
      tightenByNeighbour(range, previous);
      tightenBySum(range);
      if (range.least.some((least, machine) => least > range.most[machine])) return false;
      previous = range;
    }
  }
  return true;
}

/** From one rank to the next, a count rises by 0 or 1. */
function tightenByNeighbour(range: CountRange, neighbour: CountRange): void {
  const ranksAfter = Math.max(0, range.rank - neighbour.rank);
  const ranksBefore = Math.max(0, neighbour.rank - range.rank);
  for (let machine = 0; machine < range.least.length; machine++) {
    raiseLeast(range, machine, neighbour.least[machine] - ranksBefore);
    lowerMost(range, machine, neighbour.most[machine] + ranksAfter);
  }
}

/** The counts at rank k sum to k. */
function tightenBySum(range: CountRange): void {
  const unplaced = range.rank - totalOf(range.least);
  const spareRoom = totalOf(range.most) - range.rank;
  for (let machine = 0; machine < range.least.length; machine++) {
    const least = range.least[machine];
    raiseLeast(range, machine, range.most[machine] - spareRoom);
    lowerMost(range, machine, least + unplaced);
  }
}

function raiseLeast(range: CountRange, machine: number, count: number): void {
  range.least[machine] = Math.max(range.least[machine], count);
}

function lowerMost(range: CountRange, machine: number, count: number): void {
  range.most[machine] = Math.min(range.most[machine], count);
}

export function totalOf(counts: number[]): number {
  return counts.reduce((sum, count) => sum + count, 0);
}

function widthOfTable(table: CountTable): bigint {
  return table.reduce((sum, { least, most }) => sum + BigInt(totalOf(most) - totalOf(least)), 0n);
}

/** Whether the table says just the same of two machines. */
export function treatsAlike(table: CountTable, a: number, b: number): boolean {
  return table.every(({ least, most }) => least[a] === least[b] && most[a] === most[b]);
}

/**
 * The jobs of each group that `machine` gets if it has the least, or the most, that the table allows at every rank.
 * Groups are runs of equal jobs, largest first. Whatever the sizes, its work is then least, or most.
 */
export function extremeShare(
  table: CountTable,
  machine: number,
  side: CountBound['side'],
  groupCounts: number[],
): number[] {
  let rank = 0;
  let before = 0;
  return groupCounts.map((count) => {
    rank += count;
    const range = rangeAt(table, rank);
    tightenBySum(range);
    const share = range[side][machine] - before;
    before += share;
    return share;
  });
}
