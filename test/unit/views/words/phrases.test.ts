import assert from 'node:assert/strict';
import { resultText } from '../../../../src/views/text/text';
import { runCell } from '../../run-cell';

describe('the sentence on a computed bound', () => {
  it('says "numerically" only where the search is in floating point', async () => {
    const numerical = [];
    for (const p of ['1', '2', 'inf']) {
      const [result] = await runCell(`objective = norm\ns = 2\np = ${p}\njobs = 3, 2, 1`);
      numerical.push(/numerically/.test(resultText(result)));
    }
    assert.deepEqual(numerical, [false, true, false]);
  });
});
