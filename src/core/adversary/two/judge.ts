// What the searches need to know of an objective, and the worst case of a path by any such judge.
import { ONE, rational, type Rational } from '../../numbers/rational';
import type { Real } from '../../numbers/real';
import { candidateMixes, type Mix } from './mixes';
import type { Path, Side } from './path';
import type { Instance, InstanceGroup } from '../certificates';

/** A ratio that is not reduced. `bottom` is 0 for ∞. */
export interface ExactScore {
  top: bigint;
  bottom: bigint;
}

/** An exact ratio, or the logarithm of a numerical one. */
export type Score = ExactScore | number;

export interface MixSizes {
  large: Rational;
  small: Rational;
}

/** The worst instance of a mix, on one side. */
export interface RatedMix {
  mix: Mix;
  side: Side;
  score: Score;
  /** How many of its jobs have a size above 0. */
  jobs: bigint;
}

export interface Judge {
  /** The share of the work that M1 would get if jobs could be cut. */
  ideal: Rational;
  /** Undefined where no instance of the mix can be a worst one. */
  rate(mix: Mix, side: Side): RatedMix | undefined;
  /** Of a mix whose worst instance has small jobs. */
  sizes(found: RatedMix): MixSizes;
}

/** Numerical scores this close, for their size, count as equal. */
export const SCORE_TOLERANCE = 1e-13;

export function compareScores(a: Score, b: Score, tolerance = SCORE_TOLERANCE): number {
  if (typeof a === 'object' && typeof b === 'object') {
    const left = a.top * b.bottom;
    const right = b.top * a.bottom;
    return left < right ? -1 : Number(left > right);
  }
  const difference = Number(a) - Number(b);
  return Math.abs(difference) <= tolerance * Math.max(1, Math.abs(Number(a))) ? 0 : Math.sign(difference);
}

/** NaN, "no float is near", for a numerical ratio past the range of floats. */
export function ratioOfScore(score: Score): Real {
  if (typeof score === 'object') return score.bottom === 0n ? Infinity : rational(score.top, score.bottom);
  const ratio = Math.exp(score);
  return ratio === Infinity ? NaN : Math.max(1, ratio);
}

/** The higher ratio. In a tie, a real instance before a limit, then the one of fewer jobs, then `a`. */
export function worseMix(a: RatedMix, b: RatedMix): RatedMix {
  const order = compareScores(a.score, b.score);
  if (order !== 0) return order > 0 ? a : b;
  if (a.mix.isLimit !== b.mix.isLimit) return a.mix.isLimit ? b : a;
  return a.jobs <= b.jobs ? a : b;
}

export function rateAll(judge: Judge, mixes: Mix[], side: Side): RatedMix[] {
  return mixes.map((mix) => judge.rate(mix, side)).filter((found) => found !== undefined);
}

/** The worst instance of up to n ≥ 1 jobs, or of any number, as far as `side` goes. */
export function worstOnSide(judge: Judge, path: Path, side: Side, n: bigint | undefined): RatedMix {
  return rateAll(judge, candidateMixes(path, side, judge.ideal, n), side).reduce(worseMix);
}

export type WorstUpTo = (n: bigint | undefined) => RatedMix;

/** The worst case of a path as a function of n. */
export function worstOnPath(judge: Judge, path: Path): WorstUpTo {
  const over = rememberingSide(judge, path, 1);
  const under = rememberingSide(judge, path, -1);
  return (n) => worseMix(over(n), under(n));
}

/** Keeps its last answer for as long as a falling n allows. */
function rememberingSide(judge: Judge, path: Path, side: Side): WorstUpTo {
  let last: { n: bigint; found: RatedMix } | undefined;
  return (n) => {
    if (n === undefined) return worstOnSide(judge, path, side, n);
    if (!last || n > last.n || n < last.found.jobs) last = { n, found: worstOnSide(judge, path, side, n) };
    return last.found;
  };
}

export function instanceOfMix(judge: Judge, found: RatedMix): Instance {
  const { head, tail, largeOnSlow, jobsOnSlow } = found.mix;
  if (found.jobs === head.rank) return [groupOf(ONE, head.rank, largeOnSlow)];
  const { large, small } = judge.sizes(found);
  if (large.equals(small)) return [groupOf(ONE, tail.rank, jobsOnSlow)];
  return [groupOf(large, head.rank, largeOnSlow), groupOf(small, tail.rank - head.rank, jobsOnSlow - largeOnSlow)];
}

function groupOf(size: Rational, count: bigint, onSlow: bigint): InstanceGroup {
  return { size, count: Number(count), offline: [Number(onSlow), Number(count - onSlow)] };
}
