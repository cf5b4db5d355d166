import assert from 'node:assert/strict';
import { runSubmission } from '../../../src/runner/run';
import { Throttle } from '../../../src/runner/throttle';
import { until } from '../../until';

describe('the throttle of progress', () => {
  it('runs the first update at once, skips most of a burst, and always runs the last', async () => {
    const throttle = new Throttle();
    const made = [];
    for (let update = 1; update <= 1000; update++) throttle.offer(() => made.push(update));
    assert.equal(made[0], 1);
    await until(() => made.at(-1) === 1000);
    assert.ok(made.length < 100, `${made.length} updates`);
  });

  it('forgets the update that waits when it is reset', () => {
    const throttle = new Throttle();
    const made = [];
    throttle.offer(() => made.push('first'));
    throttle.offer(() => made.push('second'));
    const before = [...made];
    throttle.reset();
    throttle.flush();
    assert.deepEqual(made, before);
  });

  const cells = {
    trials: 'jobs = uniform(n = 4)\nsample(trials = 1000)',
    points: 'sweep(s = 1..3, points = 4000, of = bound)',
  };
  for (const [steps, cell] of Object.entries(cells)) {
    it(`shows progress, but only after few of the ${steps}`, async () => {
      const statuses = [];
      const onUpdate = ([result]) => statuses.push(result.status);
      await runSubmission({ sources: [cell] }, { readFile: assert.fail, onUpdate });
      assert.deepEqual([statuses[0], statuses.at(-1)], ['running', 'done']);
      assert.ok(statuses.length < 100, `${statuses.length} updates`);
    });
  }
});
