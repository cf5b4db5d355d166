// The worst case of a rule, and the best rule, on any machines: this chooses the search.
import { InputError } from '../errors';
import { pairOf } from '../model/machines';
import { finiteExponent } from '../model/objective';
import type { Pattern } from '../model/pattern';
import { checkPatternFits } from '../model/pattern-text';
import { ONE } from '../numbers/rational';
import { closedAt, type RealRange } from '../numbers/real';
import { bestRuleOnMany } from './many/best';
import { jobLimit } from './many/defender';
import { worstNormFound } from './many/norm';
import { worstSum } from './many/sum';
import { worstCaseOnMany, worstRatioOnMany } from './many/worst';
import { mirrorBestRule, mirrorPattern, mirrorWorstCase } from './mirror';
import { bestRuleOnPair } from './two/best';
import { worstCaseOnPair, worstRatioOnPair } from './two/worst';
import type { BestRule, Question, WorstCase } from './types';

export function worstCase(pattern: Pattern, question: Question<WorstCase>): WorstCase {
  const pair = pairOf(question.machines);
  if (!pair) return worstCaseBeyondPair(pattern, question);
  const { s, mirrored } = pair;
  if (!mirrored) return worstCaseOnPair(pattern, { ...question, s });
  const onProgress = (soFar: WorstCase): void => question.onProgress?.(mirrorWorstCase(soFar));
  return mirrorWorstCase(worstCaseOnPair(mirrorPattern(pattern), { ...question, s, onProgress }));
}

function worstCaseBeyondPair(pattern: Pattern, question: Question<WorstCase>): WorstCase {
  checkPatternFits(pattern, question.machines.speeds.length);
  if (jobLimit(pattern, question.n) === 0) {
    return { ratio: closedAt(ONE), witness: [], witnessRatio: ONE, growth: [], searchedTo: 0 };
  }
  const p = finiteExponent(question.objective);
  if (!p) return worstCaseOnMany(pattern, question);
  return p.equals(ONE) ? worstSum(pattern, question) : worstNormFound(pattern, p, question);
}

/** The competitive ratio alone, without a witness or a certificate. */
export function worstRatio(pattern: Pattern, question: Question<never>): RealRange {
  const pair = pairOf(question.machines);
  if (pair) {
    const { s, mirrored } = pair;
    return closedAt(worstRatioOnPair(mirrored ? mirrorPattern(pattern) : pattern, { ...question, s }));
  }
  if (finiteExponent(question.objective) || jobLimit(pattern, question.n) === 0) {
    return worstCaseBeyondPair(pattern, { ...question, onProgress: undefined }).ratio;
  }
  checkPatternFits(pattern, question.machines.speeds.length);
  return worstRatioOnMany(pattern, question);
}

export function bestRule(question: Question<BestRule>): BestRule {
  const pair = pairOf(question.machines);
  if (!pair) return bestRuleBeyondPair(question);
  const { s, mirrored } = pair;
  if (!mirrored) return bestRuleOnPair({ ...question, s });
  const onProgress = (soFar: BestRule): void => question.onProgress?.(mirrorBestRule(soFar));
  return mirrorBestRule(bestRuleOnPair({ ...question, s, onProgress }));
}

function bestRuleBeyondPair(question: Question<BestRule>): BestRule {
  if (!finiteExponent(question.objective)) return bestRuleOnMany(question);
  throw new InputError(
    'two-machines-only',
    'On more than two machines, the search for a best rule needs objective = cover or makespan, or p = inf.',
  );
}
