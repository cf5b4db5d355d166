// The exhaustive search, for jobs with few enough choices.
import type { Integers } from '../../../model/sizes';
import { bundlesOf, choiceBits, choose, groupsOf } from '../packing/bundles';
import { firstAtMost, sliceOf } from '../packing/jobs';
import {
  complementOf,
  withLimit,
  withSum,
  type Packing,
  type PackingSearch,
  type PackingTask,
} from '../packing/packing';
import { mostBits, nearestSums, type Found } from './nearest';

/** An exact method ends the search, so it may take this many times the effort. */
const OVERRUN = 64;

export function meetInTheMiddle({ jobs, total, effort, search }: PackingTask, known: Packing): Packing {
  const plan = planOf(jobs, total, effort);
  if (!plan) return known;
  const { below, finished } = nearestSums(plan.items, plan.bits, search, { best: known.limit, known: known.sum });
  return settled(below ? withSum(known, below.sum, () => plan.choose(below)) : known, finished);
}

/** Packs each machine in one sweep instead of two, given that no sum lies between the two packings' limits. */
export function meetOnBothSides(
  jobs: Integers,
  total: bigint,
  [slow, fast]: Packing[],
  effort: number,
  search: PackingSearch,
): Packing[] {
  // Across a wide gap between the limits, the sieve would let everything through.
  const isClose = total - fast.limit - slow.limit <= slow.limit - slow.sum;
  const plan = isClose && planOf(jobs, total, effort);
  if (!plan) return [slow, fast];
  const { below, above, finished } = nearestSums(
    plan.items,
    plan.bits,
    search,
    { best: slow.limit, known: slow.sum },
    { best: total - fast.limit, known: total - fast.sum },
  );
  return [
    below ? withSum(slow, below.sum, () => plan.choose(below)) : slow,
    above ? withSum(fast, total - above.sum, () => complementOf(plan.choose(above))) : fast,
  ].map((packing) => settled(packing, finished));
}

function settled(packing: Packing, finished: boolean): Packing {
  return finished ? withLimit(packing, packing.sum) : packing;
}

/** The items to search, if the effort and the memory allow. */
function planOf(
  jobs: Integers,
  total: bigint,
  effort: number,
): { items: bigint[]; bits: number; choose(found: Found): Uint8Array } | undefined {
  const most = Math.min(2 * Math.log2((OVERRUN * effort) / 4), mostBits(total));
  const groups = groupsOf(sliceOf(jobs, 0, firstAtMost(jobs, 0)), most);
  if (!groups || choiceBits(groups) > most) return undefined;
  const bundles = bundlesOf(groups);
  return {
    items: bundles.map(({ size }) => size),
    bits: choiceBits(groups),
    choose: ({ items }) =>
      choose(
        jobs.length,
        items.map((item) => bundles[item]),
      ),
  };
}
