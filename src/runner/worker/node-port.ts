import { Worker } from 'node:worker_threads';
import type { WorkerPort } from './port';

/** With a limit of its own, a worker that runs out of memory ends alone instead of taking the host with it. */
const HEAP_MEGABYTES = 3072;

export function spawnNodeWorker(scriptPath: string): WorkerPort {
  const worker = new Worker(scriptPath, { resourceLimits: { maxOldGenerationSizeMb: HEAP_MEGABYTES } });
  return {
    post: (message) => worker.postMessage(message),
    listen(onMessage, onCrash) {
      worker.on('message', onMessage);
      worker.on('error', (error) => onCrash(error instanceof Error ? error.message : String(error)));
      worker.on('exit', (code) => onCrash(`its worker exited with code ${code}`));
    },
    terminate: () => void worker.terminate(),
  };
}
