// A rule as a lattice path: rank k is the point (k, how many of the first k jobs go to M1). All that the adversary asks
// of a rule is where a slope is steepest, and that takes time in the length of the pattern as written, whatever n is.
import type { Pattern, Run } from '../../model/pattern';
import { larger, smaller } from '../../numbers/order';

export interface PathPoint {
  rank: bigint;
  /** How many of the jobs up to that rank go to M1, the slow machine. */
  slow: bigint;
}

export const ORIGIN: PathPoint = { rank: 0n, slow: 0n };

/** 1 looks for too much work on M1, and −1 for too little. */
export type Side = 1 | -1;

export const SIDES: readonly Side[] = [1, -1];

export function oppositeSide(side: Side): Side {
  return side > 0 ? -1 : 1;
}

/** A run in its place: it holds the ranks after `start.rank`, up to `end.rank`. */
interface Stretch {
  start: PathPoint;
  end: PathPoint;
  /** How many of the block's first k digits are a 1. */
  ones: number[];
}

export interface Path {
  prefix: Stretch;
  /** The period's first round. */
  round: Stretch[];
  /** The step that one round makes. Its rank is 0 where there is no period. */
  period: PathPoint;
}

function stretchOf({ block, times }: Run, start: PathPoint): Stretch {
  const ones = [0];
  for (let at = 0; at < block.length; at++) ones.push(ones[at] + (block[at] === '1' ? 1 : 0));
  const end = {
    rank: start.rank + BigInt(block.length) * times,
    slow: start.slow + BigInt(ones[block.length]) * times,
  };
  return { start, end, ones };
}

export function pathOf(pattern: Pattern): Path {
  const prefix = stretchOf({ block: pattern.prefix, times: 1n }, ORIGIN);
  const round: Stretch[] = [];
  let end = prefix.end;
  for (const run of pattern.period) {
    const stretch = stretchOf(run, end);
    round.push(stretch);
    end = stretch.end;
  }
  return { prefix, round, period: stepBetween(prefix.end, end) };
}

export function stepBetween(from: PathPoint, to: PathPoint): PathPoint {
  return { rank: to.rank - from.rank, slow: to.slow - from.slow };
}

/** Whether step `a` leans further to `side` than step `b`. Both ranks have the same sign. */
export function steeper(a: PathPoint, b: PathPoint, side: Side): boolean {
  return side > 0 ? a.slow * b.rank > b.slow * a.rank : a.slow * b.rank < b.slow * a.rank;
}

/** Calls `visit` on the first and the last `size` ranks from `first` to `last`, as one or two ranges. */
function bothEnds(first: bigint, last: bigint, size: bigint, visit: (first: bigint, last: bigint) => void): void {
  if (first > last) return;
  if (last - first < 2n * size) return visit(first, last);
  visit(first, first + size - 1n);
  visit(last - size + 1n, last);
}

type Visitor = (point: PathPoint) => void;

/** `shift` moves the stretch from the period's first round to a later one. */
function visitStretch(stretch: Stretch, shift: PathPoint, first: bigint, last: bigint, visit: Visitor): void {
  const { start, end, ones } = stretch;
  const length = ones.length - 1;
  const blockSize = BigInt(length);
  const rankBefore = start.rank + shift.rank;
  bothEnds(larger(first, rankBefore + 1n), smaller(last, end.rank + shift.rank), blockSize, (from, to) => {
    const wholeBlocks = (from - rankBefore) / blockSize;
    let at = Number((from - rankBefore) % blockSize);
    let slow = start.slow + shift.slow + wholeBlocks * BigInt(ones[length]) + BigInt(ones[at]);
    for (let rank = from; rank <= to; rank++) {
      visit({ rank, slow });
      if (ones[at + 1] > ones[at]) slow++;
      at = (at + 1) % length;
    }
  });
}

/**
 * Visits, in rising order, the ranks from `first` to `last` at which a slope can be steepest. Points a block or a
 * period apart lie on a line, along which a slope is monotone, so only the first and the last repeat count.
 */
function visitCorners({ prefix, round, period }: Path, first: bigint, last: bigint | undefined, visit: Visitor): void {
  const start = larger(first, prefix.end.rank + 1n);
  visitStretch(prefix, ORIGIN, first, last ?? prefix.end.rank, visit);
  if (round.length === 0) return;
  bothEnds(start, last ?? start + period.rank - 1n, period.rank, (from, to) => {
    const roundOf = (rank: bigint): bigint => (rank - prefix.end.rank - 1n) / period.rank;
    for (let done = roundOf(from); done <= roundOf(to); done++) {
      const shift = { rank: done * period.rank, slow: done * period.slow };
      for (const stretch of round) visitStretch(stretch, shift, from, to, visit);
    }
  });
}

/**
 * The first point from rank `first` to `last` whose slope from `anchor`, a point outside that range, leans furthest to
 * `side`. With no `last`, later slopes tend to that of `path.period`, which the caller has to weigh as well.
 */
export function steepest(
  path: Path,
  anchor: PathPoint,
  side: Side,
  first: bigint,
  last: bigint | undefined,
): PathPoint | undefined {
  let best: PathPoint | undefined;
  let bestStep = ORIGIN;
  visitCorners(path, first, last, (point) => {
    const step = stepBetween(anchor, point);
    if (best && !steeper(step, bestStep, side)) return;
    best = point;
    bestStep = step;
  });
  return best;
}

export function pathPointAt(path: Path, rank: bigint): PathPoint {
  return steepest(path, ORIGIN, 1, rank, rank) ?? ORIGIN;
}
