// Large instances that only one method or another can prove. The budget is counted, so these check reach, not speed.
import assert from 'node:assert/strict';
import { ONE, rational } from '../../../../../src/core/numbers/rational';
import { findTwoWayOptimum } from '../../../../../src/core/optimum/two-way/two-way';
import { packIntegers, type Sizes } from '../../../../../src/core/model/sizes';
import { DURATION_FAMILIES, PROVEN_FAMILIES } from '../../../../bench/optimum-families';
import { afterLooks, fullestWithin, randomSizes, sum } from './instances';

const LOOKS = 200_000;
const solve = (sizes: Sizes, s = ONE, looks = LOOKS) =>
  findTwoWayOptimum(sizes, s, { name: 'makespan' }, { budget: afterLooks(looks) });

/** The proven work of the emptier of two equal machines. */
function lighterWork(sizes: bigint[]): bigint {
  const { proven, loads } = solve({ scaled: packIntegers(sizes), denominator: 1n });
  assert.ok(proven);
  return loads[0].n;
}

describe('the optimum of many jobs', () => {
  for (const { name, sizes } of PROVEN_FAMILIES.filter(({ name }) => !/n = (44|5\d|1,000,000)$/.test(name))) {
    it(`is proven for ${name}`, () => {
      for (const s of [ONE, rational(13, 10)]) assert.ok(solve(sizes(1), s).proven);
    });
  }

  for (const { name, sizes } of DURATION_FAMILIES) {
    it(`is known to 12 digits for ${name}`, () => {
      const { loads, idealLoads } = solve(sizes(1), rational(13, 10), 2000);
      assert.ok(
        loads[0]
          .sub(idealLoads[0])
          .abs()
          .div(loads[0])
          .lt(rational(1, 10 ** 12)),
      );
    });
  }

  it('is the best whole or even work among 70,000 jobs in any order, zeros included', () => {
    const halves = [...randomSizes(1, 69_000, 10n ** 9n), ...Array<bigint>(1000).fill(0n)];
    halves.unshift(1n + (sum(halves) % 2n));
    const work = sum(halves) - 1n;
    assert.equal(lighterWork(halves.map((half) => 2n * half)), work);
    // One odd job leaves the sample nothing to mend its parity with.
    assert.equal(lighterWork([...halves.map((half) => 2n * half), 1n]), work + 1n);
    // At s = 2 a third of the total is ideal, and M2 takes a shortfall at half the cost of an excess on M1.
    const { loads } = solve({ scaled: packIntegers(halves), denominator: 1n }, rational(2));
    assert.equal(loads[0].n, sum(halves) / 3n);
  });

  it('stops after one greedy fill where the jobs are slow to add and the budget is gone', () => {
    const sizes = randomSizes(1, 40_000, 2n ** 200n);
    const { proven, loads, idealLoads } = solve({ scaled: sizes, denominator: 1n }, ONE, 0);
    const lighter = loads[0].lt(loads[1]) ? loads[0].n : loads[1].n;
    assert.deepEqual([proven, idealLoads[0].n], [false, sum(sizes) / 2n]);
    // Greedy leaves less room than the smallest job that it left out.
    assert.ok(sum(sizes) / 2n - lighter < 2n ** 190n);
    assert.ok(sum(sizes) / 2n - lighter > 2n ** 160n);
  });

  it('ends in 000 or 007 with multiples of 1000 and a 7', () => {
    const thousands = randomSizes(1, 5000, 10n ** 6n);
    const sizes = [...thousands, 1n + (sum(thousands) % 2n)].map((size) => 1000n * size).concat(7n);
    assert.equal(lighterWork(sizes), sum(sizes) / 2n - 496n);
  });

  it('gives all small jobs to the lighter side of the huge ones', () => {
    const [huge, small] = [randomSizes(1, 12, 10n ** 15n), randomSizes(2, 5000, 1000n)];
    assert.equal(lighterWork([...small, ...huge]), fullestWithin(huge, sum(huge) / 2n) + sum(small));
  });

  it('sets a dominating job against the rest', () => {
    const small = randomSizes(1, 5000, 10n ** 9n);
    assert.equal(lighterWork([...small, 10n ** 13n]), sum(small));
  });

  it('balances an odd number of sizes within a factor of two', () => {
    const sizes = randomSizes(1, 101, 2n ** 31n).map((size) => size + 2n ** 31n);
    assert.equal(lighterWork(sizes), sum(sizes) / 2n);
  });

  it('equals a plain count for three sizes, and for the same with jitter', () => {
    const [a, b, c] = [314159265358979n, 271828182845904n, 141421356237309n];
    const plain = [a, b, c].flatMap((size) => Array<bigint>(201).fill(size));
    let best = { work: 0n, counts: [0n] };
    for (let i = 0n, half = sum(plain) / 2n; i <= 201n; i++) {
      for (let j = 0n; j <= 201n && i * a + j * b <= half; j++) {
        const k = (half - i * a - j * b) / c;
        if (k <= 201n && i * a + j * b + k * c > best.work) best = { work: i * a + j * b + k * c, counts: [i, j, k] };
      }
    }
    assert.equal(lighterWork(plain), best.work);
    // The jitter is too small to change the counts, so the lighter side takes the largest of each kind.
    const largest = sum(best.counts.map((count) => (count * (401n - count)) / 2n));
    assert.equal(lighterWork(plain.map((size, job) => size + BigInt(job % 201))), best.work + largest);
  });

  it('reads doubling sizes as binary digits', () => {
    const sizes = Array.from({ length: 3000 }, (_, job) => 2n ** BigInt(job));
    const { proven, loads } = solve({ scaled: sizes, denominator: 1n }, rational(2));
    assert.deepEqual([proven, loads[0].n], [true, sum(sizes) / 3n]);
  });
});
