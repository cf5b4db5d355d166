// The adversary's linear programme for one machine. It has a row for each offline machine, whose work must equal its
// speed, and it takes amounts of columns so as to do the most harm.
import type { Sign } from './contest';

export interface HarmColumn {
  /**
   * `jobs`: one more unit of size for each of the first `rank` jobs. `dust`: a period's worth of ever finer jobs, all on
   * one machine. `slack`: work that an offline machine lacks, or has to spare. `filler`: a stand-in that no optimum needs.
   */
  kind: 'jobs' | 'dust' | 'slack' | 'filler';
  /** 0 unless the kind is `jobs`. */
  rank: number;
  /** The work that a unit of this column gives each offline machine. */
  counts: number[];
  /** What it adds to the work of the machine under attack, times the sign. */
  harm: number;
}

/** A feasible basis of the simplex method. One kind is exact, and one is quick. */
export interface SimplexBasis {
  readonly isExact: boolean;
  /** One for each row. */
  readonly columns: HarmColumn[];
  /** The dual solution. Times the sign, these are a certificate's weights. */
  prices(): number[];
  /** The offline machines, by rising price. */
  cheapestFirst(): number[];
  /** Whether the column does more harm than it costs at these prices. */
  isImprovedBy(column: HarmColumn): boolean;
  enter(column: HarmColumn): void;
  /** Puts a column with the same counts in the place of that of `row`. */
  replace(row: number, column: HarmColumn): void;
  /** How much of each column is in use, as a float that is positive just where some is. */
  amounts(): number[];
}

/** Counts that are 0 but for one machine. */
export function onOneMachine(machineCount: number, machine: number, count: number): number[] {
  const counts = new Array<number>(machineCount).fill(0);
  counts[machine] = count;
  return counts;
}

export function slackColumn(machineCount: number, machine: number, sign: Sign): HarmColumn {
  return { kind: 'slack', rank: 0, counts: onOneMachine(machineCount, machine, sign), harm: 0 };
}

/**
 * Fillers keep a basis feasible, at the start and when a split forbids one of its columns. For the makespan they do no
 * harm. For covering they give the machine under attack more work than any real column would, on up to n jobs.
 */
export function fillerColumn(counts: number[], sign: Sign, n: number): HarmColumn {
  const work = counts.reduce((sum, count) => sum + count);
  const penalty = n === Infinity ? 2 : n + 1;
  return { kind: 'filler', rank: 0, counts, harm: sign > 0 ? 0 : -penalty * work };
}

/** The columns of the identity matrix, from which every search starts. */
export function startingColumns(machineCount: number, sign: Sign, n: number): HarmColumn[] {
  return Array.from({ length: machineCount }, (_, machine) =>
    fillerColumn(onOneMachine(machineCount, machine, 1), sign, n),
  );
}
