import assert from 'node:assert/strict';
import { formatRational } from '../../../src/core/numbers/rational';
import { runCell } from '../run-cell';
import { action, jobs, refuses } from './cells';

/** As the kernel lays them out, in the order given. */
async function sizes(cell) {
  const [{ jobs: rows }] = await runCell(`budget = 0\n${cell}`);
  return rows
    .toSorted((a, b) => a.position - b.position)
    .map(({ size }) => size)
    .join(' ');
}

describe('language: ranges and series', () => {
  const cases = {
    'jobs = 1..4': '1 2 3 4',
    'jobs = 1/2, 3..1 x 2, [7..8]': '1/2 3 3 2 2 1 1 7 8',
    'n = 0; jobs = 5, 1..n': '5',
    'n = 3; jobs = n..1': '3 2 1',
    'jobs = 1e20..1e20 + 1, 1/3': '100000000000000000000 100000000000000000001 1/3',
    'n = 3; jobs = [1/i for i in 1..n]': '1 1/2 1/3',
    'jobs = 9, [i x i for i in [1, 2]], 8': '9 1 2 2 8',
    'jobs = 10i + j for i in 1..2 for j in 1..i': '11 21 22',
    'i = 7; jobs = (i for i in -0..1), i': '0 1 7',
  };
  for (const [cell, expected] of Object.entries(cases))
    it(`reads ${cell}`, async () => assert.equal(await sizes(cell), expected));

  it('does not lay out a range to read it', async () => {
    assert.equal(jobs('jobs = 1..5e6'), '5000000 x 5000000');
    const [{ total }] = await runCell('budget = 0; jobs = 1..100000');
    assert.equal(total.exact, '5000050000');
  });

  it('gives the points of a sweep, and the rules to compare', () => {
    assert.deepEqual(action('sweep(s = [b(k) for k in 2..3], of = bound)').points.map(formatRational), [
      '5/4',
      '28/19',
    ]);
    assert.deepEqual(
      action('jobs = 1; compare([P(k) for k in 1..2])').rules.map(({ k }) => k),
      [1n, 2n],
    );
  });

  refuses('jobs = «0..5e6»', 'too-many-jobs');
  refuses('jobs = «-1»..3', 'negative-size');
  refuses('jobs = 1..«2.5»', 'bad-range');
  refuses('jobs = [1 «for i» 1..3]', 'bad-series');
  refuses('jobs = [«1/i» for i in 0..3]', 'division-by-zero');
  refuses('speeds = «1..10001»', 'too-many-machines');
  refuses('speeds = «0..3»', 'bad-speed');
});
