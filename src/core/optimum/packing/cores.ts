// Among many jobs there are many perfect packings, so a few jobs, the core, are enough to find one. The rest are packed
// greedily up to the middle of the core's range. This finds packings, and proves nothing.
import type { Integers } from '../../sizes';
import { searchQuarters } from '../quarters/meet';
import { bundlesOf, choose, groupsOf } from './bundles';
import { difference } from './differencing';
import { fillByCount, fillLargestFirst } from './fill';
import { sumOf } from './jobs';
import { widthFactor, withSum, type Packing, type Task } from './packing';
import { rejoin, separate } from './parts';

const SMALL_CORE = 128;
const LARGEST_CORE = 2 ** 14;
/** Steps that differencing takes for each job. */
const DIFFERENCE_STEPS = 32;
/** More items than this take the exact search longer than any budget. */
const MOST_ITEMS = 64;

/** A small core is quick; a large one has smaller differences; and only the whole list is sure to have every kind of job. */
export function searchCores(task: Task, known: Packing): Packing {
  const { jobs, search } = task;
  const effort = task.effort / widthFactor(task.total);
  const large = Math.min(LARGEST_CORE, effort / DIFFERENCE_STEPS);
  const itemCount = Math.min(MOST_ITEMS, Math.floor(2 * Math.log2(effort)) - 4);
  const coreSizes = large > SMALL_CORE ? [SMALL_CORE, large] : [SMALL_CORE];
  for (const coreSize of [...coreSizes.filter((size) => 2 * size <= jobs.length), jobs.length]) {
    if (known.sum === known.limit || search.budget.expired()) break;
    const packCore: PackCore = (core, coreKnown) => packByDifferences(task, core, coreKnown, 2 * large, itemCount);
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
  const filled = fillByCount({ jobs: rest }, fillLargestFirst({ jobs: rest }, nothingOf(rest, aim > 0n ? aim : 0n)));
  const packed = packCore(core, nothingOf(core, known.limit - filled.sum));
  return withSum(known, filled.sum + packed.sum, () => rejoin(marks, packed.chosen, filled.chosen));
}

function nothingOf(jobs: Integers, cap: bigint): Packing {
  return { chosen: new Uint8Array(jobs.length), sum: 0n, limit: cap };
}

function packByDifferences(task: Task, core: Integers, known: Packing, mostGroups: number, itemCount: number): Packing {
  const groups = groupsOf(core, mostGroups);
  if (!groups) return known;
  const bundles = bundlesOf(groups);
  task.search.spent += bundles.length * DIFFERENCE_STEPS;
  const { items, base, bundlesTaken } = difference(bundles, known.limit, itemCount);
  if (base > known.limit) return known;
  const found = searchQuarters(items, items.length, known.sum - base, known.limit - base, task.search);
  return withSum(known, base + found.sum, () => choose(core.length, bundlesTaken(found.taken)));
}
