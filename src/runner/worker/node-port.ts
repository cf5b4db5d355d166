import { Worker } from 'node:worker_threads';
import type { WorkerPort } from './port';

const DEFAULT_HEAP_MEGABYTES = 3072;
/** The part of the heap that holds new objects. It comes on top of the limit. */
const YOUNG_HEAP_MEGABYTES = 48;

/** With a limit of its own, a worker that runs out of memory ends alone instead of taking the host with it. */
export function spawnNodeWorker(scriptPath: string, heapMegabytes = DEFAULT_HEAP_MEGABYTES): WorkerPort {
  const resourceLimits = { maxOldGenerationSizeMb: heapMegabytes, maxYoungGenerationSizeMb: YOUNG_HEAP_MEGABYTES };
  const worker = new Worker(scriptPath, { resourceLimits });
  const causeOf = (error: NodeJS.ErrnoException): string =>
    error?.code === 'ERR_WORKER_OUT_OF_MEMORY'
      ? `it needed more than the ${heapMegabytes} MB of memory that one run may take here`
      : String(error?.message ?? error);
  return {
    post: (message) => worker.postMessage(message),
    listen(onMessage, onCrash) {
      worker.on('message', onMessage);
      worker.on('error', (error) => onCrash(causeOf(error)));
      worker.on('exit', (code) => onCrash(`its worker exited with code ${code}`));
    },
    terminate: async () => void (await worker.terminate()),
  };
}
