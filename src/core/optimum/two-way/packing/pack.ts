import type { Integers } from '../../../model/sizes';
import { searchLattice } from '../lattice/few-sizes';
import { meetInTheMiddle } from '../quarters/meet';
import { reachSums } from './bitset';
import { countByCluster } from './clusters';
import { searchCores } from './cores';
import { searchDepthFirst } from './depth-first';
import { fillByCount, fillLargestFirst } from './fill';
import { leanOnGrid } from './grid';
import { splitOffHuge } from './huge-jobs';
import { commonFactor } from './jobs';
import { emptyPacking, type Algorithm, type Packing, type PackingSearch, type PackingTask } from './packing';
import { splitByResidue } from './residues';
import { withoutForcedJobs } from './trim';

/** In the order they are tried. Each returns at once from a task that does not suit it, or that needs more effort. */
export const ALGORITHMS: Record<string, Algorithm> = {
  fillLargestFirst,
  fillByCount,
  searchCores,
  searchLattice,
  reachSums,
  meetInTheMiddle,
  splitOffHuge,
  splitByResidue,
  countByCluster,
  leanOnGrid,
  searchDepthFirst,
};

/** A part gets this share of the effort, and one with less than the least is only filled greedily. */
const PART_SHARE = 1 / 8;
const LEAST_EFFORT = 2 ** 8;
const SET_UP_STEPS = 2 ** 10;

/** The fullest subset of ranked jobs within `cap` ≥ 0 that about `effort` steps of each algorithm find. */
export function pack(rankedJobs: Integers, cap: bigint, effort: number, search: PackingSearch): Packing {
  search.spent += SET_UP_STEPS + rankedJobs.length;
  return withoutForcedJobs(rankedJobs, cap, (jobs, total, room) => {
    const unit = commonFactor(jobs);
    const packPart: PackingTask['packPart'] = (part, partCap) => pack(part, partCap, effort * PART_SHARE, search);
    const task = { jobs, total, unit, effort, search, packPart };
    let known = emptyPacking(jobs, room - (room % unit));
    for (const algorithm of effort < LEAST_EFFORT ? [fillLargestFirst, fillByCount] : Object.values(ALGORITHMS)) {
      // The first fill runs whatever the budget, so that there is always a packing.
      const isOutOfTime = algorithm !== fillLargestFirst && search.budget.expired();
      if (known.sum === known.limit || isOutOfTime) break;
      known = algorithm(task, known);
      known = { ...known, limit: known.limit - (known.limit % unit) };
    }
    return known;
  });
}
