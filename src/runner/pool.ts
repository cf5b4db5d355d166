import { WorkerClient } from './worker/client';
import type { WorkerPort } from './worker/port';

export interface PoolOptions {
  /** The most workers that exist at one time. One that is being ended still counts, since it still has its heap. */
  mostWorkers: number;
  /** The most that one sweep uses. As many are kept between runs. */
  sweepWorkers: number;
  /** Called for a run that has to wait for others to end. The promise resolves when its wait is over. */
  onQueued?(over: Promise<void>): void;
}

interface Waiter {
  resolve(worker: WorkerClient): void;
  reject(reason: Error): void;
}

/** Lends a limited number of workers, first come, first served. */
export class WorkerPool {
  /** Every worker whose thread has not yet exited. */
  private readonly workers = new Set<WorkerClient>();
  /** The most recently used comes last and is lent first: it remembers the last job file. */
  private idle: WorkerClient[] = [];
  /** Lent only until a run needs their place. */
  private readonly spares = new Set<WorkerClient>();
  private readonly queue = new Set<Waiter>();
  private disposed = false;

  constructor(
    private readonly spawn: () => WorkerPort,
    private readonly options: PoolOptions,
  ) {}

  /** A worker, as soon as one is free. Rejects if `signal` aborts before that. */
  lease(signal: AbortSignal | undefined): Promise<WorkerClient> {
    if (this.disposed) return Promise.reject(shutDown());
    let waiter: Waiter;
    const leased = new Promise<WorkerClient>((resolve, reject) => {
      waiter = { resolve, reject };
      this.queue.add(waiter);
    });
    const leave = (): void => {
      this.queue.delete(waiter);
      waiter.reject(new Error('the run was stopped'));
    };
    signal?.addEventListener('abort', leave);
    const stopListening = (): void => signal?.removeEventListener('abort', leave);
    const over = leased.then(stopListening, stopListening);
    this.serveQueue();
    if (this.queue.size > this.endingCount()) this.options.onQueued?.(over);
    return leased;
  }

  /** Workers that nobody else needs now, to share a sweep. They are ended as soon as a run would wait for them. */
  leaseSpares(): WorkerClient[] {
    const lent: WorkerClient[] = [];
    while (lent.length + 1 < this.options.sweepWorkers && this.hasFree()) lent.push(this.takeFree());
    for (const worker of lent) this.spares.add(worker);
    return lent;
  }

  /** The worker is lent again once its calls have ended. */
  release(worker: WorkerClient): void {
    worker.whenQuiet(() => {
      this.spares.delete(worker);
      if (worker.alive) this.idle.push(worker);
      this.serveQueue();
      if (this.idle.length > this.options.sweepWorkers) this.idle.shift()?.end();
    });
  }

  /** Starts a worker ahead of need. */
  warm(): void {
    if (this.hasFree()) this.release(this.takeFree());
  }

  dispose(): void {
    this.disposed = true;
    for (const waiter of this.queue) waiter.reject(shutDown());
    this.queue.clear();
    for (const worker of this.workers) worker.end();
  }

  /** After this, either nobody waits or no worker is free. */
  private serveQueue(): void {
    for (const waiter of this.queue) {
      if (!this.hasFree()) break;
      this.queue.delete(waiter);
      try {
        waiter.resolve(this.takeFree());
      } catch (error) {
        waiter.reject(error as Error);
      }
    }
    for (const spare of this.spares) {
      if (this.queue.size > this.endingCount()) spare.end();
    }
  }

  private endingCount(): number {
    return [...this.workers].filter((worker) => !worker.alive).length;
  }

  private hasFree(): boolean {
    if (this.disposed) return false;
    return this.idle.some((worker) => worker.alive) || this.workers.size < this.options.mostWorkers;
  }

  private takeFree(): WorkerClient {
    this.idle = this.idle.filter((worker) => worker.alive);
    return this.idle.pop() ?? this.start();
  }

  private start(): WorkerClient {
    const worker: WorkerClient = new WorkerClient(this.spawn(), () => {
      this.workers.delete(worker);
      this.serveQueue();
    });
    this.workers.add(worker);
    return worker;
  }
}

function shutDown(): Error {
  return new Error('the kernel has been shut down');
}
