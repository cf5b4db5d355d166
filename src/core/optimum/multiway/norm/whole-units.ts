// With many jobs, the optimum is usually as good as if jobs could be cut into whole units.
import type { Rational } from '../../../numbers/rational';
import { compareIntegers } from '../../../numbers/integers';
import type { Effort } from '../effort';
import { compareLoads, type Load, type WholeProblem } from '../problem';
import { compareLoadNorms } from './compare';
import type { Pool } from './fluid';

const COMPARISON_STEPS = 5000;

/** Each pool's work in whole units, nearly in proportion to the weights (Webster's method, from the quotas). */
export function wholeShares(pools: Pool[], weights: bigint[]): bigint[] {
  const shares: bigint[] = [];
  for (const pool of pools) {
    const own = weights.slice(shares.length, shares.length + pool.machines);
    const work = own.map((weight) => (pool.work * weight) / pool.weight);
    const left = work.reduce((rest, amount) => rest - amount, pool.work);
    const nextUnit = (at: number): Load => ({ work: 2n * work[at] + 1n, speed: own[at] });
    const cheapestFirst = [...own.keys()].sort((a, b) => compareLoads(nextUnit(a), nextUnit(b)));
    for (const at of cheapestFirst.slice(0, Number(left))) work[at]++;
    shares.push(...work);
  }
  return shares;
}

/**
 * Whether this work is optimal among all whole numbers in which the k fastest machines hold at least as much as the k
 * largest jobs. The cost is a sum of convex terms and those conditions are nested, so it is enough that no move of one
 * unit helps. False if the effort runs out.
 */
export function isBestInWholeUnits(
  { sizes, speeds }: WholeProblem,
  p: Rational,
  given: bigint[],
  effort: Effort,
): boolean {
  const work = [...given].sort((a, b) => compareIntegers(b, a));
  const loadOf = (machine: number, change: bigint): Load => ({ work: work[machine] + change, speed: speeds[machine] });
  const isBelow = (a: Load[], b: Load[]): boolean => {
    effort.spend(COMPARISON_STEPS);
    return compareLoadNorms(a, b, p) < 0;
  };
  const givenLoads = given.map((amount, machine) => ({ work: amount, speed: speeds[machine] }));
  if (
    isBelow(
      work.map((_, machine) => loadOf(machine, 0n)),
      givenLoads,
    )
  )
    return false;

  // A block ends where the machines so far hold no more than they must. No unit can move to a later block.
  const blocks: number[][] = [[]];
  let surplus = 0n;
  work.forEach((amount, machine) => {
    blocks[blocks.length - 1].push(machine);
    surplus += amount - BigInt(sizes[machine]);
    if (surplus === 0n) blocks.push([]);
  });

  // Of the machines in this block and the later ones, `giver` saves most by giving up a unit.
  let giver: number | undefined;
  const savesMore = (a: number, b: number): boolean =>
    isBelow([loadOf(a, -1n), loadOf(b, 0n)], [loadOf(a, 0n), loadOf(b, -1n)]);
  const helps = (from: number, to: number): boolean =>
    isBelow([loadOf(from, -1n), loadOf(to, 1n)], [loadOf(from, 0n), loadOf(to, 0n)]);
  for (const block of blocks.reverse()) {
    for (const machine of block) {
      if (effort.exhausted) return false;
      if (work[machine] > 0n && (giver === undefined || savesMore(machine, giver))) giver = machine;
    }
    if (block.some((machine) => effort.exhausted || (giver !== undefined && helps(giver, machine)))) return false;
  }
  return true;
}
