// The competitive ratio of a rule. It takes time in the length of the pattern as written, whatever n is, so the range
// always closes, and the budget only thins the list of rises.
import type { Budget } from '../budget';
import { LIMITS } from '../limits';
import { ONE } from '../numbers/rational';
import type { Real } from '../numbers/real';
import { layOut, type Pattern } from '../rules/pattern';
import { chooseJudge } from './choose-judge';
import { compareScores, ratioOfScore, worstOnPath, type Case, type Judge } from './judge';
import { pathOf, type Path } from './path';
import type { Question, WorstCase } from './types';
import { smallestWitness } from './witness';

const MOST_JOBS = BigInt(LIMITS.jobs);
/** Up to this many jobs every rise is listed. Past it they can number millions, so they are a tenth apart or more. */
const EVERY_RISE = 200n;

/** A pattern with no period is a rule for the jobs that it places: "any number" means those, and more are refused. */
function jobLimit(pattern: Pattern, n: number | undefined): bigint | undefined {
  if (pattern.period.length > 0) return n === undefined ? undefined : BigInt(n);
  return BigInt(layOut(pattern, n ?? pattern.prefix.length).length);
}

/** The competitive ratio alone, which is quicker than `worstCase` where it rises often. */
export function worstRatio(pattern: Pattern, question: Pick<Question<never>, 'objective' | 's' | 'n'>): Real {
  const n = jobLimit(pattern, question.n);
  if (n === 0n) return ONE;
  return ratioOfScore(worstOnPath(chooseJudge(question.objective, question.s), pathOf(pattern), n).score);
}

/** The case of fewest jobs that is as bad as `found`, and the worst case on one job fewer. */
function firstReached(judge: Judge, path: Path, found: Case): { first: Case; before?: Case } {
  let [first, tooFew] = [found, 0n];
  let before: Case | undefined;
  // Nearly always `found` is the first, which one probe shows. Otherwise bisect.
  for (let probe = first.jobs - 1n; probe > tooFew; probe = (tooFew + first.jobs) / 2n) {
    const earlier = worstOnPath(judge, path, probe);
    if (compareScores(earlier.score, found.score) >= 0) first = earlier;
    else [before, tooFew] = [earlier, probe];
  }
  return { first, before };
}

/** The cases at which the ratio rises, from `found` back to one job. */
function risesBackFrom(judge: Judge, path: Path, found: Case, budget: Budget): Case[] {
  const rises: Case[] = [];
  for (let next: Case | undefined = found; next;) {
    const { first, before } = firstReached(judge, path, next);
    rises.push(first);
    const spaced = budget.expired() ? 0n : (first.jobs * 9n) / 10n;
    next = first.jobs > EVERY_RISE ? worstOnPath(judge, path, spaced > EVERY_RISE ? spaced : EVERY_RISE) : before;
  }
  return rises;
}

/** How many jobs to show where the worst case is a limit, or too long to hold: a few rounds, if they are short. */
function horizon({ prefix, period }: Path): bigint {
  const rounds = prefix.end.rank + (period.rank * 8n < MOST_JOBS ? period.rank : 0n);
  return BigInt(Math.min(LIMITS.jobs, Math.max(1000, 4 * Number(rounds))));
}

export function worstCase(pattern: Pattern, { objective, s, n, budget }: Question<WorstCase>): WorstCase {
  const limit = jobLimit(pattern, n);
  if (limit === 0n)
    return { ratio: { low: ONE, high: ONE }, witness: [], witnessRatio: ONE, growth: [], searchedTo: 0 };
  const [judge, path] = [chooseJudge(objective, s), pathOf(pattern)];
  const worst = worstOnPath(judge, path, limit);
  const reached = !worst.mix.limit && worst.jobs <= MOST_JOBS;
  const rises = risesBackFrom(judge, path, reached ? worst : worstOnPath(judge, path, horizon(path)), budget);
  const growth = rises.map(({ jobs, score }) => ({ n: Number(jobs), ratio: ratioOfScore(score) }));
  const ratio = compareScores(rises[0].score, worst.score) === 0 ? growth[0].ratio : ratioOfScore(worst.score);
  const shown = reached ? Math.min(LIMITS.jobs, Math.max(12, 2 * growth[0].n)) : horizon(path);
  return {
    ratio: { low: ratio, high: ratio },
    witness: smallestWitness(judge, path, rises[0]),
    witnessRatio: growth[0].ratio,
    growth: growth.reverse(),
    searchedTo: Number(limit ?? shown),
  };
}
