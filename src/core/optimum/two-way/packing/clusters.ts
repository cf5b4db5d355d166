// A few kinds of job, each with a little jitter. Given how many of each cluster are taken, the sum lies between that of
// the smallest and that of the largest, and both are reached. So only counts whose range holds the cap need a search.
import { packIntegers, type Integers } from '../../../model/sizes';
import { compareIntegers } from '../../../numbers/integers';
import { firstPassing } from '../../../numbers/order';
import { choose } from './bundles';
import { firstAtMost } from './jobs';
import { allowance, widthFactor, withLimit, withSum, type Packing, type PackingTask } from './packing';

const MOST_CLUSTERS = 16;
const MOST_JOBS = 2 ** 18;
/** A cluster reaches down from its largest job by a part in this many. */
const SPREAD = 32n;
const JOB_STEPS = 8;
const COUNT_STEPS = 32;

/** The ranks from `start` to `end` − 1. */
interface Cluster {
  start: number;
  end: number;
}

export function countByCluster(task: PackingTask, known: Packing): Packing {
  const { jobs, effort, search } = task;
  const width = widthFactor(task.total);
  const clusters = jobs.length * width <= Math.min(MOST_JOBS, effort / JOB_STEPS) && clustersOf(jobs);
  if (!clusters) return known;
  const before = [0n];
  for (const size of jobs) before.push(before.at(-1)! + BigInt(size));
  const mayGoOn = allowance(search, effort);
  const cap = known.limit;
  const counts = clusters.map(() => 0);
  let isSettled = true;

  // With these counts of the clusters before `index`, the sum is from `low` ≤ cap to `high`.
  const visit = (index: number, low: bigint, high: bigint): boolean => {
    if (index === clusters.length) {
      if (high <= cap) {
        const largest = (): Uint8Array =>
          choose(
            jobs.length,
            clusters.map(({ start }, at) => ({ start, count: counts[at] })),
          );
        known = withSum(known, high, largest);
      } else {
        isSettled = false;
        known = tradeUp(task, known, clusters, counts, low);
      }
      return known.sum < cap;
    }
    search.spent += COUNT_STEPS * width;
    const { start, end } = clusters[index];
    const lowWith = (count: number): bigint => low + before[end] - before[end - count];
    const most = firstPassing(0, end - start + 1, (count) => lowWith(count) > cap) - 1;
    // The last cluster gives all that fits. The others start from their share of the cap, where ranges are widest.
    const isLast = index === clusters.length - 1;
    const first = isLast ? most : Number((BigInt(end - start) * cap) / task.total);
    for (let step = 0; step <= (isLast ? 0 : most); step++) {
      const count = (counts[index] = (first + step) % (most + 1));
      if (!mayGoOn() || !visit(index + 1, lowWith(count), high + before[start + count] - before[start])) return false;
    }
    return true;
  };
  return visit(0, 0n, 0n) && isSettled ? withLimit(known, known.sum) : known;
}

/** The clusters, the one with the most jobs last; undefined unless they are few, and well filled. */
function clustersOf(jobs: Integers): Cluster[] | undefined {
  const clusters: Cluster[] = [];
  for (let start = 0; start < jobs.length; start = clusters.at(-1)!.end) {
    if (clusters.length >= Math.min(MOST_CLUSTERS, Math.floor(jobs.length / 3))) return undefined;
    const largest = BigInt(jobs[start]);
    clusters.push({ start, end: firstAtMost(jobs, largest - largest / SPREAD - 1n, start) });
  }
  return clusters.sort((a, b) => a.end - a.start - (b.end - b.start));
}

/** Starts from the smallest jobs of each cluster, which add up to `low`, and packs the gains of separate trades. */
function tradeUp(
  { jobs, packPart }: PackingTask,
  known: Packing,
  clusters: Cluster[],
  counts: number[],
  low: bigint,
): Packing {
  const trades = clusters.flatMap(({ start, end }, index) =>
    Array.from({ length: Math.min(counts[index], end - start - counts[index]) }, (_, step) => {
      const taken = start + step;
      const given = end - 1 - step;
      return { taken, given, gain: BigInt(jobs[taken]) - BigInt(jobs[given]) };
    }),
  );
  trades.sort((a, b) => compareIntegers(b.gain, a.gain));
  const packed = packPart(packIntegers(trades.map(({ gain }) => gain)), known.limit - low);
  return withSum(known, low + packed.sum, () => {
    const chosen = choose(
      jobs.length,
      clusters.map(({ end }, at) => ({ start: end - counts[at], count: counts[at] })),
    );
    for (const { taken, given } of trades.filter((_, trade) => packed.chosen[trade]))
      [chosen[taken], chosen[given]] = [1, 0];
    return chosen;
  });
}
