// How many subsets to expect, from counting them with coarsely rounded sizes. This only plans the search.

export interface Forecast {
  /** Subsets for each unit of size, near the sum asked about. */
  density: number;
  /** The sums that the two halves of the jobs have up to it. */
  halfSums: number;
}

const CELLS = 128;
const SPREAD = 6;

export function forecast(sizes: number[], sum: number): Forecast {
  const unit = Math.max(sum, 1) / CELLS;
  const counts = new Float64Array(CELLS + SPREAD + 1);
  counts[0] = 1;
  const add = (firstJob: number): void => {
    for (let job = firstJob; job < sizes.length; job += 2) {
      const size = Math.round(sizes[job] / unit);
      for (let cell = counts.length - 1; cell >= size; cell--) counts[cell] += counts[cell - size];
    }
  };
  const between = (from: number, to: number): number => counts.subarray(from, to + 1).reduce((a, b) => a + b);
  add(0);
  const halfSums = 2 * between(0, CELLS);
  add(1);
  return { density: (1 + between(CELLS - SPREAD, CELLS + SPREAD)) / ((2 * SPREAD + 1) * unit), halfSums };
}
