import assert from 'node:assert/strict';
import { UNLIMITED } from '../../../../../src/core/budget';
import { integerRoot } from '../../../../../src/core/numbers/integers';
import { rational } from '../../../../../src/core/numbers/rational';
import { Effort } from '../../../../../src/core/optimum/multiway/effort';
import { compareLoadNorms } from '../../../../../src/core/optimum/multiway/norm/compare';
import { exhaustNorm } from '../../../../../src/core/optimum/multiway/norm/exhaust';
import { weightsOf } from '../../../../../src/core/optimum/multiway/norm/fluid';
import { isBestInWholeUnits } from '../../../../../src/core/optimum/multiway/norm/whole-units';
import { wholeSchedule } from '../../../../../src/core/optimum/multiway/problem';
import { everyWork, FUZZ, smallProblem } from './oracle';

const endless = () => new Effort(Number.MAX_SAFE_INTEGER, UNLIMITED);

describe('comparing norms of many loads', () => {
  const compare = (a: bigint[], b: bigint[], top: number, bottom = 1) => {
    const [first, second] = [a, b].map((list) => list.map((work) => ({ work, speed: 1n })));
    return compareLoadNorms(first, second, rational(top, bottom));
  };

  it('recognises exact ties', () => {
    assert.equal(compare([3n, 4n, 5n], [6n, 0n, 0n], 3), 0);
    // Both are 1729 · (1 + 2√2).
    assert.equal(compare([144n, 1n, 288n, 2n], [100n, 81n, 200n, 162n], 3, 2), 0);
  });

  it('tells apart norms that agree in their first 100 digits', () => {
    const big = 10n ** 60n;
    assert.equal(compare([big + 1n, big - 1n, 7n], [big, 7n, big], 5, 2), 1);
    assert.equal(compare([big, big, big], [big + 1n, big + 1n, big - 2n], 1_000_001, 1_000_000), -1);
  });
});

for (const [top, bottom] of [
  [2, 1],
  [5, 2],
  [30, 1],
]) {
  describe(`each proof of a norm on its own, at p = ${top}/${bottom}`, () => {
    const p = rational(top, bottom);
    const powers = new Map<bigint, bigint>();
    const powerOf = (load: bigint) => {
      if (!powers.has(load)) powers.set(load, integerRoot((load ** p.n) << 400n, p.d));
      return powers.get(load)!;
    };

    it('agrees with brute force', () => {
      let wholeUnitProofs = 0;
      for (let seed = 0; seed < 40 * FUZZ; seed++) {
        const problem = smallProblem(seed, 6);
        const { sizes, speeds } = problem;
        const costOf = (work: bigint[]) =>
          work.reduce((sum, amount, at) => sum + powerOf((amount * 420n) / speeds[at]), 0n);
        const works = everyWork([...sizes].map(BigInt), speeds.length);
        const least = works.map(costOf).reduce((a, b) => (a < b ? a : b));
        // Each of up to five roots is rounded down.
        const isOptimal = (work: bigint[]) => costOf(work) <= least + 5n;

        const start = wholeSchedule(problem, new Uint8Array(sizes.length));
        assert.ok(isOptimal(exhaustNorm(problem, p, weightsOf(speeds, p), start, endless()).work), `seed ${seed}`);
        for (const work of works
          .sort((a, b) => Number(costOf(a) > costOf(b)) - Number(costOf(a) < costOf(b)))
          .slice(0, 30)) {
          if (!isBestInWholeUnits(problem, p, work, endless())) continue;
          assert.ok(isOptimal(work), `seed ${seed}`);
          wholeUnitProofs++;
        }
      }
      assert.ok(wholeUnitProofs > 10);
    });
  });
}
