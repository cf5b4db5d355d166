import assert from 'node:assert/strict';
import { completeResult, isCut } from '../../../src/kernel/complete';
import { readResult } from '../../../src/results/read';
import { mimeBundle } from '../../../src/views/bundle';
import { runCell, submit } from '../run-cell';

const primes = [3, 7, 11, 13, 17, 19, 23, 29, 31];
const longFractions = primes.map((prime) => `1/${prime}^${Math.floor(990 / Math.log10(prime))}`).join(', ');
const longNames = Array.from({ length: 150 }, (_, job) => `"${'é<'.repeat(600)}${job}": ${job + 1}`).join(', ');
const named = Array.from({ length: 400 }, (_, job) => `"the job with the number ${job}": ${500 + job}`).join(', ');
const longSpeeds = Array.from({ length: 24 }, (_, machine) => `1 + ${machine}/7^1100`).join(', ');

/** Round robins on the first `machines` machines, each after another number of jobs on M1. */
function twelveRules(machines) {
  const round = Array.from({ length: machines }, (_, at) => at + 1).join(',');
  return Array.from({ length: 12 }, (_, at) => `pattern("${'1,'.repeat(at + 1)}(${round})")`).join(', ');
}

describe('saved results', () => {
  for (const [name, cell] of [
    ['100,000 jobs', 'jobs = uniform(n = 100000)'],
    ['1,900 jobs that are each wider than a pixel', 'jobs = equal(n = 1900)'],
    ['a comparison of many jobs', 'budget = 0.1\njobs = exponential(n = 900)\ncompare'],
    ['long fractions', `s = 1.3\njobs = ${longFractions}`],
    ['long names', `jobs = ${longNames}`],
    ['12 rules on 5 machines', `m = 5\nbudget = 0\njobs = ${named}\ncompare(${twelveRules(5)})`],
    ...[24, 200, 10000].map((m) => [
      `12 rules on ${m} machines`,
      `m = ${m}\nbudget = 0\njobs = uniform(n = ${Math.max(m, 2000)})\ncompare(${twelveRules(Math.min(m, 200))})`,
    ]),
    ['24 crowded lanes', 'm = 24\nbudget = 0\njobs = uniform(n = 3000)\nevaluate\ncompare(auto, lpt)'],
    ['24 long speeds', `speeds = ${longSpeeds}\nbudget = 0\njobs = uniform(n = 50)\nevaluate\ncompare(lsv, lpt)`],
    ['10,000 machines', 'm = 10000\nbudget = 0\njobs = uniform(n = 20000)\nevaluate\nbound'],
    ['a long sweep', 'sweep(s = 1..2, points = 10000, of = bound)'],
    ['a long growth', 's = 2 - 1e-30\nrule = pattern("211(21)")\nworst(n = 1500)'],
    ['a long proof', 's = 1.995\nbudget = 20\nbest(n = 900)'],
  ]) {
    it(`stay under 200 kB for ${name}`, async () => {
      for (const result of await runCell(cell)) {
        const notebook = { cells: [{ outputs: [{ data: mimeBundle(result) }] }] };
        const bytes = Buffer.byteLength(JSON.stringify(notebook, null, 1));
        assert.ok(bytes < 200_000, `${bytes} bytes`);
        readResult(result);
      }
    });
  }

  it('draw every job, merged or not', async () => {
    const [{ schedule }] = await runCell('jobs = pareto(n = 5000, shape = 1)');
    for (const { segments, jobCount } of schedule.machines) {
      assert.equal(
        segments.reduce((sum, { count }) => sum + count, 0),
        jobCount,
      );
      assert.ok(Math.abs(segments.reduce((sum, { share }) => sum + share, 0) - 1) < 1e-4);
    }
    assert.equal(schedule.machines[0].jobCount + schedule.machines[1].jobCount, 5000);
  });

  it('are made whole for export', async () => {
    for (const [cell, length] of [
      ['p = 2\njobs = uniform(n = 3000)', (result) => result.jobs.length],
      [
        'sweep(s = 1..2, points = 3000, of = worst(n = 3), rules = [qom, procedure(0)])',
        (result) => result.points.length,
      ],
    ]) {
      const saved = (await runCell(cell)).at(-1);
      assert.ok(isCut(saved) && length(saved) < 3000);
      const whole = await completeResult(saved, { sources: [cell] }, submit);
      assert.deepEqual([isCut(whole), length(whole), whole.objective], [false, 3000, saved.objective]);
    }
  });

  it('give the row of the job at an offset in its file', async () => {
    const files = { 'a.jobs': 'lint 3\n# slow\nbuild 12\n' };
    const rows = async (offset) =>
      (await submit({ sources: ['jobs = file("a.jobs")'], rows: { offset } }, files)).results[0].jobs;
    assert.deepEqual(
      (await rows(21)).map(({ name, rank }) => [name, rank]),
      [['build', 1]],
    );
    assert.deepEqual(
      (await rows(5)).map(({ name, rank }) => [name, rank]),
      [['lint', 2]],
    );
    assert.deepEqual(await rows(10), []);
  });

  it('give a page of rows, or the row of one position', async () => {
    const rows = async (wanted) =>
      (await submit({ sources: ['jobs = 1, 5, 3, 4'], rows: wanted })).results[0].jobs.map(({ size }) => size);
    assert.deepEqual(await rows({ from: 3, count: 9 }), ['3', '1']);
    assert.deepEqual(
      [await rows({ position: 4 }), await rows({ position: 5 }), await rows({ from: 9, count: 2 })],
      [['4'], [], []],
    );
  });
});
