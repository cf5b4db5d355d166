import fc from 'fast-check';
import assert from 'node:assert/strict';
import { UNLIMITED, type Budget } from '../../../../../src/core/budget';
import { bitLength } from '../../../../../src/core/numbers/integers';
import type { Packing } from '../../../../../src/core/optimum/two-way/packing/packing';

/** For a longer run on other instances, set these in the environment. */
export const RUNS = Number(process.env.OPTIMUM_RUNS ?? 200);
export const SEED = Number(process.env.OPTIMUM_SEED ?? 1);

const upTo = (max: bigint, min = 0n) => fc.noBias(fc.bigInt({ min, max }));
const listOf = <T>(item: fc.Arbitrary<T>, maxLength: number, minLength = 0) =>
  fc.noBias(fc.array(item, { minLength, maxLength, size: 'max' }));
const joined = (...parts: fc.Arbitrary<bigint[]>[]) => fc.tuple(...parts).map((lists) => lists.flat());
const MAGNITUDES = fc.constantFrom(6n, 100n, 10n ** 4n, 2n ** 32n, 2n ** 50n, 2n ** 53n - 1n, 2n ** 64n, 10n ** 90n);

/** Job lists of every shape that some algorithm looks for, with at most about 2^n different choices. */
export function jobLists(n: number, magnitude = MAGNITUDES): fc.Arbitrary<bigint[]> {
  const [few, most] = [n >> 2, n - (n >> 2)];
  const nearGrid = (spacing: bigint, points: bigint, noise: bigint, length: number) =>
    listOf(
      fc.tuple(upTo(points, 1n), upTo(noise, -noise)).map(([point, off]) => point * spacing + off),
      length,
    );
  const repeated = (max: bigint, sizes: number) =>
    listOf(
      fc.tuple(upTo(max, 1n), fc.noBias(fc.integer({ min: 1, max: Math.min(40, Math.floor(2 ** (n / sizes)) - 1) }))),
      sizes,
      2,
    ).map((groups) => groups.flatMap(([size, count]) => Array<bigint>(count).fill(size)));
  return magnitude.chain((max) =>
    fc.oneof(
      listOf(upTo(max), n),
      listOf(upTo(max), n, most),
      joined(listOf(upTo(1000n * max, 100n * max), n >> 1), listOf(upTo(max), n >> 1)),
      joined(nearGrid(1000n, max, 0n, most), listOf(upTo(10n * max), few)),
      joined(nearGrid(6n, max, 0n, most), listOf(upTo(max), few)),
      nearGrid(1000n * max, 1n, max, n),
      nearGrid(10n ** 6n, 30n, 999n, n),
      joined(nearGrid(2n ** 70n, 9n, max < 2n ** 60n ? max : 9n, most), listOf(upTo(max), few)),
      listOf(
        fc.nat(70).chain((bits) => upTo(2n ** BigInt(bits))),
        n,
      ),
      repeated(max, 3),
      repeated(max, 5),
    ),
  );
}

/** Every subset sum, by the plainest method there is. */
export function subsetSums(sizes: bigint[]): bigint[] {
  let sums = [0n];
  for (const size of new Set(sizes)) {
    const multiples = [0n, ...sizes.filter((other) => other === size).map((_, index) => size * BigInt(index + 1))];
    const all = multiples
      .flatMap((multiple) => sums.map((sum) => sum + multiple))
      .sort((a, b) => (a < b ? -1 : +(a > b)));
    sums = all.filter((sum, index) => sum !== all[index - 1]);
  }
  return sums;
}

export function sum(sizes: bigint[]): bigint {
  return sizes.reduce((total, size) => total + size, 0n);
}

/** The fullest subset within the cap, from the sums of two halves. */
export function fullestWithin(sizes: bigint[], cap: bigint): bigint {
  const [left, right] = [subsetSums(sizes.slice(0, sizes.length >> 1)), subsetSums(sizes.slice(sizes.length >> 1))];
  let best = 0n;
  for (const first of left) {
    while (right.length > 0 && first + right.at(-1)! > cap) right.pop();
    if (right.length > 0 && first + right.at(-1)! > best) best = first + right.at(-1)!;
  }
  return best;
}

export function randomSizes(seed: number, count: number, max: bigint): bigint[] {
  return fc.sample(upTo(max, 1n), { seed, numRuns: count });
}

/** A budget that runs out after so many looks at the clock, and so at the same place on any machine. */
export function afterLooks(looks: number): Budget {
  return { expired: () => --looks < 0, remaining: () => Math.max(0, looks) };
}

/** The same from one long integer with a bit for each sum, for many small jobs. */
export function fullestByBits(sizes: bigint[], cap: bigint): bigint {
  const reached = sizes.reduce((bits, size) => BigInt.asUintN(Number(cap) + 1, bits | (bits << size)), 1n);
  return BigInt(bitLength(reached) - 1);
}

export const newSearch = (budget = UNLIMITED) => ({ budget, spent: 0, denominator: 1n });

export function assertSound(packing: Packing, sizes: bigint[], cap: bigint, best = fullestWithin(sizes, cap)) {
  assert.equal(packing.chosen.length, sizes.length);
  assert.equal(sum(sizes.filter((_, job) => packing.chosen[job])), packing.sum);
  assert.ok(packing.sum <= best, `${packing.sum} passes the cap ${cap}`);
  assert.ok(best <= packing.limit && packing.limit <= cap, `the limit ${packing.limit} is wrong for ${best}`);
}
