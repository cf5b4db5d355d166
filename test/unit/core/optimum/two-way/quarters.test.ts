import fc from 'fast-check';
import assert from 'node:assert/strict';
import { nearestSums } from '../../../../../src/core/optimum/two-way/quarters/nearest';
import { emptyTable, sieve, tagsOf } from '../../../../../src/core/optimum/two-way/quarters/sieve';
import { fullestWithin, jobLists, newSearch, randomSizes, RUNS, SEED, sum } from './instances';

describe('the sieve', () => {
  it('keeps two sums a cell apart, wherever the cells and the tags turn over', () => {
    const stretchOf = (short: bigint, long: bigint) => ({
      short: tagsOf([short], 4),
      long: tagsOf([long], 4),
      from: Int32Array.of(0),
      to: Int32Array.of(1),
    });
    for (const corner of [0n, 2n ** 12n, 2n ** 35n, 2n ** 36n, -(2n ** 90n)]) {
      for (let left = corner - 48n; left <= corner + 48n; left += 3n) {
        for (const [right, a, b] of [
          [left + 16n, 15n, 0n],
          [left + 16n, 0n, 15n],
          [left - 16n, 15n, 0n],
          [left - 16n, 0n, 15n],
        ]) {
          const kept = sieve(stretchOf(a, left - a), stretchOf(b, right - b), emptyTable(1000));
          assert.deepEqual(kept, [[[0, 0]], [[0, 0]]]);
        }
      }
    }
  });
});

describe('nearestSums', () => {
  it('finds the sums on both sides in one sweep', () => {
    const property = fc.property(jobLists(24), fc.noBias(fc.nat(999)), (list, share) => {
      const items = list.filter((size) => size > 0n).map((size) => 3n * size);
      const total = sum(items);
      // No sum is 1 or 2 past a multiple of 3, so the sweep cannot stop short.
      const cap = 3n * ((total * BigInt(share)) / 3000n) + 1n;
      fc.pre(cap < total);
      const quests = [
        { best: cap, known: -1n },
        { best: cap + 1n, known: total + 1n },
      ] as const;
      const { below, above, finished } = nearestSums(items, Math.min(24, items.length), newSearch(), ...quests);
      const expected = [fullestWithin(items, cap), total - fullestWithin(items, total - cap)];
      assert.deepEqual([finished, below!.sum, above!.sum], [true, ...expected]);
      assert.deepEqual(
        [below!, above!].map((found) => sum(found.items.map((item) => items[item]))),
        expected,
      );
    });
    fc.assert(property, { seed: SEED, numRuns: RUNS, endOnFailure: true });
  });

  it('finds a planted sum among 2^40', () => {
    for (const seed of [1, 2, 3]) {
      const items = randomSizes(seed, 40, 2n ** 90n);
      const planted = sum(items.filter((_, item) => (item * seed) % 5 < 2));
      const { below, finished } = nearestSums(items, 40, newSearch(), { best: planted + 1000n, known: 0n });
      assert.deepEqual([finished, below?.sum], [true, planted]);
    }
  });
});
