// Sizes that lie near a grid: nanoseconds with floating-point noise, or jobs that are all nearly equal. Their sums
// cluster around the grid's points, and a cap between two clusters is approached only by leaning one way with most jobs.
//
// Give each job a whole weight, its nearest point on the grid, and fix a weight W. A subset weighs at most W, or at
// least W + 1. Dantzig's bound for the knapsack problem gives the largest sum of the first kind and the smallest of
// the second, and says what it costs to treat any one job otherwise. All of that holds for any weights at all.
import type { Integers } from '../../../model/sizes';
import { compareIntegers } from '../../../numbers/integers';
import { larger, smaller } from '../../../numbers/order';
import { findGrid } from './find-grid';
import { widthFactor, withLimit, withSum, type Packing, type PackingTask } from './packing';
import { rejoin, separate } from './parts';

const JOB_STEPS = 16;
const MOST_JOBS = 2 ** 16;

interface Weighed {
  job: number;
  size: bigint;
  weight: bigint;
}

export function leanOnGrid(task: PackingTask, known: Packing): Packing {
  const { jobs, effort, search } = task;
  const cost = jobs.length * widthFactor(task.total);
  const weightOf = cost <= Math.min(MOST_JOBS, effort / JOB_STEPS) && findGrid(task);
  if (!weightOf) return known;
  search.spent += cost * JOB_STEPS;
  const densestFirst = weigh(jobs, weightOf);
  const totalWeight = densestFirst.reduce((sum, { weight }) => sum + weight, 0n);
  const weight = (known.limit * totalWeight) / task.total;
  const lighter = lean(task, known, densestFirst, weight, 1n);
  if (search.budget.expired() || lighter.known.sum === known.limit) return lighter.known;
  const heavier = lean(task, lighter.known, densestFirst.reverse(), weight + 1n, -1n);
  return withLimit(heavier.known, larger(lighter.reach, heavier.reach));
}

function weigh(jobs: Integers, weightOf: (size: bigint) => bigint): Weighed[] {
  const weighed = Array.from({ length: jobs.length }, (_, job) => {
    const size = BigInt(jobs[job]);
    return { job, size, weight: weightOf(size) };
  });
  return weighed.sort((a, b) => compareIntegers(b.size * a.weight, a.size * b.weight));
}

/**
 * Searches the subsets that weigh at most `weight` (`sign` 1, densest job first) or at least `weight` (`sign` −1,
 * densest last). None of them that fits adds up to more than `reach`.
 */
function lean(
  task: PackingTask,
  known: Packing,
  ordered: Weighed[],
  weight: bigint,
  sign: bigint,
): { known: Packing; reach: bigint } {
  const cap = known.limit;
  const { scale, extreme, costs } = relax(ordered, weight, sign);
  if (sign < 0n && extreme > cap * scale) return { known, reach: 0n };
  const ceiling = sign > 0n && extreme < cap * scale ? extreme / scale : cap;
  if (ceiling <= known.sum) return { known, reach: ceiling };

  // The cheapest jobs stay free: as many as an exact search can take, and enough to put the cap amid their sums.
  const slack = sign * (extreme - cap * scale);
  const fewest = 2 * Math.log2(task.effort);
  const free = new Uint8Array(ordered.length);
  let freeCount = 0;
  let freeCost = 0n;
  for (; freeCount < costs.length && (freeCount < fewest || freeCost < 2n * slack); freeCount++) {
    free[costs[freeCount].job] = 1;
    freeCost += costs[freeCount].cost;
  }
  const fixed = costs.slice(freeCount);
  const base = fixed.reduce((sum, { size, taken }) => (taken ? sum + size : sum), 0n);
  if (fixed.length === 0 || base > ceiling) return { known, reach: ceiling };
  const packed = task.packPart(separate(task.jobs, free)[0], ceiling - base);
  const ofFixed = (): Uint8Array =>
    Uint8Array.from(
      [...fixed].sort((a, b) => a.job - b.job),
      ({ taken }) => +taken,
    );
  const found = withSum(known, base + packed.sum, () => rejoin(free, packed.chosen, ofFixed()));

  // A subset that treats a fixed job otherwise is at least the cheapest one's cost away from the extreme.
  const cheapest = fixed[0].cost;
  const reachFromAbove = cheapest > slack ? 0n : cap;
  const others = sign > 0n ? (extreme - cheapest) / scale : reachFromAbove;
  return { known: found, reach: smaller(larger(others, base + packed.limit), ceiling) };
}

/** Dantzig's bound and each job's reduced cost, cheapest first, both times `scale` to keep them whole. */
interface Relaxation {
  scale: bigint;
  extreme: bigint;
  costs: { job: number; size: bigint; taken: boolean; cost: bigint }[];
}

/** Takes jobs in order up to `weight`, and a fraction of the next one, the pivot. */
function relax(ordered: Weighed[], weight: bigint, sign: bigint): Relaxation {
  let index = 0;
  let sum = 0n;
  let left = weight;
  for (; ordered[index].weight < left || ordered[index].weight === 0n; index++) {
    sum += ordered[index].size;
    left -= ordered[index].weight;
  }
  const pivot = ordered[index];
  const costs = ordered.map(({ job, size, weight }, place) => {
    const gain = sign * (size * pivot.weight - pivot.size * weight);
    return { job, size, taken: place < index, cost: place < index ? gain : -gain };
  });
  costs.sort((a, b) => compareIntegers(a.cost, b.cost));
  return { scale: pivot.weight, extreme: sum * pivot.weight + left * pivot.size, costs };
}
