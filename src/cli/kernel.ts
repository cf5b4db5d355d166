import { join } from 'node:path';
import { Kernel } from '../runner/kernel';
import { spawnNodeWorker } from '../runner/worker/node-port';

/** Lends a pool whose workers run the bundle beside this one, and ends them afterwards. */
export async function withKernel<T>(use: (kernel: Kernel) => Promise<T>): Promise<T> {
  const kernel = new Kernel(() => spawnNodeWorker(join(__dirname, 'worker.js')));
  try {
    return await use(kernel);
  } finally {
    kernel.dispose();
  }
}
