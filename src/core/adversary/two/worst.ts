// The competitive ratio of a rule. It takes time in the length of the pattern as written, whatever n is, so the range
// always closes, and the budget only thins the list of rises.
import { LIMITS } from '../../limits';
import { ONE } from '../../numbers/rational';
import type { Real } from '../../numbers/real';
import { layOut, type Pattern } from '../../model/pattern';
import { chooseJudge } from './choose-judge';
import { risesBackFrom } from './growth';
import { compareScores, ratioOfScore, worstOnPath } from './judge';
import { pathOf, type Path } from './path';
import type { WorstCase } from '../types';
import type { PairQuestion } from './question';
import { limitInstanceOf } from './limit';
import { upperProofOnPair, WITHOUT_JOBS } from './upper-proof';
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
  return ratioOfScore(worstOnPath(chooseJudge(question.objective, question.s), pathOf(pattern))(n).score);
}

/** How many jobs to show where the worst case is a limit, or too long to hold: a few rounds, if they are short. */
function horizon({ prefix, period }: Path): number {
  const round = prefix.end.rank + (period.rank * 8n < LIMITS.jobs ? period.rank : 0n);
  return Math.min(LIMITS.jobs, Math.max(1000, 4 * Number(round)));
}

export function worstCaseOnPair(pattern: Pattern, { objective, s, n, budget }: PairQuestion<WorstCase>): WorstCase {
  const limit = jobLimit(pattern, n);
  if (limit === 0n) {
    const ratio = { low: ONE, high: ONE };
    return { ratio, witness: [], witnessRatio: ONE, growth: [], searchedTo: 0, upperProof: WITHOUT_JOBS };
  }
  const [judge, path] = [chooseJudge(objective, s), pathOf(pattern)];
  const worstUpTo = worstOnPath(judge, path);
  const [worst, held] = [worstUpTo(limit), worstUpTo(limit ?? BigInt(LIMITS.jobs))];
  const reached = compareScores(held.score, worst.score) === 0;
  const rises = risesBackFrom(worstUpTo, reached ? held : worstUpTo(BigInt(horizon(path))), budget);
  const growth = rises.map(({ jobs, score }) => ({ n: Number(jobs), ratio: ratioOfScore(score) }));
  const [last, ratio] = [growth[0], ratioOfScore(worst.score)];
  return {
    ratio: { low: ratio, high: ratio },
    witness: smallestWitness(judge, path, rises[0]),
    witnessRatio: reached ? ratio : last.ratio,
    limit: reached || typeof worst.score === 'number' ? undefined : limitInstanceOf(judge, worst),
    upperProof: upperProofOnPair(path, ratio, { objective, s, n: limit }),
    growth: growth.reverse(),
    searchedTo: Number(limit ?? (reached ? Math.min(LIMITS.jobs, Math.max(12, 2 * last.n)) : horizon(path))),
  };
}
