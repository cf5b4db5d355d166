// The few families of instances among which a rule's worst case lies. docs/adversary.md proves that they suffice.
import type { Rational } from '../../numbers/rational';
import { ORIGIN, steeper, steepest, stepBetween, type Path, type Point, type Side } from './path';

/**
 * The instances with `head.rank` large jobs and then small ones up to `tail.rank`, at any ratio of the two sizes. The
 * offline schedule has `u` of the large jobs on M1, and `v` jobs in all.
 */
export interface Mix {
  head: Point;
  tail: Point;
  u: bigint;
  v: bigint;
  /** It stands for ever longer instances, whose ratios tend to its own. */
  limit: boolean;
}

/** The whole numbers next to the ideal count of `rank` equal jobs on M1: one where that is whole, and else two. */
function splits(rank: bigint, ideal: Rational): bigint[] {
  const below = (rank * ideal.n) / ideal.d;
  return below * ideal.d === rank * ideal.n ? [below] : [below, below + 1n];
}

function equalMixes(point: Point, ideal: Rational): Mix[] {
  return splits(point.rank, ideal).map((v) => ({ head: point, tail: point, u: v, v, limit: false }));
}

/** Jobs so fine that the offline schedule is ideal, shared by the rule as those up to `point` are. */
export function fluidMix(point: Point, ideal: Rational): Mix {
  const scaled = { rank: point.rank * ideal.d, slow: point.slow * ideal.d };
  return { ...equalMixes(scaled, ideal)[0], limit: true };
}

/** The large jobs are split as well as they can be, and all the small ones go to the machine that is short. */
export function fillingMixes(head: Point, tail: Point, ideal: Rational, limit = false): Mix[] {
  const [below, above] = splits(head.rank, ideal);
  const mixes = [{ head, tail, u: below, v: below + tail.rank - head.rank, limit }];
  return above === undefined ? mixes : [...mixes, { head, tail, u: above, v: above, limit }];
}

/** The offline schedule has `v` jobs on M1, and the large ones go first to the machine that is short. */
function tiltingMix(head: Point, tail: Point, v: bigint, fastIsShort: boolean): Mix {
  const room = fastIsShort ? tail.rank - v : v;
  const onShort = head.rank < room ? head.rank : room;
  return { head, tail, u: fastIsShort ? head.rank - onShort : onShort, v, limit: false };
}

/** For each split of the peak's jobs, the best head that fits on the short machine and the best that does not. */
function tiltingSuspects(path: Path, peak: Point, side: Side, ideal: Rational): Mix[] {
  return splits(peak.rank, ideal).flatMap((v, above) => {
    const room = above === 1 ? peak.rank - v : v;
    if (room === 0n) return [];
    const heads = [
      steepest(path, ORIGIN, side, 1n, room),
      steepest(path, peak, side > 0 ? -1 : 1, room + 1n, peak.rank - 1n),
    ];
    return heads.filter((head) => head !== undefined).map((head) => tiltingMix(head, peak, v, above === 1));
  });
}

function fillingSuspects(path: Path, peak: Point, side: Side, ideal: Rational, n: bigint | undefined): Mix[] {
  const tail = steepest(path, peak, side, peak.rank + 1n, n);
  if (!tail) return [];
  if (n !== undefined || !steeper(path.period, stepBetween(peak, tail), side)) return fillingMixes(peak, tail, ideal);
  return fillingMixes(peak, { rank: peak.rank + path.period.rank, slow: peak.slow + path.period.slow }, ideal, true);
}

/**
 * At most eight mixes, one of which holds the worst instance of up to n ≥ 1 jobs on `side`. Each has the peak at one
 * end: the first rank at which the rule's share of the jobs leans furthest. `ideal` is M1's ideal share of the work.
 */
export function suspects(path: Path, side: Side, ideal: Rational, n: bigint | undefined): Mix[] {
  const peak = steepest(path, ORIGIN, side, 1n, n)!;
  if (n === undefined && steeper(path.period, peak, side)) return [fluidMix(path.period, ideal)];
  const equal = equalMixes(peak, ideal);
  if (equal.length === 1) return equal;
  return [...equal, ...tiltingSuspects(path, peak, side, ideal), ...fillingSuspects(path, peak, side, ideal, n)];
}

/**
 * The sizes, large and small, at which the offline schedule gives M1 just its ideal share; undefined if there are none.
 * The small size may be 0, or as large as the other.
 */
export function balancingSizes({ head, tail, u, v }: Mix, ideal: Rational): [bigint, bigint] | undefined {
  const [headExcess, tailExcess] = [u * ideal.d - head.rank * ideal.n, v * ideal.d - tail.rank * ideal.n];
  if (headExcess === 0n) return [1n, 0n];
  if (headExcess > 0n) return tailExcess > 0n ? undefined : [headExcess - tailExcess, headExcess];
  return tailExcess < 0n ? undefined : [tailExcess - headExcess, -headExcess];
}
