// From the searches at one s to a piece: the interval on which their certificates still hold, and agree.
import type { Pattern } from '../../model/pattern';
import { formatPattern } from '../../model/pattern-text';
import { ONE } from '../../numbers/rational';
import { ceilingsOf, mapAttacks, mostHarmful } from './bounds';
import { isPoint, overlapOf, pointInside, whereAllHold, type Interval } from './interval';
import type { Polynomial } from './polynomial';
import { areSameQuotient, constantQuotient, excessOf, reduceQuotient } from './quotient';
import { isOne, isOpen, plansAgainst, sampleRule, type BestSample, type RuleSample } from './samples';
import { compareSurds, surdOf } from './surd';
import type { FormulaQuestion, Piece } from './types';

/** One rule's ratio near the sample, which is closed. The piece includes both its ends. */
export function pieceOfRule(question: FormulaQuestion, sample: RuleSample, within: Interval): Piece {
  const { s, rule, upperProof } = sample;
  const range = { from: surdOf(question.from), to: surdOf(question.to) };
  const plans = isOne(sample.ratio.low) ? undefined : plansAgainst(question, [rule], sample.witness);
  const witness = plans && mostHarmful(plans, question, s);
  const ratio = witness ? reduceQuotient(witness.ratio, s) : constantQuotient(ONE);
  const lowHolds = whereAllHold(witness?.conditions ?? [], s, range);

  const ceilings = upperProof ? ceilingsOf(question, upperProof) : [];
  const highHolds = whereAllHold(
    ceilings.map((ceiling) => excessOf(ratio, ceiling)),
    s,
    range,
  );
  return {
    ...[lowHolds, highHolds].reduce(overlapOf, within),
    includesFrom: true,
    includesTo: true,
    ratio,
    rule,
    witnesses: witness ? [{ ...lowHolds, proof: witness.attack }] : [],
    lowerProofs: [],
    upperProofs: upperProof ? [{ ...highHolds, proof: upperProof }] : [],
  };
}

/** The part of its rule's piece on which no other rule does better. */
export function narrowToBest(question: FormulaQuestion, piece: Piece, sample: BestSample): Piece {
  if (isOne(sample.ratio.low)) return piece;
  const conditions: Polynomial[] = [];
  const proof = mapAttacks(sample.lowerProof(), (plans) => {
    const solved = mostHarmful(plans, question, sample.s);
    conditions.push(...solved.conditions, excessOf(solved.ratio, piece.ratio));
    return solved.attack;
  });
  const holds = whereAllHold(conditions, sample.s, { from: surdOf(question.from), to: surdOf(question.to) });
  return { ...piece, ...overlapOf(piece, holds), lowerProofs: [{ ...holds, proof }] };
}

export function areSameRule(first: Pattern, second: Pattern): boolean {
  return formatPattern(first) === formatPattern(second);
}

/** One piece in the place of two that follow one another; undefined unless they have one formula, and one rule serves. */
export function joinPieces(question: FormulaQuestion, left: Piece, right: Piece): Piece | undefined {
  if (compareSurds(left.to, right.from) !== 0 || !(left.includesTo || right.includesFrom)) return undefined;
  if (!areSameQuotient(left.ratio, right.ratio) || isPoint(left) || isPoint(right)) return undefined;
  const underOneRule = areSameRule(left.rule, right.rule) ? [left, right] : withOneRule(question, left, right);
  if (!underOneRule) return undefined;
  return {
    ...left,
    to: right.to,
    includesTo: right.includesTo,
    rule: underOneRule[0].rule,
    witnesses: underOneRule.flatMap((piece) => piece.witnesses),
    lowerProofs: [...left.lowerProofs, ...right.lowerProofs],
    upperProofs: underOneRule.flatMap((piece) => piece.upperProofs),
  };
}

/** Pieces that prove the formula of two neighbours for the rule of just one of them, the shorter one if it can be. */
function withOneRule(question: FormulaQuestion, left: Piece, right: Piece): Piece[] | undefined {
  if (question.rule) return undefined;
  const byLength = [left, right].sort((a, b) => formatPattern(a.rule).length - formatPattern(b.rule).length);
  for (const [kept, other] of [byLength, byLength.toReversed()]) {
    const extension = extendRule(question, kept, other);
    if (extension) return [kept, ...extension];
  }
  return undefined;
}

const MOST_SEARCHES_TO_EXTEND = 30;

/** Pieces that cover `interval` with the rule and the formula of `model`; undefined if the rule does worse in it. */
function extendRule(question: FormulaQuestion, model: Piece, interval: Interval): Piece[] | undefined {
  const pieces: Piece[] = [];
  const uncovered = [interval];
  while (uncovered.length > 0) {
    if (pieces.length === MOST_SEARCHES_TO_EXTEND) return undefined;
    const { from, to } = uncovered.pop()!;
    const s = pointInside({ from, to }, 1 / 2);
    const sample = sampleRule(question, model.rule, s);
    if (isOpen(sample.ratio)) return undefined;
    const piece = pieceOfRule(question, sample, { from, to });
    if (isPoint(piece) || !areSameQuotient(piece.ratio, model.ratio)) return undefined;
    pieces.push(piece);
    const sides = [
      { from, to: piece.from },
      { from: piece.to, to },
    ];
    uncovered.push(...sides.filter((side) => !isPoint(side)));
  }
  return pieces;
}
