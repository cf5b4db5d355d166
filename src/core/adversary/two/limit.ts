// The certificate of a worst ratio that no instance of up to 5 million jobs reaches.
import { ONE, rational, ZERO, type Rational } from '../../numbers/rational';
import type { LimitInstance } from '../certificates';
import type { Case, Judge } from './judge';

export function limitInstanceOf(judge: Judge, found: Case): LimitInstance {
  const { head, tail, u, v, limit } = found.mix;
  const largeJobs = [u, head.rank - u];
  const smallJobs = [v - u, tail.rank - head.rank - (v - u)];
  const noDust = [ZERO, ZERO];
  const dustOf = (size: Rational, counts: bigint[]): Rational[] => counts.map((count) => size.mul(rational(count)));

  if (limit && head.rank === tail.rank) return { groups: [], dust: dustOf(ONE, largeJobs) };
  if (found.jobs === head.rank) return { groups: [{ size: ONE, offline: largeJobs }], dust: noDust };
  const [large, small] = judge.sizes(found);
  const largeGroup = { size: large, offline: largeJobs };
  if (limit) return { groups: [largeGroup], dust: dustOf(small, smallJobs) };
  return { groups: [largeGroup, { size: small, offline: smallJobs }], dust: noDust };
}
