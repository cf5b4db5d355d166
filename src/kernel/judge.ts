// A schedule against the optimum, and a ratio against a bound.
import { AGREEMENT_NOTE, compareToBound, isApproximate } from '../core/bounds/compare';
import { ONE, type Rational } from '../core/numbers/rational';
import { closedAt, compareReals, isRational, type Real, type RealRange } from '../core/numbers/real';
import { finiteExponent, ratioOf, objectiveValue, type Objective } from '../core/model/objective';
import type { Optimum } from '../core/optimum/types';
import type { Assignment } from '../core/model/work';
import type { Verdict } from '../results/parts';

const ROUNDING = 8 * Number.EPSILON;

function isOne(ratio: Real): boolean {
  return isRational(ratio) && ratio.equals(ONE);
}

/** An unfinished search may not have found a schedule as good as a rule's. */
export function improved(objective: Objective, optimum: Optimum, assignment: Assignment, loads: Rational[]): Optimum {
  if (optimum.proven) return optimum;
  if (isOne(ratioOf(objective, loads, optimum.idealLoads)))
    return { assignment, loads, idealLoads: loads, proven: true };
  const better = compareReals(ratioOf(objective, loads, optimum.loads), ONE) < 0;
  return better ? { ...optimum, assignment, loads } : optimum;
}

export function optimumRange(objective: Objective, { loads, idealLoads, proven }: Optimum): RealRange {
  const found = objectiveValue(objective, loads);
  const ideal = objectiveValue(objective, idealLoads);
  if (proven) return closedAt(found);
  return objective.name === 'cover' ? outwards(found, ideal) : outwards(ideal, found);
}

export function ratioRange(objective: Objective, loads: Rational[], optimum: Optimum): RealRange {
  const found = ratioOf(objective, loads, optimum.loads);
  const { low, high } = optimum.proven
    ? closedAt(found)
    : outwards(found, ratioOf(objective, loads, optimum.idealLoads));
  return { low: atLeastOne(low), high: atLeastOne(high) };
}

function atLeastOne(ratio: Real): Real {
  if (isRational(ratio)) return ratio.lt(ONE) ? ONE : ratio;
  return Math.max(1, ratio);
}

/** Approximate ends move apart by more than their rounding, so an open range holds the truth and never looks closed. */
function outwards(low: Real, high: Real): RealRange {
  const moved = (end: Real, direction: number): Real => (isRational(end) ? end : end * (1 + direction * ROUNDING));
  return { low: moved(low, -1), high: moved(high, 1) };
}

export function boundVerdict(ratio: RealRange, bound: Real | undefined): Verdict {
  if (bound === undefined) return 'no-bound';
  const low = compareToBound(ratio.low, bound);
  const high = compareToBound(ratio.high, bound);
  if (low !== high) return 'undecided';
  if (low === 0) return 'meets';
  return low < 0 ? 'within' : 'exceeds';
}

/** Only an exact 1 is optimal: a float that rounds to 1 is not. */
export function instanceVerdict(ratio: RealRange, bound: Real | undefined): Verdict {
  return isOne(ratio.high) ? 'optimal' : boundVerdict(ratio, bound);
}

/** Says so where "meets" rests on approximations. */
export function verdictNotes(verdict: Verdict, ratio: RealRange, bound: Real | undefined): string[] {
  if (verdict !== 'meets' || ![ratio.low, ratio.high, bound!].some(isApproximate)) return [];
  return [AGREEMENT_NOTE];
}

/** The adversary's search is in floating point for an l_p norm strictly between 1 and ∞. */
export function isNumerical(objective: Objective): boolean {
  return finiteExponent(objective)?.gt(ONE) ?? false;
}
