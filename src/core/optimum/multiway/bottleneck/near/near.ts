// For few jobs with long sizes (Schreiber, Korf and Moffitt 2018). Tight limits leave each machine a narrow window of
// work, and few subsets fall in it. They are listed once, with a margin that also serves the next limits.
import { newAssignment, type Assignment } from '../../../../model/work';
import { sumOf } from '../../../../numbers/sum';
import type { Effort } from '../../effort';
import { bitsToDrop, dropLowBits } from '../coarse';
import { MAKESPAN } from '../levels';
import type { Answer, Attempt, Method } from '../method';
import type { Candidate } from './candidates';
import { exactCover } from './exact-cover';
import { Lister } from './lister';
import { MOST_JOBS } from './subsets';

/** With this many jobs a machine, no other method comes close, so this one takes many times the effort on offer. */
const JOBS_EACH_FOR_ADVANCE = 3.5;
const ADVANCE = 16;
const MOST_CANDIDATES = 2 ** 18;

export const coverWithNearSubsets: Method = (problem, sense) => {
  const { total, speeds } = problem;
  const jobCount = problem.sizes.length;
  if (jobCount > MOST_JOBS) return () => () => 'unsuited';
  const bits = bitsToDrop(total);
  const sizes = Array.from<number | bigint, number>(problem.sizes, (size) => dropLowBits(size, bits, sense));
  const coarseTotal = sizes.reduce((a, b) => a + b);
  // Machines of one speed are of one kind.
  const firstMachines = [...speeds.keys()].filter((machine) => speeds[machine] !== speeds[machine - 1]);
  const machineCounts = firstMachines.map((first) => speeds.lastIndexOf(speeds[first]) + 1 - first);
  // A fast machine has too many subsets to list. If the fastest is the only one of its kind, it takes the jobs that are left.
  const isFirstFree = bits === 0n && machineCounts[0] === 1 && 2n * speeds[0] >= 3n * speeds[speeds.length - 1];
  if (isFirstFree) machineCounts[0] = 0;
  const listers = firstMachines.map(() => new Lister(sizes, coarseTotal));

  const exactWork = (candidate: Candidate): bigint =>
    sumOf(jobsOf(candidate, jobCount).map((job) => BigInt(problem.sizes[job])));

  const coverFor = (limits: bigint[], effort: Effort): Answer<Attempt<Candidate[]>> => {
    const coarseLimits = limits.map((limit) => dropLowBits(limit, bits, sense));
    const slack = sense * Number(sumOf(coarseLimits.map(BigInt)) - BigInt(coarseTotal));
    if (slack < 0) return 'impossible';
    if (slack > coarseTotal || coarseLimits[0] > coarseTotal) return 'unsuited';
    const candidates: Candidate[] = [];
    let largestSum = 0;
    for (const [kind, machine] of firstMachines.entries()) {
      if (machineCounts[kind] === 0) continue;
      const limit = coarseLimits[machine];
      const low = sense === MAKESPAN ? Math.max(0, limit - slack) : limit;
      const high = sense === MAKESPAN ? limit : Math.min(coarseTotal, limit + slack);
      largestSum = Math.max(largestSum, high);
      const subsets = listers[kind].between(low, high, effort);
      if (typeof subsets === 'string') return subsets;
      for (const { sum, evens, odds } of subsets) {
        const candidate = { kind, waste: sense * (limit - sum), evens, odds };
        // Dropped bits can hide less than one unit a job.
        const isInDoubt = bits > 0n && candidate.waste <= jobCount;
        if (!isInDoubt || BigInt(sense) * (limits[machine] - exactWork(candidate)) >= 0n) candidates.push(candidate);
      }
      if (candidates.length > MOST_CANDIDATES) return 'unsuited';
    }
    return exactCover({ candidates, machineCounts, slack, jobsToCover: isFirstFree ? 0 : jobCount, sizes, largestSum });
  };

  const advance = jobCount >= JOBS_EACH_FOR_ADVANCE * speeds.length ? ADVANCE : 1;
  return (limits) => {
    let cover: Answer<Attempt<Candidate[]>> = 'unfinished';
    return (effort) => {
      const steps = effort.left;
      if (cover === 'unfinished') cover = coverFor(limits, effort);
      if (typeof cover === 'string') return cover;
      const chosen = effort.advance(advance * steps, cover);
      return typeof chosen === 'string' ? chosen : assignmentOf(chosen, jobCount, firstMachines);
    };
  };
};

function jobsOf({ evens, odds }: Candidate, jobCount: number): number[] {
  return [...Array(jobCount).keys()].filter((job) => ((job % 2 === 0 ? evens : odds) >> (job >> 1)) & 1);
}

/** Jobs in no candidate stay on the fastest machine. */
function assignmentOf(chosen: Candidate[], jobCount: number, firstMachines: number[]): Assignment {
  const assignment = newAssignment(jobCount, MOST_JOBS);
  const nextMachines = [...firstMachines];
  for (const candidate of chosen) {
    const machine = nextMachines[candidate.kind]++;
    for (const job of jobsOf(candidate, jobCount)) assignment[job] = machine;
  }
  return assignment;
}
