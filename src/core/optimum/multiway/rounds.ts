// The search runs in rounds, each with twice the effort of the last. A round works on both ends of the range: it looks
// for better schedules, in the same ways for every objective, and for a proof, in the objective's own ways.
import type { Effort } from './effort';
import { regroup, type SolvePart } from './improve/regroup';
import { settle } from './improve/settle';
import type { Findings, Problem, Schedule } from './problem';

/** The state of a search under one objective. */
export interface Search {
  findings(): Findings;
  /** How often the range has narrowed. */
  narrowings(): number;
  /** Work for each machine that would make a schedule optimal, or nearly so. */
  targets(): bigint[];
  /** Keeps a schedule unless it is worse than the best. */
  offer(schedule: Schedule): void;
  /** Runs the exhaustive methods, each for about this many steps. */
  prove(steps: number): void;
  solvePart: SolvePart;
}

const FIRST_STEPS = 2 ** 15;
/** Small problems are proven before this round, and are spared the cost of setting up parts. */
const FIRST_REGROUP_ROUND = 3;
const REGROUP_SHARE = 2;
const SETTLE_ROUNDS = 8;
const FIRST_SAMPLE = 32;
const LEAST_JOBS_TO_SETTLE = 65;
const LEAST_JOBS_EACH_TO_SETTLE = 12;

export function runRounds(
  problem: Problem,
  search: Search,
  effort: Effort,
  report: (findings: Findings) => void,
): Findings {
  const hasManyJobs =
    problem.sizes.length >= Math.max(LEAST_JOBS_TO_SETTLE, LEAST_JOBS_EACH_TO_SETTLE * problem.speeds.length);
  let findings = search.findings();
  let reported = -1;
  const isOver = (): boolean => !findings.ideal || effort.exhausted;
  const run = (stage: () => void): void => {
    if (isOver()) return;
    if (reported < search.narrowings()) report(findings);
    reported = search.narrowings();
    stage();
    findings = search.findings();
  };

  effort.spend(0);
  for (let round = 0; !isOver(); round++) {
    const steps = FIRST_STEPS * 2 ** round;
    if (hasManyJobs && round < SETTLE_ROUNDS) {
      run(() => search.offer(settle(problem, findings.best, search.targets(), FIRST_SAMPLE * 2 ** round, effort)));
    }
    run(() => search.prove(steps));
    if (round < FIRST_REGROUP_ROUND) continue;
    const improve = (lent: Effort): Schedule =>
      regroup(problem, findings.best, search.targets(), search.solvePart, round, lent);
    run(() => search.offer(effort.lend(REGROUP_SHARE * steps, improve)));
  }
  return findings;
}
