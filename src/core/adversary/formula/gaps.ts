// Bounds that hold all through a gap, from the certificates that were found beside it and in it.
import type { Pattern } from '../../model/pattern';
import { ceil, floor, formatRational, ONE, rational, type Rational } from '../../numbers/rational';
import { compareReals, greaterReal, isRational, lesserReal, type Real } from '../../numbers/real';
import { ceilingsOf, mapAttacks } from './bounds';
import { pointInside, whereAllHold } from './interval';
import { areSameRule } from './pieces';
import { stretchPlan, type Plan } from './plans';
import { quotientAt } from './quotient';
import type { RuleChoice } from './rule-choice';
import { isOne, hasLongPeriod, plansAgainst, sampleRule, type BestSample, type RuleSample } from './samples';
import type { Solved } from './solve';
import { compareSurds, rationalNear, surdOf, type Surd } from './surd';
import type { Domain, FormulaQuestion, Gap, LinearAttack } from './types';

/** A gap with rational ends just outside it. */
interface Span {
  question: FormulaQuestion;
  gap: Domain;
  from: Rational;
  to: Rational;
}

type LowEnd = Pick<Gap, 'low' | 'witnesses' | 'lowerProofs'>;
type HighEnd = Pick<Gap, 'high' | 'bounding'>;

const NO_LOW_END: LowEnd = { low: ONE, witnesses: [], lowerProofs: [] };
const NO_HIGH_END: HighEnd = { high: Infinity, bounding: [] };

/** A bound with a larger denominator is rounded outwards to this one. */
const BOUND_DENOMINATOR = 1_000_000n;

/** It bounds a gap anew only if that has changed, or there has been a search in it or beside it. */
export function gapBounder(question: FormulaQuestion): (gap: Domain, solved: Solved[]) => Gap {
  const known = new WeakMap<Surd, { bounded: Gap; searches: string }>();
  return (gap, solved) => {
    const near = nearest(gap, solved);
    const searches = near.map(({ s }) => formatRational(s)).join();
    const last = known.get(gap.from);
    const isCurrent = last?.bounded.to === gap.to && last.searches === searches;
    const bounded = isCurrent ? last.bounded : boundGap(question, gap, near);
    known.set(gap.from, { bounded, searches });
    return bounded;
  };
}

function boundGap(question: FormulaQuestion, gap: Domain, near: Solved[]): Gap {
  const span = { question, gap, ...rationalEnds(question, gap) };
  const ends = question.rule ? endsForRule(span, question.rule, near) : endsForBest(span, near);
  return { ...gap, ...ends, low: rounded(ends.low, floor), high: rounded(ends.high, ceil) };
}

function rationalEnds(question: FormulaQuestion, gap: Domain): { from: Rational; to: Rational } {
  // The range's ends are multiples of 1/scale, so no rounding passes them.
  const scale = BOUND_DENOMINATOR * 10n * question.from.d * question.to.d;
  return { from: rationalNear(gap.from, -1, scale), to: rationalNear(gap.to, 1, scale) };
}

function rounded(bound: Real, round: (value: Rational) => bigint): Real {
  if (!isRational(bound) || bound.d <= BOUND_DENOMINATOR) return bound;
  return rational(round(bound.mul(rational(BOUND_DENOMINATOR))), BOUND_DENOMINATOR);
}

/** The searches in the gap, and the next one on either side. */
function nearest(gap: Domain, solved: Solved[]): Solved[] {
  const sorted = solved.toSorted((a, b) => a.s.compare(b.s));
  const before = sorted.filter(({ s }) => compareSurds(surdOf(s), gap.from) < 0).length;
  const upToEnd = sorted.filter(({ s }) => compareSurds(surdOf(s), gap.to) <= 0).length;
  return sorted.slice(Math.max(0, before - 1), upToEnd + 1);
}

function endsForBest(span: Span, near: Solved[]): LowEnd & HighEnd {
  const lowEnds = near.flatMap(({ best }) => (best && !isOne(best.ratio.low) ? lowEndOfProof(span, best) : []));
  const highEnds = near.flatMap(({ best, ofRule }) => {
    const certified = ofRule ?? best;
    return certified ? highEndOf(span, certified) : [];
  });
  return { ...highest(lowEnds), ...lowest(highEnds) };
}

function endsForRule(span: Span, choice: RuleChoice, near: Solved[]): LowEnd & HighEnd {
  const { question, gap } = span;
  const rules = rulesOver(span, choice);
  if (!rules) return { ...NO_LOW_END, ...NO_HIGH_END };
  const samplesOfRules = rules.map((rule): RuleSample[] => {
    const known = near.flatMap(({ ofRule }) => (ofRule && areSameRule(ofRule.rule, rule) ? ofRule : []));
    const isQuick = question.speeds.lines.length === 2 && !hasLongPeriod(rule);
    return isQuick ? [...known, sampleRule(question, rule, pointInside(gap, 1 / 2))] : known;
  });

  const lowEnds = samplesOfRules.flat().flatMap(({ ratio, witness }): LowEnd[] => {
    if (isOne(ratio.low)) return [];
    const { attack, least } = stretchWorst(span, plansAgainst(question, rules, witness));
    return [{ low: least, witnesses: [{ ...gap, proof: attack }], lowerProofs: [] }];
  });
  const highEnds = samplesOfRules.map((samples) => lowest(samples.map((sample) => highEndOf(span, sample))));
  const bounding = rules.map((rule, at) => highEnds[at].bounding[0] ?? { rule, upperProof: undefined });
  return { ...highest(lowEnds), high: highEnds.map(({ high }) => high).reduce(greaterReal), bounding };
}

/** The one pattern of the whole gap, or else patterns that bracket all of them. */
function rulesOver({ gap, from, to }: Span, choice: RuleChoice): Pattern[] | undefined {
  if (choice.bracket) return choice.bracket(from, to);
  const s = pointInside(gap, 1 / 2);
  const { pattern, conditions } = choice.at(s);
  const kept = whereAllHold(conditions, s, gap);
  const keepsInside = kept.from === gap.from && kept.to === gap.to;
  const includedEnds = [gap.includesFrom ? [from] : [], gap.includesTo ? [to] : []].flat();
  return keepsInside && includedEnds.every((end) => areSameRule(choice.at(end).pattern, pattern))
    ? [pattern]
    : undefined;
}

function stretchWorst({ question, from, to }: Span, plans: Plan[]): { attack: LinearAttack; least: Real } {
  const stretched = plans.map((plan) => stretchPlan(plan, question, from, to)!);
  return stretched.reduce((worst, next) => (compareReals(next.least, worst.least) > 0 ? next : worst));
}

function lowEndOfProof(span: Span, best: BestSample): LowEnd {
  let low: Real = Infinity;
  const proof = mapAttacks(best.lowerProof(), (plans) => {
    const { attack, least } = stretchWorst(span, plans);
    low = lesserReal(low, least);
    return attack;
  });
  return { low, witnesses: [], lowerProofs: [{ ...span.gap, proof }] };
}

/** A quotient of linear functions is largest at an end. */
function highEndOf({ question, from, to }: Span, sample: BestSample | RuleSample): HighEnd {
  const { rule, upperProof } = sample;
  if (!upperProof) return NO_HIGH_END;
  const values = ceilingsOf(question, upperProof).flatMap((ceiling) => [from, to].map((s) => quotientAt(ceiling, s)));
  return { high: values.reduce(greaterReal, ONE), bounding: [{ rule, upperProof }] };
}

function highest(ends: LowEnd[]): LowEnd {
  return ends.reduce((best, next) => (compareReals(next.low, best.low) > 0 ? next : best), NO_LOW_END);
}

function lowest(ends: HighEnd[]): HighEnd {
  return ends.reduce((best, next) => (compareReals(next.high, best.high) < 0 ? next : best), NO_HIGH_END);
}
