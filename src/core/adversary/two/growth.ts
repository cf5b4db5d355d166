// Where the worst ratio rises with n, found backwards: one job fewer than a worst case has gives the rise before it.
import type { Budget } from '../../budget';
import { compareScores, type RatedMix, type WorstUpTo } from './judge';

/** Up to this many jobs every rise is listed. Past it they can number millions, so they are a tenth apart or more. */
const EVERY_RISE = 200n;

/** The mix of fewest jobs that is as bad as `found`, and the worst mix on one job fewer. */
function firstReached(worstUpTo: WorstUpTo, found: RatedMix): { first: RatedMix; before?: RatedMix } {
  let first = found;
  let before: RatedMix | undefined;
  let tooFew = 0n;
  // The ratio is reached on `first.jobs` jobs, and not on `tooFew`. Nearly always the first probe closes the gap.
  for (let probe = first.jobs - 1n; probe > tooFew; probe = (tooFew + first.jobs) / 2n) {
    const earlier = worstUpTo(probe);
    if (compareScores(earlier.score, found.score) >= 0) {
      first = earlier;
    } else {
      before = earlier;
      tooFew = probe;
    }
  }
  return { first, before };
}

/** The mixes at which the ratio rises, from that of `found` back to one job. Without time, it skips to the short ones. */
export function risesBackFrom(worstUpTo: WorstUpTo, found: RatedMix, budget: Budget): RatedMix[] {
  const rises: RatedMix[] = [];
  let next: RatedMix | undefined = found;
  while (next) {
    const { first, before } = firstReached(worstUpTo, next);
    rises.push(first);
    if (first.jobs <= EVERY_RISE) {
      next = before;
    } else {
      const tenthFewer = (first.jobs * 9n) / 10n;
      next = worstUpTo(budget.expired() || tenthFewer < EVERY_RISE ? EVERY_RISE : tenthFewer);
    }
  }
  return rises;
}
