import fc from 'fast-check';
import assert from 'node:assert/strict';
import { budgetOf, UNLIMITED } from '../../../../../src/core/budget';
import { formatRational, ONE, rational } from '../../../../../src/core/numbers/rational';
import { findTwoWayOptimum } from '../../../../../src/core/optimum/two-way/two-way';
import type { Optimum } from '../../../../../src/core/optimum/types';
import { packIntegers } from '../../../../../src/core/model/sizes';
import { afterLooks, fullestWithin, jobLists, randomSizes, RUNS, SEED, subsetSums, sum } from './instances';
import { badnessOf, objectives, speeds } from './oracle';

const [COVER, MAKESPAN] = [{ name: 'cover' }, { name: 'makespan' }] as const;
const S = rational(13, 10);

const solve = (sizes: (bigint | number)[], s, objective, budget = UNLIMITED, onProgress?) =>
  findTwoWayOptimum({ scaled: packIntegers(sizes.map(BigInt)), denominator: 1n }, s, objective, { budget, onProgress });

const loadsOf = (optimum: Optimum) => optimum.loads.map(formatRational);

/** Checks one answer against the least badness there is. */
function assertBrackets(optimum: Optimum, sizes: bigint[], s, objective, least: bigint) {
  const work = sum(sizes.filter((_, job) => optimum.assignment[job] === 0));
  const loadsAt = (slow: bigint) => [rational(slow), rational(sum(sizes) - slow).div(s)];
  const badness = badnessOf(sum(sizes), s, objective);
  assert.deepEqual(optimum.loads, loadsAt(work));
  assert.deepEqual(optimum.idealLoads, loadsAt(optimum.idealLoads[0].n));
  assert.ok(badness(optimum.idealLoads[0].n) <= least && least <= badness(work));
  assert.equal(optimum.proven, optimum.idealLoads[0].n === work);
}

const leastOf = (values: bigint[]) => values.reduce((a, b) => (a < b ? a : b));

describe('findTwoWayOptimum', () => {
  it('equals brute force', () => {
    const property = fc.property(jobLists(8), speeds, objectives, (sizes, s, objective) => {
      const optimum = solve(sizes, s, objective);
      assert.ok(optimum.proven);
      assertBrackets(optimum, sizes, s, objective, leastOf(subsetSums(sizes).map(badnessOf(sum(sizes), s, objective))));
    });
    fc.assert(property, { seed: SEED, numRuns: 2 * RUNS, endOnFailure: true });
  });

  it('equals a plain meet-in-the-middle search on longer lists', () => {
    const property = fc.property(jobLists(28), speeds, fc.constantFrom(COVER, MAKESPAN), (sizes, s, objective) => {
      const total = sum(sizes);
      const nearest = [
        fullestWithin(sizes, (total * s.d) / (s.n + s.d)),
        total - fullestWithin(sizes, (total * s.n) / (s.n + s.d)),
      ];
      const optimum = solve(sizes, s, objective);
      assert.ok(optimum.proven);
      assertBrackets(optimum, sizes, s, objective, leastOf(nearest.map(badnessOf(total, s, objective))));
    });
    fc.assert(property, { seed: SEED, numRuns: RUNS / 2, endOnFailure: true });
  });

  it('splits equal sizes', () => {
    assert.deepEqual(loadsOf(solve([18, 12, 22, 22], ONE, MAKESPAN)), ['34', '40']);
    assert.deepEqual(loadsOf(solve([15, 15, 15, 8, 8, 8], S, COVER)), ['30', '30']);
  });

  it('takes no jobs, one job and zeros', () => {
    for (const objective of [COVER, MAKESPAN, { name: 'norm', p: rational(5, 2) }]) {
      for (const zeros of [0, 1, 100]) {
        assert.deepEqual(loadsOf(solve(Array(zeros).fill(0), S, objective)), ['0', '0']);
        assert.deepEqual(loadsOf(solve([...Array(zeros).fill(0), 13], S, objective)), ['0', '10']);
      }
    }
  });

  it('divides by the denominator', () => {
    const sizes = { scaled: Float64Array.of(1, 2, 4), denominator: 10n };
    assert.deepEqual(loadsOf(findTwoWayOptimum(sizes, rational(2), MAKESPAN, { budget: UNLIMITED })), ['1/5', '1/4']);
  });

  it('sees the last of 1,000 digits', () => {
    const base = 10n ** 999n;
    const sizes = Array.from({ length: 41 }, (_, job) => base + 2n ** BigInt(job));
    assert.equal(solve(sizes, ONE, COVER).loads[0].n, 20n * base + 2n ** 41n - 2n ** 21n);
    const norm = { name: 'norm', p: rational(3, 2) };
    // At s = 2 the ideal is a ninth of the total: 4/9 and 5/9 past the first job.
    for (const [extra, slow] of [
      [4n, 0n],
      [5n, 1n],
    ]) {
      assert.equal(solve([base, 8n * base + extra - 1n, 1n], rational(2), norm).loads[0].n, base + slow);
    }
  });

  it('proves 5 million jobs with no budget at all', () => {
    const scaled = new Float64Array(5_000_000).map((_, job) => 5_000_000 - job);
    const optimum = findTwoWayOptimum({ scaled, denominator: 1n }, ONE, COVER, { budget: budgetOf(0) });
    assert.deepEqual([optimum.proven, ...loadsOf(optimum)], [true, '6250001250000', '6250001250000']);
  });
});

describe('findTwoWayOptimum, out of budget', () => {
  const sizes = randomSizes(1, 39, 2n ** 60n);

  it('keeps the optimum in a range that only narrows, and proves the same schedule whatever the budget', () => {
    const objective = { name: 'norm', p: rational(2) } as const;
    const badness = badnessOf(sum(sizes), S, objective);
    const heard: Optimum[] = [];
    let looks = 0;
    const counting = { expired: () => ++looks < 0, remaining: () => Infinity };
    const answer = solve(sizes, S, objective, counting, (soFar) => heard.push(soFar));
    assert.ok(answer.proven && heard.length > 0 && heard.every(({ proven }) => !proven));
    const least = badness(answer.loads[0].n);
    const widths = heard.map(({ loads, idealLoads }) => badness(loads[0].n) - badness(idealLoads[0].n));
    assert.ok(widths.every((width, index) => index === 0 || width < widths[index - 1]));
    const stopped = [0, 0.1, 0.4, 0.7, 0.95, 1].map((share) => solve(sizes, S, objective, afterLooks(share * looks)));
    for (const optimum of [...heard, ...stopped]) {
      assertBrackets(optimum, sizes, S, objective, least);
      if (optimum.proven) assert.deepEqual(optimum.assignment, answer.assignment);
    }
    assert.deepEqual([stopped[0].proven, stopped.at(-1)!.proven], [false, true]);
  });

  it('gives a close range with a budget of 0', () => {
    const { loads, idealLoads, proven } = solve(randomSizes(2, 80, 10n ** 40n), ONE, COVER, budgetOf(0));
    assert.ok(
      !proven &&
        idealLoads[0]
          .sub(loads[0])
          .div(loads[0])
          .lt(rational(1, 10 ** 8)),
    );
  });
});
