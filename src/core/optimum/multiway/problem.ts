import type { Integers } from '../../model/sizes';
import { scaledWork, type Assignment } from '../../model/work';

/** An instance in whole numbers. */
export interface WholeProblem {
  /** Positive, the largest first. There are at least as many jobs as machines. */
  sizes: Integers;
  total: bigint;
  /** The fastest first. */
  speeds: bigint[];
}

export interface WholeSchedule {
  assignment: Assignment;
  /** The sum of the sizes on each machine. */
  work: bigint[];
}

/** The load work / speed, not in lowest terms. */
export interface Load {
  work: bigint;
  speed: bigint;
}

/** What a search knows so far. */
export interface Findings {
  best: WholeSchedule;
  /** Loads whose value no schedule beats; undefined once `best` is proven optimal. */
  ideal?: Load[];
}

export function wholeSchedule({ sizes, speeds }: WholeProblem, assignment: Assignment): WholeSchedule {
  return { assignment, work: scaledWork(sizes, assignment, speeds.length) };
}

export function loadsAt(work: bigint[], speeds: bigint[]): Load[] {
  return work.map((amount, machine) => ({ work: amount, speed: speeds[machine] }));
}

export function compareLoads(a: Load, b: Load): number {
  const difference = a.work * b.speed - b.work * a.speed;
  return Number(difference > 0n) - Number(difference < 0n);
}

/** Element k is the sum of the first k values. */
export function runningSums(values: bigint[]): bigint[] {
  const sums = [0n];
  for (const value of values) sums.push(sums[sums.length - 1] + value);
  return sums;
}

export function divideUp(top: bigint, bottom: bigint): bigint {
  return (top + bottom - 1n) / bottom;
}
