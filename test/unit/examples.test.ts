import assert from 'node:assert/strict';
import { coverBound } from '../../src/core/bounds/cover';
import { formatRational, parseRational } from '../../src/core/numbers/rational';
import { runCell } from './run-cell';
import { savedCells } from './saved-notebook';

const cellsOf = (name) => savedCells(`media/examples/${name}.ipynb`);

/** Floats may differ in their last digits between engines, and with them a numerical search's instances. */
function assertSame(saved, fresh, path) {
  if (typeof saved === 'number' && typeof fresh === 'number') {
    assert.ok(Math.abs(saved - fresh) <= 1e-9 * Math.abs(saved), `${path}: ${saved} is now ${fresh}`);
  } else if (saved && fresh && typeof saved === 'object') {
    const keys = saved.numerical ? ['inputs', 'ratio', 'series'] : Object.keys({ ...saved, ...fresh });
    for (const key of keys) assertSame(saved[key], fresh[key], `${path}.${key}`);
  } else {
    assert.equal(saved, fresh, `${path} is stale: run npm run examples`);
  }
}

describe('example notebooks', () => {
  for (const name of ['tour', 'paper', 'beyond', 'machines']) {
    it(`${name} is saved with the results that it gives`, async () => {
      for (const [index, { sources, results: saved }] of cellsOf(name).entries()) {
        assert.ok(saved.length > 0);
        assertSame(saved, await runCell(...sources), `code cell ${index + 1}`);
      }
    });
  }

  it('computes the printed ratio in every row of Lemma 2.1 and Tables 1–3', async () => {
    const rows = cellsOf('paper').filter(({ source }) => source.includes('Printed ratio'));
    assert.equal(rows.length, 5 + 6 + 7 + 11);
    for (const { source, results: saved } of rows) {
      const [{ speeds, optimum, ratio }] = saved;
      const printed = /Printed ratio: (.*)/.exec(source)[1];
      const value =
        printed === 'inf' ? 'inf' : (await runCell(`s = ${speeds[1].exact}\njobs = ${printed}`))[0].total.exact;
      assert.deepEqual([optimum.low.exact, ratio.low.exact], ['1', value], source);
    }
  });

  it('shows what its text says of c(s)', () => {
    const sweeps = cellsOf('paper').flatMap(({ results: saved }) =>
      saved.filter(({ kind, over }) => kind === 'sweep' && over === 's'),
    );
    assert.equal(sweeps.length, 4);
    for (const { points, series } of sweeps) {
      assert.deepEqual(
        series[0].values,
        points.map((s) => formatRational(coverBound(parseRational(s)))),
      );
    }
  });

  it('shows what its text says of LPT', () => {
    const samples = cellsOf('beyond').flatMap(({ results: saved }) => saved.filter(({ kind }) => kind === 'sample'));
    const median = ({ quantiles }) => quantiles.find(({ share }) => share === 0.5).ratio;
    const findings = samples.map(({ series: [qom, lpt], trials }) => ({
      lptMeanBetter: lpt.mean < qom.mean,
      lptMedianBetter: median(lpt) < median(qom),
      qomPasses: qom.aboveBound > 0,
      lptPassesInTen: Math.round((10 * lpt.aboveBound) / trials),
    }));
    assert.deepEqual(findings.map(Object.values), [
      [true, true, false, 0],
      [true, true, false, 0],
      [false, true, false, 3],
      [false, true, true, 3],
    ]);
  });
});
