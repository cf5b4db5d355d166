import { rational, type Rational } from '../numbers/rational';
import type { Machines } from './machines';
import type { Integers, Sizes } from './sizes';

/** One machine index a job; 0 is M1. */
export type Assignment = Uint8Array | Uint16Array;

/** All jobs on M1, in the narrowest array that can name every machine. */
export function newAssignment(jobCount: number, machineCount: number): Assignment {
  return machineCount <= 256 ? new Uint8Array(jobCount) : new Uint16Array(jobCount);
}

/** The exact sum of the scaled sizes on each machine. */
export function scaledWork(scaled: Integers, assignment: Assignment, machineCount: number): bigint[] {
  const work = new Array<bigint>(machineCount).fill(0n);
  if (!(scaled instanceof Float64Array)) {
    for (let job = 0; job < scaled.length; job++) work[assignment[job]] += scaled[job];
    return work;
  }
  // work[m] + pending[m] is the sum so far, and pending[m] is a safe integer.
  const pending = new Float64Array(machineCount);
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

export function workOf(sizes: Sizes, assignment: Assignment, machines: Machines): Rational[] {
  const work = scaledWork(sizes.scaled, assignment, machines.speeds.length);
  return work.map((scaled) => rational(scaled, sizes.denominator));
}

/** Completion times: work over speed. */
export function loadsOf(work: Rational[], { speeds }: Machines): Rational[] {
  return work.map((amount, machine) => amount.div(speeds[machine]));
}

export function loadsUnder(sizes: Sizes, assignment: Assignment, machines: Machines): Rational[] {
  return loadsOf(workOf(sizes, assignment, machines), machines);
}
