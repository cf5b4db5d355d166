import assert from 'node:assert/strict';
import { figureSvg } from '../../../../src/views/figure-svg';
import { EDGES, EVERY_KIND } from '../../../gallery';
import { runCell } from '../../run-cell';
import { textsOf } from './parse';

function wordsOf(result) {
  return textsOf(figureSvg(result)).join(' ');
}

describe('the exported figure', () => {
  it('has no title, sentence, table or setting, for any kind of result', async () => {
    for (const source of Object.values(EVERY_KIND)) {
      const [result] = await runCell(source);
      const words = wordsOf({ ...result, notes: ['A note.'] });
      assert.match(words, /M1|ratio/, source);
      assert.doesNotMatch(words, /Machine covering|Theorem|A note|rule =|Adversary instance|Mean|proven|Drawn/, source);
    }
  });

  it('says on its axis which ratio a sweep shows', async () => {
    const results = await runCell(
      'sweep(s = 1..2, step = 1/2, of = worst(n = 4))\nsweep(s = 1..2, step = 1, of = best)',
    );
    assert.ok(textsOf(figureSvg(results[0])).includes('worst ratio, n ≤ 4'));
    assert.ok(textsOf(figureSvg(results[1])).includes('best ratio'));
  });

  it('says what is numerical', async () => {
    const actions = 'evaluate\nworst(n = 4)\nbest(n = 4)\nsweep(s = 1..2, step = 1, of = worst(n = 4))';
    const results = await runCell(`s = 3/2\np = 2\nobjective = norm\njobs = 3, 2, 2\n${actions}`);
    assert.equal(results.length, 4);
    for (const result of results) assert.match(wordsOf(result), /umerical.*is no proof/, result.kind);
  });

  it('says what is unproven, a range, stopped or thinned', async () => {
    const [evaluation, comparison] = await runCell(`${EDGES.unproven}\nevaluate\ncompare`);
    assert.match(wordsOf(evaluation), /Best found.*not proven: the ratio is 1\S+ to 1/);
    assert.match(wordsOf(comparison), /not proven/);
    const [[best], [sweep], [sample]] = await Promise.all(
      [EVERY_KIND.best, EVERY_KIND.sweep, EVERY_KIND.sample].map((source) => runCell(source)),
    );
    const ratio = { ...best.ratio, high: { exact: '2', approx: 2 } };
    assert.match(wordsOf({ ...best, ratio }), /For up to 6 jobs.*did not finish: the ratio is \S+ to 2/);
    assert.match(wordsOf({ ...sweep, status: 'stopped', pointsDone: 7 }), /Stopped.*Drawn from 7 of 61 points/);
    assert.match(wordsOf({ ...sample, unproven: 2 }), /2 trials had no proven optimum/);
  });
});
