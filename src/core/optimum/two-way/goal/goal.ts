import type { Rational } from '../../../numbers/rational';
import { finiteExponent, type Objective } from '../../../model/objective';
import { compareIntegers } from '../../../numbers/integers';
import { compareNorms, type LoadPair } from './compare-norms';
import { compareByDistance, encloseIdeal } from './ideal';

/** An objective as a function of the scaled work on M1, a whole number from 0 to the total. */
export interface Goal {
  /** The value never worsens as the work grows to this, and never improves as it grows from the next one. */
  cut: bigint;
  /** Whether swapping the machines keeps the value, so that the works up to `cut` are all there is to search. */
  symmetric: boolean;
  /** Negative if work `a` is better than work `b`, and 0 if they are exactly as good. */
  compare(a: bigint, b: bigint): number;
}

export function goalOf(total: bigint, s: Rational, objective: Objective): Goal {
  const loadsAt = (work: bigint): LoadPair => {
    const slow = work * s.n;
    const fast = (total - work) * s.d;
    return slow > fast ? [slow, fast] : [fast, slow];
  };
  const symmetric = s.n === s.d;
  const balanced = (total * s.d) / (s.n + s.d);
  if (objective.name === 'cover') {
    return { cut: balanced, symmetric, compare: (a, b) => compareIntegers(loadsAt(b)[1], loadsAt(a)[1]) };
  }
  const p = finiteExponent(objective);
  // At p = 1 the norm is the sum of the loads, which M2 alone keeps least.
  if (p && p.n === p.d) return { cut: 0n, symmetric, compare: (a, b) => (symmetric ? 0 : compareIntegers(a, b)) };
  // At s = 1 every other norm ranks schedules as the makespan does.
  if (!p || symmetric) {
    return { cut: balanced, symmetric, compare: (a, b) => compareIntegers(loadsAt(a)[0], loadsAt(b)[0]) };
  }

  const ideal = encloseIdeal(total, s, p);
  const compare: Goal['compare'] = (a, b) =>
    compareByDistance(a, b, ideal, total, p) ?? compareNorms(loadsAt(a), loadsAt(b), p);
  const low = ideal.low / ideal.one;
  const high = ideal.high / ideal.one;
  // The ideal may be exactly whole, which no enclosure shows. The norm is convex, so the better of the two will do.
  return { cut: low === high || compare(high, low) <= 0 ? high : low, symmetric, compare };
}
