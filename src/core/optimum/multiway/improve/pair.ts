import type { Budget } from '../../../budget';
import type { Objective } from '../../../model/objective';
import { rational } from '../../../numbers/rational';
import { findTwoWayOptimum } from '../../two-way/two-way';
import type { Effort } from '../effort';
import { wholeSchedule, type WholeProblem, type WholeSchedule } from '../problem';

/** The two-machine solver has a shortcut for up to this many jobs. */
export const FEW_JOBS = 26;
const FEW_JOBS_STEPS = 2 ** 14;
const FIRST_ROUND_STEPS = 2 ** 19;
const STEPS_BETWEEN_CHECKS = 2 ** 16;

/** A good schedule on two machines, from their own solver. */
export function splitPair(pair: WholeProblem, objective: Objective, effort: Effort): WholeSchedule {
  effort.spend(pair.sizes.length <= FEW_JOBS ? FEW_JOBS_STEPS : FIRST_ROUND_STEPS);
  // This budget counts how often it is asked, so the answer does not depend on the clock.
  const budget: Budget = {
    expired: () => {
      effort.spend(STEPS_BETWEEN_CHECKS);
      return effort.exhausted;
    },
    remaining: () => (effort.exhausted ? 0 : Infinity),
  };
  const s = rational(pair.speeds[0], pair.speeds[1]);
  const { assignment } = findTwoWayOptimum({ scaled: pair.sizes, denominator: 1n }, s, objective, { budget });
  // There the slower machine comes first.
  const fasterFirst = assignment.map((machine) => 1 - machine);
  return wholeSchedule(pair, fasterFirst);
}
