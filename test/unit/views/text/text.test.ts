import assert from 'node:assert/strict';
import { rational } from '../../../../src/core/numbers/rational';
import { toRange } from '../../../../src/results/quantity';
import type { EvaluationResult } from '../../../../src/results/types';
import { mimeBundle } from '../../../../src/views/bundle';
import { resultText } from '../../../../src/views/text/text';
import { runCell, submit } from '../../run-cell';

const EXAMPLE = 's = 13/10\njobs = 15 x 3, 8 x 3';
const textOf = async (cell: string) => resultText((await runCell(cell))[0]);
const wholeOf = async (cell: string) => (await submit({ sources: [cell], whole: true })).results[0];

describe('the text form', () => {
  for (const [cell, ...expected] of [
    [EXAMPLE, /Ratio +39\/31 ≈ 1.2580645, within the bound/, /Optimum +30\n/, /5\/3 ≈ 1.6666667 \(Theorem 3.1\)/],
    [`${EXAMPLE}\nrule = qom-printed`, /39\/23 ≈ 1.6956522, exceeds the bound/],
    ['p = 2\nobjective = norm\njobs = 5.605551275464, 1, 1, 1', /Ratio +≈ 1.0855388/, /≈ 1.0855388 \(Theorem 4.1\)/],
    [
      's = 3/2\nobjective = makespan\njobs = 5, 4, 3',
      /7\/5 = 1.4, exceeds the tight bound/,
      /paper gives no bound.*Computed/,
    ],
    ['jobs = "a", "b", "c", "d"', /Guarantee +3\/2 = 1.5/, /4 +d +M2/],
    ['s = 2\nbound', /The tight bound is 2 /, /Procedure\(0\)/],
    [`${EXAMPLE}\ncompare`, /qom-printed +ranks .* 39\/23 .*exceeds/, /lpt +sizes/],
    ['s = 13/10\nrule = qom-printed\nworst(n = 6)', /up to 6 jobs/, /Ratio +39\/23/, /Witness +\d+ x 3, \d+ x 3/],
    ['s = 13/10\nbest(n = 5)', /Ratio +52\/33/, /No ordinal rule is better/, /\d +22 .* ∞/],
    ['p = 2\nobjective = norm\nbest(n = 4)', /Numerical.*no proof/, /^(?![^]*(Proof|No ordinal rule))/],
    ['sweep(s = 1..2, step = 1/2, of = worst)', /1.5 +7\/4 = 1.75 +7\/4 = 1.75/],
    ['jobs = uniform(n = 5)\nsample(trials = 9)', /Trials +9, of 5 jobs each/, /lpt \(sees sizes\) +1\.\d+/],
  ] as [string, ...RegExp[]][]) {
    it(`tells the answer to ${cell.replaceAll('\n', '; ')}`, async () => {
      const text = await textOf(cell);
      for (const pattern of expected) assert.match(text, pattern);
    });
  }

  it('never calls an unproven schedule the optimum, and says that a run was stopped', async () => {
    const [result] = (await runCell(EXAMPLE)) as EvaluationResult[];
    const optimum = toRange({ low: rational(29), high: rational(30) });
    const text = resultText({ ...result, proven: false, optimum, status: 'stopped' });
    assert.deepEqual(text.match(/Optim.*/g), ['Optimum  29 to 30, not proven']);
    assert.match(text, /Stopped[^]*Best found/);
  });

  it('aligns wide characters, and disarms control characters', async () => {
    const [result] = (await runCell('jobs = "中文": 2, "abcdefghijklmnop": 1')) as EvaluationResult[];
    result.jobs[1].name = '\u001b[2J\nx';
    assert.match(resultText(result), /\n +1 {2}中文 {10}2 .*\n +2 {2}\\u001b\[2J\\nx {2}1 /);
  });

  it('stays under 15 kB and states the cut, unless asked for the whole', async () => {
    const result = await wholeOf(`jobs = "${'é'.repeat(40)}": 7 x 3000`);
    const text = resultText(result);
    assert.ok(Buffer.byteLength(text) <= 15_000);
    assert.match(
      text,
      new RegExp(`\n +${text.match(/é +7 +M/g)?.length} of 3,000 rows are shown[^]*Lemma 3.3[^]*Settings`),
    );
    assert.equal(resultText(result, { whole: true }).match(/é +7 +M/g)?.length, 3000);
  });

  it('thins a long sweep, and keeps both its ends', async () => {
    const text = resultText(await wholeOf('sweep(s = 1..3, step = 1/1000, of = bound)'));
    assert.match(text, /\n +1 +3\/2 [^]*\n +3 +2\n +\d+ of 2,001 rows are shown, evenly spread/);
  });

  it('cuts a flood of notes at the end of a line', async () => {
    const [result] = await runCell('bound');
    const text = resultText({ ...result, notes: new Array(500).fill(`${'é'.repeat(99)}.`) });
    assert.ok(Buffer.byteLength(text) <= 15_000);
    assert.match(text, /é\.\n… The rest is cut/);
  });

  it('is saved beside the result and its picture', async () => {
    const [result] = await runCell(EXAMPLE);
    const { 'image/svg+xml': svg, ...rest } = mimeBundle(result);
    assert.match(String(svg), /^<svg [^]*39\/31/);
    assert.deepEqual(rest, { 'application/vnd.ordinal.result+json': result, 'text/plain': resultText(result) });
  });
});
