import Mocha from 'mocha';
import assert from 'node:assert/strict';
import { setTimeout } from 'node:timers/promises';
import { cleanUpAfterEach } from '../clean-up';

describe("the workbench tests' clean-up", () => {
  const faults = {
    throws: { limit: 60_000, first: () => Promise.reject(new Error('stuck')), later: () => setTimeout(5) },
    hangs: { limit: 20, first: () => new Promise<void>(() => undefined), later: async () => undefined },
  };
  for (const [fault, { limit, first, later }] of Object.entries(faults)) {
    it(`hides no later test where it ${fault}, and is reported`, async () => {
      const suite = new Mocha.Suite('suite', new Mocha.Context());
      suite.timeout(limit);
      const hooks = { afterEach: suite.afterEach.bind(suite), after: suite.afterAll.bind(suite) };
      cleanUpAfterEach(async ({ title }) => (title === 'first' ? first() : later()), hooks);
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
