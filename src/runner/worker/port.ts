/** A worker thread, in Node or in a browser. */
export interface WorkerPort {
  post(message: unknown): void;
  listen(onMessage: (message: unknown) => void, onCrash: (cause: string) => void): void;
  /** Resolves once the thread has exited, and so has freed its memory. */
  terminate(): Promise<void>;
}
