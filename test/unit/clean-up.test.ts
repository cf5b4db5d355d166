import Mocha from 'mocha';
import assert from 'node:assert/strict';
import { setTimeout } from 'node:timers/promises';
import { cleanUpAfterEach } from '../clean-up';

describe("the workbench tests' clean-up", () => {
  const faults = { throws: () => Promise.reject(new Error('stuck')), hangs: () => new Promise<void>(() => undefined) };
  for (const [fault, fail] of Object.entries(faults)) {
    it(`hides no later test where it ${fault}, and is reported`, async () => {
      const suite = new Mocha.Suite('suite', new Mocha.Context());
      suite.timeout(20);
      const hooks = { afterEach: suite.afterEach.bind(suite), after: suite.afterAll.bind(suite) };
      cleanUpAfterEach(async ({ title }) => (title === 'first' ? fail() : setTimeout(5)), hooks);
      suite.timeout(0);
      for (const title of ['first', 'second']) suite.addTest(new Mocha.Test(title, () => undefined));

      const runner = new Mocha.Runner(suite);
      const events = [];
      runner.on('pass', ({ title }) => events.push(title));
      runner.on('fail', (_, error) => events.push(/^The clean-up after ".*first" failed: .*$/.test(error.message)));
      await new Promise((resolve) => runner.run(resolve));
      assert.deepEqual(events, ['first', 'second', true]);
    });
  }
});
