// What the searches need to know of an objective, and the worst case of a path by any such judge.
import { ONE, rational, type Rational } from '../../numbers/rational';
import type { Real } from '../../numbers/real';
import { suspects, type Mix } from './mixes';
import { SIDES, type Path, type Side } from './path';
import type { Instance } from '../certificates';

/** An exact ratio, not reduced and with `bottom` 0 for ∞; or the logarithm of a numerical one. */
export type Score = { top: bigint; bottom: bigint } | number;

/** The worst instance of a mix, on one side. */
export interface Case {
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
  rate(mix: Mix, side: Side): Case | undefined;
  /** The large and the small size, of a case that has small jobs. */
  sizes(found: Case): [Rational, Rational];
}

/** Numerical scores this close, for their size, count as equal. */
export const TOLERANCE = 1e-13;

export function compareScores(a: Score, b: Score, tolerance = TOLERANCE): number {
  if (typeof a === 'object' && typeof b === 'object') {
    const [left, right] = [a.top * b.bottom, b.top * a.bottom];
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
export function worse(a: Case, b: Case): Case {
  const order = compareScores(a.score, b.score) || Number(b.mix.limit) - Number(a.mix.limit);
  return order > 0 || (order === 0 && a.jobs <= b.jobs) ? a : b;
}

export function rateAll(judge: Judge, mixes: Mix[], side: Side): Case[] {
  return mixes.map((mix) => judge.rate(mix, side)).filter((found) => found !== undefined);
}

/** The worst instance of up to n ≥ 1 jobs, or of any number, as far as `side` goes. */
export function worstOnSide(judge: Judge, path: Path, side: Side, n: bigint | undefined): Case {
  return rateAll(judge, suspects(path, side, judge.ideal, n), side).reduce(worse);
}

export type WorstUpTo = (n: bigint | undefined) => Case;

/** The worst case of a path as a function of n. Each side keeps its last answer for as long as a falling n allows. */
export function worstOnPath(judge: Judge, path: Path): WorstUpTo {
  const [over, under] = SIDES.map((side): WorstUpTo => {
    let last: { n: bigint; found: Case } | undefined;
    return (n) => {
      if (n === undefined) return worstOnSide(judge, path, side, n);
      if (!last || n > last.n || n < last.found.jobs) last = { n, found: worstOnSide(judge, path, side, n) };
      return last.found;
    };
  });
  return (n) => worse(over(n), under(n));
}

export function instanceOf(judge: Judge, found: Case): Instance {
  const { head, tail, u, v } = found.mix;
  const group = (size: Rational, count: bigint, slow: bigint): Instance[number] => ({
    size,
    count: Number(count),
    offline: [Number(slow), Number(count - slow)],
  });
  if (found.jobs === head.rank) return [group(ONE, head.rank, u)];
  const [large, small] = judge.sizes(found);
  if (large.equals(small)) return [group(ONE, tail.rank, v)];
  return [group(large, head.rank, u), group(small, tail.rank - head.rank, v - u)];
}
