// Where the worst ratio rises with n. One job fewer than a worst instance has gives the rise before it, so each stretch
// of n is searched from its end.
import type { Budget } from '../../budget';
import { compareReals, type Real } from '../../numbers/real';
import { attackRule } from './attack';
import { ratioAtScore } from './contest';
import { jobCountOf, oneJob, worseWitness, type Witness } from './witness';
import { onUpTo, type Defender } from './defender';

export interface Growth {
  /** At each rise, an instance of just that many jobs. */
  rises: Witness[];
  /** No rise up to this many jobs is missing. */
  searchedTo: number;
}

export const EVERY_RISE = 200;

/** A case takes about m² steps. Work is counted, not timed, so that every quick computer gives the same answer. */
const MOST_STEPS = 100_000;

/** The rises on up to `mostJobs` jobs, or until the ratio is `last`. `worst` is the worst instance known. */
export function growthOf(defender: Defender, worst: Witness, last: Real, mostJobs: number, budget: Budget): Growth {
  let casesLeft = MOST_STEPS / defender.profiles.length ** 2;

  /** The rises after `known` up to n; undefined if they could not all be settled. */
  const risesUpTo = (n: number, known: Witness): Witness[] | undefined => {
    // Under covering, OPT is 0 on fewer jobs than machines.
    if (defender.contest.sign < 0 && n < defender.profiles.length) return [];
    const start = jobCountOf(worst.jobs) <= n ? worseWitness(known, worst) : known;
    const { witness, tree } = attackRule(onUpTo(defender, n), start, { budget, mostCases: casesLeft });
    casesLeft -= tree.solvedCases;
    if (compareReals(ratioAtScore(defender.contest, tree.ceiling()), witness.ratio) > 0) return undefined;
    if (compareReals(witness.ratio, known.ratio) <= 0) return [];
    const earlier = risesUpTo(jobCountOf(witness.jobs) - 1, known);
    if (!earlier) return undefined;
    const isRise = compareReals(witness.ratio, (earlier.at(-1) ?? known).ratio) > 0;
    return isRise ? [...earlier, witness] : earlier;
  };

  const rises = [oneJob(defender)];
  let searchedTo = 1;
  while (searchedTo < mostJobs && compareReals(rises[rises.length - 1].ratio, last) < 0) {
    const n = Math.min(mostJobs, searchedTo + 4 + (searchedTo >> 2));
    const more = risesUpTo(n, rises[rises.length - 1]);
    if (!more) break;
    rises.push(...more);
    searchedTo = n;
  }
  return { rises, searchedTo };
}
