import type { WorkerPort } from './port';

/** The web extension host may start a worker only from a Blob URL. */
export function spawnWebWorker(blobUrl: string): WorkerPort {
  const worker = new Worker(blobUrl);
  return {
    post: (message) => worker.postMessage(message),
    listen(onMessage, onCrash) {
      worker.onmessage = (event) => onMessage(event.data);
      worker.onerror = (event) => onCrash(event.message || 'its worker failed');
    },
    terminate: async () => worker.terminate(),
  };
}
