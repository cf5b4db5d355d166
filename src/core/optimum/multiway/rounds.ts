// The search runs in rounds, each with twice the effort of the last. A round works on both ends of the range: it looks
// for better schedules, in the same ways for every objective, and for a proof, in the objective's own ways.
import { randomFrom } from '../../generators/random';
import type { Effort } from './effort';
import { FEW_JOBS } from './improve/pair';
import { regroup, type SolvePart } from './improve/regroup';
import { settle } from './improve/settle';
import type { Findings, WholeProblem, WholeSchedule } from './problem';

/** The state of a search under one objective. */
export interface Search {
  findings(): Findings;
  /** How often the range has narrowed. */
  narrowings(): number;
  /** Work for each machine that would make a schedule optimal, or nearly so. */
  targets(): bigint[];
  /** Keeps a schedule unless it is worse than the best. */
  offer(schedule: WholeSchedule): void;
  /** Runs the exhaustive methods, each for about this many steps. */
  prove(steps: number): void;
  solvePart: SolvePart;
}

const FIRST_STEPS = 2 ** 15;
/** No budget lasts this long. The last round is reached only if no method suits the problem. */
const MOST_ROUNDS = 36;
/** Small problems are proven before this round, and are spared the cost of setting up parts. */
const FIRST_REGROUP_ROUND = 3;
/** Regrouping begins with a pass over all jobs, and waits for a round that can pay for it. */
const REGROUP_STEPS_PER_JOB = 16;
const REGROUP_SHARE = 2;
/** The most jobs of one machine that settling may move. */
const MOST_SAMPLE = 2 ** 11;
const LEAST_JOBS_TO_SETTLE = 65;
const LEAST_JOBS_EACH_TO_SETTLE = 8;

export function runRounds(
  problem: WholeProblem,
  search: Search,
  effort: Effort,
  report: (findings: Findings) => void,
): Findings {
  const jobCount = problem.sizes.length;
  const machineCount = problem.speeds.length;
  const hasManyJobs = jobCount >= Math.max(LEAST_JOBS_TO_SETTLE, LEAST_JOBS_EACH_TO_SETTLE * machineCount);
  let findings = search.findings();
  let reported = -1;
  const isOver = (): boolean => !findings.ideal || effort.exhausted;
  const run = (stage: () => void): void => {
    effort.checkClock();
    if (isOver()) return;
    if (reported < search.narrowings()) report(findings);
    reported = search.narrowings();
    stage();
    findings = search.findings();
  };

  const settleOnce = (round: number, steps: number): WholeSchedule => {
    const sample = Math.min(MOST_SAMPLE, (FEW_JOBS / 2) * 4 ** round);
    return settle(problem, findings.best, search.targets(), { sample, stepsPerPair: steps / machineCount }, effort);
  };
  const regroupFor = (round: number, steps: number): WholeSchedule =>
    effort.lend(REGROUP_SHARE * steps, (lent) =>
      regroup(problem, findings.best, search.targets(), search.solvePart, randomFrom(round), lent),
    );

  for (let round = 0; round < MOST_ROUNDS; round++) {
    const steps = FIRST_STEPS * 2 ** round;
    if (hasManyJobs) run(() => search.offer(settleOnce(round, steps)));
    run(() => search.prove(steps));
    const isWorthRegrouping = round >= FIRST_REGROUP_ROUND && steps >= REGROUP_STEPS_PER_JOB * jobCount;
    if (isWorthRegrouping) run(() => search.offer(regroupFor(round, steps)));
    if (isOver()) break;
  }
  return findings;
}
