import type { Budget } from '../../../budget';
import type { Integers } from '../../../model/sizes';
import { larger } from '../../../numbers/order';

/** An answer, perhaps unfinished, to the subset-sum problem: which jobs add up to the most without passing a cap? */
export interface Packing {
  /** 1 for each job taken. */
  chosen: Uint8Array;
  sum: bigint;
  /** No subset adds up to more than this without passing the cap. The packing is optimal once this equals `sum`. */
  limit: bigint;
}

/** What the packings of one round share. */
export interface PackingSearch {
  budget: Budget;
  /** Steps so far. A step is a few nanoseconds of work: about one sum in a meet-in-the-middle search. */
  spent: number;
  /** Of the sizes, as a hint to the grids that they may lie near. */
  denominator: bigint;
}

export interface PackingTask {
  /** Positive, and largest first. */
  jobs: Integers;
  total: bigint;
  /** Divides every job. */
  unit: bigint;
  /** About how many steps an algorithm may take. */
  effort: number;
  search: PackingSearch;
  /** Packs some of the jobs, with less effort. */
  packPart(jobs: Integers, cap: bigint): Packing;
}

/** Tries to raise the sum of `known` or to lower its limit, which serves as the cap. It may return `known` itself. */
export type Algorithm = (task: PackingTask, known: Packing) => Packing;

export function emptyPacking(jobs: Integers, limit: bigint): Packing {
  return { chosen: new Uint8Array(jobs.length), sum: 0n, limit };
}

/** `known`, with another choice of jobs if that one is fuller. */
export function withSum(known: Packing, sum: bigint, choose: () => Uint8Array): Packing {
  return sum > known.sum ? { chosen: choose(), sum, limit: known.limit } : known;
}

/** `known`, given that every fuller packing adds up to at most `limit`. */
export function withLimit(known: Packing, limit: bigint): Packing {
  return limit < known.limit ? { ...known, limit: larger(limit, known.sum) } : known;
}

export function complementOf(chosen: Uint8Array): Uint8Array {
  const others = new Uint8Array(chosen.length);
  for (let job = 0; job < chosen.length; job++) others[job] = chosen[job] ^ 1;
  return others;
}

/** Tells whether a loop that starts now may go on: it has `steps` to spend, while the budget lasts. */
export function allowance(search: PackingSearch, steps: number): () => boolean {
  const end = search.spent + steps;
  return () => search.spent < end && !search.budget.expired();
}

/** How many times dearer arithmetic is on numbers as long as `value` than on short ones. */
export function widthFactor(value: bigint): number {
  return 1 + (value.toString(16).length >> 6);
}
