import assert from 'node:assert/strict';
import fc from 'fast-check';
import { InputError } from '../../../src/core/errors';
import { proofRowSchedules } from '../../../src/results/claims/schedules';
import { readResult } from '../../../src/results/read';
import type { Result } from '../../../src/results/types';
import { resultCsv } from '../../../src/views/csv/csv';
import { resultLatex } from '../../../src/views/latex/latex';
import { longValues } from '../../../src/views/panels/details';
import { resultSvg } from '../../../src/views/svg';
import { resultText } from '../../../src/views/text/text';
import { everyKind } from '../every-kind';
import { fuzzing, mutated, mutations } from '../mutate';
import { runCell } from '../run-cell';

describe('readResult', () => {
  let results: Result[];
  before(async () => (results = await everyKind()));
  const edited = (kind: string, fields: object) => ({ ...results.find((result) => result.kind === kind), ...fields });

  it('returns each kind of result as it is', () => {
    assert.equal(new Set(results.map(({ kind }) => kind)).size, 10);
    for (const result of results) assert.equal(readResult(result), result);
  });

  it('accepts results that were cut to fit', async () => {
    const cells = ['s = 1.99\nbest(n = 400)', 'sweep(s = 1..2, step = 1/5000, of = bound)'];
    for (const [result] of await Promise.all(cells.map((cell) => runCell(cell))))
      assert.equal(readResult(result).cut, true);
  });

  it('keeps fields that it does not know', () => {
    assert.deepEqual(readResult(edited('bound', { later: [1] })), edited('bound', { later: [1] }));
  });

  it('tells a newer result from a damaged one', () => {
    assert.throws(() => readResult({ version: 3 }), { code: 'newer-result', message: /version 3.*update/ });
    assert.throws(() => readResult(edited('bound', { kind: 'toString' })), { code: 'newer-result' });
    for (const value of [null, undefined, 'text', [], {}])
      assert.throws(() => readResult(value), { code: 'damaged-result' });
  });

  const one = { exact: '1', approx: 1 };
  const row = { prefix: '21', jobs: '1 x 999999999', offline: ['1 x 999999999', ''], ratio: one };
  for (const [kind, fields, message] of [
    ['evaluation', { schedule: undefined }, /schedule is missing/],
    ['evaluation', { loads: [one] }, /loads should be a list of 2, but is a list of 1/],
    ['evaluation', { total: { exact: '70', approx: 69 } }, /total has an exact and an approximate value that differ/],
    ['evaluation', { total: { exact: '1/0', approx: null } }, /total\.exact should be an exact number.*"1\/0"/],
    ['evaluation', { ratio: { low: { exact: '2', approx: 2 }, high: one } }, /ratio ends below its start/],
    ['evaluation', { jobCount: 1e12 }, /jobCount should be a whole number from 0 to 5000000/],
    ['bound', { speeds: [one, { exact: '1/2', approx: 0.5 }] }, /speeds\[1\] should be exact and at least 1/],
    ['bound', { objective: 'norm', p: null }, /has no p/],
    ['best', { proof: [row] }, /proof\[0\] has jobs that do not match/],
    ['sweep', { points: ['1', '9', '3/2', '7/4', '2'] }, /points should rise/],
    ['worst', { bound: { exact: null, approx: null } }, /bound is out of range/],
    ['sample', { histogramRange: [0, 0.1] }, /past the end of its histogram/],
    ['best', { rule: '-1' }, /rule should be a pattern/],
    ['sweep', { points: ['1'] }, /one value for each point/],
  ] as const) {
    it(`says ${message.source}`, () => {
      assert.throws(() => readResult(edited(kind, fields)), { code: 'damaged-result', message });
    });
  }

  it('refuses a damaged result, or every view can show it', function () {
    this.timeout(0);
    const options = fuzzing(400);
    let accepted = 0;
    const property = fc.property(fc.noBias(fc.nat(results.length - 1)), mutations, (index, changes) => {
      let result: Result;
      try {
        result = readResult(mutated(results[index], changes));
      } catch (error) {
        if (error instanceof InputError) return;
        throw error;
      }
      accepted++;
      const text = resultText(result);
      assert.ok(Buffer.byteLength(text) <= 15_000);
      assert.doesNotMatch(text, /[^\P{Cc}\n]/u);
      const latex = resultLatex(result);
      assert.doesNotMatch(latex, /[^\n -~]|\\input/);
      for (const view of [text, latex, resultCsv(result), resultSvg(result)]) {
        assert.equal(/.{0,60}(NaN|undefined|Infinity).{0,20}/.exec(view)?.[0], undefined);
      }
      longValues(result);
      if (result.kind === 'best') for (const row of result.proof) proofRowSchedules(result, row);
    });
    fc.assert(property, options);
    assert.ok(accepted > options.numRuns / 10, `only ${accepted} reached the views`);
  });
});
