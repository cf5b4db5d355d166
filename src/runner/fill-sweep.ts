import type { AsyncEngine } from './async-engine';
import type { SweepTable } from './sweep-table';

const LARGEST_BATCH = 32;

/**
 * Computes every point of a sweep. The spare engines join in as they become ready. One that fails hands its points
 * back, so only a failure of the main engine ends the sweep. Once it is no longer wanted, no batch is begun.
 */
export async function fillSweep(
  table: SweepTable,
  main: AsyncEngine,
  spares: Promise<AsyncEngine | undefined>[],
  onProgress: () => void,
  isWanted: () => boolean,
): Promise<void> {
  // Each point is waiting, or in a batch that is under way, or in the table.
  const waiting = [...table.frame.points.keys()];
  const underWay = new Set<Promise<unknown>>();
  const engineCount = 1 + spares.length;

  /** Resolves to the size of the next batch. It grows only while batches come back whole, so slow points are shared. */
  async function computeBatch(engine: AsyncEngine, size: number): Promise<number> {
    const fairShare = Math.ceil(waiting.length / (2 * engineCount));
    const indices = waiting.splice(0, Math.min(size, fairShare));
    let pointCount = 0;
    try {
      const points = await engine.sweep(table.slot, indices);
      pointCount = points.length;
      for (const [at, point] of points.entries()) table.record(indices[at], point);
    } finally {
      waiting.unshift(...indices.slice(pointCount));
    }
    onProgress();
    return pointCount < indices.length ? pointCount : Math.min(LARGEST_BATCH, 2 * size);
  }

  async function workWhileWaiting(engine: AsyncEngine | undefined): Promise<void> {
    let size = 1;
    while (engine && waiting.length > 0 && isWanted()) {
      const batch = computeBatch(engine, size);
      underWay.add(batch);
      size = await batch.finally(() => underWay.delete(batch));
    }
  }

  for (const spare of spares) spare.then(workWhileWaiting).catch(() => undefined);
  while (!table.isFull && isWanted()) {
    await workWhileWaiting(main);
    await Promise.allSettled(underWay);
  }
}
