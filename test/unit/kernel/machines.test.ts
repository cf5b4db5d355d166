import assert from 'node:assert/strict';
import { fingerprint } from '../../../src/language/fingerprint';
import { readResult } from '../../../src/results/read';
import { runCell, submit } from '../run-cell';

const exacts = (quantities) => quantities.map(({ exact }) => exact);
const speedsOf = async (...cells) => exacts((await runCell(...cells))[0].speeds).join(' ');

describe('m and speeds', () => {
  for (const [cell, speeds] of [
    ['m = 4', '1 1 1 1'],
    ['m = 3\ns = 5/2', '1 1 5/2'],
    ['speeds = 3, 0.5, 2', '3 1/2 2'],
    ['speeds = 1 x 2, s\ns = 4', '1 1 4'],
    ['speeds = 1, 2, 3\nm = 4', '1 1 1 1'],
    ['m = 4\nspeeds = 1, 2, 3', '1 2 3'],
    ['m = 4\nspeeds = 1, 2, 3\nspeeds = none', '1 1 1 1'],
  ]) {
    it(`gives ${speeds} for ${JSON.stringify(cell)}`, async () => {
      assert.equal(await speedsOf(`${cell}\njobs = 5, 4\nbudget = 0`), speeds);
      assert.equal(await speedsOf(...cell.split('\n'), 'jobs = 5, 4\nbudget = 0'), speeds);
    });
  }

  for (const [cell, code, line] of [
    ['speeds = 1, 0, 2', 'bad-speed', 2],
    ['speeds = 1, s - 1, 2', 'bad-speed', 2],
    ['m = 1', 'one-machine', 2],
    ['speeds = 2', 'one-machine', 2],
    ['m = 2.5', 'bad-value', 2],
    ['m = 10001', 'too-many-machines', 2],
    ['speeds = 1 x 10^30', 'too-many-machines', 2],
    ['m = file', 'no-job-file', 2],
    ['m = 3\nrule = pattern("12(4)")', 'bad-pattern', 3],
    ['rule = pattern("213")', 'bad-pattern', 2],
    ['rule = qom\nm = 3', 'two-machine-rule', 2],
    ['m = 3\ncompare(procedure(2))', 'two-machine-rule', 3],
    ['sweep(m = 2..4, step = 1/2)', 'bad-step', 2],
  ]) {
    it(`refuses ${JSON.stringify(cell)} at its place`, async () => {
      const { problem } = await submit({ sources: [`jobs = 5, 4, 3\n${cell}`] });
      assert.deepEqual([problem?.code, problem?.place?.line], [code, line]);
    });
  }

  it("takes a benchmark file's m only on request, and a job file's own machines unless the cell has some", async () => {
    const files = {
      'b.txt': 'p p_cmax 4 3\n5 4 3 2 0\n',
      'own.jobs': 'speeds = 1, 2, 3\n5\n4\n',
      'plain.jobs': '5\n4\n',
    };
    const run = (...sources) => submit({ sources: ['budget = 0', ...sources] }, files);
    const count = async (...sources) => (await run(...sources)).results[0].speeds.length;
    assert.equal(await count('jobs = file("b.txt")'), 2);
    assert.equal(await count('jobs = file("b.txt")\nm = file'), 3);
    assert.equal(await count('m = 5', 'jobs = file("own.jobs")'), 3);
    assert.equal(await count('m = 5\njobs = file("own.jobs")'), 5);
    assert.equal((await run('jobs = file("plain.jobs")\nm = file')).problem.code, 'no-stated-machines');
  });

  it('enters the fingerprint only as the setting that holds', () => {
    const prints = ['', 'm = 3', 'm = 4', 'speeds = 1, 1, 1'].map((line) => fingerprint([`${line}\nbound`]));
    assert.equal(new Set(prints).size, 4);
    assert.equal(fingerprint(['speeds = 1, 2\nm = 3\nbound']), prints[1]);
    assert.equal(fingerprint(['speeds = none\nbound']), prints[0]);
  });
});

describe('results on any machines', () => {
  it('evaluates on three speeds', async () => {
    const [result] = await runCell('speeds = 1, 2, 3\nobjective = makespan\nbudget = 0.3\njobs = 9, 7, 4, 3, 2, 2');
    assert.deepEqual([result.version, result.machineCount, result.rule.name], [2, 3, 'proportional']);
    assert.deepEqual(exacts([...result.loads, result.optimum.high, result.ratio.low]), [
      '2',
      '9/2',
      '16/3',
      '14/3',
      '8/7',
    ]);
  });

  it('picks the default rule by the machines and the objective, with its guarantee', async () => {
    const chosen = async (settings) => {
      const [{ rule }] = await runCell(`${settings}\nbudget = 0\njobs = a, b, c, d, e`);
      return [rule.name, rule.guarantee?.exact];
    };
    assert.deepEqual(await chosen('m = 2'), ['qom', undefined]);
    assert.deepEqual(await chosen('m = 4'), ['quota', '19/9']);
    assert.deepEqual(await chosen('m = 4\nobjective = makespan'), ['lsv', '3/2']);
    assert.deepEqual(await chosen('m = 4\ns = 2\nobjective = makespan'), ['proportional', undefined]);
    assert.deepEqual(await chosen('m = 4\ns = 2\nobjective = makespan\nrule = lsv'), ['lsv', undefined]);
  });

  it('gives any two speeds the ratios of 1 and s, in version 1 only where they are just those', async () => {
    const jobs = '\np = 2\njobs = 15 x 3, 8 x 3';
    const paper = await runCell(`s = 13/10${jobs}`);
    const listed = await runCell(`speeds = 1, 1.3${jobs}`);
    const mirrored = await runCell(`speeds = 13, 10${jobs}`);
    assert.deepEqual([paper[0].version, listed[0].version, mirrored[0].version], [1, 1, 2]);
    for (const results of [listed, mirrored]) {
      assert.deepEqual(
        results.map(({ ratio, bound }) => [ratio, bound]),
        paper.map(({ ratio, bound }) => [ratio, bound]),
      );
    }
    assert.deepEqual(exacts(paper[0].loads), ['38', '310/13']);
    assert.deepEqual(exacts(mirrored[0].loads), ['31/13', '19/5']);
  });

  it('takes fewer jobs than machines', async () => {
    const results = await runCell('m = 5\np = 2\nbudget = 0.1\njobs = 3, 4');
    assert.deepEqual(exacts(results.flatMap(({ value, ratio }) => [value, ratio.high])), ['0', '1', '5', '1']);
  });

  it('names the published bounds for what they are', async () => {
    const [three] = await runCell('m = 3\nobjective = makespan\nbound');
    assert.deepEqual([three.bound.exact, three.knownBounds], ['7/5', undefined]);
    const [ten] = await runCell('m = 10\nbound');
    assert.deepEqual([ten.bound, ten.bestRatio, ten.rule.name], [null, null, 'quota']);
    assert.deepEqual(exacts([ten.knownBounds.low, ten.knownBounds.high]), ['7381/2520', '4']);
  });

  it('shows the computed tight bound where the literature has none', async () => {
    const [result] = await runCell('s = 2.5\nobjective = makespan\nbudget = 60\njobs = 9, 7, 4, 3, 2, 2');
    assert.deepEqual([result.version, ...exacts(Object.values(result.bestRatio))], [1, '34/25', '34/25']);
    assert.equal((await runCell('s = 2.5\njobs = 9, 7'))[0].bestRatio, null);
  });

  it('sweeps over m, and over an s that the speeds mention', async () => {
    const [overM] = await runCell('objective = makespan\njobs = 1 x 12\nsweep(m = 2..4, rules = [auto, lpt])');
    assert.deepEqual([overM.version, overM.points], [2, ['2', '3', '4']]);
    assert.deepEqual(
      overM.series.map(({ values }) => values),
      [
        ['4/3', '5/4', '4/3'],
        ['1', '1', '1'],
      ],
    );
    const [overS] = await runCell('speeds = s, 1\nsweep(s = [1, 3], of = bound)');
    assert.deepEqual([overS.version, overS.series[0].values], [2, ['3/2', '2']]);
    assert.equal((await runCell('speeds = 1, s\nsweep(s = [1, 3], of = bound)'))[0].version, 1);
  });

  it('gives an overview past 24 machines, and cuts the lists of thousands to fit', async () => {
    const cell = (m) => `m = ${m}\nobjective = makespan\nbudget = 0\njobs = 50, 1 x ${3 * m}`;
    const [thirty] = await runCell(cell(30));
    assert.deepEqual([thirty.loads.length, thirty.cut, thirty.schedule.overview.extents.length], [30, undefined, 30]);
    assert.deepEqual(thirty.schedule.overview.deciding[0].load, thirty.value);
    for (const result of await runCell(`${cell(10000)}\nevaluate\ncompare`)) {
      assert.equal(readResult(result).machineCount, 10000);
      assert.ok(JSON.stringify(result, null, 1).length < 110_000);
      assert.match(result.notes.join(), /of the 10,000 machines are listed/);
    }
  });
});
