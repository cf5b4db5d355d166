// Derives formulas, and tests what one claims against `best` and `worst` at single speeds. It reads the saved text
// with arithmetic of its own.
import assert from 'node:assert/strict';
import { bestRule, worstRatio } from '../../src/core/adversary/adversary';
import { UNLIMITED } from '../../src/core/budget';
import { parsePattern } from '../../src/core/model/pattern-text';
import { rational } from '../../src/core/numbers/rational';
import { compareReals } from '../../src/core/numbers/real';
import { examine } from '../../src/core/proof/examine';
import { printedProcedure, procedure, provenProcedure } from '../../src/core/rules/procedure';
import { mirrorPattern } from '../../src/core/adversary/mirror';
import { pairOf } from '../../src/core/model/machines';
import { fromBrief } from '../../src/results/quantity';
import { submit } from './run-cell';

/** The whole result, as the JSON export has it. */
export async function derive(cell: string) {
  const { results, problem } = await submit({ sources: [cell], whole: true });
  assert.equal(problem?.message, undefined);
  return JSON.parse(JSON.stringify(results[0]));
}

export function assertVerified(formula) {
  const examination = examine(formula, UNLIMITED);
  assert.equal(examination.verdict, 'verified', (examination as { reason?: string }).reason);
}

export function valueAt({ numerator, denominator }, s) {
  const polynomial = (terms) => terms.reduceRight((sum, term) => sum.mul(s).add(rational(BigInt(term))), rational(0));
  return polynomial(denominator).equals(0) ? Infinity : polynomial(numerator).div(polynomial(denominator));
}

function speedAt(text, s) {
  const [, sum, divisor = '1'] = /^\(?(.*?)\)?(?:\/(\d+))?$/.exec(text);
  const terms = sum.replaceAll(' ', '').match(/[+-]?[^+-]+/g);
  const valueOf = (term) =>
    term.endsWith('s') ? s.mul(term.replace(/(?<!\d)s/, '1').replace('s', '')) : rational(BigInt(term));
  return terms
    .map(valueOf)
    .reduce((a, b) => a.add(b))
    .div(divisor);
}

/** A fraction about this part of the way through a piece or a gap. */
export function speedIn({ from, to }, share: number) {
  return rational(Math.round((from.approx + share * (to.approx - from.approx)) * 1e12), 1e12);
}

function patternAt(formula, machines, named) {
  const select = { qom: provenProcedure, 'qom-printed': printedProcedure }[formula.rule.name];
  if (!select) return parsePattern(formula.rule.pattern ?? named);
  const { s, mirrored } = pairOf(machines);
  return mirrored ? mirrorPattern(procedure(select(s))) : procedure(select(s));
}

/** Throws unless the claim of this piece or gap holds at s. */
export function assertTrueAt(formula, section, s) {
  const machines = { speeds: formula.speedsInS.map((text) => speedAt(text, s)) };
  const question = { objective: { name: formula.objective }, machines, n: formula.n ?? undefined, budget: UNLIMITED };
  const isGap = !section.numerator;
  if (isGap && formula.of === 'worst' && section.rules.length === 0) return;
  const truth =
    formula.of === 'best'
      ? bestRule(question).ratio
      : worstRatio(patternAt(formula, machines, section.rule ?? section.rules[0]), question);
  const low = isGap ? fromBrief(section.low.exact) : valueAt(section, s);
  const high = isGap ? fromBrief(section.high.exact) : low;
  const where = `at s = ${s.toFraction()}`;
  assert.ok(
    compareReals(low, truth.low) <= 0 && compareReals(truth.high, high) <= 0,
    `The ratio is ${truth.low} ${where}.`,
  );
  if (!isGap)
    assert.equal(
      compareReals(worstRatio(parsePattern(section.rule), question).high, low),
      0,
      `The rule fails ${where}.`,
    );
}

/** At these parts of the way through each piece and gap, and at each rational end that a piece includes. */
export function assertTrueThroughout(formula, shares = [0.01, 0.5, 0.9]) {
  for (const section of [...formula.pieces, ...formula.gaps]) {
    if (section.from.exact !== section.to.exact)
      for (const share of shares) assertTrueAt(formula, section, speedIn(section, share));
    const ends =
      section.numerator && section.open !== 'both' ? ['from', 'to'].filter((end) => section.open !== end) : [];
    for (const exact of ends.map((end) => section[end].exact)) {
      if (!exact.includes('sqrt')) assertTrueAt(formula, section, fromBrief(exact));
    }
  }
}
