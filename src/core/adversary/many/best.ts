// The best rule on any machines, for covering and the makespan. The low end rises as long as it can be refuted as a
// target on the first ranks; then a rule is sought that meets it. If there is none, more ranks are taken. Work is
// shared out by counts and not by time, so an answer that closes is the same on every computer.
import type { Pattern } from '../../model/pattern';
import { ONE, rational, type Rational } from '../../numbers/rational';
import { closedAt } from '../../numbers/real';
import type { LowerProof } from '../certificates';
import type { BestRule, Question } from '../types';
import { attackRule } from './attack';
import { contestOf, MOST_MACHINES_TO_SEARCH, ratioAtScore, scoreAtRatio } from './contest';
import { defenderOf } from './defender';
import { casesForFiniteBound, staysInfinite } from './ends';
import type { Arsenal } from './rules/arsenal';
import { attempt, type HighEnd, type RuleSearch } from './rules/attempt';
import { lowerProofOf, scoreProven } from './rules/derivation';
import { firstRule } from './rules/first-rule';
import { HarmTable } from './rules/harm-table';
import { pruned } from './rules/pruning';
import { targetOf } from './rules/weapon';
import { simpleCeiling } from './simple-ceiling';
import { oneJob } from './witness';
import { worstRatioOnMany } from './worst';

/** Every rule has the ratio 1 on no jobs. */
const PROOF_OF_ONE: LowerProof = { steps: [], end: { kind: 'attack', attack: { machine: 0, instance: [] } } };

const TARGETS_ABOVE_LOW = 3;

/** These keep the search within its memory. A dive holds about horizon² · m cells. */
const MOST_CELLS = 6_000_000;
const MOST_WEAPONS = 30_000;
const MOST_EFFORT = 2000;

const isClosed = ({ low, high }: RuleSearch): boolean => low.score.gte(high.score);

function mustStop(search: RuleSearch): boolean {
  const { budget, weapons, effort } = search.arsenal;
  const weaponCount = weapons.reduce((sum, own) => sum + own.length, 0);
  return isClosed(search) || weaponCount > MOST_WEAPONS || effort > MOST_EFFORT || budget.expired();
}

function answerOf({ arsenal, low, high }: RuleSearch): BestRule {
  const { contest } = arsenal;
  const ratio = { low: ratioAtScore(contest, low.score), high: ratioAtScore(contest, high.score) };
  return {
    ratio,
    rule: high.rule,
    proof: [],
    lowerProof: low.by ? lowerProofOf(low.by.derivation, contest.sign) : PROOF_OF_ONE,
    upperProof: ratio.high === Infinity ? undefined : high.proof,
  };
}

/** Prunes a new lower proof, and tells of the range. */
function report(search: RuleSearch): void {
  const { contest, budget } = search.arsenal;
  const { score, by } = search.low;
  if (by && !by.isPruned) {
    const derivation = pruned(by.derivation, HarmTable.start(contest, by.horizon), targetOf(score, true), budget);
    search.low = { score: scoreProven(derivation), by: { ...by, derivation, isPruned: true } };
  }
  if (!mustStop(search)) search.question.onProgress?.(answerOf(search));
}

/** A short fraction, about so many quarters of the way from the low end to the high end. */
function scoreBetween({ low, high }: RuleSearch, quarters: number): Rational {
  const gap = high.score.sub(low.score);
  const parts = rational((16n * gap.d) / gap.n + 1n);
  const wanted = low.score.add(gap.mul(rational(quarters, 4)));
  return wanted.mul(parts).floor().div(parts);
}

/** Whether the ends differ by more than half a percent. */
function isWide({ low, high }: RuleSearch): boolean {
  return high.score.sub(low.score).mul(200).gt(low.score.abs());
}

/** Brings the ends as near as this horizon and effort allow. */
function narrow(search: RuleSearch): void {
  let gained = true;
  while (gained && !mustStop(search)) gained = attempt(search, search.low.score);
  report(search);
  for (let tries = 0; tries < TARGETS_ABOVE_LOW && !mustStop(search); tries++) {
    gained = attempt(search, scoreBetween(search, 1));
    if (!gained && isWide(search)) gained = attempt(search, scoreBetween(search, 3));
    if (!gained) break;
    report(search);
  }
}

function firstHigh(rule: Pattern, question: Question<BestRule>): HighEnd {
  const defender = defenderOf(rule, question);
  const mostCases = casesForFiniteBound(defender.contest);
  const { tree } = attackRule(defender, oneJob(defender), { budget: question.budget, mostCases });
  if (staysInfinite(defender.contest, tree)) return { score: simpleCeiling(defender).score, rule };
  return { score: tree.ceiling(), rule, proof: tree.proof() };
}

export function bestRuleOnMany(question: Question<BestRule>): BestRule {
  const { objective, machines, budget, n = Infinity } = question;
  const m = machines.speeds.length;
  const contest = contestOf(objective, machines);
  const rule = firstRule(contest, machines);
  const unsearched = { rule, proof: [], lowerProof: PROOF_OF_ONE };
  const optimumIsZero = n < (contest.sign < 0 ? m : 1);
  if (optimumIsZero) return { ...unsearched, ratio: closedAt(ONE) };
  if (m > MOST_MACHINES_TO_SEARCH) {
    const { high } = worstRatioOnMany(rule, { ...question, onProgress: undefined });
    return { ...unsearched, ratio: { low: ONE, high } };
  }

  const arsenal: Arsenal = { contest, budget, weapons: machines.speeds.map(() => []), effort: 1, survivors: new Set() };
  const low = { score: scoreAtRatio(contest, ONE) };
  const search: RuleSearch = { question, arsenal, horizon: Math.min(n, 2 * m), low, high: firstHigh(rule, question) };
  const mostRanks = Math.min(n, Math.floor(Math.sqrt(MOST_CELLS / m)));
  narrow(search);
  while (!mustStop(search)) {
    search.horizon = Math.min(mostRanks, search.horizon + 2 + (search.horizon >> 2));
    arsenal.effort += 1 + (arsenal.effort >> 2);
    arsenal.survivors.clear();
    narrow(search);
  }
  // A rule that was not sought for this very ratio may have a shorter equal.
  if (isClosed(search) && !search.high.target?.equals(search.low.score)) attempt(search, search.low.score);
  return answerOf(search);
}
