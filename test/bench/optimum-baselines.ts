// Two other ways to split whole sizes between equal machines. Each returns the larger work of the schedule it calls
// optimal, recomputed exactly, or undefined if it gave up.
import { Worker } from 'node:worker_threads';

export interface Attempt {
  ms: number;
  makespan?: bigint;
}

const totalOf = (sizes: Float64Array) => sizes.reduce((sum, size) => sum + BigInt(size), 0n);

/** Horowitz and Sahni as textbooks give it: list each half's sums, sort them, and walk both lists. */
export function sortedHalves(sizes: Float64Array): Attempt {
  const start = performance.now();
  const halves = [sizes.subarray(0, sizes.length >> 1), sizes.subarray(sizes.length >> 1)];
  const [left, right] = halves.map((half) => {
    const sums = new Float64Array(2 ** half.length);
    half.forEach((size, job) => {
      for (let subset = 0, count = 1 << job; subset < count; subset++) sums[count + subset] = sums[subset] + size;
    });
    return sums.sort();
  });
  // Up to 62 sizes of 48 bits, each half's sums and half the total are safe integers.
  const cap = Number(totalOf(sizes) / 2n);
  let best = 0;
  for (let i = 0, j = right.length - 1; i < left.length && j >= 0;) {
    if (right[j] > cap - left[i]) j--;
    else best = Math.max(best, left[i++] + right[j]);
  }
  return { ms: performance.now() - start, makespan: totalOf(sizes) - BigInt(best) };
}

const HIGHS_WORKER = `
  const { parentPort, workerData: { path, programme, count } } = require('node:worker_threads');
  require(path)().then((highs) => {
    parentPort.postMessage('loaded');
    const start = performance.now();
    const { Status, Columns } = highs.solve(programme, { output_flag: false, mip_rel_gap: 0, mip_abs_gap: 0 });
    const ms = performance.now() - start;
    const taken = Status === 'Optimal' && Array.from({ length: count }, (_, job) => Columns['x' + job].Primal > 0.5);
    parentPort.postMessage({ ms, taken });
  });`;

/**
 * The fullest machine within half the total, as an integer programme with no gap allowed. HiGHS runs in a worker,
 * since its own time limit does not hold in every phase.
 */
export async function highsSplit(sizes: Float64Array, capMs: number): Promise<Attempt> {
  const work = Array.from(sizes, (size, job) => `${size} x${job}`).join('\n+ ');
  const names = Array.from(sizes, (_, job) => `x${job}`).join('\n');
  const programme = `Maximize\n${work}\nSubject To\n${work} <= ${totalOf(sizes) / 2n}\nBinaries\n${names}\nEnd`;
  const workerData = { path: require.resolve('highs'), programme, count: sizes.length };
  const worker = new Worker(HIGHS_WORKER, { eval: true, workerData });
  let timer: NodeJS.Timeout | undefined;
  const { ms, taken } = await new Promise<{ ms: number; taken?: boolean[] }>((resolve, reject) => {
    worker.on('error', reject).on('message', (message) => {
      if (message === 'loaded') timer = setTimeout(() => resolve({ ms: capMs }), capMs);
      else resolve(message);
    });
  });
  clearTimeout(timer);
  await worker.terminate();
  if (!taken) return { ms };
  const [first, total] = [totalOf(sizes.filter((_, job) => taken[job])), totalOf(sizes)];
  return { ms, makespan: 2n * first > total ? first : total - first };
}
