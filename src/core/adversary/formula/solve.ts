// The piece around one s, or else what the searches there could prove.
import type { Rational } from '../../numbers/rational';
import { isPoint, overlapOf, whereAllHold } from './interval';
import { areSameRule, narrowToBest, pieceOfRule } from './pieces';
import type { RuleChoice } from './rule-choice';
import { isOpen, hasLongPeriod, sampleBest, sampleRule, type BestSample, type RuleSample } from './samples';
import { classesAt, classesOfLines } from './speeds';
import { compareSurds, rationalOf, type Surd } from './surd';
import type { Domain, FormulaQuestion, Piece } from './types';

export interface Solved {
  s: Rational;
  /** Undefined where a search did not close, or its certificates hold at no other s. */
  piece?: Piece;
  best?: BestSample;
  ofRule?: RuleSample;
}

/** `s` is inside `gap`, unless the gap is just that point. */
export function solveAt(question: FormulaQuestion, s: Rational, gap: Domain): Solved {
  // A certificate that treats two machines alike says nothing where their speeds differ.
  const hasChanceTie = String(classesAt(question.speeds, s)) !== String(classesOfLines(question.speeds));
  if (hasChanceTie && !isPoint(gap)) return { s };
  const solved = question.rule ? solveRule(question, question.rule, s, gap) : solveBest(question, s, gap);
  return solved.piece && isPoint(solved.piece) && !isPoint(gap) ? { ...solved, piece: undefined } : solved;
}

function solveBest(question: FormulaQuestion, s: Rational, { from, to }: Domain): Solved {
  const best = sampleBest(question, s);
  if (isOpen(best.ratio)) return { s, best };
  const ofRule = sampleRule(question, best.rule, s);
  if (isOpen(ofRule.ratio)) return { s, best, ofRule };
  return { s, best, ofRule, piece: narrowToBest(question, pieceOfRule(question, ofRule, { from, to }), best) };
}

function solveRule(question: FormulaQuestion, choice: RuleChoice, s: Rational, gap: Domain): Solved {
  const { pattern, conditions } = choice.at(s);
  if (conditions.length > 0 && hasLongPeriod(pattern)) return { s };
  const ofRule = sampleRule(question, pattern, s);
  if (isOpen(ofRule.ratio)) return { s, ofRule };

  const chosen = whereAllHold(conditions, s, gap);
  const piece = pieceOfRule(question, ofRule, overlapOf(chosen, gap));
  // The rule changes only at rational points, so it can be asked.
  const keepsPattern = (end: Surd): boolean => {
    const point = rationalOf(end);
    const mayChange = compareSurds(end, chosen.from) === 0 || compareSurds(end, chosen.to) === 0;
    return !mayChange || !point || areSameRule(choice.at(point).pattern, pattern);
  };
  return { s, ofRule, piece: { ...piece, includesFrom: keepsPattern(piece.from), includesTo: keepsPattern(piece.to) } };
}
