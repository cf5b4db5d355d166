import { rational, type Rational } from '../numbers/rational';
import type { Integers, Sizes } from './sizes';

/** One machine index a job: 0 is M1 (speed 1) and 1 is M2 (speed s). */
export type Assignment = Uint8Array;

/** The exact sum of the scaled sizes on each machine. */
export function scaledWork(scaled: Integers, assignment: Assignment): bigint[] {
  const work = [0n, 0n];
  if (!(scaled instanceof Float64Array)) {
    for (let job = 0; job < scaled.length; job++) work[assignment[job]] += scaled[job];
    return work;
  }
  // work[m] + pending[m] is the sum so far, and pending[m] is a safe integer.
  const pending = new Float64Array(2);
  for (let job = 0; job < scaled.length; job++) {
    const machine = assignment[job];
    const sum = pending[machine] + scaled[job];
    if (sum <= Number.MAX_SAFE_INTEGER) {
      pending[machine] = sum;
    } else {
      work[machine] += BigInt(pending[machine]);
      pending[machine] = scaled[job];
    }
  }
  return work.map((sum, machine) => sum + BigInt(pending[machine]));
}

export function workOf(sizes: Sizes, assignment: Assignment): Rational[] {
  return scaledWork(sizes.scaled, assignment).map((work) => rational(work, sizes.denominator));
}

/** Completion times: work over speed. */
export function loadsOf(work: Rational[], s: Rational): Rational[] {
  return [work[0], work[1].div(s)];
}
