import type { Examination } from '../core/proof/examine';
import type { Outcome, RunHooks, Submission } from '../kernel/submission';
import type { Result } from '../results/types';
import type { EngineSupply } from './async-engine';
import { WorkerPool, type PoolOptions } from './pool';
import { runOnEngines } from './run-on-engines';
import type { WorkerClient } from './worker/client';
import type { WorkerPort } from './worker/port';

const DEFAULT_POOL: PoolOptions = { mostWorkers: 2, sweepWorkers: 2 };

/** Runs submissions in workers. Runs overlap while there are workers for them, and the others wait their turn. */
export class Kernel {
  private readonly pool: WorkerPool;

  constructor(spawn: () => WorkerPort, options: PoolOptions = DEFAULT_POOL) {
    this.pool = new WorkerPool(spawn, options);
  }

  async run(submission: Submission, hooks: RunHooks): Promise<Outcome> {
    let main: Promise<WorkerClient> | undefined;
    let spares: WorkerClient[] = [];
    const supply: EngineSupply = {
      main: async (host) => {
        main = this.pool.lease(hooks.signal);
        return (await main).serve(host);
      },
      spares: (host) => {
        spares = this.pool.leaseSpares();
        return spares.map((worker) => worker.serve(host));
      },
    };
    const outcome = await runOnEngines(submission, hooks, supply);

    // A run that was stopped in the queue has no worker.
    const mainWorker = await main?.catch(() => undefined);
    const interrupted = outcome.stopped || outcome.problem !== undefined;
    for (const worker of mainWorker ? [...spares, mainWorker] : []) {
      // A search cannot be interrupted, so a worker that is still in one is ended.
      if (interrupted && worker.busy) worker.end();
      this.pool.release(worker);
    }
    return outcome;
  }

  /** Runs the proof checker in a worker. Rejects if that crashes. */
  async check(result: Result): Promise<Examination> {
    const worker = await this.pool.lease(undefined);
    try {
      return await worker.check(result);
    } finally {
      this.pool.release(worker);
    }
  }

  /** Starts a worker ahead of need. */
  warm(): void {
    this.pool.warm();
  }

  dispose(): void {
    this.pool.dispose();
  }
}
