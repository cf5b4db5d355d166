// One try at a target: refute it, which raises the low end, or find a rule that meets it, which lowers the high end.
import { fastestFirst } from '../../../model/machines';
import { patternOf, periodLength, sequenceOf, type Pattern } from '../../../model/pattern';
import type { Rational } from '../../../numbers/rational';
import type { UpperProof } from '../../certificates';
import type { BestRule, Question } from '../../types';
import { CaseTree } from '../case-tree';
import { profilesOf } from '../profile';
import { candidatesIn, keep, probeCaps, type Arsenal } from './arsenal';
import { assignmentIn, completeRule } from './completion';
import { derivationOf, scoreProven, type Derivation } from './derivation';
import { HarmTable } from './harm-table';
import { periodicRules } from './periods';
import { targetOf } from './weapon';

export interface LowEnd {
  score: Rational;
  /** Absent at the ratio 1. The derivation reads `horizon` ranks. */
  by?: { derivation: Derivation; horizon: number; isPruned: boolean };
}

export interface HighEnd {
  score: Rational;
  rule: Pattern;
  proof?: UpperProof;
  /** The target for which this was the shortest rule found; absent for the first rule. */
  target?: Rational;
}

export interface RuleSearch {
  question: Question<BestRule>;
  arsenal: Arsenal;
  /** The number of ranks that the search looks at. */
  horizon: number;
  low: LowEnd;
  high: HighEnd;
}

/** Both for each unit of effort. */
const DEAD_ENDS = 30;
const CASES_TO_CERTIFY = 1000;

function isBetter(a: HighEnd, b: HighEnd): boolean {
  const length = ({ rule }: HighEnd): number => rule.prefix.length + Number(periodLength(rule));
  return a.score.lt(b.score) || (a.score.equals(b.score) && (!b.proof || length(a) < length(b)));
}

/** Grows the rule's exact tree, and takes the rule if it is the best so far. An instance that beats it is kept. */
function certify(search: RuleSearch, rule: Pattern, target: Rational): 'met' | 'beaten' | 'unknown' {
  const { arsenal, question } = search;
  const { contest, budget, effort } = arsenal;
  const tree = new CaseTree(contest, profilesOf(rule, contest.speeds.length, question.n ?? Infinity), target);
  const mostCases = CASES_TO_CERTIFY * effort;
  while (tree.canGrow() && !tree.worst && tree.solvedCases < mostCases && !budget.expired()) tree.grow(budget);

  const high = { score: tree.ceiling(), rule, proof: tree.proof(), target };
  if (isBetter(high, search.high)) search.high = high;
  if (!tree.worst) return high.score.lte(target) ? 'met' : 'unknown';
  keep(arsenal, tree.worst);
  return 'beaten';
}

/** False if it learnt nothing that makes another try worth while. */
export function attempt(search: RuleSearch, target: Rational): boolean {
  const { arsenal, question, horizon, low, high } = search;
  const candidates = candidatesIn(arsenal, HarmTable.start(arsenal.contest, horizon), targetOf(target));
  // A higher target is tried only once the low end stands, so probes would not refute it.
  if (target.equals(low.score) && target.lt(high.score)) probeCaps(arsenal, candidates);
  const found = completeRule(arsenal, candidates, { deadEnds: DEAD_ENDS * arsenal.effort });
  if (found.kind === 'unknown') return false;

  if (found.kind !== 'rule') {
    const derivation = derivationOf(found);
    search.low = { score: scoreProven(derivation), by: { derivation, horizon, isPruned: false } };
    return true;
  }
  if (horizon === question.n) {
    // Any period will do past the last job.
    const rule = patternOf(sequenceOf(assignmentIn(found.table)), sequenceOf(fastestFirst(question.machines)));
    return certify(search, rule, target) !== 'unknown';
  }
  for (const rule of periodicRules(arsenal, candidates, found.table)) {
    const outcome = certify(search, rule, target);
    if (outcome === 'met') return true;
  }
  return false;
}
