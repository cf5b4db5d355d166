// Among many jobs there are many perfect packings, so a few jobs, the core, are enough to find one. The rest are packed
// greedily up to the middle of the core's range. This finds packings, and proves nothing.
import type { Integers } from '../../../model/sizes';
import { larger } from '../../../numbers/order';
import { mostBits, nearestSums } from '../quarters/nearest';
import { bundlesOf, choiceBits, choose, groupsOf } from './bundles';
import { difference } from './differencing';
import { fillByCount, fillLargestFirst } from './fill';
import { sumOf } from '../../../numbers/sum';
import { emptyPacking, widthFactor, withSum, type Packing, type PackingTask } from './packing';
import { rejoin, separate } from './parts';

const SMALL_CORE = 128;
const LARGEST_CORE = 2 ** 14;
/** Steps that differencing takes for each job. */
const DIFFERENCE_STEPS = 32;
/** A core that is this small a part of the jobs costs less to difference than the rest do to pack. */
const CHEAP_SHARE = 1 / 256;

export function searchCores(task: PackingTask, known: Packing): Packing {
  const { jobs, search } = task;
  const effort = task.effort / widthFactor(task.total);
  const itemCount = Math.floor(Math.min(mostBits(task.total), 2 * Math.log2(8 + effort / 2)));
  const small = Math.min(LARGEST_CORE, Math.max(SMALL_CORE, jobs.length * CHEAP_SHARE));
  const large = Math.min(LARGEST_CORE, Math.max(small, effort / DIFFERENCE_STEPS));
  const packCore: PackCore = (core, coreKnown) => packByDifferences(task, core, coreKnown, 2 * large, itemCount);
  // A small core is quick, and leaves the rest free to lean far to one side. A large one has smaller differences.
  // Only the whole list is sure to have every kind of job.
  const coreSizes = [Math.min(small, jobs.length / 4), Math.min(large, (3 * jobs.length) / 4)]
    .map((size) => 2 * Math.floor(size / 2))
    .filter((size) => size >= itemCount);
  for (const coreSize of new Set([...coreSizes, jobs.length])) {
    if (known.sum === known.limit || search.budget.expired()) break;
    known = coreSize === jobs.length ? packCore(jobs, known) : packAroundCore(jobs, known, coreSize, packCore);
  }
  return known;
}

type PackCore = (core: Integers, known: Packing) => Packing;

function packAroundCore(jobs: Integers, known: Packing, coreSize: number, packCore: PackCore): Packing {
  // Neighbours in rank, for their small differences, from all over the list.
  const marks = new Uint8Array(jobs.length);
  for (let pair = 0; 2 * pair < coreSize; pair++) {
    const rank = Math.floor(((2 * pair + 1) * jobs.length) / coreSize) - 1;
    marks.fill(1, rank, rank + 2);
  }
  const [core, rest] = separate(jobs, marks);
  const aim = known.limit - sumOf(core) / 2n;
  let filled = fillLargestFirst({ jobs: rest }, emptyPacking(rest, larger(aim, 0n)));
  const spread = BigInt(core[0]) - BigInt(core[coreSize - 1]);
  if (64n * (aim - filled.sum) > spread) filled = fillByCount({ jobs: rest }, filled);
  const packed = packCore(core, emptyPacking(core, known.limit - filled.sum));
  return withSum(known, filled.sum + packed.sum, () => rejoin(marks, packed.chosen, filled.chosen));
}

function packByDifferences(
  task: PackingTask,
  core: Integers,
  known: Packing,
  mostBundles: number,
  itemCount: number,
): Packing {
  const groups = groupsOf(core, mostBundles);
  if (!groups || choiceBits(groups) > mostBundles) return known;
  const bundles = bundlesOf(groups);
  task.search.spent += bundles.length * DIFFERENCE_STEPS;
  const { items, base, bundlesTaken } = difference(bundles, known.limit, itemCount);
  if (base > known.limit) return known;
  const quest = { best: known.limit - base, known: known.sum - base };
  const { sum, items: taken } = nearestSums(items, items.length, task.search, quest).below ?? { sum: 0n, items: [] };
  return withSum(known, base + sum, () => choose(core.length, bundlesTaken(taken)));
}
