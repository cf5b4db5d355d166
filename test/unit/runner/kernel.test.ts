import { build } from 'esbuild';
import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { InputError } from '../../../src/core/errors';
import { Kernel } from '../../../src/runner/kernel';
import { spawnNodeWorker } from '../../../src/runner/worker/node-port';
import { HARD_JOBS } from '../../cells';
import { until } from '../../until';
import { runCell } from '../run-cell';

describe('the pool of workers', () => {
  let folder, kernel, script, workers, mostAlive, waits;

  const readFile = async () => {
    throw new InputError('outside-workspace', 'Not here.');
  };
  const run = (cell, hooks = {}) => kernel.run({ sources: [cell] }, { readFile, ...hooks });
  const stopWhen = (cell, ready) => {
    const stop = new AbortController();
    return run(cell, { signal: stop.signal, onUpdate: (results) => ready(results) && stop.abort() });
  };

  before(async () => {
    folder = mkdtempSync(join(tmpdir(), 'ordinal-kernel-'));
    const entryPoints = ['src/runner/worker/main.ts'];
    await build({
      entryPoints,
      outfile: join(folder, 'worker.js'),
      bundle: true,
      platform: 'node',
      mainFields: ['module', 'main'],
    });
    writeFileSync(
      join(folder, 'crash.js'),
      'require("node:worker_threads").parentPort.on("message", () => process.exit(3));',
    );
  });
  after(() => rmSync(folder, { recursive: true }));

  /** A kernel whose workers are listed in `workers`. `mostAlive` is the most threads that existed at one time. */
  function watchedKernel(options, heapMegabytes?: number) {
    const spawn = () => {
      const port = spawnNodeWorker(join(folder, script), heapMegabytes);
      const worker = { calls: [], unanswered: new Set(), ended: false, exited: false };
      workers.push(worker);
      mostAlive = Math.max(mostAlive, workers.filter(({ exited }) => !exited).length);
      return {
        ...port,
        post(message) {
          worker.calls.push(message.m);
          if (message.m) worker.unanswered.add(message.i);
          port.post(message);
        },
        listen(onMessage, onCrash) {
          port.listen((message) => {
            worker.unanswered.delete(message.i);
            onMessage(message);
          }, onCrash);
        },
        async terminate() {
          worker.ended = true;
          await port.terminate();
          worker.exited = true;
        },
      };
    };
    return new Kernel(spawn, options);
  }

  /** Stop ends a worker that is busy, and keeps one that is idle. */
  function assertNoneAtWork() {
    assert.ok(workers.every(({ ended, unanswered }) => ended || unanswered.size === 0));
  }

  function startEndless(cell = `budget = 600\n${HARD_JOBS}`) {
    const stop = new AbortController();
    const started = { shown: false, stop: () => stop.abort() };
    const outcome = run(cell, { signal: stop.signal, onUpdate: () => (started.shown = true) });
    return Object.assign(started, { outcome });
  }

  beforeEach(() => {
    script = 'worker.js';
    workers = [];
    mostAlive = 0;
    waits = [];
    kernel = watchedKernel({ mostWorkers: 2, sweepWorkers: 2, onQueued: (over) => waits.push(over) });
  });
  afterEach(() => kernel.dispose());

  it('answers as this thread does, and reuses its worker', async () => {
    for (const cell of ['p = 2\njobs = 5, 4, 3, 3', 's = 1.3\nbest(n = 6)']) {
      assert.deepEqual(await run(cell, { onUpdate() {} }), { results: await runCell(cell), stopped: false });
    }
    assert.equal(workers.length, 1);
  });

  it('shows every objective before a long search ends, and keeps that on Stop', async () => {
    const { results, stopped } = await stopWhen(`budget = 600\np = 2\n${HARD_JOBS}`, (soFar) => soFar.length === 2);
    assert.deepEqual([stopped, workers[0].ended], [true, true]);
    assert.deepEqual(
      results.map(({ status, proven }) => [status, proven]),
      [
        ['stopped', false],
        ['stopped', false],
      ],
    );
    assert.equal((await run('jobs = 3, 1, 1, 1')).results[0].ratio.low.exact, '3/2');
  });

  it('sweeps on two workers, and keeps the finished points on Stop', async () => {
    const cell = `budget = 0.05\n${HARD_JOBS}\nsweep(s = 1..2, points = 2000, of = evaluate)`;
    const bothWorked = () =>
      workers.filter(({ calls }) => calls.filter((call) => call === 'sweep').length > 1).length === 2;
    const [sweep] = (await stopWhen(cell, bothWorked)).results;
    assert.equal(sweep.status, 'stopped');
    assert.ok(sweep.pointsDone >= 2 && sweep.pointsDone < 2000);
    assert.equal(sweep.series[0].values.filter(Array.isArray).length, sweep.pointsDone);
    assertNoneAtWork();
  });

  it('leaves no worker sweeping where Stop comes between two batches', async () => {
    const cell = `budget = 0.5\n${HARD_JOBS}\nsweep(s = 1..2, points = 2000, of = evaluate)`;
    await stopWhen(cell, ([sweep]) => sweep.pointsDone > 0);
    await new Promise(setImmediate);
    assertNoneAtWork();
  });

  it('gives the same sweep on two workers as on one', async () => {
    const cell = 'sweep(s = 1..3, points = 300, of = worst(n = 20), rules = [qom, qom-printed])';
    assert.deepEqual((await run(cell)).results, await runCell(cell));
  });

  it('lets a quick run pass a long one', async () => {
    const stop = new AbortController();
    const long = run(`budget = 600\n${HARD_JOBS}`, { signal: stop.signal });
    assert.equal((await run('bound')).results[0].bound.exact, '3/2');
    stop.abort();
    assert.equal((await long).stopped, true);
  });

  it('queues the runs past its limit, stops one in the queue at once, and serves the others in turn', async () => {
    const running = [startEndless(), startEndless()];
    const dropped = startEndless();
    const order = [];
    const queued = ['s = 1', 's = 3'].map(async (cell) =>
      order.push((await run(`${cell}\nbound`)).results[0].bound.exact),
    );
    await until(() => running.every(({ shown }) => shown));
    assert.deepEqual([workers.length, waits.length, order], [2, 3, []]);

    dropped.stop();
    assert.deepEqual(await dropped.outcome, { results: [], stopped: true });
    running[0].stop();
    await Promise.all([...queued, ...waits]);
    assert.deepEqual([order, mostAlive], [['3/2', '2'], 2]);
  });

  it("gives a sweep's second worker to a run that would wait, and loses no point", async () => {
    const cell = `budget = 0.02\n${HARD_JOBS}\nsweep(s = 1..2, points = 40, of = evaluate)`;
    let quick;
    const onUpdate = () => {
      if (workers[1]?.calls.includes('sweep')) quick ??= run('bound');
    };
    // However slowly the second worker starts, one of these sweeps finds it ready.
    while (!quick) {
      const [sweep] = (await run(cell, { onUpdate })).results;
      assert.deepEqual([sweep.status, sweep.series[0].values.filter(Array.isArray).length], ['done', 40]);
    }
    assert.equal((await quick).results[0].bound.exact, '3/2');
    assert.deepEqual([waits.length, mostAlive], [0, 2]);
  });

  it('ends the runs that wait when it is shut down', async () => {
    const runs = [startEndless(), startEndless(), startEndless()];
    kernel.dispose();
    for (const { outcome } of runs) assert.match((await outcome).problem.message, /shut down/);
  });

  it('survives a run that needs more memory than its worker may take', async () => {
    kernel = watchedKernel({ mostWorkers: 1, sweepWorkers: 1 }, 16);
    const { problem } = await run('jobs = uniform(n = 900000, low = 1, high = 2^900)');
    assert.match(problem.message, /needed more than the 16 MB/);
    assert.equal((await run('bound')).results[0].bound.exact, '3/2');
  });

  it('turns a crash into a problem, and works again', async () => {
    script = 'crash.js';
    assert.equal((await run('bound')).problem.code, 'worker-crashed');
    script = 'worker.js';
    assert.equal((await run('bound')).results[0].bound.exact, '3/2');
  });

  it("passes on the host's reason for not reading a file", async () => {
    const { problem } = await run('jobs = file("a.jobs")');
    assert.deepEqual([problem.code, problem.message, problem.place.line], ['outside-workspace', 'Not here.', 1]);
  });

  it('keeps the results from before a mistake', async () => {
    const { results, problem } = await run('rule = lpt\nbound\njobs = 3, 2\nsample');
    assert.deepEqual([results.map(({ kind }) => kind), problem.place.line], [['bound'], 4]);
  });
});
