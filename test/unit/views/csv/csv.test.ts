import assert from 'node:assert/strict';
import { parse } from 'csv-parse/sync';
import { rational } from '../../../../src/core/numbers/rational';
import { readJobs } from '../../../../src/jobs/read';
import { toRange } from '../../../../src/results/quantity';
import type { ComparisonResult, EvaluationResult, Result } from '../../../../src/results/types';
import { resultCsv } from '../../../../src/views/csv/csv';
import { everyKind } from '../../every-kind';
import { runCell } from '../../run-cell';

const rowsOf = (result: Result): Record<string, string>[] => parse(resultCsv(result), { bom: true, columns: true });
const pick = async (cell: string, ...columns: string[]) =>
  rowsOf((await runCell(cell))[0]).map((row) => columns.map((column) => row[column]).join('|'));

describe('the CSV export', () => {
  it('is one table with distinct headers, for every kind', async () => {
    for (const result of await everyKind()) {
      const [header, ...rows] = parse(resultCsv(result), { bom: true });
      assert.equal(new Set(header).size, header.length);
      assert.ok(rows.length > 0, result.kind);
    }
  });

  it('gives each size as a decimal and exactly, and keeps a fraction from becoming a date', async () => {
    const rows = await pick('jobs = 1/3, 3/2, 2^60 + 1', 'position', 'size', 'size_exact', 'machine');
    assert.deepEqual(rows, [
      '3|1152921504606846977|1152921504606846977|2',
      "2|1.5|'3/2|1",
      "1|0.3333333333333333|'1/3|1",
    ]);
  });

  it('keeps names as text', async () => {
    const names = ['=1+1', '+a', '-b', '@c', ' =d', '\t=e', '3/2', 'x,"y"\nz', 'a;=b'];
    const [result] = (await runCell(`jobs = 1 x ${names.length}`)) as EvaluationResult[];
    result.jobs.forEach((job, index) => (job.name = names[index]));
    const expected = ["'=1+1", "'+a", "'-b", "'@c", "' =d", '\\t=e', "'3/2", 'x,"y"\\nz', "a;'=b"];
    assert.deepEqual(
      rowsOf(result).map(({ name }) => name),
      expected,
    );
  });

  it('marks its encoding only where Excel needs that', async () => {
    const [ascii, accented] = await Promise.all(
      ['e', 'é'].map(async (name) => (await runCell(`jobs = "${name}": 1`))[0]),
    );
    assert.deepEqual([resultCsv(ascii)[0], resultCsv(accented)[0]], ['r', '\ufeff']);
  });

  it('can be read back as a job file', async () => {
    const [result] = await runCell('jobs = "a": 3/2, "b": 1/4');
    const { sizes } = readJobs(new TextEncoder().encode(resultCsv(result)), 'a.csv', { column: 'size' });
    assert.deepEqual(
      [...sizes.scaled].map((scaled) => Number(scaled) / Number(sizes.denominator)),
      [1.5, 0.25],
    );
  });

  it('rounds an open range outwards, and does not call an unproven schedule optimal', async () => {
    const [evaluation, comparison] = (await runCell('jobs = 3, 2\nevaluate\ncompare')) as [
      EvaluationResult,
      ComparisonResult,
    ];
    const [row] = rowsOf({ ...comparison, optimum: toRange({ low: rational(2, 3), high: rational(4, 3) }) });
    assert.deepEqual([row.optimum_low, row.optimum_high], ['0.66666666666666666', '1.3333333333333334']);
    assert.match(resultCsv({ ...evaluation, proven: false }), /,machine,best_found_machine\r\n/);
  });

  it('holds the answers of the adversary', async () => {
    const worst = await pick('s = 13/10\nrule = qom-printed\nworst', 'part', 'jobs', 'ratio_high_exact');
    assert.deepEqual([worst[0], worst.at(-1)], ["answer||'39/23", "growth|6|'39/23"]);
    assert.ok((await pick('best(n = 4)', 'm1_ranks', 'm2_ranks', 'ratio')).includes('|p1 p2|inf'));
    const sweep = await pick('sweep(s = 1..2, step = 1/2, of = worst)', 's', 'ratio_low', 'bound');
    assert.deepEqual(sweep, ['1|1.5|1.5', '1.5|1.75|1.75', '2|2|2']);
  });

  it('holds every trial of a sample in its bins', async () => {
    for (const row of rowsOf((await runCell('jobs = uniform(n = 5)\nsample(trials = 30)'))[0])) {
      const bins = Object.entries(row).filter(([header]) => /^bin_/.test(header));
      assert.equal(
        bins.reduce((sum, [, count]) => sum + Number(count), 0),
        30,
      );
      assert.ok(Number(row.q0) <= Number(row.mean) && Number(row.mean) <= Number(row.q100));
    }
  });

  it('states a cut', async () => {
    assert.match(resultCsv((await runCell('jobs = 1 x 3000'))[0]), /\n# Only \d+ of 3000 jobs.*\r\n$/);
  });
});
