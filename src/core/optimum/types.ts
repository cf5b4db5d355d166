import type { Budget } from '../budget';
import type { Rational } from '../numbers/rational';
import type { Assignment } from '../model/work';

/** What is known of the offline optimum. */
export interface Optimum {
  /** The best schedule found, one machine a job in the order of the sizes given. */
  assignment: Assignment;
  /** Its loads, recomputed exactly from the assignment. */
  loads: Rational[];
  /** One load a machine, whose value no schedule beats. They equal `loads` once proven. */
  idealLoads: Rational[];
  proven: boolean;
}

export interface OptimumOptions {
  budget: Budget;
  /** Hears of each narrower range while the search goes on. It is not called for the final answer. */
  onProgress?: (soFar: Optimum) => void;
}

/** An `Optimum` inside the two-machine search, in terms of the scaled work on M1. */
export interface Standing {
  assignment: Assignment;
  work: bigint;
  /** The best work not yet ruled out; `work` itself once that is proven optimal. */
  idealWork: bigint;
}
