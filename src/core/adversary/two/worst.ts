// The competitive ratio of a rule. It takes time in the length of the pattern as written, whatever n is, so the range
// always closes, and the budget only thins the list of rises.
import { LIMITS } from '../../limits';
import { ONE } from '../../numbers/rational';
import { closedAt, type Real } from '../../numbers/real';
import { layOut, type Pattern } from '../../model/pattern';
import { chooseJudge } from './choose-judge';
import { risesBackFrom } from './growth';
import { compareScores, ratioOfScore, worstOnPath } from './judge';
import { pathOf, type Path } from './path';
import type { WorstCase } from '../types';
import type { PairQuestion } from './question';
import { limitInstanceOf } from './limit';
import { upperProofOnPair } from './upper-proof';
import { smallestWitness } from './witness';

/** A pattern with no period is a rule for the jobs that it places: "any number" means those, and more are refused. */
function jobLimit(pattern: Pattern, n: number | undefined): bigint | undefined {
  if (pattern.period.length > 0) return n === undefined ? undefined : BigInt(n);
  return BigInt(layOut(pattern, n ?? pattern.prefix.length).length);
}

/** The competitive ratio alone, which is quicker than `worstCaseOnPair` where it rises often. */
export function worstRatioOnPair(pattern: Pattern, question: Pick<PairQuestion<never>, 'objective' | 's' | 'n'>): Real {
  const n = jobLimit(pattern, question.n);
  if (n === 0n) return ONE;
  const worstUpTo = worstOnPath(chooseJudge(question.objective, question.s), pathOf(pattern));
  return ratioOfScore(worstUpTo(n).score);
}

/** How many jobs to show where the worst case is a limit, or too long to hold: a few rounds, if they are short. */
function horizon({ prefix, period }: Path): number {
  const isShort = period.rank * 8n < LIMITS.jobs;
  const round = prefix.end.rank + (isShort ? period.rank : 0n);
  return Math.min(LIMITS.jobs, Math.max(1000, 4 * Number(round)));
}

export function worstCaseOnPair(pattern: Pattern, question: PairQuestion<WorstCase>): WorstCase {
  const { objective, s, budget } = question;
  const n = jobLimit(pattern, question.n);
  if (n === 0n) {
    return {
      ratio: closedAt(ONE),
      witness: [],
      witnessRatio: ONE,
      growth: [],
      searchedTo: 0,
    };
  }
  const judge = chooseJudge(objective, s);
  const path = pathOf(pattern);
  const worstUpTo = worstOnPath(judge, path);
  const worst = worstUpTo(n);
  const ratio = ratioOfScore(worst.score);

  const worstThatFits = worstUpTo(n ?? BigInt(LIMITS.jobs));
  const isReached = compareScores(worstThatFits.score, worst.score) === 0;
  const shown = isReached ? worstThatFits : worstUpTo(BigInt(horizon(path)));
  const rises = risesBackFrom(worstUpTo, shown, budget);
  const [lastRise] = rises;
  const pastLastRise = Math.min(LIMITS.jobs, Math.max(12, 2 * Number(lastRise.jobs)));
  const needsLimit = !isReached && typeof worst.score !== 'number';
  return {
    ratio: closedAt(ratio),
    witness: smallestWitness(judge, path, lastRise),
    witnessRatio: isReached ? ratio : ratioOfScore(lastRise.score),
    growth: rises.toReversed().map(({ jobs, score }) => ({ n: Number(jobs), ratio: ratioOfScore(score) })),
    searchedTo: Number(n ?? (isReached ? pastLastRise : horizon(path))),
    limit: needsLimit ? limitInstanceOf(judge, worst) : undefined,
    upperProof: upperProofOnPair(path, ratio, { objective, s, n }),
  };
}
