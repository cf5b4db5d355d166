// The competitive ratio of a rule on any machines, for covering and the makespan, on one job or more.
import { LIMITS } from '../../limits';
import type { Pattern } from '../../model/pattern';
import { min, ONE, type Rational } from '../../numbers/rational';
import { compareReals, type Real, type RealRange } from '../../numbers/real';
import type { UpperProof } from '../certificates';
import type { Question, WorstCase } from '../types';
import { attackRule, type Attacked } from './attack';
import { MOST_MACHINES_TO_SEARCH, ratioAtScore } from './contest';
import { defenderOf, type Defender } from './defender';
import { EVERY_RISE, growthOf } from './growth';
import { rankOfJob } from './profile';
import { simpleBounds } from './simple-bounds';
import { jobCountOf, oneJob, withoutDust, witnessOf, worseWitness, type Witness } from './witness';

/** What is known of the ratio. */
interface Verdict {
  low: Witness;
  high: Real;
  /** Holds the certificate of `high`. */
  tree?: Attacked['tree'];
}

/** Under covering, a rule must give each machine one of the first m jobs, and a share of the period. */
function evidentVerdict(defender: Defender): Verdict | undefined {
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

/** Without `needsCertificate`, the simple bound may stand in for that of an unfinished search. */
function judge(defender: Defender, question: Question<Verdict>, needsCertificate: boolean): Verdict {
  const { contest, profiles, isCutShort } = defender;
  const evident = evidentVerdict(defender);
  if (evident) return evident;

  const simple = simpleBounds(defender);
  const known = worseWitness(oneJob(defender), simple.witness);
  const highAt = (score: Rational): Real => (isCutShort ? ratioOfAnyRule(defender) : ratioAtScore(contest, score));
  if (profiles.length > MOST_MACHINES_TO_SEARCH) return { low: known, high: highAt(simple.ceiling) };

  const verdictOf = ({ witness, tree }: Attacked): Verdict => {
    if (!needsCertificate || isCutShort) return { low: witness, high: highAt(min(simple.ceiling, tree.ceiling())) };
    return { low: witness, high: highAt(tree.ceiling()), tree };
  };
  const onProgress = (soFar: Attacked): void => question.onProgress?.(verdictOf(soFar));
  return verdictOf(attackRule(defender, known, { budget: question.budget, onProgress }));
}

export function worstRatioOnMany(pattern: Pattern, question: Question<never>): RealRange {
  const { low, high } = judge(defenderOf(pattern, question), { ...question, onProgress: undefined }, false);
  return { low: low.ratio, high };
}

/** Both ends with their certificates, and no look at fewer jobs. On two machines too, each weight is the best one. */
export function certifiedWorst(
  pattern: Pattern,
  question: Question<never>,
): { low: Witness; high: Real; upperProof?: UpperProof } {
  const { low, high, tree } = judge(defenderOf(pattern, question), { ...question, onProgress: undefined }, true);
  return { low, high, upperProof: high === Infinity ? undefined : tree?.proof() };
}

/** The answer, before any look at fewer jobs. */
function caseOf(defender: Defender, { low, high, tree }: Verdict): WorstCase {
  const { jobs, dust } = low;
  const near = dust ? witnessOf(defender, { jobs: withoutDust(defender.contest, jobs, dust) }) : low;
  const shown = worseWitness(oneJob(defender), near);
  return {
    ratio: { low: low.ratio, high },
    witness: shown.jobs,
    witnessRatio: shown.ratio,
    limit: dust && compareReals(shown.ratio, low.ratio) < 0 ? { groups: jobs, dust } : undefined,
    growth: [{ n: 1, ratio: oneJob(defender).ratio }],
    searchedTo: 1,
    upperProof: high === Infinity ? undefined : tree?.proof(),
  };
}

/** Adds the rises of the ratio, whose last may be a witness of fewer jobs. */
function withGrowth(defender: Defender, found: WorstCase, { budget }: Question<WorstCase>): WorstCase {
  const { n } = defender.profiles[0];
  const { low, high } = found.ratio;
  const mostJobs = defender.profiles.length > MOST_MACHINES_TO_SEARCH ? 1 : Math.min(n, EVERY_RISE);
  const { rises, searchedTo } = growthOf(defender, oneJob(defender), low, mostJobs, budget);
  const witness = worseWitness(rises[rises.length - 1], { jobs: found.witness, ratio: found.witnessRatio });
  const jobCount = jobCountOf(witness.jobs);

  const isWorst = compareReals(witness.ratio, high) === 0;
  const isLastRise = isWorst && jobCount > searchedTo && searchedTo === EVERY_RISE;
  const listed = isLastRise ? [...rises, witness] : rises;
  const isComplete = isWorst && listed.includes(witness);
  const shownTo = n === Infinity ? Math.max(12, 2 * jobCount) : n;
  return {
    ...found,
    witness: witness.jobs,
    witnessRatio: witness.ratio,
    limit: compareReals(witness.ratio, low) < 0 ? found.limit : undefined,
    growth: listed.map(({ jobs, ratio }) => ({ n: jobCountOf(jobs), ratio })),
    searchedTo: isComplete ? Math.min(LIMITS.jobs, shownTo) : searchedTo,
  };
}

export function worstCaseOnMany(pattern: Pattern, question: Question<WorstCase>): WorstCase {
  const defender = defenderOf(pattern, question);
  const onProgress = (soFar: Verdict): void => question.onProgress?.(caseOf(defender, soFar));
  const verdict = judge(defender, { ...question, onProgress: question.onProgress && onProgress }, true);
  return withGrowth(defender, caseOf(defender, verdict), question);
}
