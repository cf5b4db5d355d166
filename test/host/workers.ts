// Watches the workers that the extension starts in this host, and can make one fail as a real crash would.
import { WORKER_LIMITS } from '../../src/extension/worker-limits';

export interface WatchedWorker {
  ended: boolean;
  crash(): void;
}

/** Call it before the extension starts a worker. The list grows as they start. */
export function watchWorkers(): WatchedWorker[] {
  const workers: WatchedWorker[] = [];
  if ('importScripts' in globalThis) watchWebWorkers(workers);
  else watchNodeWorkers(workers);
  return workers;
}

function watchNodeWorkers(workers: WatchedWorker[]): void {
  // VS Code's notebook serializer has a worker too. Only ours have a heap limit of their own.
  process.on('worker', (worker) => {
    if (worker.resourceLimits?.maxOldGenerationSizeMb !== WORKER_LIMITS.heapMegabytes) return;
    const watched = { ended: false, crash: () => void worker.terminate() };
    worker.once('exit', () => (watched.ended = true));
    workers.push(watched);
  });
}

function watchWebWorkers(workers: WatchedWorker[]): void {
  const HostWorker = globalThis.Worker;
  globalThis.Worker = function (url, options) {
    const worker = new HostWorker(url, options);
    const terminate = worker.terminate.bind(worker);
    const watched = { ended: false, crash: () => worker.dispatchEvent(new ErrorEvent('error', { message: 'crash' })) };
    worker.terminate = () => {
      watched.ended = true;
      terminate();
    };
    workers.push(watched);
    return worker;
  } as never;
}
