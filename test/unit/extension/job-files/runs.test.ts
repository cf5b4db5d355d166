import assert from 'node:assert/strict';
import { Runs } from '../../../../src/extension/job-files/runs';
import type { Outcome } from '../../../../src/kernel/submission';
import { until } from '../../../until';

/** Runs over a kernel whose every run goes on until it is finished or aborted. */
function setUp() {
  const calls: { source: string; signal: AbortSignal; finish(outcome?: Partial<Outcome>): void }[] = [];
  const services = {
    run: ({ sources }, { signal }) =>
      new Promise<Outcome>((resolve) => {
        const finish = (outcome = {}) => resolve({ results: [], stopped: false, ...outcome });
        signal.addEventListener('abort', () => finish({ stopped: true }));
        calls.push({ source: sources[0], signal, finish });
      }),
    warm() {},
    dispose() {},
  };
  const runs = new Runs(services, async () => new Uint8Array());
  const ask = (source: string) => {
    let cancel = () => {};
    const token = {
      isCancellationRequested: false,
      onCancellationRequested: (listener) => ((cancel = listener), { dispose() {} }),
    };
    return { answer: runs.get({ sources: [source] }, token), cancel: () => cancel() };
  };
  return { runs, calls, ask, started: (count: number) => until(() => calls[count - 1]) };
}

describe("a preview's runs", () => {
  it('compute an answer once, for all who ask and whoever cancels', async () => {
    const { calls, ask, started } = setUp();
    const [first, second] = [ask('a'), ask('a')];
    const call = await started(1);
    first.cancel();
    assert.equal(await first.answer, undefined);
    call.finish();
    assert.deepEqual(await second.answer, { results: [], stopped: false });
    assert.equal(await ask('a').answer, await second.answer);
    assert.equal(calls.length, 1);
  });

  it('end a run that nobody waits for, skip one that was cancelled in the queue, and start afresh', async () => {
    const { calls, ask, started } = setUp();
    const [running, queued] = [ask('a'), ask('b')];
    const call = await started(1);
    queued.cancel();
    running.cancel();
    await until(() => call.signal.aborted);
    const again = ask('a');
    (await started(2)).finish();
    assert.ok(await again.answer);
    assert.deepEqual(
      calls.map(({ source }) => source),
      ['a', 'a'],
    );
  });

  it('end when the document changes', async () => {
    const { runs, ask, started } = setUp();
    const { answer } = ask('a');
    const call = await started(1);
    runs.dispose();
    assert.deepEqual([await answer, call.signal.aborted], [undefined, true]);
  });

  it('do not keep a crash', async () => {
    const { ask, started } = setUp();
    const crashed = ask('a');
    (await started(1)).finish({ problem: { code: 'worker-crashed', message: '' } });
    await crashed.answer;
    const again = ask('a');
    (await started(2)).finish();
    assert.equal((await again.answer)?.problem, undefined);
  });
});
