// The certificate of a worst ratio that no instance of up to 5 million jobs reaches.
import { ONE, rational, ZERO, type Rational } from '../../numbers/rational';
import type { LimitInstance } from '../certificates';
import type { Judge, RatedMix } from './judge';

export function limitInstanceOf(judge: Judge, found: RatedMix): LimitInstance {
  const { head, tail, largeOnSlow, jobsOnSlow, isLimit } = found.mix;
  const smallOnSlow = jobsOnSlow - largeOnSlow;
  const largeJobs = [largeOnSlow, head.rank - largeOnSlow];
  const smallJobs = [smallOnSlow, tail.rank - head.rank - smallOnSlow];
  const noDust = [ZERO, ZERO];

  if (isLimit && head.rank === tail.rank) return { groups: [], dust: groundToDust(ONE, largeJobs) };
  if (found.jobs === head.rank) return { groups: [{ size: ONE, offline: largeJobs }], dust: noDust };
  const { large, small } = judge.sizes(found);
  const largeGroup = { size: large, offline: largeJobs };
  if (isLimit) return { groups: [largeGroup], dust: groundToDust(small, smallJobs) };
  return { groups: [largeGroup, { size: small, offline: smallJobs }], dust: noDust };
}

function groundToDust(size: Rational, counts: bigint[]): Rational[] {
  return counts.map((count) => size.mul(rational(count)));
}
