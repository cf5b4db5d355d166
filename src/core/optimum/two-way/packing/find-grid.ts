import { bitLength, compareIntegers } from '../../../numbers/integers';
import { sampleOf } from './jobs';
import type { PackingTask } from './packing';

const SAMPLE = 32;
/** Grids are tried down to this many bits below the middle job. */
const FINEST_BITS = 56;
/** A size is near a point of the grid if it is within the spacing over this. */
const NEAR = 12n;

/** The spacing of a grid, as a fraction of scaled sizes. */
type Spacing = [top: bigint, bottom: bigint];

/**
 * Looks for a grid that most jobs lie near: a typical job, or a power of ten or of two in the user's own unit. Returns
 * what rounds a size to its point on the coarsest such grid. Only a guess, though some job gets a positive weight.
 */
export function findGrid({ jobs, unit, search }: PackingTask): ((size: bigint) => bigint) | undefined {
  const sample = sampleOf(jobs, SAMPLE);
  const middle = sample[sample.length >> 1];
  const finest = (middle >> BigInt(FINEST_BITS)) + NEAR * unit;
  const spacings: Spacing[] = [[middle, 1n]];
  for (const base of [10n, 2n]) spacings.push(...powersBetween(finest, middle, base, search.denominator));
  spacings.sort(([a, b], [c, d]) => compareIntegers(c * b, a * d));
  const spacing = spacings.find((candidate) => fitsMost(sample, candidate));
  return spacing && ((size) => (2n * size * spacing[1] + spacing[0]) / (2n * spacing[0]));
}

/** The numbers one · base^k, for whole k of either sign, from about `high` down to `low`. */
function powersBetween(low: bigint, high: bigint, base: bigint, one: bigint): Spacing[] {
  const exponent = Math.ceil((bitLength(high) - bitLength(one)) / Math.log2(Number(base)));
  const power = base ** BigInt(Math.abs(exponent));
  const [top, first] = exponent >= 0 ? [one * power, 1n] : [one, power];
  const spacings: Spacing[] = [];
  for (let bottom = first; top >= low * bottom; bottom *= base) if (top <= high * bottom) spacings.push([top, bottom]);
  return spacings;
}

function fitsMost(sample: bigint[], [top, bottom]: Spacing): boolean {
  const tolerance = top / NEAR;
  let misses = 0;
  for (const size of sample) {
    const shifted = size * bottom + tolerance;
    if ((shifted < top || shifted % top > 2n * tolerance) && ++misses > sample.length / 4) return false;
  }
  return true;
}
