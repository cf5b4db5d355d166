import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { HOSTILE_CELLS } from './hostile-cells';

// Their times are in `npm run bench -- language`.
const SCRIPT = `
  const { HOSTILE_CELLS } = require('./test/unit/language/hostile-cells.ts');
  const { runSubmission } = require('./src/runner/run.ts');
  (async () => {
    for (const [name, source] of HOSTILE_CELLS) {
      const { problem, results } = await runSubmission({ sources: [source] }, {});
      console.log(JSON.stringify({ name, problem, answered: results.length > 0 }));
    }
  })();`;

describe('language: hostile cells', () => {
  it('answers each, or refuses it with a place and a short message, in a heap of 256 MB', () => {
    const output = execFileSync(process.execPath, ['--max-old-space-size=256', '--import', 'tsx', '-e', SCRIPT], {
      encoding: 'utf8',
    });
    const outcomes = output
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    assert.deepEqual(
      outcomes.map(({ name, problem }) => [name, problem?.code ?? null]),
      HOSTILE_CELLS.map(([name, , code]) => [name, code]),
    );
    for (const { name, problem, answered } of outcomes)
      assert.ok(problem ? problem.place && problem.message.length < 300 : answered, name);
  });
});
