import { conduct } from './conduct';
import type { Outcome, RunHooks, Submission } from '../kernel/submission';
import { WorkerClient } from './worker/client';
import type { WorkerPort } from './worker/port';

const SWEEP_WORKERS = 2;
const MOST_IDLE = 2;

/** A pool of workers. Runs may overlap, since each has its workers to itself. */
export class Kernel {
  /** The most recently used comes last and is leased first: it remembers the last job file. */
  private idle: WorkerClient[] = [];
  private readonly leased = new Set<WorkerClient>();
  private disposed = false;

  constructor(private readonly spawn: () => WorkerPort) {}

  async run(submission: Submission, hooks: RunHooks): Promise<Outcome> {
    const workers: WorkerClient[] = [];
    const outcome = await conduct(
      submission,
      hooks,
      (host) => {
        const worker = this.take();
        workers.unshift(worker);
        return worker.serve(host);
      },
      SWEEP_WORKERS,
    );
    for (const worker of workers) this.release(worker, outcome.stopped || outcome.problem !== undefined);
    return outcome;
  }

  /** Starts a worker ahead of need. */
  warm(): void {
    this.idle = this.idle.filter((worker) => worker.alive);
    if (this.idle.length === 0 && !this.disposed) this.idle.push(new WorkerClient(this.spawn()));
  }

  dispose(): void {
    this.disposed = true;
    for (const worker of [...this.idle.splice(0), ...this.leased]) worker.end();
  }

  private take(): WorkerClient {
    if (this.disposed) throw new Error('the kernel has been shut down');
    this.warm();
    const worker = this.idle.pop()!;
    this.leased.add(worker);
    return worker;
  }

  /** A search cannot be interrupted, so a worker that is still in one is ended. */
  private release(worker: WorkerClient, interrupted: boolean): void {
    this.leased.delete(worker);
    if (worker.busy && interrupted) worker.end();
    worker.whenQuiet(() => {
      if (this.disposed) worker.end();
      else if (worker.alive) this.idle.push(worker);
      if (this.idle.length > MOST_IDLE) this.idle.shift()?.end();
    });
  }
}
