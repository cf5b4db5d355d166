// Exact operations on a list of jobs, in either of its two forms.
import { gcd } from '../../../numbers/integers';
import type { Integers } from '../../../model/sizes';
import { firstPassing } from '../../../numbers/order';

export function sliceOf(jobs: Integers, from: number, to = jobs.length): Integers {
  if (from === 0 && to === jobs.length) return jobs;
  return jobs instanceof Float64Array ? jobs.subarray(from, to) : jobs.slice(from, to);
}

/** Of ranked jobs, the first in [from, to) that is at most `size`, or else `to`. */
export function firstAtMost(jobs: Integers, size: bigint | number, from = 0, to = jobs.length): number {
  return firstPassing(from, to, (job) => jobs[job] <= size);
}

/** A quotient a / b of safe integers that is not whole is off by a part in a, too far to round to a whole float. */
function divides(divisor: number, size: number): boolean {
  return Number.isInteger(size / divisor);
}

export function commonFactor(jobs: Integers): bigint {
  let factor = 0n;
  if (jobs instanceof Float64Array) {
    for (let job = 0, float = 0; job < jobs.length && float !== 1; job++) {
      if (divides(float, jobs[job])) continue;
      factor = gcd(factor, BigInt(jobs[job]));
      float = Number(factor);
    }
  } else {
    for (let job = 0; job < jobs.length && factor !== 1n; job++) factor = gcd(jobs[job], factor);
  }
  return factor;
}

/** Marks the jobs that are not multiples of `modulus`, which is at most the largest job. */
export function markNonMultiples(jobs: Integers, modulus: bigint): Uint8Array {
  const marks = new Uint8Array(jobs.length);
  const float = Number(modulus);
  if (jobs instanceof Float64Array)
    for (let job = 0; job < jobs.length; job++) marks[job] = +!divides(float, jobs[job]);
  else for (let job = 0; job < jobs.length; job++) marks[job] = +(jobs[job] % modulus !== 0n);
  return marks;
}

/** Up to `count` jobs, evenly spread over the ranks. */
export function sampleOf(jobs: Integers, count: number): bigint[] {
  const length = Math.min(count, jobs.length);
  return Array.from({ length }, (_, index) => BigInt(jobs[Math.floor(((index + 0.5) * jobs.length) / length)]));
}
