import assert from 'node:assert/strict';
import { parse } from 'csv-parse/sync';
import { resultCsv } from '../../../../src/views/csv/csv';
import { cornersOf, curvePoints } from '../../../../src/views/formula/curve';
import { proofTables } from '../../../../src/views/formula/proof';
import { resultLatex } from '../../../../src/views/latex/latex';
import { resultText } from '../../../../src/views/text/text';
import { derive } from '../../formulas';
import { runCell } from '../../run-cell';

describe('the views of a formula', () => {
  let cover, printed, makespan;
  before(async () => {
    cover = await derive('formula(s = 1..3, pieces = 20)');
    printed = await derive('rule = qom-printed\nformula(s = 1..3, of = worst, pieces = 12)');
    makespan = await derive('objective = makespan\nformula(s = 1.3..2)');
  });

  it('folds a pile into its family, and labels what goes beyond the proof', () => {
    const text = resultText(cover);
    assert.match(text, /\(4k - 2\)s\/\(ks \+ 2k - 2\) +a\(k - 1\) ≤ s ≤ b\(k\), 2 ≤ k ≤ 11\n/);
    assert.match(text, /^Conjecture, which holds for the 19 pieces proved.* pile up at s = 2\.$/m);
    assert.match(text, /1\.9\d+ to 2 +\S+ < s < 2\n/);
    assert.match(resultText(printed), /5\/4 < s < 4\/3 +\(4s - 5\)\/\(3s \+ 3\)\n/);
  });

  it('draws the curve through each corner, and breaks it at each jump', () => {
    const golden = (1 + Math.sqrt(5)) / 2;
    assert.ok(
      curvePoints(makespan).some((point) => point?.x === golden && Math.abs(point.low - (golden + 1) / 2) < 1e-12),
    );
    assert.deepEqual(
      cornersOf(makespan, 0).map(({ point }) => point.exact),
      ['(1+sqrt(5))/2', '(3+sqrt(57))/6'],
    );
    const breaks = (formula) => curvePoints(formula).filter((point) => point === null).length;
    assert.deepEqual([breaks(makespan), breaks(printed)], [1, 12]);
  });

  it('exports a cases display and a figure', () => {
    const latex = resultLatex(makespan);
    assert.ok(latex.includes(String.raw`\dfrac{2s + 1}{2s}, & \dfrac{13}{10} \leq s \leq \dfrac{1 + \sqrt{5}}{2}`));
    assert.match(latex, /\\begin\{cases\}[^]*\\end\{cases\}[^]*\\begin\{axis\}/);
  });

  it('exports one row for each piece and gap', () => {
    const rows = parse(resultCsv(printed), { columns: true });
    const { kind, from, to_included, formula, numerator_s, denominator_constant, rule } = rows[0];
    assert.deepEqual(
      [kind, from, to_included, formula, numerator_s, denominator_constant, rule],
      ['piece', '1', 'false', '3s/(s + 1)', '3', '1', '(211)'],
    );
    assert.deepEqual([rows.length, rows[11].kind, rows[11].from_included, rows[11].gap_high], [13, 'gap', 'true', '2']);
  });

  it("gives a worst instance that a cell can declare, and that has the piece's ratio", async () => {
    const { instance, rule, proof } = makespan.pieces[0];
    const [evaluation] = await runCell(`s = 7/5\nobjective = makespan\nrule = pattern("${rule}")\njobs = ${instance}`);
    assert.equal(evaluation.ratio.low.exact, '19/14');
    const captions = proofTables(makespan, makespan.pieces[0], proof).map(({ caption }) => caption.split(/[.,]/)[0]);
    assert.deepEqual([...new Set(captions)], ['A worst instance', 'No rule is better', 'The rule is no worse']);
  });
});
