import assert from 'node:assert/strict';
import { UNLIMITED } from '../../../src/core/budget';
import { examine } from '../../../src/core/proof/examine';
import { UncutResults } from '../../../src/extension/uncut';
import { completeResult } from '../../../src/kernel/complete';
import { fitFor } from '../../../src/kernel/fit/fit';
import { readResult } from '../../../src/results/read';
import { runSubmission } from '../../../src/runner/run';
import { runCell, submit } from '../run-cell';

const examined = (result) => examine(readResult(JSON.parse(JSON.stringify(result))), UNLIMITED);
const LONG_ROWS = 's = 1.99\nbudget = 600\nbest(n = 400)';

describe('certificates in results', () => {
  for (const [cell, version, ratio] of [
    ['s = 13/10\nbest', 1, '5/3'],
    ['s = 13/10\nrule = qom-printed\nworst', 1, '39/23'],
    ['s = 1.999\nworst', 1, '3999/2000'],
    ['rule = pattern("1221")\nworst', 1, '3/2'],
    ['speeds = 13, 10\nbest', 2, '5/3'],
    ['m = 3\nobjective = makespan\nbest', 2, '7/5'],
    ['m = 3\nbest(n = 2)', 2, '1'],
    ['speeds = 1, 2, 3\nbest', 2, '7/3'],
    ['m = 4\nobjective = makespan\nworst', 2, '3/2'],
  ]) {
    it(`prove ${cell.replaceAll('\n', '; ')}`, async () => {
      const [result] = await runCell(`budget = 600\n${cell}`);
      const { verdict, claim } = examined(result);
      assert.deepEqual([result.version, verdict, claim.low, claim.high], [version, 'verified', ratio, ratio]);
    });
  }

  it('prove the range of a search that had no time', async () => {
    for (const cell of ['m = 5\nbest', 's = 2.732\nbest', 'm = 7\nworst']) {
      const [result] = await runCell(`objective = makespan\nbudget = 0\n${cell}`);
      const { verdict, claim } = examined(result);
      assert.equal(verdict, 'verified', cell);
      assert.notEqual(claim.low, claim.high, cell);
    }
  });

  it('prove every range that a search shows on its way, and so any that Stop leaves', async () => {
    for (const cell of ['m = 5\nbudget = 0.3\nbest', 'm = 7\nbudget = 0\nworst']) {
      const drafts = [];
      const hooks = { readFile: async () => new Uint8Array(), onUpdate: ([result]) => drafts.push(result) };
      await runSubmission({ sources: [cell] }, hooks);
      assert.equal(drafts[0].status, 'running', cell);
      for (const draft of drafts) assert.equal(examined(draft).verdict, 'verified', cell);
    }
  });

  it('are said to be missing where the period is too long', async () => {
    const [result] = await runCell('s = 2 - 1e-30\nworst');
    assert.match(result.notes.join(' '), /period is too long to certify/);
    const { verdict, provenEnd, reason } = examined(result);
    assert.deepEqual([verdict, provenEnd], ['not checked', 'low']);
    assert.match(reason, /period is too long to certify/);
  });

  it('are not claimed for a rounded speed', async () => {
    for (const result of await runCell('s = sqrt(2)\nworst\nbest(n = 5)'))
      assert.equal(examined(result).verdict, 'skipped');
  });

  it('keep a pattern whole that is too long to show', async () => {
    const [result] = await runCell(`rule = pattern("${'211'.repeat(1500)}(211)")\nworst`);
    assert.ok(result.rule.pattern.endsWith('…'));
    assert.equal(examined(result).verdict, 'verified');
  });

  it('are left out whole where they do not fit, the upper one first', async () => {
    const [best] = await runCell('m = 3\nbudget = 600\nbest');
    const repeated = (list, times) => new Array(times).fill(list).flat();
    const longUpper = { ...best, upperProof: best.upperProof.map((tree) => repeated(tree, 2000)) };
    const fitted = fitFor({ sources: [] }, longUpper);
    assert.deepEqual([fitted.cut, fitted.upperProof, fitted.lowerProof], [true, null, best.lowerProof]);
    assert.match(fitted.notes.join(' '), /upper bound is too long to save/);
    assert.equal(examined(fitted).provenEnd, 'low');

    const withoutSteps = fitFor({ sources: [] }, { ...best, lowerProof: repeated(best.lowerProof, 200) });
    assert.deepEqual([withoutSteps.lowerProof, withoutSteps.upperProof], [null, best.upperProof]);
    assert.equal(examined(withoutSteps).provenEnd, 'high');
  });

  it('come whole beside a result that was cut, and are remembered for just that result', async () => {
    const outcome = await submit({ sources: [`${LONG_ROWS}\nbound`], keepsCertificates: true });
    const [saved] = outcome.results;
    assert.equal(examined(saved).verdict, 'not checked');
    assert.equal(examined(outcome.uncut[0]).verdict, 'verified');
    assert.equal(outcome.uncut[1], outcome.results[1]);

    const memory = new UncutResults();
    memory.remember(outcome);
    assert.equal(memory.wholeOf(JSON.parse(JSON.stringify(saved))), outcome.uncut[0]);
    assert.equal(memory.wholeOf({ ...saved, rule: '(12)' }), undefined);
  });

  it('are computed again for a stopped result that lost them', async () => {
    const [saved] = await runCell(LONG_ROWS);
    const whole = await completeResult({ ...saved, status: 'stopped' }, { sources: [LONG_ROWS] }, submit);
    assert.equal(examined(whole).verdict, 'verified');
  });
});
