// The worst case of a rule on any machines, for covering and the makespan, on one job or more.
import { LIMITS } from '../../limits';
import type { Pattern } from '../../model/pattern';
import { ZERO } from '../../numbers/rational';
import { compareReals, type Real, type RealRange } from '../../numbers/real';
import type { UpperProof } from '../certificates';
import type { Question, WorstCase } from '../types';
import { MOST_MACHINES_TO_SEARCH } from './contest';
import { defenderOf, type Defender } from './defender';
import { endsOf, type RatioEnds } from './ends';
import { withoutDust } from './grains';
import { EVERY_RISE, growthOf, type Growth } from './growth';
import { jobCountOf, oneJob, witnessOf, worseWitness, type Witness } from './witness';

export function worstRatioOnMany(pattern: Pattern, question: Question<never>): RealRange {
  const { low, high } = endsOf(defenderOf(pattern, question), { budget: question.budget, needsCertificate: false });
  return { low: low.ratio, high };
}

function upperProofOf({ high, tree }: RatioEnds): UpperProof | undefined {
  return high === Infinity ? undefined : tree?.proof();
}

/** Both ends with their certificates, and no look at fewer jobs. On two machines too, each weight is the best one. */
export function certifiedWorst(
  pattern: Pattern,
  question: Question<never>,
): { low: Witness; high: Real; upperProof?: UpperProof } {
  const ends = endsOf(defenderOf(pattern, question), { budget: question.budget, needsCertificate: true });
  return { low: ends.low, high: ends.high, upperProof: upperProofOf(ends) };
}

/** An instance that can be laid out, as near to `low` as is quickly found. */
function shownFor(defender: Defender, low: Witness): Witness {
  const { jobs, dust } = low;
  const near = dust ? witnessOf(defender, { jobs: withoutDust(defender, jobs, dust) }) : low;
  return jobCountOf(near.jobs) > LIMITS.jobs ? oneJob(defender) : worseWitness(oneJob(defender), near);
}

function answerOf(defender: Defender, ends: RatioEnds, shown: Witness, { rises, searchedTo }: Growth): WorstCase {
  const { low, high } = ends;
  const { n } = defender.profiles[0];
  const witness = worseWitness(rises[rises.length - 1], shown);
  const jobCount = jobCountOf(witness.jobs);

  const isWorst = compareReals(witness.ratio, high) === 0;
  const isLateRise = isWorst && searchedTo === EVERY_RISE && jobCount > searchedTo;
  const listed = isLateRise ? [...rises, witness] : rises;
  const hasLastRise = isWorst && listed.includes(witness);
  const shownTo = n === Infinity ? Math.max(12, 2 * jobCount) : n;

  const isReached = compareReals(witness.ratio, low.ratio) >= 0;
  return {
    ratio: { low: isReached ? witness.ratio : low.ratio, high },
    witness: witness.jobs,
    witnessRatio: witness.ratio,
    limit: isReached ? undefined : { groups: low.jobs, dust: low.dust ?? defender.profiles.map(() => ZERO) },
    growth: listed.map(({ jobs, ratio }) => ({ n: jobCountOf(jobs), ratio })),
    searchedTo: hasLastRise ? Math.min(LIMITS.jobs, shownTo) : searchedTo,
    upperProof: upperProofOf(ends),
  };
}

/** The answer before any look at fewer jobs. */
function draftOf(defender: Defender, ends: RatioEnds): WorstCase {
  return answerOf(defender, ends, shownFor(defender, ends.low), { rises: [oneJob(defender)], searchedTo: 1 });
}

export function worstCaseOnMany(pattern: Pattern, question: Question<WorstCase>): WorstCase {
  const { budget, machines } = question;
  const defender = defenderOf(pattern, question);
  const onProgress = (soFar: RatioEnds): void => question.onProgress?.(draftOf(defender, soFar));
  const ends = endsOf(defender, { budget, needsCertificate: true, onProgress });
  if (machines.speeds.length > MOST_MACHINES_TO_SEARCH) return draftOf(defender, ends);

  const shown = shownFor(defender, ends.low);
  const mostJobs = Math.min(defender.profiles[0].n, EVERY_RISE);
  return answerOf(defender, ends, shown, growthOf(defender, shown, ends.low.ratio, mostJobs, budget));
}
