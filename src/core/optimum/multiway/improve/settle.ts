// With many jobs on each machine, two machines can nearly always trade jobs so that one has just the work that is wanted
// of it. So each machine above its target is paired with one below, and the two-machine solver settles one of them.
import { packIntegers, type Integers } from '../../../model/sizes';
import type { Assignment } from '../../../model/work';
import { sumOf } from '../../../numbers/sum';
import type { Effort } from '../effort';
import type { Problem, Schedule } from '../problem';
import { splitPair } from './pair';

/** One pass over the machines, in which about `sample` jobs of each may move. */
export function settle(problem: Problem, start: Schedule, targets: bigint[], sample: number, effort: Effort): Schedule {
  const assignment = start.assignment.slice();
  const excess = start.work.map((work, machine) => work - targets[machine]);
  const movable = sampleByMachine(assignment, targets.length, sample);
  const machines = [...targets.keys()];
  const above = machines.filter((machine) => excess[machine] > 0n);
  const below = machines.filter((machine) => excess[machine] < 0n);

  while (above.length > 0 && below.length > 0 && !effort.exhausted) {
    const pair = [above.pop()!, below.pop()!];
    const [settled, other] = excess[pair[0]] <= -excess[pair[1]] ? pair : pair.reverse();
    const jobs = [...movable[settled], ...movable[other]].sort((a, b) => a - b);
    const held = sumOf(sizesOfJobs(problem, movable[settled]));
    const taken = nearestSubset(problem, jobs, held - excess[settled], effort);
    const change = sumOf(sizesOfJobs(problem, taken)) - held;
    const after = excess[settled] + change;
    if (after * after < excess[settled] * excess[settled]) {
      for (const job of jobs) assignment[job] = other;
      for (const job of taken) assignment[job] = settled;
      movable[settled] = taken;
      movable[other] = jobs.filter((job) => assignment[job] === other);
      excess[settled] = after;
      excess[other] -= change;
    }
    if (excess[other] > 0n) above.push(other);
    if (excess[other] < 0n) below.push(other);
  }
  return { assignment, work: excess.map((amount, machine) => amount + targets[machine]) };
}

export function sizesOfJobs({ sizes }: Problem, jobs: number[]): Integers {
  if (Array.isArray(sizes)) return packIntegers(jobs.map((job) => sizes[job]));
  return new Float64Array(jobs.map((job) => sizes[job]));
}

/** Up to `sample` jobs of each machine, evenly spread over its ranks, and ending with its smallest. */
export function sampleByMachine(assignment: Assignment, machineCount: number, sample: number): number[][] {
  const left = new Uint32Array(machineCount);
  for (let job = 0; job < assignment.length; job++) left[assignment[job]]++;
  const strides = left.map((count) => Math.max(1, Math.ceil(count / sample)));
  const jobs = Array.from(left, (): number[] => []);
  for (let job = 0; job < assignment.length; job++) {
    const machine = assignment[job];
    left[machine]--;
    if (left[machine] % strides[machine] === 0) jobs[machine].push(job);
  }
  return jobs;
}

/** Machines whose speeds are as `wanted` is to the rest finish together when the first has just that work. */
function nearestSubset(problem: Problem, jobs: number[], wanted: bigint, effort: Effort): number[] {
  const scaled = sizesOfJobs(problem, jobs);
  const rest = sumOf(scaled) - wanted;
  if (wanted <= 0n) return [];
  if (rest <= 0n) return jobs;
  const side = wanted >= rest ? 0 : 1;
  const speeds = side === 0 ? [wanted, rest] : [rest, wanted];
  const { assignment } = splitPair({ sizes: scaled, total: wanted + rest, speeds }, { name: 'makespan' }, effort);
  return jobs.filter((_, at) => assignment[at] === side);
}
