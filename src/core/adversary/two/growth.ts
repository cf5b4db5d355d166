// Where the worst ratio rises with n, found backwards: one job fewer than a worst case has gives the rise before it.
import type { Budget } from '../../budget';
import { compareScores, type Case, type WorstUpTo } from './judge';

/** Up to this many jobs every rise is listed. Past it they can number millions, so they are a tenth apart or more. */
const EVERY_RISE = 200n;

/** The case of fewest jobs that is as bad as `found`, and the worst case on one job fewer. */
function firstReached(worstUpTo: WorstUpTo, found: Case): { first: Case; before?: Case } {
  let [first, tooFew] = [found, 0n];
  let before: Case | undefined;
  // Nearly always `found` is the first, which one probe shows. Otherwise bisect.
  for (let probe = first.jobs - 1n; probe > tooFew; probe = (tooFew + first.jobs) / 2n) {
    const earlier = worstUpTo(probe);
    if (compareScores(earlier.score, found.score) >= 0) first = earlier;
    else [before, tooFew] = [earlier, probe];
  }
  return { first, before };
}

/** The cases at which the ratio rises, from that of `found` back to one job. Without time, it skips to the short ones. */
export function risesBackFrom(worstUpTo: WorstUpTo, found: Case, budget: Budget): Case[] {
  const rises: Case[] = [];
  for (let next: Case | undefined = found; next;) {
    const { first, before } = firstReached(worstUpTo, next);
    rises.push(first);
    const spaced = budget.expired() ? 0n : (first.jobs * 9n) / 10n;
    next = first.jobs > EVERY_RISE ? worstUpTo(spaced > EVERY_RISE ? spaced : EVERY_RISE) : before;
  }
  return rises;
}
