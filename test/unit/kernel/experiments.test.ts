import assert from 'node:assert/strict';
import { coverBound } from '../../../src/core/bounds/cover';
import { derivedSeed } from '../../../src/core/generators/random';
import { formatRational, parseRational } from '../../../src/core/numbers/rational';
import { runCell, submit } from '../run-cell';

describe('sweep', () => {
  it('finds c(s) by worst, best and bound alike', async () => {
    for (const of of ['worst', 'best', 'bound']) {
      const [{ points, series, status }] = await runCell(`sweep(s = 1..1.6, step = 1/10, of = ${of})`);
      assert.deepEqual([points.length, status], [7, 'done']);
      assert.deepEqual(
        series[0].values,
        points.map((s) => formatRational(coverBound(parseRational(s)))),
        of,
      );
    }
  });

  it('lets the jobs follow s, and leaves a stated gap where they cannot', async () => {
    const jobs = 'jobs = s/2 x 3, (2-s)/6 x 3';
    const [sweep] = await runCell(
      `${jobs}\nsweep(s = 1.1..2.3, step = 0.3, of = evaluate, rules = [procedure(1), lpt])`,
    );
    const [single] = await runCell(`${jobs}\ns = 1.4\nrule = lpt`);
    assert.deepEqual([sweep.series[0].values[1], sweep.series[1].values[1]], ['7/4', single.ratio.low.exact]);
    assert.equal(sweep.series[0].values[4], null);
    assert.match(sweep.notes.join(), /No value at 1 of the 5 points\. At s = 23\/10/);
  });

  it('runs over p', async () => {
    const [{ objective, series }] = await runCell('sweep(p = 1..3, step = 1, of = bound)');
    assert.deepEqual([objective, series[0].values[0], series[0].values[1].toFixed(7)], ['norm', '1', '1.0855388']);
  });
});

describe('sample', () => {
  const jobs = (seed) => `s = 3/2\njobs = uniform(n = 7, low = 1, high = 50, seed = ${seed})`;

  it('gives the statistics of its trials run one by one', async () => {
    const [{ series }] = await runCell(`${jobs(7)}\nsample(trials = 20, rules = [qom, lpt, list])`);
    for (const { rule, mean, quantiles, worst, histogram } of series) {
      const ratioAt = async (seed) => (await runCell(`${jobs(seed)}\nrule = ${rule.name}`))[0].ratio.low;
      const ratios = [];
      for (let trial = 0; trial < 20; trial++) ratios.push((await ratioAt(derivedSeed(7, trial))).approx);
      ratios.sort((a, b) => a - b);
      assert.ok(Math.abs(mean - ratios.reduce((sum, ratio) => sum + ratio) / 20) < 1e-14);
      assert.equal(quantiles.find(({ share }) => share === 0.5).ratio, ratios[9]);
      assert.deepEqual([worst.ratio.low.approx, worst.ratio.low], [ratios[19], await ratioAt(worst.seed)]);
      assert.equal(
        histogram.reduce((sum, count) => sum + count),
        20,
      );
    }
  });

  it('misleads only the rules that see sizes when the order is kept', async () => {
    const means = async (options) =>
      (await runCell(`${jobs(1)}\nsample(trials = 200, rules = [qom, lpt]${options})`))[0].series.map(
        ({ mean }) => mean,
      );
    const [clean, kept, noisy] = [
      await means(''),
      await means(', noise = 1, order = kept'),
      await means(', noise = 1'),
    ];
    assert.equal(kept[0], clean[0]);
    assert.ok(kept[1] > clean[1] && noisy[0] > clean[0] && noisy[1] > clean[1]);
  });

  it('changes nothing with a noise too small to swap or tip anything', async () => {
    const cell = (noise) => `s = 1.37\njobs = exponential(n = 9)\nsample(trials = 50, noise = ${noise})`;
    assert.deepEqual((await runCell(cell('1e-10')))[0].series, (await runCell(cell('0')))[0].series);
  });

  it('refuses trials that would all be the same', async () => {
    assert.equal((await submit({ sources: ['jobs = 3, 2\nsample'] })).problem.code, 'nothing-to-sample');
  });
});
