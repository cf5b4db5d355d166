import assert from 'node:assert/strict';
import { parse as parseCsv } from 'csv-parse/sync';
import { resultCsv } from '../../../src/views/csv/csv';
import { figureSvg } from '../../../src/views/figure-svg';
import { resultLatex } from '../../../src/views/latex/latex';
import { panelOf } from '../../../src/views/panels/panel-of';
import { previewSvg } from '../../../src/views/preview';
import { resultText } from '../../../src/views/text/text';
import { OTHER_MACHINES } from '../../gallery';
import { runCell } from '../run-cell';
import { draw, parse, textsOf } from './pictures/parse';

const resultOf = async (cell) => (await runCell(`budget = 0\n${cell}`))[0];
const rowsOf = (result) => parseCsv(resultCsv(result), { bom: true, columns: true, comment: '#' });
const drawn = (result, index = 0) => draw(panelOf(result).figures[index]);

describe('the views of other machines', () => {
  it('all have every number in place', async () => {
    for (const [name, cell] of Object.entries(OTHER_MACHINES)) {
      for (const result of await runCell(cell)) {
        const views = [resultText(result), resultCsv(result), resultLatex(result), figureSvg(result)];
        if (result.kind === 'evaluation') views.push(previewSvg(result, { theme: 'dark' }));
        for (const view of views) assert.doesNotMatch(view, /NaN|Infinity|undefined|null/, name);
        assert.ok(rowsOf(result).length > 0, name);
      }
    }
  });

  for (const [machines, title] of [
    ['speeds = 1, 2', 's = 2'],
    ['speeds = 2, 1', 'speeds 2, 1'],
    ['m = 4', '4 identical machines'],
    ['m = 30\ns = 3/2', '30 machines, speeds 1 × 29, 3/2'],
    ['speeds = 1 x 5000, 2, 7 x 4999', '10,000 machines, speeds 1 to 7'],
  ]) {
    it(`name them in the title: ${title}`, async () => {
      const result = await resultOf(`${machines}\nobjective = makespan\nrule = lpt\njobs = 3, 2`);
      assert.equal(panelOf(result).title, `Makespan, ${title}`);
    });
  }

  it('give each lane its speed and a decimal load, and the exact load in its tooltip', async () => {
    const { svg, spots } = drawn(await resultOf('speeds = 1, 3, 2\nrule = pattern("(123)")\njobs = 8, 7, 5'));
    const labels = textsOf(svg).filter((text) => !text.startsWith('p'));
    assert.deepEqual(labels.slice(1, 11), [
      'smallest load 7/3 ≈ 2.3333333',
      ...['M1', 'speed 1', '8', 'M2', 'speed 3', '≈ 2.3333', 'M3', 'speed 2', '2.5'],
    ]);
    assert.ok(spots().some(({ lines }) => lines.join('; ').startsWith('load = 7/3 ≈ 2.3333333; 1 job at speed 3')));
  });

  for (const [objective, caption, lanes, lengths] of [
    ['cover', 'least', ['M30', 'M29', 'M28', 'M27'], [1, 30]],
    ['makespan', 'most', ['M1', 'M2', 'M3', 'M4'], [30, 1]],
  ]) {
    it(`sort the loads of 30 machines, with the ${caption} loaded as lanes`, async () => {
      const sizes = Array.from({ length: 30 }, (_, at) => at + 1);
      const result = await resultOf(`m = 30\nobjective = ${objective}\nrule = lpt\njobs = ${sizes}`);
      const { svg, spots } = drawn(result);
      assert.ok(textsOf(svg).includes(`The 4 ${caption} loaded of 30 machines`));
      assert.deepEqual(
        textsOf(svg)
          .filter((text) => /^M\d/.test(text))
          .slice(0, 4),
        lanes,
      );
      const bars = spots().slice(0, 30);
      const unit = Math.max(...bars.map(({ width }) => width)) / 30;
      assert.deepEqual(
        [bars[0], bars[29]].map(({ width }) => Math.round(width / unit)),
        lengths,
      );
      assert.deepEqual(bars[29].lines, ['Number 30 of 30 by load', `load ≈ ${lengths[1]}`]);
    });
  }

  it('keep a hover small on 24 machines', async () => {
    const svg = previewSvg(await resultOf('m = 24\njobs = uniform(n = 2000)'), { theme: 'light' });
    assert.ok(svg.length < 60_000 && Number(/height="(\d+)"/.exec(svg)[1]) < 320);
  });

  it('mark any two speeds on the curve at their ratio', async () => {
    const marks = [];
    for (const machines of ['s = 3/2', 'speeds = 6, 4']) {
      const { x } = drawn(await resultOf(`${machines}\nbound`)).spots()[0];
      marks.push(x);
    }
    assert.equal(marks[0], marks[1]);
  });

  it('draw no c(s) behind a sweep whose s is not the ratio of two speeds', async () => {
    for (const speeds of ['1, 1, s', '2, s', '1, 2s']) {
      const result = await resultOf(`speeds = ${speeds}\njobs = 3, 2, 2\nsweep(s = 1..2, step = 1/2)`);
      assert.doesNotMatch(textsOf(drawn(result).svg).join() + resultText(result), /ight bound|a₁/);
      assert.deepEqual(
        rowsOf(result).map((row) => [row.bound, row.speeds]),
        new Array(3).fill(['', speeds]),
      );
    }
  });

  it("draw no bound of the cell's own machines where they follow the sweep", async () => {
    for (const cell of [
      'm = s + 1\nsweep(s = 1..3, step = 1)',
      'p = 1\ns = p\nobjective = norm\nsweep(p = 1..3, step = 1)',
    ]) {
      const result = await resultOf(`jobs = 3, 2, 2\n${cell}`);
      assert.doesNotMatch(panelOf(result).title, /s = 1|2 machines/);
      assert.deepEqual(
        rowsOf(result).map((row) => row.bound),
        ['', '', ''],
      );
    }
  });

  it('mark a rounded speed and its loads, and still tell the deciding one', async () => {
    const { svg } = drawn(await resultOf('speeds = 1, sqrt(2), 3\nrule = pattern("(123)")\njobs = 9, 2, 6'));
    assert.ok(textsOf(svg).includes('speed ≈ 1.414'));
    const bold = parse(svg).filter(({ attributes }) => attributes['font-weight'] === '600');
    assert.equal(bold[1].text, '≈ 0.66667');
  });

  it('sweep over m in whole numbers, with the published tight bounds on identical machines only', async () => {
    const sweep = 'objective = makespan\njobs = 3, 2, 2, 1\nsweep(m = 2..4)';
    const result = await resultOf(sweep);
    const texts = textsOf(drawn(result).svg);
    assert.deepEqual(texts.slice(texts.indexOf('number of machines m') + 1, -2), ['2', '3', '4']);
    assert.deepEqual(
      rowsOf(result).map((row) => `${row.m} ${row.bound_exact}`),
      ["2 '4/3", "3 '7/5", '4 '],
    );
    assert.deepEqual(
      rowsOf(await resultOf(`s = 2\n${sweep}`)).map((row) => row.bound),
      ['', '', ''],
    );
  });

  it("export every machine's load, and leave the released columns where they were", async () => {
    const [row] = rowsOf(await resultOf('speeds = 1, 3/2, 2\njobs = 6, 3, 3\ncompare(pattern("(321)"))'));
    assert.deepEqual(
      ['m', 'speeds', 's', 'm1_load', 'm2_load', 'm3_load'].map((column) => row[column]),
      ['3', '1, 3/2, 2', '', '3', '2', '3'],
    );
    const released =
      'rule,sees_sizes,m1_load,m1_load_exact,m2_load,m2_load_exact,value,value_exact,optimum_low,optimum_low_exact,' +
      'optimum_high,optimum_high_exact,proven,ratio_low,ratio_low_exact,ratio_high,ratio_high_exact,verdict,' +
      'objective,s,s_exact,p,p_exact,bound,bound_exact';
    assert.ok(resultCsv(await resultOf('jobs = 3, 2\ncompare')).startsWith(`${released}\r\n`));
    const open = await resultOf('s = 2\nobjective = makespan\njobs = 3, 2\ncompare');
    assert.ok(resultCsv(open).startsWith(`${released},best_ratio_low,`));
  });
});
