// The lattice points in a ball, central ones first (Fincke and Pohst 1985; Schnorr and Euchner 1994). Distances are
// rounded down, so rounding may admit a point from just outside, but never loses one.
import { nearest, project, type Basis, type Vector } from './basis';

/**
 * Hears that the multiple of basis vector `level` is now `times`, with those of all later vectors as last heard. Level
 * 0 completes a point. `skip` leaves out the points that share these multiples.
 */
export type Visitor = (level: number, times: bigint) => 'enter' | 'skip' | 'stop';

/** Returns false if the visitor stopped it. */
export function visitBall(basis: Basis, centre: Vector, radiusSquared: bigint, visitor: Visitor): boolean {
  const { volumes, shadows } = basis;
  const divisors = shadows.map((_, level) => volumes[level] * volumes[level + 1]);

  // offsets[j] is the shadow on vector j of the centre less the multiples chosen so far.
  const visit = (level: number, offsets: bigint[], room: bigint): boolean => {
    const middle = nearest(offsets[level], volumes[level + 1]);
    const toward = offsets[level] >= middle * volumes[level + 1] ? 1n : -1n;
    // Zigzagging from the middle, nearer side first, the distance never falls.
    for (let step = 0n; ; step = step > 0n ? -step : 1n - step) {
      const times = middle + toward * step;
      const left = room - (offsets[level] - times * volumes[level + 1]) ** 2n / divisors[level];
      if (left < 0n) return true;
      const verdict = visitor(level, times);
      if (verdict === 'stop') return false;
      if (verdict === 'skip' || level === 0) continue;
      const next = shadows[level].map((shadow, j) => offsets[j] - times * shadow);
      if (!visit(level - 1, next, left)) return false;
    }
  };

  const offsets = project(basis, centre);
  const outOfSpan = offsets.pop()! / volumes[shadows.length];
  return visit(shadows.length - 1, offsets, radiusSquared - outOfSpan);
}
