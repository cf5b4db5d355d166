// Large-neighbourhood search: takes a few machines, among them one far above its target and one far below, and solves
// their jobs afresh as a small problem.
import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { randomFrom } from '../../../generators/random';
import { newAssignment } from '../../../model/work';
import { quotientToNumber } from '../../../numbers/rational';
import { sumOf } from '../../../numbers/sum';
import type { Effort } from '../effort';
import type { Problem, Schedule } from '../problem';
import { sampleByMachine, sizesOfJobs } from './settle';

/** Returns a schedule that is no worse than `start`. */
export type SolvePart = (part: Problem, start: Schedule, effort: Effort) => Schedule;

const MOST_PART_JOBS = 40;
const PART_STEPS = 2 ** 17;
const SET_UP_STEPS = 2 ** 14;

/** Goes on until the effort runs out, or no machine is above its target, or none below. */
export function regroup(
  problem: Problem,
  start: Schedule,
  targets: bigint[],
  solve: SolvePart,
  seed: number,
  effort: Effort,
): Schedule {
  const { speeds } = problem;
  const random = randomFrom(seed);
  const assignment = start.assignment.slice();
  const work = [...start.work];
  const jobsOn = sampleByMachine(assignment, speeds.length, Infinity);
  const slowness = speeds.map((speed) => quotientToNumber(speeds[0], speed));
  const excessOf = (machine: number): number => Number(work[machine] - targets[machine]) * slowness[machine];
  const excess = speeds.map((_, machine) => excessOf(machine));
  const anyMachine = (): number => uniformInt(random, 0, speeds.length - 1);

  /** The machine that is furthest from its target on one side, among `count` from a random one on. */
  const furthest = (side: number, count: number): number => {
    const first = anyMachine();
    let found = first;
    for (let step = 1; step < count; step++) {
      const machine = (first + step) % speeds.length;
      if (side * excess[machine] > side * excess[found]) found = machine;
    }
    return found;
  };

  while (!effort.exhausted) {
    effort.spend(SET_UP_STEPS + 4 * speeds.length);
    const extremes = [furthest(1, speeds.length), furthest(-1, speeds.length)];
    if (excess[extremes[0]] <= 0 || excess[extremes[1]] >= 0) break;
    // An extreme machine may be past help, so now and then a lesser one takes its place.
    const group = new Set(
      extremes.map((machine, at) => (uniformInt(random, 0, 2) > 0 ? machine : furthest(1 - 2 * at, 3))),
    );
    const wantedJobs = uniformInt(random, 8, MOST_PART_JOBS);
    const jobCount = (): number => [...group].reduce((sum, machine) => sum + jobsOn[machine].length, 0);
    while (group.size < 2 || (group.size < speeds.length - 1 && jobCount() < wantedJobs)) group.add(anyMachine());

    const machines = [...group].sort((a, b) => a - b);
    const jobs = machines.flatMap((machine) => jobsOn[machine]).sort((a, b) => a - b);
    effort.spend(100 * jobs.length);
    if (jobs.length < machines.length) continue;
    const partWork = machines.map((machine) => work[machine]);
    const partAssignment = newAssignment(jobs.length, machines.length);
    jobs.forEach((job, at) => (partAssignment[at] = machines.indexOf(assignment[job])));
    const part = {
      sizes: sizesOfJobs(problem, jobs),
      total: sumOf(partWork),
      speeds: machines.map((machine) => speeds[machine]),
    };
    const solved = effort.lend(PART_STEPS, (partEffort) =>
      solve(part, { assignment: partAssignment, work: partWork }, partEffort),
    );

    jobs.forEach((job, at) => (assignment[job] = machines[solved.assignment[at]]));
    machines.forEach((machine, at) => {
      jobsOn[machine] = jobs.filter((job) => assignment[job] === machine);
      work[machine] = solved.work[at];
      excess[machine] = excessOf(machine);
    });
  }
  return { assignment, work };
}
