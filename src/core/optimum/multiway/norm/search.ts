// The search for the least norm at a finite p > 1.
import type { Rational } from '../../../numbers/rational';
import { COVER, MAKESPAN } from '../bottleneck/levels';
import { BottleneckRange } from '../bottleneck/range';
import { METHODS, solveBottleneckPart } from '../bottleneck/search';
import type { Effort } from '../effort';
import { deal } from '../improve/deal';
import { splitPair } from '../improve/pair';
import { loadsAt, type Findings, type WholeProblem, type WholeSchedule } from '../problem';
import { runRounds } from '../rounds';
import { compareLoadNorms } from './compare';
import { exhaustNorm } from './exhaust';
import { fluidLoads, poolsOf, weightsOf } from './fluid';
import { isBestInWholeUnits, wholeShares } from './whole-units';

/** Branch and bound is of no use past this many jobs, and its recursion is as deep as there are jobs. */
const MOST_JOBS = 200;
const EXHAUST_SHARE = 4;
const MOST_JOBS_TO_EXHAUST_PART = 16;

export function searchNorm(
  problem: WholeProblem,
  p: Rational,
  effort: Effort,
  report: (findings: Findings) => void,
): Findings {
  const { sizes, total, speeds } = problem;
  const weights = weightsOf(speeds, p);
  const largest = speeds.map((_, rank) => BigInt(sizes[rank]));
  const pools = poolsOf(largest, total, weights);
  const ideal = fluidLoads(pools, speeds, p);
  const targets = wholeShares(pools, weights);
  let best = deal(problem, targets);
  let narrowings = 0;
  let checked = -1;
  let isProven = false;
  // A schedule with a low makespan, on machines whose speeds are the weights, has a low norm.
  let balancing: BottleneckRange | undefined;

  const offer = (schedule: WholeSchedule): void => {
    const sign = compareSchedules(schedule, best, speeds, p);
    if (sign <= 0) best = schedule;
    if (sign < 0) narrowings++;
  };
  const checkWholeUnits = (): void => {
    if (checked < narrowings) isProven = isBestInWholeUnits(problem, p, best.work, effort);
    checked = narrowings;
  };
  const prove = (steps: number): void => {
    checkWholeUnits();
    if (isProven) return;
    balancing ??= new BottleneckRange({ ...problem, speeds: weights }, MAKESPAN, best, METHODS);
    balancing.offer(best);
    balancing.narrow(steps, effort);
    offer(balancing.best);
    checkWholeUnits();
    if (isProven || sizes.length > MOST_JOBS) return;
    effort.lend(EXHAUST_SHARE * steps, (lent) => {
      offer(exhaustNorm(problem, p, weights, best, lent));
      isProven = !lent.exhausted;
    });
  };
  const search = {
    findings: () => ({ best, ideal: isProven ? undefined : ideal }),
    narrowings: () => narrowings,
    targets: () => targets,
    offer,
    prove,
    solvePart: (part: WholeProblem, start: WholeSchedule, lent: Effort) => solveNormPart(part, p, start, lent),
  };
  return runRounds(problem, search, effort, report);
}

/** A part with many jobs can be balanced almost perfectly, and for that the methods for the makespan are faster. */
function solveNormPart(part: WholeProblem, p: Rational, start: WholeSchedule, effort: Effort): WholeSchedule {
  const weights = weightsOf(part.speeds, p);
  const isPair = part.speeds.length === 2;
  if (!isPair && part.sizes.length <= MOST_JOBS_TO_EXHAUST_PART) return exhaustNorm(part, p, weights, start, effort);
  // Either sense will do. The total's parity varies it from part to part.
  const sense = part.total % 2n === 0n ? MAKESPAN : COVER;
  const found = isPair
    ? splitPair(part, { name: 'norm', p }, effort)
    : solveBottleneckPart({ ...part, speeds: weights }, sense, start, effort);
  return compareSchedules(found, start, part.speeds, p) <= 0 ? found : start;
}

function compareSchedules(a: WholeSchedule, b: WholeSchedule, speeds: bigint[], p: Rational): number {
  return compareLoadNorms(loadsAt(a.work, speeds), loadsAt(b.work, speeds), p);
}
