// The worst case of a rule, and the best rule, on any machines: this chooses the search.
import { InputError } from '../errors';
import { paperSpeed } from '../model/machines';
import type { Pattern } from '../model/pattern';
import { closedAt, type RealRange } from '../numbers/real';
import { bestRuleOnPair } from './two/best';
import type { PairQuestion } from './two/question';
import { worstCaseOnPair, worstRatioOnPair } from './two/worst';
import type { BestRule, Question, WorstCase } from './types';

function onPair<Answer>(question: Question<Answer>): PairQuestion<Answer> {
  const s = paperSpeed(question.machines);
  if (!s) throw new InputError('two-machines-only', 'This search needs the speeds 1 and s.');
  return { ...question, s };
}

export function worstCase(pattern: Pattern, question: Question<WorstCase>): WorstCase {
  return worstCaseOnPair(pattern, onPair(question));
}

/** The competitive ratio alone, without a witness or a certificate. */
export function worstRatio(pattern: Pattern, question: Question<never>): RealRange {
  return closedAt(worstRatioOnPair(pattern, onPair(question)));
}

export function bestRule(question: Question<BestRule>): BestRule {
  return bestRuleOnPair(onPair(question));
}
