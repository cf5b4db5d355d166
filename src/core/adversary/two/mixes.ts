// The few families of instances among which a rule's worst case lies. docs/adversary.md proves that they suffice.
import type { Rational } from '../../numbers/rational';
import { oppositeSide, ORIGIN, steeper, steepest, stepBetween, type Path, type PathPoint, type Side } from './path';

/** The instances with `head.rank` large jobs and then small ones up to `tail.rank`, at any ratio of the two sizes. */
export interface Mix {
  head: PathPoint;
  tail: PathPoint;
  /** How many of the large jobs the offline schedule puts on M1. */
  largeOnSlow: bigint;
  /** How many jobs it puts there in all. */
  jobsOnSlow: bigint;
  /** It stands for ever longer instances, whose ratios tend to its own. */
  isLimit: boolean;
}

export interface WholeSizes {
  large: bigint;
  small: bigint;
}

/** The whole numbers next to the ideal count of `rank` equal jobs on M1: one where that is whole, and else two. */
function nearestCounts(rank: bigint, ideal: Rational): bigint[] {
  const below = (rank * ideal.n) / ideal.d;
  return below * ideal.d === rank * ideal.n ? [below] : [below, below + 1n];
}

function equalMixes(point: PathPoint, ideal: Rational): Mix[] {
  return nearestCounts(point.rank, ideal).map((count) => {
    return { head: point, tail: point, largeOnSlow: count, jobsOnSlow: count, isLimit: false };
  });
}

/** Jobs so fine that the offline schedule is ideal, shared by the rule as those up to `point` are. */
export function dustMix(point: PathPoint, ideal: Rational): Mix {
  const scaled = { rank: point.rank * ideal.d, slow: point.slow * ideal.d };
  return { ...equalMixes(scaled, ideal)[0], isLimit: true };
}

/** The large jobs are split as well as they can be, and all the small ones go to the machine that is short. */
export function fillingMixes(head: PathPoint, tail: PathPoint, ideal: Rational, isLimit = false): Mix[] {
  const [below, above] = nearestCounts(head.rank, ideal);
  const fillingSlow = { head, tail, largeOnSlow: below, jobsOnSlow: below + tail.rank - head.rank, isLimit };
  if (above === undefined) return [fillingSlow];
  return [fillingSlow, { head, tail, largeOnSlow: above, jobsOnSlow: above, isLimit }];
}

/**
 * The offline schedule has `jobsOnSlow` of the peak's jobs on M1, and the large ones go first to the machine that is
 * short. One mix has the best head that fits on that machine, and the other the best that does not.
 */
function tiltingMixes(path: Path, peak: PathPoint, side: Side, jobsOnSlow: bigint, short: 'slow' | 'fast'): Mix[] {
  const room = short === 'slow' ? jobsOnSlow : peak.rank - jobsOnSlow;
  if (room === 0n) return [];
  const fitting = steepest(path, ORIGIN, side, 1n, room);
  const overflowing = steepest(path, peak, oppositeSide(side), room + 1n, peak.rank - 1n);
  const heads = [fitting, overflowing].filter((head) => head !== undefined);
  return heads.map((head) => {
    const largeOnShort = head.rank < room ? head.rank : room;
    const largeOnSlow = short === 'slow' ? largeOnShort : head.rank - largeOnShort;
    return { head, tail: peak, largeOnSlow, jobsOnSlow, isLimit: false };
  });
}

/** The mixes whose large jobs end at the peak, with the tail that does the most harm. */
function mixesFromPeak(path: Path, peak: PathPoint, side: Side, ideal: Rational, n: bigint | undefined): Mix[] {
  const tail = steepest(path, peak, side, peak.rank + 1n, n);
  if (!tail) return [];
  const limitIsSteeper = n === undefined && steeper(path.period, stepBetween(peak, tail), side);
  if (!limitIsSteeper) return fillingMixes(peak, tail, ideal);
  const periodLater = { rank: peak.rank + path.period.rank, slow: peak.slow + path.period.slow };
  return fillingMixes(peak, periodLater, ideal, true);
}

/**
 * The first rank up to n at which the rule's share of the jobs leans furthest to `side`. Undefined if that share only
 * approaches the period's own.
 */
export function peakOf(path: Path, side: Side, n: bigint | undefined): PathPoint | undefined {
  const peak = steepest(path, ORIGIN, side, 1n, n)!;
  return n === undefined && steeper(path.period, peak, side) ? undefined : peak;
}

/**
 * At most eight mixes, one of which holds the worst instance of up to n ≥ 1 jobs on `side`. Each has the peak at one
 * end. `ideal` is M1's ideal share of the work.
 */
export function candidateMixes(path: Path, side: Side, ideal: Rational, n: bigint | undefined): Mix[] {
  const peak = peakOf(path, side, n);
  if (!peak) return [dustMix(path.period, ideal)];
  const equal = equalMixes(peak, ideal);
  if (equal.length === 1) return equal;
  const [below, above] = equal;
  return [
    ...equal,
    ...tiltingMixes(path, peak, side, below.jobsOnSlow, 'slow'),
    ...tiltingMixes(path, peak, side, above.jobsOnSlow, 'fast'),
    ...mixesFromPeak(path, peak, side, ideal, n),
  ];
}

/**
 * The sizes at which the offline schedule gives M1 just its ideal share; undefined if there are none. The small size
 * may be 0, or as large as the other.
 */
export function balancingSizes(mix: Mix, ideal: Rational): WholeSizes | undefined {
  const headExcess = mix.largeOnSlow * ideal.d - mix.head.rank * ideal.n;
  const tailExcess = mix.jobsOnSlow * ideal.d - mix.tail.rank * ideal.n;
  if (headExcess === 0n) return { large: 1n, small: 0n };
  if (headExcess > 0n) return tailExcess > 0n ? undefined : { large: headExcess - tailExcess, small: headExcess };
  return tailExcess < 0n ? undefined : { large: tailExcess - headExcess, small: -headExcess };
}
