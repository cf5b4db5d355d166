// The two ends of a rule's competitive ratio, for covering and the makespan, on one job or more.
import type { Budget } from '../../budget';
import { min, ONE, type Rational } from '../../numbers/rational';
import { compareReals, type Real } from '../../numbers/real';
import { attackRule, probeRule, type Attacked } from './attack';
import type { CaseTree } from './case-tree';
import { MOST_MACHINES_TO_SEARCH, ratioAtScore, type Contest } from './contest';
import { onUpTo, type Defender } from './defender';
import { rankOfJob } from './profile';
import { simpleCeiling } from './simple-ceiling';
import { simpleWitness } from './simple-witness';
import { oneJob, type Witness } from './witness';

export interface RatioEnds {
  low: Witness;
  high: Real;
  /** Holds the certificate of `high`. */
  tree?: CaseTree;
}

export interface EndsOptions {
  budget: Budget;
  /** If not, the simple ceiling may stand in for that of an unfinished tree. */
  needsCertificate: boolean;
  onProgress?: (soFar: RatioEnds) => void;
}

/** Probes of this many ranks are quick, however long the rule is. */
const SHORT_INSTANCE = 1000;
const CASES_FOR_A_SHORT_INSTANCE = 100;

/** Under covering, a rule must give each machine one of the first m jobs, and a share of the period. */
function evidentEnds(defender: Defender): RatioEnds | undefined {
  const { contest, profiles, machines } = defender;
  const m = profiles.length;
  const { n } = profiles[0];
  if (contest.sign > 0) return undefined;
  if (n < m) return { low: oneJob(defender), high: ONE };
  if (profiles.some((profile) => rankOfJob(profile, 1) > m)) {
    const jobs = [{ size: ONE, count: m, offline: profiles.map(() => 1) }];
    return { low: { jobs, ratio: Infinity }, high: Infinity };
  }
  if (n === Infinity && profiles.some(({ perPeriod }) => perPeriod === 0)) {
    return { low: { jobs: [], dust: machines.speeds, ratio: Infinity }, high: Infinity };
  }
  return undefined;
}

/** No rule is worse than one that gives every job to a slowest machine. */
function ratioOfAnyRule({ contest, machines }: Defender): Real {
  if (contest.sign < 0) return Infinity;
  return machines.speeds.reduce((sum, speed) => sum.add(speed)).div(machines.speeds.reduce(min));
}

/** Under covering, a tree needs about m² cases for a finite bound on identical machines, and 2^m on different ones. */
export function casesForFiniteBound({ speeds }: Contest): number {
  return Math.max(200, 4 * speeds.length ** 2);
}

/** Whether the tree has had its chance, so that the simple ceiling says more, though it has no certificate. */
export function staysInfinite(contest: Contest, tree: CaseTree): boolean {
  return tree.solvedCases >= casesForFiniteBound(contest) && ratioAtScore(contest, tree.ceiling()) === Infinity;
}

export function endsOf(defender: Defender, { budget, needsCertificate, onProgress }: EndsOptions): RatioEnds {
  const { contest, profiles, isCutShort } = defender;
  const evident = evidentEnds(defender);
  if (evident) return evident;

  const ceiling = simpleCeiling(defender);
  const simple = simpleWitness(defender, ceiling);
  const highAt = (score: Rational): Real => (isCutShort ? ratioOfAnyRule(defender) : ratioAtScore(contest, score));
  const isSettled = !needsCertificate && compareReals(simple.ratio, highAt(ceiling.score)) === 0;
  if (isSettled || profiles.length > MOST_MACHINES_TO_SEARCH) return { low: simple, high: highAt(ceiling.score) };

  const endsAfter = ({ witness, tree }: Attacked): RatioEnds => {
    const keepsTree = needsCertificate && !isCutShort && !staysInfinite(contest, tree);
    if (keepsTree) return { low: witness, high: highAt(tree.ceiling()), tree };
    return { low: witness, high: highAt(min(ceiling.score, tree.ceiling())) };
  };
  const isLong = profiles.some(({ ranks }) => ranks.length > SHORT_INSTANCE);
  const start = onUpTo(defender, SHORT_INSTANCE);
  const known = isLong ? probeRule(start, simple, CASES_FOR_A_SHORT_INSTANCE, budget) : simple;
  return endsAfter(attackRule(defender, known, { budget, onProgress: (soFar) => onProgress?.(endsAfter(soFar)) }));
}
