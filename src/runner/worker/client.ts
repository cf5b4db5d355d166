import { createBirpc, type BirpcReturn } from 'birpc';
import { InputError, type Problem } from '../../core/errors';
import type { Lane } from '../conduct';
import type { Engine, EngineHost } from '../../kernel/engine';
import { readFailure } from '../../kernel/read-failure';
import type { WorkerPort } from './port';
import type { HostCalls } from './protocol';

/** The host's side of one worker. */
export class WorkerClient {
  alive = true;
  private host: EngineHost | undefined;
  private readonly calls = new Set<Promise<unknown>>();
  private readonly engine: BirpcReturn<Engine, HostCalls>;

  constructor(private readonly port: WorkerPort) {
    const calls: HostCalls = {
      publish: (slot, result) => this.host?.publish(slot, result),
      readFile: (path) => this.readFile(path),
    };
    this.engine = createBirpc<Engine, HostCalls>(calls, {
      post: (message) => port.post(message),
      on: (onMessage) => port.listen(onMessage, (cause) => this.end(cause)),
      timeout: -1,
    });
  }

  get busy(): boolean {
    return this.calls.size > 0;
  }

  serve(host: EngineHost): Lane {
    this.host = host;
    return {
      open: (submission) => this.tracked(this.engine.open(submission)),
      answer: (glance) => this.tracked(this.engine.answer(glance)),
      sweep: (slot, indices) => this.tracked(this.engine.sweep(slot, indices)),
    };
  }

  /** Calls back when no call is under way: at once, if none is. */
  whenQuiet(callback: () => void): void {
    if (this.busy) void Promise.allSettled(this.calls).then(callback);
    else callback();
  }

  end(cause = 'it was shut down'): void {
    if (!this.alive) return;
    this.alive = false;
    this.port.terminate();
    this.engine.$close(
      new InputError('worker-crashed', `The computation ended early: ${cause}. The next run starts afresh.`),
    );
  }

  private tracked<T>(call: Promise<T>): Promise<T> {
    const settled: Promise<T> = call.finally(() => this.calls.delete(settled));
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
