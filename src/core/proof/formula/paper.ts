// The two parts of a formula that speak of the paper: which procedure `qom` takes, and the excess over c(s).
import { field, readList } from '../fields';
import { whole, type Fraction } from '../fractions';
import { refuted } from '../refusals';
import { firstMachines, ranksInPeriod, type WrittenRule } from '../rule';
import type { FormulaClaim, Section } from './claim';
import { isAlwaysPositive, isNeverNegative, orderOf, readStretch, type Stretch } from './points';
import { differenceOf, isNothing, multiplyTerms, ratioOfFraction, readCoefficients } from './terms';
import { scaleTerms, subtractTerms, wholeTerms, type Ratio, type Terms } from './terms';

function cornerA(k: number): Fraction {
  return { top: BigInt(2 * k), bottom: BigInt(k + 1) };
}

function cornerB(k: number): Fraction {
  return { top: BigInt(2 * (k - 1) * (2 * k + 1)), bottom: BigInt(2 * k * k + k - 2) };
}

const LONGEST_PROCEDURE = 1_000_000n;

/** The k of Procedure(k), with `fast` as its M2; ∞ for 211(21), to which they tend. Undefined for any other rule. */
function procedureNumber(rule: WrittenRule, fast: number): number | undefined {
  const period = ranksInPeriod(rule);
  if (period > LONGEST_PROCEDURE) return undefined;
  const digits = firstMachines(rule, rule.prefix.length + Number(period)).map((machine) => (machine === fast ? 2 : 1));
  const text = `${digits.slice(0, rule.prefix.length).join('')}(${digits.slice(rule.prefix.length).join('')})`;
  const k = Math.floor(Number(period) / 2);
  return { '(21)': 0, '(211)': 1, '211(21)': Infinity, [`211(${'21'.repeat(Math.max(1, k))}1)`]: k }[text];
}

/**
 * Throws unless, all through the section, the selection takes one of the rules or a procedure between two of them.
 * A machine's count of the first jobs moves one way as k rises, so bounds for two procedures hold for all between.
 */
export function checkSelection(claim: FormulaClaim, section: Section, rules: WrittenRule[], isPrinted: boolean): void {
  const refusal = refuted(`${section.name}: the rule in force does not keep to its rules there.`);
  if (claim.speeds.length !== 2 || rules.some(({ period }) => period.length === 0)) throw refusal;
  // Every procedure gives the first job to the faster machine.
  const [fast] = firstMachines(rules[0], 1);
  const numbers = rules.map((rule) => procedureNumber(rule, fast) ?? NaN);
  if (numbers.includes(NaN)) throw refusal;

  const startOf = (k: number): Fraction => {
    if (k === Infinity) return whole(2);
    return isPrinted || k === 1 ? cornerA(k) : cornerB(k);
  };
  const leadOver = (ratio: Fraction): Terms =>
    subtractTerms(claim.speeds[fast], scaleTerms(claim.speeds[1 - fast], ratio));
  const belowTwo = numbers.filter((k) => k > 0);
  const first = Math.min(...belowTwo);
  const highest = Math.max(...belowTwo);
  // Procedure(k) places its first 2k + 3 jobs as every later one does.
  const last = 2 * highest + 3 >= claim.n ? Infinity : highest;
  const isEndless = numbers.includes(0) && (belowTwo.length === 0 || last === Infinity);

  const startsInTime = isNeverNegative(leadOver(startOf(first)), section);
  const endsInTime =
    isEndless || isAlwaysPositive(subtractTerms(wholeTerms(), leadOver(startOf(last + 1))), section, section);
  // At equal speeds, M2 counts as the faster machine.
  const isRightWayRound = fast === 1 || isAlwaysPositive(leadOver(whole(1)), section, section);
  if (!startsInTime || !endsInTime || !isRightWayRound) throw refusal;
}

const LAST_K = 20;

/** The formula of Theorem 2.1 that holds on the whole stretch, if one does. */
function theoremOn(stretch: Stretch): Ratio | undefined {
  const liesFrom = ({ top, bottom }: Fraction): boolean => isNeverNegative(wholeTerms(-top, bottom), stretch);
  const liesUpTo = ({ top, bottom }: Fraction): boolean => isNeverNegative(wholeTerms(top, -bottom), stretch);
  if (liesFrom(whole(2))) return ratioOfFraction(whole(2));
  for (let k = 2; k <= LAST_K; k++) {
    const big = BigInt(k);
    if (liesFrom(cornerA(k - 1)) && liesUpTo(cornerB(k))) {
      return { top: wholeTerms(0n, 4n * big - 2n), bottom: wholeTerms(2n * big - 2n, big) };
    }
    if (liesFrom(cornerB(k)) && liesUpTo(cornerA(k))) return ratioOfFraction({ top: 2n * big + 1n, bottom: big + 1n });
  }
  return undefined;
}

/** Each excess is the formula of the piece that holds it, less that of Theorem 2.1. */
export function checkExcesses(claim: FormulaClaim, saved: unknown): void {
  const [slow, fast] = claim.speeds;
  const hasPapersSpeeds =
    isNothing(subtractTerms(slow, wholeTerms(1n))) && isNothing(subtractTerms(fast, wholeTerms(0n, 1n)));
  const isPapersProblem = claim.objective === 'cover' && claim.speeds.length === 2 && hasPapersSpeeds;
  for (const [at, excess] of readList(saved, 'The excesses').entries()) {
    claim.clock();
    const name = `Excess ${at + 1}`;
    const stretch = readStretch(excess, name);
    const piece = claim.pieces.find(({ from, to }) => orderOf(from, stretch.from) <= 0 && orderOf(stretch.to, to) <= 0);
    const theorem = isPapersProblem && orderOf(stretch.from, stretch.to) < 0 ? theoremOn(stretch) : undefined;
    if (!piece || !theorem) throw refuted(`${name} does not lie in one piece, and in one interval of Theorem 2.1.`);

    const top = readCoefficients(field(excess, 'numerator'), 3, `${name}: the numerator`);
    const bottom = readCoefficients(field(excess, 'denominator'), 3, `${name}: the denominator`);
    const difference = {
      top: differenceOf(piece.low, theorem),
      bottom: multiplyTerms(piece.low.bottom, theorem.bottom),
    };
    if (isNothing(bottom) || !isNothing(differenceOf({ top, bottom }, difference))) {
      throw refuted(`${name} is not the ratio less c(s).`);
    }
  }
}
