// Closed intervals of s, and how far conditions of degree at most 2 hold.
import { rational, type Rational } from '../../numbers/rational';
import type { Polynomial } from './polynomial';
import { approximateSurd, compareSurds, floorOfMultiple, signAt, signChanges, surdOf, type Surd } from './surd';

export interface Interval {
  from: Surd;
  to: Surd;
}

export function isPoint({ from, to }: Interval): boolean {
  return compareSurds(from, to) === 0;
}

/** Approximate, so it only guides. */
export function intervalWidth({ from, to }: Interval): number {
  return approximateSurd(to) - approximateSurd(from);
}

/** The two must meet. */
export function overlapOf(first: Interval, second: Interval): Interval {
  return {
    from: compareSurds(first.from, second.from) >= 0 ? first.from : second.from,
    to: compareSurds(first.to, second.to) <= 0 ? first.to : second.to,
  };
}

/** The widest part of `within` that holds `s`, and on which every condition is at least 0. They all are at `s`. */
export function whereAllHold(conditions: Polynomial[], s: Rational, within: Interval): Interval {
  const point = surdOf(s);
  let { from, to } = within;
  for (const condition of conditions) {
    for (const change of signChanges(condition)) {
      // A condition that is 0 at s holds on the side to which it rises.
      const side = compareSurds(change, point) || -signAt(derivativeOf(condition), point);
      if (side < 0 && compareSurds(change, from) > 0) from = change;
      if (side > 0 && compareSurds(change, to) < 0) to = change;
    }
  }
  return { from, to };
}

function derivativeOf([, slope = 0n, square = 0n]: Polynomial): Polynomial {
  return [slope, 2n * square];
}

/** Corners have small denominators, so a point that has this prime in its denominator is all but never a corner. */
const UNUSUAL_PRIME = 1009n;

/** A rational point about the part `share` of the way through an interval, and inside it. A point gives itself. */
export function pointInside(interval: Interval, share: number): Rational {
  const { from, to } = interval;
  if (isPoint(interval)) return rational(floorOfMultiple(from, from.divisor), from.divisor);
  const stepsNeeded = BigInt(Math.ceil(8 / Math.min(share, 1 - share)));
  let scale = UNUSUAL_PRIME;
  while (floorOfMultiple(to, scale) - floorOfMultiple(from, scale) < stepsNeeded) scale *= 4n;
  const first = floorOfMultiple(from, scale);
  const steps = floorOfMultiple(to, scale) - first;
  const top = first + (steps * BigInt(Math.round(share * 2 ** 52))) / 2n ** 52n;
  return rational(top % UNUSUAL_PRIME === 0n ? top + 1n : top, scale);
}

/** A certificate, with the interval on which it holds. */
export interface ProofPart<Proof> extends Interval {
  proof: Proof;
}

/** The fewest of the parts that cover the interval, in order and cut to follow one another. They must cover it. */
export function fewestParts<Proof>(parts: ProofPart<Proof>[], interval: Interval): ProofPart<Proof>[] {
  if (parts.length === 0) return [];
  const chosen: ProofPart<Proof>[] = [];
  let reached = interval.from;
  do {
    const from = reached;
    const begun = parts.filter((part) => compareSurds(part.from, from) <= 0);
    const furthest = begun.reduce((best, part) => (compareSurds(part.to, best.to) > 0 ? part : best));
    reached = overlapOf(furthest, interval).to;
    if (compareSurds(reached, from) <= 0 && !isPoint(interval)) throw new Error('The parts of a piece leave a hole.');
    chosen.push({ from, to: reached, proof: furthest.proof });
  } while (compareSurds(reached, interval.to) < 0);
  return chosen;
}
