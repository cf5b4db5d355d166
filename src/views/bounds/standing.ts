// Where an instance's ratio stands against its yardstick, in words. The saved verdict knows nothing of `bestRatio`.
import type { RuleSummary, Verdict } from '../../results/parts';
import { isClosed, type Range } from '../../results/quantity';
import { verdictWords } from '../words/phrases';
import { compareRatios, isOwnBound, yardstickOf, type BoundBasis, type Bounded, type Yardstick } from './yardstick';

/** An evaluation, or one entry of a comparison. */
export interface Judged {
  rule: RuleSummary;
  ratio: Range;
  verdict: Verdict;
}

export interface RatioStanding {
  yardstick?: Yardstick;
  /** Against the yardstick. */
  verdict: Verdict;
  words: string;
  /** Whether the verdict is one that no instance could fail to get, and so deserves no colour. */
  isForegone: boolean;
}

const OBJECTS: Record<BoundBasis, string> = {
  theorem: 'the bound',
  computation: 'the tight bound',
  numerical: 'the numerical bound',
  range: "the bound's range",
  'worst-case': "this rule's worst case",
  guarantee: "this rule's guarantee",
};

export function standingOf(result: Bounded, { rule, ratio, verdict: saved }: Judged): RatioStanding {
  const yardstick = yardstickOf(result, rule);
  if (!yardstick || yardstick.basis === 'theorem' || saved === 'optimal') {
    return { yardstick, verdict: saved, words: verdictWords(saved), isForegone: false };
  }
  const verdict = verdictAgainst(ratio, yardstick.value);
  const isForegone = isOwnBound(yardstick) && verdict === 'within';
  return { yardstick, verdict, words: wordsOf(verdict, ratio, yardstick), isForegone };
}

/** A verdict holds for every ratio in its range, and for every bound in its own. */
function verdictAgainst(ratio: Range, bound: Range): Verdict {
  const highest = compareRatios(ratio.high, bound.low);
  const lowest = compareRatios(ratio.low, bound.high);
  if (highest < 0) return 'within';
  if (lowest > 0) return 'exceeds';
  return highest === 0 && lowest === 0 ? 'meets' : 'undecided';
}

function wordsOf(verdict: Verdict, ratio: Range, yardstick: Yardstick): string {
  const object = OBJECTS[yardstick.basis];
  if (verdict === 'undecided') return isClosed(ratio) ? `inside ${OBJECTS.range}` : verdictWords(verdict);
  return verdict === 'within' && yardstick.basis === 'range' ? `below ${object}` : `${verdict} ${object}`;
}
