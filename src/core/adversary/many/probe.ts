// A quick look for an instance that scores above a target: depth first, in floating point, through a limited number of
// cases. What it finds is exact, but finding nothing proves nothing.
import type { Budget } from '../../budget';
import { toNumber, type Rational } from '../../numbers/rational';
import type { HarmColumn } from './basis';
import { solveChain, type Chain } from './chain';
import type { Contest } from './contest';
import { FLOAT_NOISE, FloatBasis } from './float-basis';
import { narrowed, noLimits, type OfflineLimits } from './offline-limits';
import type { Profile } from './profile';
import { jobsInUse, optimise } from './simplex';
import { chooseSplit } from './split';

export interface Probe {
  machine: number;
  profile: Profile;
  /** The score to beat. */
  target: Rational;
  mostCases: number;
  budget: Budget;
}

interface SolvedCase {
  limits: OfflineLimits;
  basis: FloatBasis;
  score: number;
}

/** Once it has an instance, it looks for a worse one through this many more cases. */
const CASES_TO_IMPROVE = 100;

export function probe(contest: Contest, { machine, profile, target, mostCases, budget }: Probe): Chain | undefined {
  const { sign, floatSpeeds } = contest;
  let toBeat = toNumber(target) + FLOAT_NOISE;
  let found: HarmColumn[] | undefined;
  let cases = 0;
  let lastCase = mostCases;

  const solve = (limits: OfflineLimits | undefined, start: FloatBasis): SolvedCase[] => {
    if (!limits) return [];
    cases++;
    const basis = start.copy();
    const isSolved = optimise({ sign, profile, limits }, basis, budget);
    return isSolved ? [{ limits, basis, score: basis.score(floatSpeeds[machine]) }] : [];
  };

  // A dive can follow a period for ever, one round at a time.
  const mostCuts = 3 * floatSpeeds.length + 8;
  const pending = solve(noLimits(floatSpeeds.length), FloatBasis.start(contest, profile.n));
  while (pending.length > 0 && cases < lastCase && !budget.expired()) {
    const { limits, basis, score } = pending.pop()!;
    if (!(score > toBeat) || limits.length > mostCuts) continue;
    const split = chooseSplit(contest, limits, jobsInUse(basis));
    if (split) {
      const atMost = solve(narrowed(limits, split, 'atMost'), basis);
      const more = solve(narrowed(limits, split, 'more'), basis);
      pending.push(...[...atMost, ...more].sort((a, b) => a.score - b.score));
    } else {
      const amounts = basis.amounts();
      if (!found) lastCase = cases + CASES_TO_IMPROVE;
      found = basis.columns.filter((_, row) => amounts[row] > 0);
      toBeat = score + FLOAT_NOISE;
    }
  }
  const chain = found && solveChain(contest, machine, found, profile.n);
  return chain?.score.gt(target) ? chain : undefined;
}
