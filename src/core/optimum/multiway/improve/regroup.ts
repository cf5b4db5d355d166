// Large-neighbourhood search: takes a few machines, among them one far above its target and one far below, and solves
// their jobs afresh as a small problem, the part.
import { uniformInt } from 'pure-rand/distribution/uniformInt';
import type { RandomGenerator } from 'pure-rand/types/RandomGenerator';
import { newAssignment } from '../../../model/work';
import { quotientToNumber } from '../../../numbers/rational';
import { sumOf } from '../../../numbers/sum';
import type { Effort } from '../effort';
import type { WholeProblem, WholeSchedule } from '../problem';
import { jobsByMachine, sizesOfJobs } from './jobs';

/** Returns a schedule that is no worse than `start`. */
export type SolvePart = (part: WholeProblem, start: WholeSchedule, effort: Effort) => WholeSchedule;

/** A part grows until it has a random number of jobs between these two. */
const LEAST_PART_JOBS = 8;
const MOST_PART_JOBS = 40;
/** Two machines with more jobs than this are left alone. */
const MOST_PAIR_JOBS = 2 ** 15;
const PART_STEPS = 2 ** 17;
const SET_UP_STEPS = 2 ** 14;
const STEPS_PER_MACHINE = 4;
const STEPS_PER_JOB = 100;

/** Goes on until the effort runs out, or no machine is above its target, or none below. */
export function regroup(
  problem: WholeProblem,
  start: WholeSchedule,
  targets: bigint[],
  solve: SolvePart,
  random: RandomGenerator,
  effort: Effort,
): WholeSchedule {
  const { speeds } = problem;
  const assignment = start.assignment.slice();
  const work = [...start.work];
  const jobsOn = jobsByMachine(assignment, speeds.length);
  const slowness = speeds.map((speed) => quotientToNumber(speeds[0], speed));
  const excessOf = (machine: number): number => Number(work[machine] - targets[machine]) * slowness[machine];
  const excess = speeds.map((_, machine) => excessOf(machine));

  while (!effort.exhausted && excess.some((amount) => amount > 0) && excess.some((amount) => amount < 0)) {
    effort.spend(SET_UP_STEPS + STEPS_PER_MACHINE * speeds.length);
    const machines = chooseMachines(excess, jobsOn, random);
    const jobCount = machines.reduce((count, machine) => count + jobsOn[machine].length, 0);
    if (jobCount < machines.length || jobCount > MOST_PAIR_JOBS) continue;
    effort.spend(STEPS_PER_JOB * jobCount);

    const jobs = machines.flatMap((machine) => jobsOn[machine]).sort((a, b) => a - b);
    const before = { assignment: newAssignment(jobCount, machines.length), work: machines.map((at) => work[at]) };
    jobs.forEach((job, at) => (before.assignment[at] = machines.indexOf(assignment[job])));
    const part = {
      sizes: sizesOfJobs(problem, jobs),
      total: sumOf(before.work),
      speeds: machines.map((at) => speeds[at]),
    };
    const after = effort.lend(PART_STEPS, (lent) => solve(part, before, lent));

    jobs.forEach((job, at) => (assignment[job] = machines[after.assignment[at]]));
    machines.forEach((machine, at) => {
      jobsOn[machine] = jobs.filter((job) => assignment[job] === machine);
      work[machine] = after.work[at];
      excess[machine] = excessOf(machine);
    });
  }
  return { assignment, work };
}

/** Two or more machines, in order. */
function chooseMachines(excess: number[], jobsOn: number[][], random: RandomGenerator): number[] {
  const machineCount = excess.length;
  const chosen = new Set<number>();
  let jobsWanted = uniformInt(random, LEAST_PART_JOBS, MOST_PART_JOBS);
  const choose = (machine: number): void => {
    if (!chosen.has(machine)) jobsWanted -= jobsOn[machine].length;
    chosen.add(machine);
  };

  for (const side of [1, -1]) {
    // The furthest machine may be past help, so one time in three it is only the furthest of three.
    const among = uniformInt(random, 0, 2) === 0 ? 3 : machineCount;
    const first = uniformInt(random, 0, machineCount - 1);
    let furthest = first;
    for (let step = 1; step < among; step++) {
      const machine = (first + step) % machineCount;
      if (side * excess[machine] > side * excess[furthest]) furthest = machine;
    }
    choose(furthest);
  }
  while (chosen.size < 2 || (chosen.size < machineCount - 1 && jobsWanted > 0)) {
    choose(uniformInt(random, 0, machineCount - 1));
  }
  return [...chosen].sort((a, b) => a - b);
}
