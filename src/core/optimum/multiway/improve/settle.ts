// With many jobs on each machine, two machines can nearly always trade jobs so that one has just the work that is wanted
// of it. So each machine above its target is paired with one below, and the two-machine solver settles one of them.
import { sumOf } from '../../../numbers/sum';
import type { Effort } from '../effort';
import type { WholeProblem, WholeSchedule } from '../problem';
import { jobsByMachine, sizesOfJobs } from './jobs';
import { splitPair } from './pair';

export interface Thoroughness {
  /** How many jobs of each machine may move. */
  sample: number;
  stepsPerPair: number;
}

/** One pass over the machines. */
export function settle(
  problem: WholeProblem,
  start: WholeSchedule,
  targets: bigint[],
  { sample, stepsPerPair }: Thoroughness,
  effort: Effort,
): WholeSchedule {
  const assignment = start.assignment.slice();
  const excess = start.work.map((work, machine) => work - targets[machine]);
  const movable = jobsByMachine(assignment, targets.length, sample);
  const machines = [...targets.keys()];
  const above = machines.filter((machine) => excess[machine] > 0n);
  const below = machines.filter((machine) => excess[machine] < 0n);

  while (above.length > 0 && below.length > 0 && !effort.exhausted) {
    const heavy = above.pop()!;
    const light = below.pop()!;
    // The one that is nearer its target is settled, which brings the other nearer too.
    const settled = excess[heavy] <= -excess[light] ? heavy : light;
    const other = settled === heavy ? light : heavy;
    const jobs = [...movable[settled], ...movable[other]].sort((a, b) => a - b);
    const held = sumOf(sizesOfJobs(problem, movable[settled]));
    const taken = effort.lend(stepsPerPair, (lent) => nearestSubset(problem, jobs, held - excess[settled], lent));
    const change = sumOf(sizesOfJobs(problem, taken)) - held;
    if ((excess[settled] + change) ** 2n < excess[settled] ** 2n) {
      for (const job of jobs) assignment[job] = other;
      for (const job of taken) assignment[job] = settled;
      movable[settled] = taken;
      movable[other] = jobs.filter((job) => assignment[job] === other);
      excess[settled] += change;
      excess[other] -= change;
    }
    if (excess[other] > 0n) above.push(other);
    if (excess[other] < 0n) below.push(other);
  }
  return { assignment, work: excess.map((amount, machine) => amount + targets[machine]) };
}

/** Two machines whose speeds are as `wanted` is to the rest finish together when one has just that work. */
function nearestSubset(problem: WholeProblem, jobs: number[], wanted: bigint, effort: Effort): number[] {
  const sizes = sizesOfJobs(problem, jobs);
  const total = sumOf(sizes);
  if (wanted <= 0n) return [];
  if (wanted >= total) return jobs;
  const rest = total - wanted;
  const speeds = wanted >= rest ? [wanted, rest] : [rest, wanted];
  const { assignment } = splitPair({ sizes, total, speeds }, { name: 'makespan' }, effort);
  const machine = speeds.indexOf(wanted);
  return jobs.filter((_, at) => assignment[at] === machine);
}
