import { budgetOf } from '../../../budget';
import type { Objective } from '../../../model/objective';
import { rational } from '../../../numbers/rational';
import { findTwoWayOptimum } from '../../two-way/two-way';
import type { Effort } from '../effort';
import { scheduleOf, type Problem, type Schedule } from '../problem';

/** A good schedule on two machines, from the first round of their own solver, which never looks at the clock. */
export function splitPair(pair: Problem, objective: Objective, effort: Effort): Schedule {
  effort.spend(pair.sizes.length <= 26 ? 2 ** 14 : 2 ** 19);
  const sizes = { scaled: pair.sizes, denominator: 1n };
  const s = rational(pair.speeds[0], pair.speeds[1]);
  const { assignment } = findTwoWayOptimum(sizes, s, objective, { budget: budgetOf(0) });
  // There the slower machine comes first.
  return scheduleOf(
    pair,
    assignment.map((machine) => 1 - machine),
  );
}
