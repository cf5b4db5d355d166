// The worst case of a rule, and the best rule, on any machines: this chooses the search.
import { InputError } from '../errors';
import { pairOf, type Machines, type Pair } from '../model/machines';
import type { Pattern } from '../model/pattern';
import { closedAt, type RealRange } from '../numbers/real';
import { mirrorBestRule, mirrorPattern, mirrorWorstCase } from './mirror';
import { bestRuleOnPair } from './two/best';
import { worstCaseOnPair, worstRatioOnPair } from './two/worst';
import type { BestRule, Question, WorstCase } from './types';

function requirePair(machines: Machines): Pair {
  const pair = pairOf(machines);
  if (!pair) throw new InputError('two-machines-only', 'This search needs two machines.');
  return pair;
}

export function worstCase(pattern: Pattern, question: Question<WorstCase>): WorstCase {
  const { s, mirrored } = requirePair(question.machines);
  if (!mirrored) return worstCaseOnPair(pattern, { ...question, s });
  const onProgress = (soFar: WorstCase): void => question.onProgress?.(mirrorWorstCase(soFar));
  return mirrorWorstCase(worstCaseOnPair(mirrorPattern(pattern), { ...question, s, onProgress }));
}

/** The competitive ratio alone, without a witness or a certificate. */
export function worstRatio(pattern: Pattern, question: Question<never>): RealRange {
  const { s, mirrored } = requirePair(question.machines);
  return closedAt(worstRatioOnPair(mirrored ? mirrorPattern(pattern) : pattern, { ...question, s }));
}

export function bestRule(question: Question<BestRule>): BestRule {
  const { s, mirrored } = requirePair(question.machines);
  if (!mirrored) return bestRuleOnPair({ ...question, s });
  const onProgress = (soFar: BestRule): void => question.onProgress?.(mirrorBestRule(soFar));
  return mirrorBestRule(bestRuleOnPair({ ...question, s, onProgress }));
}
