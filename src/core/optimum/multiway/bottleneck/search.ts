// The search for the best makespan or cover.
import type { Effort } from '../effort';
import { deal } from '../improve/deal';
import { splitPair } from '../improve/pair';
import { runRounds } from '../rounds';
import type { Findings, WholeProblem, WholeSchedule } from '../problem';
import { completeMachines } from './fillings/complete';
import { byFillings } from './fillings/question';
import { limitsAt, MAKESPAN, type Sense } from './levels';
import { coverWithNearSubsets } from './near/near';
import { placeJobs } from './place-jobs';
import { BottleneckRange } from './range';
import { diver } from './relaxation/dive';

const PART_METHODS = [coverWithNearSubsets, byFillings(() => completeMachines)];
export const METHODS = [...PART_METHODS, byFillings(diver), placeJobs];
const FIRST_PART_STEPS = 2 ** 14;

export function searchBottleneck(
  problem: WholeProblem,
  sense: Sense,
  effort: Effort,
  report: (findings: Findings) => void,
): Findings {
  const { speeds } = problem;
  const range = new BottleneckRange(problem, sense, deal(problem, speeds), METHODS);
  const search = {
    findings: () => ({ best: range.best, ideal: range.isClosed ? undefined : speeds.map(() => range.bound) }),
    narrowings: () => range.narrowings,
    targets: () => limitsAt(sense, range.bound, speeds),
    offer: (schedule: WholeSchedule) => range.offer(schedule),
    prove: (steps: number) => range.narrow(steps, effort),
    solvePart: (part: WholeProblem, start: WholeSchedule, lent: Effort) =>
      solveBottleneckPart(part, sense, start, lent),
  };
  return runRounds(problem, search, effort, report);
}

export function solveBottleneckPart(
  part: WholeProblem,
  sense: Sense,
  start: WholeSchedule,
  effort: Effort,
): WholeSchedule {
  const range = new BottleneckRange(part, sense, start, PART_METHODS);
  if (part.speeds.length === 2) {
    if (!range.isClosed) range.offer(splitPair(part, { name: sense === MAKESPAN ? 'makespan' : 'cover' }, effort));
    return range.best;
  }
  for (let steps = FIRST_PART_STEPS; !range.isClosed && !effort.exhausted; steps *= 2) range.narrow(steps, effort);
  return range.best;
}
