import fc from 'fast-check';
import assert from 'node:assert/strict';
import { a, b, coverBound, coverCorners } from '../../../../src/core/bounds/cover';
import { approximateNormBound, normBound, worstLargeJob } from '../../../../src/core/bounds/norm';
import { tightBound } from '../../../../src/core/bounds/tight';
import { twoMachines } from '../../../../src/core/model/machines';
import { formatRational, ONE, rational, TWO } from '../../../../src/core/numbers/rational';
import { printedProcedure, provenProcedure } from '../../../../src/core/rules/procedure';

/** The paper's introduction states c(s) with another indexing; this walks up its cases. */
function coverBoundByCases(s) {
  for (let k = 2n; ; k++) {
    if (s.lt(b(k)))
      return { bound: s.mul(2n * (2n * k - 1n)).div(s.mul(k).add(2n * (k - 1n))), proven: k - 1n, printed: k - 1n };
    if (s.lt(a(k))) return { bound: rational(2n * k + 1n, k + 1n), proven: k, printed: k - 1n };
  }
}

describe('c(s)', () => {
  it('has the corners that the paper gives', () => {
    assert.deepEqual(
      coverCorners(3).map(({ s }) => formatRational(s)),
      ['1', '5/4', '4/3', '28/19', '3/2'],
    );
  });

  it('agrees with the cases on, just below and between the corners', () => {
    const tiny = rational(1, 10n ** 40n);
    const corners = coverCorners(40).flatMap(({ s }) => [s, s.add(tiny), s.sub(tiny)]);
    const between = fc.sample(fc.integer({ min: 10_000, max: 19_900 }), { seed: 3, numRuns: 200 });
    for (const s of [...corners.filter((s) => s.gte(ONE)), ...between.map((top) => rational(top, 10_000))]) {
      assert.deepEqual(
        { bound: coverBound(s), proven: provenProcedure(s), printed: printedProcedure(s) },
        coverBoundByCases(s),
      );
    }
  });

  it('finds k in closed form at s = 2 − 1e-30, and is 2 from there on', () => {
    const s = TWO.sub(rational(1, 10n ** 30n));
    const k = 2n * 10n ** 30n - 1n;
    assert.equal(provenProcedure(s), k);
    assert.deepEqual([a(k), coverBound(s)], [s, rational(2n * k + 1n, k + 1n)]);
    assert.deepEqual([coverBound(TWO), coverBound(rational(1000)), provenProcedure(TWO)], [TWO, TWO, 0n]);
  });
});

describe('the l_p bound', () => {
  it('matches values computed at higher precision', () => {
    for (const [p, large, bound] of [
      [1.001, 8.437945231048, 1.0001118938394],
      [1.5, 6.560781618574, 1.048424201235631],
      [2, 2 + Math.sqrt(13), Math.sqrt(7 + Math.sqrt(13)) / 3],
      [3, 4.645751311065, 1.138790557052803],
      [10, 3.38885518312, 1.262026331798103],
      [1000, 3.003300950717, 1.332583914821957],
    ]) {
      assert.ok(Math.abs(worstLargeJob(p) - large) < 1e-10, `a at p = ${p}`);
      assert.ok(Math.abs(approximateNormBound(p) - bound) < 1e-14, `bound at p = ${p}`);
    }
  });

  it('is exact at the ends, and tends to them', () => {
    assert.deepEqual([normBound(ONE), normBound('inf')], [ONE, rational(4, 3)]);
    assert.ok(Math.abs(normBound(ONE.add(rational(1, 10n ** 30n))) - 1) < 1e-14);
    for (const digits of [15n, 100n, 900n]) assert.ok(Math.abs(normBound(rational(10n ** digits)) - 4 / 3) < 1e-14);
  });

  it('is not claimed on unequal speeds', () => {
    assert.equal(tightBound({ name: 'norm', p: TWO }, twoMachines(rational(13, 10))), undefined);
    assert.equal(tightBound({ name: 'makespan' }, twoMachines(rational(13, 10))), undefined);
  });
});
