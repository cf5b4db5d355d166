/** The subset sums of every fourth job, rising, and followed by Infinity. Job j is bit j >> 1 of a mask. */
export interface Quarter {
  sums: Float64Array;
  masks: Int32Array;
  count: number;
}

/** The sums up to `high` of the jobs `first`, `first` + 4, and so on. */
export function quarterOf(sizes: number[], first: number, high: number): Quarter {
  let sums = [0];
  let masks = [0];
  for (let job = first; job < sizes.length; job += 4) {
    const nextSums: number[] = [];
    const nextMasks: number[] = [];
    // Merges the list with itself plus the job.
    let without = 0;
    let withJob = 0;
    while (withJob < sums.length) {
      const sum = sums[withJob] + sizes[job];
      if (without < sums.length && sums[without] <= sum) {
        nextSums.push(sums[without]);
        nextMasks.push(masks[without]);
        without++;
      } else {
        if (sum > high) break;
        nextSums.push(sum);
        nextMasks.push(masks[withJob] | (1 << (job >> 1)));
        withJob++;
      }
    }
    sums = nextSums;
    masks = nextMasks;
  }
  const count = sums.length;
  sums.push(Infinity);
  return { sums: new Float64Array(sums), masks: new Int32Array(masks), count };
}
