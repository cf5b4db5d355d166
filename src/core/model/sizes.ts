import { InputError } from '../errors';
import { checkJobCount, LIMITS } from '../limits';
import { bitLength, lcm } from '../numbers/integers';
import { rational, type Rational } from '../numbers/rational';
import { sumOf } from '../numbers/sum';

/** Non-negative integers. A `Float64Array` holds only safe integers (below 2^53), though their sum may be larger. */
export type Integers = Float64Array | bigint[];

/** Exact sizes in bulk: job i has size `scaled[i] / denominator`. */
export interface Sizes {
  scaled: Integers;
  denominator: bigint;
}

/** Jobs in the order given. `names[i]` is '' or missing for a job without a name. */
export interface JobList {
  sizes: Sizes;
  names?: string[];
}

export interface SizeGroup {
  size: Rational;
  count: number;
}

const SAFE = BigInt(Number.MAX_SAFE_INTEGER);
const DENOMINATOR_LIMIT = 10n ** BigInt(LIMITS.denominatorDigits);

export function sizeAt(sizes: Sizes, index: number): Rational {
  return rational(sizes.scaled[index], sizes.denominator);
}

export function totalSize({ scaled, denominator }: Sizes): Rational {
  return rational(sumOf(scaled), denominator);
}

/** The narrowest array that holds `values`. */
export function packIntegers(values: bigint[]): Integers {
  return values.every((value) => value <= SAFE) ? Float64Array.from(values, Number) : values;
}

/** The least common multiple, refused past the limit on a common denominator. */
export function commonDenominator(a: bigint, b: bigint): bigint {
  const common = a % b === 0n ? a : lcm(a, b);
  if (common < DENOMINATOR_LIMIT) return common;
  throw new InputError(
    'denominator-too-long',
    "The sizes' common denominator is too long: the limit is 10,000 digits.",
  );
}

/** Refuses a list that would fill the memory: `count` different sizes, each about as long as `scaledSize`. */
export function checkSizesFit(count: number, scaledSize: bigint): void {
  if ((count * bitLength(scaledSize)) / 8 <= LIMITS.searchBytes / 4) return;
  const message = `${count} sizes of ${String(scaledSize).length} digits are too much to hold: the limit is 256 MB.`;
  throw new InputError('sizes-too-large', message);
}

/** Floats in proportion to the sizes, all below 2^64: for pictures and estimates, never for answers. */
export function relativeSizes(scaled: Integers): Float64Array {
  if (scaled instanceof Float64Array) return scaled;
  const largest = scaled.reduce((a, b) => (a > b ? a : b), 0n);
  const shift = BigInt(Math.max(0, bitLength(largest) - 63));
  return Float64Array.from(scaled, (value) => Number(value >> shift));
}

export function sizesOfGroups(groups: SizeGroup[]): Sizes {
  const jobCount = groups.reduce((sum, { count }) => sum + count, 0);
  checkJobCount(jobCount);
  const denominator = groups.reduce((common, { size }) => commonDenominator(common, size.d), 1n);
  checkSizesFit(groups.length, denominator);
  const values = groups.map(({ size }) => size.n * (denominator / size.d));
  const narrow = values.every((value) => value <= SAFE);
  const scaled: Integers = narrow ? new Float64Array(jobCount) : new Array<bigint>(jobCount);
  let start = 0;
  groups.forEach(({ count }, group) => {
    if (scaled instanceof Float64Array) scaled.fill(Number(values[group]), start, start + count);
    else scaled.fill(values[group], start, start + count);
    start += count;
  });
  return { scaled, denominator };
}

/** For a user's own list. Repeats share their memory, but not the time that each takes, so they count in full. */
export function listedSizes(groups: SizeGroup[]): Sizes {
  const sizes = sizesOfGroups(groups);
  const { scaled } = sizes;
  if (!Array.isArray(scaled)) return sizes;
  const total = groups.reduce(
    (sum, { size, count }) => sum + ((size.n * sizes.denominator) / size.d) * BigInt(count),
    0n,
  );
  checkSizesFit(scaled.length, total / BigInt(scaled.length));
  return sizes;
}

export function sizesOf(values: Rational[]): Sizes {
  return sizesOfGroups(values.map((size) => ({ size, count: 1 })));
}
