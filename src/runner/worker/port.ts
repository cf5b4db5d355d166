/** A worker thread, in Node or in a browser. */
export interface WorkerPort {
  post(message: unknown): void;
  listen(onMessage: (message: unknown) => void, onCrash: (cause: string) => void): void;
  terminate(): void;
}
