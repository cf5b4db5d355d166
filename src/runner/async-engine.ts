import type { Engine, EngineHost } from '../kernel/engine';

/** An engine that one run has to itself, in a worker or in this thread. */
export type AsyncEngine = {
  [Method in Exclude<keyof Engine, 'check'>]: (
    ...args: Parameters<Engine[Method]>
  ) => Promise<Awaited<ReturnType<Engine[Method]>>>;
};

/** Where one run gets its engines. */
export interface EngineSupply {
  /** The engine that answers. The run may have to wait for it. */
  main(host: EngineHost): Promise<AsyncEngine>;
  /** More engines for a sweep, as many as are free now. Any of them may be taken away, and then its calls reject. */
  spares(host: EngineHost): AsyncEngine[];
}
