// The best rule on any machines, for covering and the makespan. The low end rises as long as it can be refuted as a
// target on the first ranks; then a rule is sought that meets it. If there is none, more ranks are taken.
import { fastestFirst } from '../../model/machines';
import { patternOf, sequenceOf, type Pattern } from '../../model/pattern';
import { ONE, rational, type Rational } from '../../numbers/rational';
import type { LowerProof, UpperProof } from '../certificates';
import type { BestRule, Question } from '../types';
import { attackRule } from './attack';
import { CaseTree } from './case-tree';
import { contestOf, MOST_MACHINES_TO_SEARCH, ratioAtScore, scoreAtRatio } from './contest';
import { defenderOf } from './defender';
import { profilesOf } from './profile';
import { derivationOf, lowerProofOf, scoreProven, type Derivation } from './rules/derivation';
import { candidatesIn, keep, probeCaps, type Arsenal } from './rules/arsenal';
import { assignmentIn, completeRule } from './rules/completion';
import { firstRule } from './rules/first-rule';
import { HarmTable } from './rules/harm-table';
import { periodicRules } from './rules/periods';
import { pruned } from './rules/pruning';
import type { Refutation } from './rules/reason';
import { targetOf, type Target } from './rules/weapon';
import { oneJob } from './witness';
import { worstRatioOnMany } from './worst';

/** Every rule has the ratio 1 on no jobs. */
const PROOF_OF_ONE: LowerProof = { steps: [], end: { kind: 'attack', attack: { machine: 0, instance: [] } } };

/** Work is shared out by such counts and not by time, so an answer that closes is the same on every computer. */
const DEAD_ENDS = 30;
const CASES_TO_CERTIFY = 1000;
const CASES_FOR_FIRST_RULE = 4;
const TARGETS_ABOVE_LOW = 3;
const MOST_EFFORT = 100_000;

interface Low {
  score: Rational;
  /** Absent at the ratio 1. The derivation reads so many ranks. */
  by?: { derivation: Derivation; horizon: number; isPruned: boolean };
}

interface High {
  score: Rational;
  rule: Pattern;
  proof: UpperProof;
}

interface Search {
  question: Question<BestRule>;
  arsenal: Arsenal;
  /** The number of ranks that the search looks at. */
  horizon: number;
  low: Low;
  high: High;
}

const isClosed = ({ low, high }: Search): boolean => low.score.gte(high.score);
const mustStop = (search: Search): boolean => isClosed(search) || search.arsenal.budget.expired();

function answerOf({ arsenal, low, high }: Search): BestRule {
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

function raiseLow(search: Search, refutation: Refutation): void {
  const derivation = derivationOf(refutation);
  search.low = { score: scoreProven(derivation), by: { derivation, horizon: search.horizon, isPruned: false } };
}

/** Takes the rule for the high end if its tree proves the target. An instance that beats it is kept. */
function certify(search: Search, rule: Pattern, target: Target): boolean {
  const { arsenal, question } = search;
  const { contest, budget, effort } = arsenal;
  const tree = new CaseTree(contest, profilesOf(rule, contest.speeds.length, question.n ?? Infinity), target.exact);
  while (tree.canGrow() && !tree.worst && tree.solvedCases < CASES_TO_CERTIFY * effort && !budget.expired())
    tree.grow(budget);
  if (tree.worst) keep(arsenal, tree.worst);
  const score = tree.ceiling();
  if (score.lt(search.high.score)) search.high = { score, rule, proof: tree.proof() };
  return score.lte(target.exact);
}

/** Tries to refute the target, and then to meet it. False if it could do neither. */
function attempt(search: Search, score: Rational): boolean {
  const { arsenal, question, horizon } = search;
  const target = targetOf(score);
  const candidates = candidatesIn(arsenal, HarmTable.start(arsenal.contest, horizon), target);
  // A target above the low end is tried only once that stands, so probes would not refute it.
  if (score.equals(search.low.score)) probeCaps(arsenal, candidates);
  const found = completeRule(arsenal, candidates, { deadEnds: DEAD_ENDS * arsenal.effort });
  if (found.kind === 'unknown') return false;
  if (found.kind !== 'rule') {
    raiseLow(search, found);
    return true;
  }
  if (horizon === question.n) {
    return certify(
      search,
      patternOf(sequenceOf(assignmentIn(found.table)), sequenceOf(fastestFirst(question.machines))),
      target,
    );
  }
  for (const rule of periodicRules(arsenal, candidates, found.table)) if (certify(search, rule, target)) return true;
  return false;
}

/** A short fraction about a quarter of the way from the low end to the high end. */
function scoreBetween({ low, high }: Search): Rational {
  const gap = high.score.sub(low.score);
  const parts = (16n * gap.d) / gap.n + 1n;
  return low.score.add(gap.div(4)).mul(rational(parts)).floor().div(rational(parts));
}

/** Prunes a new lower proof, and tells of the range. */
function report(search: Search): void {
  const { contest, budget } = search.arsenal;
  const { score, by } = search.low;
  if (by && !by.isPruned) {
    const derivation = pruned(by.derivation, HarmTable.start(contest, by.horizon), targetOf(score, true), budget);
    search.low = { score: scoreProven(derivation), by: { ...by, derivation, isPruned: true } };
  }
  if (!mustStop(search)) search.question.onProgress?.(answerOf(search));
}

/** Brings the ends as near as this horizon and effort allow. */
function narrow(search: Search): void {
  let gained = true;
  while (gained && !mustStop(search)) gained = attempt(search, search.low.score);
  report(search);
  for (let tries = 0; tries < TARGETS_ABOVE_LOW && !mustStop(search); tries++) {
    if (!attempt(search, scoreBetween(search))) break;
    report(search);
  }
}

function firstHigh(rule: Pattern, question: Question<BestRule>): High {
  const defender = defenderOf(rule, question);
  const { tree } = attackRule(defender, oneJob(defender), {
    budget: question.budget,
    mostCases: CASES_FOR_FIRST_RULE * defender.profiles.length ** 2,
  });
  return { score: tree.ceiling(), rule, proof: tree.proof() };
}

export function bestRuleOnMany(question: Question<BestRule>): BestRule {
  const { objective, machines, budget, n = Infinity } = question;
  const m = machines.speeds.length;
  const contest = contestOf(objective, machines);
  const rule = firstRule(contest, machines);
  const unproven = { rule, proof: [], lowerProof: PROOF_OF_ONE };
  if (n === 0 || (contest.sign < 0 && n < m)) return { ...unproven, ratio: { low: ONE, high: ONE } };
  if (m > MOST_MACHINES_TO_SEARCH) {
    const { high } = worstRatioOnMany(rule, { ...question, onProgress: undefined });
    return { ...unproven, ratio: { low: ONE, high } };
  }

  const arsenal: Arsenal = { contest, budget, weapons: machines.speeds.map(() => []), effort: 1, survivors: new Set() };
  const low = { score: scoreAtRatio(contest, ONE) };
  const search: Search = { question, arsenal, horizon: Math.min(n, 2 * m), low, high: firstHigh(rule, question) };
  const mostRanks = Math.min(n, Math.floor(Math.sqrt(1e7 / m)));
  while (!mustStop(search) && arsenal.effort < MOST_EFFORT) {
    narrow(search);
    search.horizon = Math.min(mostRanks, search.horizon + 2 + (search.horizon >> 2));
    arsenal.survivors.clear();
    arsenal.effort += 1 + (arsenal.effort >> 2);
  }
  return answerOf(search);
}
