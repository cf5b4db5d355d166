import fc from 'fast-check';
import assert from 'node:assert/strict';
import { gcd } from '../../../../../src/core/numbers/integers';
import { ALGORITHMS, pack } from '../../../../../src/core/optimum/two-way/packing/pack';
import { packIntegers } from '../../../../../src/core/model/sizes';
import { afterLooks, assertSound, fullestByBits, newSearch, jobLists, RUNS, SEED, sum } from './instances';

const problems = (n: number) =>
  fc.record({ list: jobLists(n), share: fc.noBias(fc.nat(1e6)), slack: fc.nat(2) }).map(({ list, share, slack }) => {
    const sizes = list.sort((a, b) => (a > b ? -1 : +(a < b)));
    // Caps on and next to a subset sum are where an off-by-one shows.
    const someSum = sum(sizes.filter((_, job) => (share >> (job % 19)) & 1));
    const cap =
      share % 3 === 0 && someSum > 0n ? someSum + BigInt(slack - 1) : (sum(sizes) * BigInt(share)) / 10n ** 6n;
    return { sizes, cap };
  });

/** Where an algorithm promises to finish. */
const IS_EXACT: Record<string, (sizes: bigint[], cap: bigint) => boolean> = {
  meetInTheMiddle: () => true,
  searchDepthFirst: () => true,
  reachSums: (_, cap) => cap < 10 ** 6,
  searchLattice: (sizes) => new Set(sizes).size <= 3 && sizes.length >= 24,
};

describe('every subset-sum algorithm', () => {
  for (const [name, algorithm] of Object.entries(ALGORITHMS)) {
    it(`${name} agrees with brute force`, () => {
      let useful = 0;
      // Parts are sometimes left unfinished, as a short budget leaves them.
      const efforts = fc.tuple(fc.constantFrom(2 ** 6, 2 ** 9, 2 ** 9, 2 ** 20), fc.constantFrom(0, 2 ** 14, 2 ** 14));
      const property = fc.property(
        problems(name === 'leanOnGrid' ? 22 : 15),
        efforts,
        ({ sizes: all, cap: given }, [effort, partEffort]) => {
          const sizes = all.filter((size) => size > 0n && size <= given);
          fc.pre(sum(sizes) > given);
          const [unit, search] = [sizes.reduce(gcd), newSearch()];
          const cap = given - (given % unit);
          const packPart = (jobs, partCap) => pack(jobs, partCap, partEffort, search);
          const task = { jobs: packIntegers(sizes), total: sum(sizes), unit, effort, search, packPart };
          const packing = algorithm(task, { chosen: new Uint8Array(sizes.length), sum: 0n, limit: cap });
          assertSound(packing, sizes, cap);
          if (effort === 2 ** 20 && IS_EXACT[name]?.(sizes, cap)) assert.equal(packing.limit, packing.sum);
          if (packing.sum > 0n) useful++;
        },
      );
      fc.assert(property, { seed: SEED, numRuns: RUNS, endOnFailure: true });
      assert.ok(useful >= RUNS / 50, `only ${useful} instances reached it`);
    });
  }
});

describe('the chooser', () => {
  it('is sound at any effort, and exact with enough', () => {
    const property = fc.property(
      problems(22),
      fc.constantFrom(0, 2 ** 10, 2 ** 12, 2 ** 16),
      ({ sizes, cap }, effort) => {
        const packing = pack(packIntegers(sizes), cap, effort, newSearch());
        assertSound(packing, sizes, cap);
        if (effort === 2 ** 16) assert.equal(packing.limit, packing.sum);
      },
    );
    fc.assert(property, { seed: SEED, numRuns: 2 * RUNS, endOnFailure: true });
  });

  it('is sound on lists too long to enumerate, where methods call one another', () => {
    const lists = jobLists(70, fc.constantFrom(3n, 10n, 40n)).filter((list) => sum(list) < 4e6 && list.length > 24);
    const property = fc.property(
      lists,
      fc.noBias(fc.nat(9999)),
      fc.constantFrom(2 ** 8, 2 ** 11, 2 ** 14),
      (list, share, effort) => {
        const sizes = list.sort((a, b) => Number(b - a));
        const cap = (sum(sizes) * BigInt(share)) / 10_000n;

        assertSound(pack(packIntegers(sizes), cap, effort, newSearch()), sizes, cap, fullestByBits(sizes, cap));
      },
    );
    fc.assert(property, { seed: SEED, numRuns: RUNS, endOnFailure: true });
  });

  it('is sound wherever the budget runs out', () => {
    const property = fc.property(problems(20), fc.noBias(fc.nat(80)), ({ sizes, cap }, looks) => {
      assertSound(pack(packIntegers(sizes), cap, 2 ** 14, newSearch(afterLooks(looks))), sizes, cap);
    });
    fc.assert(property, { seed: SEED, numRuns: 2 * RUNS, endOnFailure: true });
  });
});
