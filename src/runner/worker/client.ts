import { createBirpc, type BirpcReturn } from 'birpc';
import { InputError, type Problem } from '../../core/errors';
import type { Examination } from '../../core/proof/examine';
import type { Engine, EngineHost } from '../../kernel/engine';
import { readFailure } from '../../kernel/read-failure';
import type { Result } from '../../results/types';
import type { AsyncEngine } from '../async-engine';
import type { WorkerPort } from './port';
import type { HostCalls } from './protocol';

/** The host's side of one worker. */
export class WorkerClient {
  /** Set once the worker has crashed or been ended. Every call then fails with it. */
  private ending: InputError | undefined;
  private host: EngineHost | undefined;
  private readonly calls = new Set<Promise<unknown>>();
  private readonly engine: BirpcReturn<Engine, HostCalls>;

  constructor(
    private readonly port: WorkerPort,
    private readonly onExit: () => void,
  ) {
    const calls: HostCalls = {
      publish: (slot, result, uncut) => this.host?.publish(slot, result, uncut),
      noteFile: (facts) => this.host?.noteFile?.(facts),
      readFile: (path) => this.readFile(path),
    };
    this.engine = createBirpc<Engine, HostCalls>(calls, {
      post: (message) => port.post(message),
      on: (onMessage) => port.listen(onMessage, (cause) => this.end(cause)),
      timeout: -1,
    });
  }

  get alive(): boolean {
    return this.ending === undefined;
  }

  get busy(): boolean {
    return this.calls.size > 0;
  }

  serve(host: EngineHost): AsyncEngine {
    this.host = host;
    return {
      open: (submission) => this.tracked(() => this.engine.open(submission)),
      answer: (glance) => this.tracked(() => this.engine.answer(glance)),
      sweep: (slot, indices) => this.tracked(() => this.engine.sweep(slot, indices)),
    };
  }

  check(result: Result): Promise<Examination> {
    return this.tracked(() => this.engine.check(result));
  }

  /** Calls back when no call is under way: at once, if none is. */
  whenQuiet(callback: () => void): void {
    if (this.busy) void Promise.allSettled(this.calls).then(callback);
    else callback();
  }

  end(cause = 'it was shut down'): void {
    if (!this.alive) return;
    this.ending = new InputError(
      'worker-crashed',
      `The computation ended early: ${cause}. The next run starts afresh.`,
    );
    void this.port.terminate().then(this.onExit);
    this.engine.$close(this.ending);
  }

  private tracked<T>(call: () => Promise<T>): Promise<T> {
    if (this.ending) return Promise.reject(this.ending);
    const settled: Promise<T> = call().finally(() => this.calls.delete(settled));
    this.calls.add(settled);
    return settled;
  }

  private async readFile(path: string): Promise<Uint8Array | Problem> {
    try {
      return await this.host!.readFile(path);
    } catch (error) {
      return readFailure(error);
    }
  }
}
