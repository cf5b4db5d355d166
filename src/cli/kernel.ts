// Where the command line computes. A worker takes longer to start than a small cell takes to run, so it does without
// one, except to share a sweep or many files among the cores.
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { runInNewContext } from 'node:vm';
import type { Problem } from '../core/errors';
import type { EngineHost } from '../kernel/engine';
import type { Outcome, RunHooks, Submission } from '../kernel/submission';
import { parseCell } from '../language/cell';
import type { AsyncEngine } from '../runner/async-engine';
import { Kernel } from '../runner/kernel';
import { engineInThisThread } from '../runner/run';
import { runOnEngines } from '../runner/run-on-engines';
import { spawnNodeWorker } from '../runner/worker/node-port';
import type { WorkerPort } from '../runner/worker/port';

export type RunSubmission = (submission: Submission, hooks: RunHooks) => Promise<Outcome>;

/** A pool whose workers run the bundle beside this one. They start when they are first needed. */
export function workerKernel(workers: number): Kernel {
  const spawn = (): WorkerPort => spawnNodeWorker(join(__dirname, 'worker.js'));
  return new Kernel(spawn, { mostWorkers: workers, sweepWorkers: workers });
}

/** Lends a way to run submissions one after another, and ends any workers afterwards. */
export async function withKernel<T>(use: (run: RunSubmission) => Promise<T>): Promise<T> {
  const kernel = workerKernel(availableParallelism());
  const run: RunSubmission = (submission, hooks) => {
    if (hasSweep(submission)) return kernel.run(submission, hooks);
    return runOnEngines(submission, hooks, {
      main: async (host) => interruptibleEngine(host, hooks),
      spares: () => [],
    });
  };
  try {
    return await use(run);
  } finally {
    kernel.dispose();
  }
}

function hasSweep({ sources }: Submission): boolean {
  const source = sources.at(-1) ?? '';
  return source.includes('sweep') && parseCell(source).statements.some(({ tokens }) => tokens[0].text === 'sweep');
}

/** An engine in this thread. Its searches never yield, so Ctrl+C has to break into them. */
function interruptibleEngine(host: EngineHost, { signal }: RunHooks): AsyncEngine {
  const engine = engineInThisThread(host);
  return {
    ...engine,
    async answer(glance) {
      // One whole turn of the event loop delivers a Ctrl+C that came while the file was read.
      await setImmediate();
      await setImmediate();
      return signal?.aborted ? undefined : unlessInterrupted(() => engine.answer(glance));
    },
  };
}

/** `work` does all its computing before it returns its promise. */
function unlessInterrupted(work: () => Promise<Problem | undefined>): Promise<Problem | undefined> | undefined {
  try {
    return runInNewContext('work()', { work }, { breakOnSigint: true });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ERR_SCRIPT_EXECUTION_INTERRUPTED') throw error;
    // The break took the signal from its listeners.
    process.emit('SIGINT', 'SIGINT');
    return undefined;
  }
}
