import { MAKESPAN, type Sense } from '../levels';

/**
 * Whether counting alone shows that jobs cannot keep the limits: the argument of `hardestPart` in ../bounds.ts.
 * `limitSums[k]` is the total of the k largest limits.
 */
export function isCrowded(sense: Sense, sizes: number[], counts: number[], limitSums: number[]): boolean {
  const sums = [0];
  for (let group = 0; group < counts.length; group++) {
    for (let job = 0; job < counts[group]; job++) sums.push(sums[sums.length - 1] + sizes[group]);
  }
  const n = sums.length - 1;
  const m = limitSums.length - 1;
  for (let q = 0; q * m < n; q++) {
    for (let r = 1; r < m && q * m + r <= n; r++) {
      const inRange = sums[q * m + r] - sums[(m - r) * q];
      const fails = sense === MAKESPAN ? inRange > limitSums[r] : sums[n] - inRange < limitSums[m] - limitSums[r];
      if (fails) return true;
    }
  }
  return false;
}
