// How many subsets to expect, from counting them with coarsely rounded sizes. This only plans the search.

export interface Forecast {
  /** Subsets for each unit of size, in the window and up to `reach` from it. */
  density: number;
  reach: number;
  /** The sums that the two halves of the jobs have, up to the top of the window. */
  halfSums: number;
}

const CELLS = 128;
const REACH_IN_CELLS = 6;

export function forecast(sizes: number[], low: number, high: number): Forecast {
  const unit = Math.max(high, 1) / CELLS;
  const counts = new Float64Array(CELLS + REACH_IN_CELLS + 1);
  counts[0] = 1;
  const addHalf = (firstJob: number): void => {
    for (let job = firstJob; job < sizes.length; job += 2) {
      const size = Math.round(sizes[job] / unit);
      for (let cell = counts.length - 1; cell >= size; cell--) counts[cell] += counts[cell - size];
    }
  };
  addHalf(0);
  const halfSums = 2 * totalOf(counts.subarray(0, CELLS + 1));
  addHalf(1);
  const near = counts.subarray(Math.max(0, Math.floor(low / unit) - REACH_IN_CELLS));
  return { density: (1 + totalOf(near)) / (near.length * unit), reach: REACH_IN_CELLS * unit, halfSums };
}

function totalOf(counts: Float64Array): number {
  return counts.reduce((total, count) => total + count);
}
