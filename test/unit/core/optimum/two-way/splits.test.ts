// The methods that hand parts of a problem on must be right whatever comes back, from an exact answer to a useless one.
import fc from 'fast-check';
import { gcd } from '../../../../../src/core/numbers/integers';
import { ALGORITHMS, pack } from '../../../../../src/core/optimum/two-way/packing/pack';
import { emptyPacking } from '../../../../../src/core/optimum/two-way/packing/packing';
import { packIntegers } from '../../../../../src/core/model/sizes';
import { assertSound, fullestByBits, fullestWithin, newSearch, RUNS, SEED, sum } from './instances';

const between = (min: number, max: number) => fc.noBias(fc.integer({ min, max }));
const listOf = (item: fc.Arbitrary<number>, length: number) => fc.array(item, { minLength: length, maxLength: length });
const near = (spacing: number, points: number, noise: number) =>
  fc.tuple(between(1, points), between(-noise, noise)).map(([point, off]) => point * spacing + off);

const LISTS: Record<string, fc.Arbitrary<number[][]>> = {
  splitOffHuge: fc.tuple(listOf(between(2000, 4000), 7), listOf(between(100, 300), 7)),
  splitByResidue: fc.tuple(
    listOf(
      between(500, 502).map((size) => 6 * size),
      30,
    ),
    listOf(between(1, 99), 9),
  ),
  countByCluster: fc.tuple(listOf(between(3000, 3020), 9), listOf(between(1700, 1720), 9)),
  leanOnGrid: fc.oneof(
    { weight: 3, arbitrary: fc.tuple(listOf(near(1000, 30_000, 80), 21)) },
    fc.tuple(listOf(between(9000, 9400), 28)),
  ),
};

const fullestOf = (sizes: bigint[], cap: bigint) => (cap < 1e6 ? fullestByBits : fullestWithin)(sizes, cap);

const PARTS = {
  exact: (jobs, cap) => pack(jobs, cap, 2 ** 11, newSearch()),
  greedy: (jobs, cap) => pack(jobs, cap, 0, newSearch()),
  limitOnly: (jobs, cap) => emptyPacking(jobs, fullestOf(Array.from(jobs, BigInt), cap)),
};

describe('a method that splits the problem', () => {
  for (const [name, lists] of Object.entries(LISTS)) {
    it(`${name} keeps a true limit`, () => {
      const parts = fc.constantFrom(...Object.values(PARTS));
      const property = fc.property(lists, between(300, 999), parts, (list, share, packPart) => {
        const sizes = list
          .flat()
          .sort((a, b) => b - a)
          .map(BigInt);
        const [total, unit] = [sum(sizes), sizes.reduce(gcd)];
        const cap = ((total * BigInt(share)) / 1000n / unit) * unit;
        const jobs = packIntegers(sizes);
        const task = {
          jobs,
          total,
          unit,
          effort: name === 'leanOnGrid' ? 16 * sizes.length : 2 ** 10,
          search: newSearch(),
          packPart,
        };
        assertSound(ALGORITHMS[name](task, emptyPacking(jobs, cap)), sizes, cap, fullestOf(sizes, cap));
      });
      fc.assert(property, { seed: SEED, numRuns: 2 * RUNS, endOnFailure: true });
    });
  }
});
