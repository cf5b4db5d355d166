// Limits to keep, in a form where equal jobs and equal machines are only counted.
import { newAssignment, type Assignment } from '../../../../model/work';
import { sumOf } from '../../../../numbers/sum';
import { firstPassing, larger } from '../../../../numbers/order';
import type { WholeProblem } from '../../problem';
import { bitsToDrop, dropLowBits } from '../coarse';
import type { Sense } from '../levels';
import type { Attempt, Method } from '../method';

/** All numbers are whole, and both the total size and the total of the limits are below 2^53. */
export interface FitQuestion {
  sense: Sense;
  /** The distinct sizes above 0, falling. A job's group is its size's place here. */
  sizes: number[];
  jobCounts: number[];
  /** The distinct limits, falling. A machine's kind is its limit's place here. */
  limits: number[];
  machineCounts: number[];
}

/** The jobs of one machine, each named by its group. */
export interface Filling {
  kind: number;
  groups: number[];
}

/** Like a `Method`, for one problem's questions. */
type FillingMethod = () => (question: FitQuestion) => Attempt<Filling[]>;

const MOST_GROUPS = 2000;

/** The method answers with a filling for each machine that needs one. Jobs in no filling may go anywhere. */
export function byFillings(method: FillingMethod): Method {
  return (problem, sense) => {
    const attemptAt = method();
    return (limits) => {
      const bits = bitsToDrop(larger(problem.total, sumOf(limits)));
      const jobs = runsOf(problem.sizes.length, (job) => dropLowBits(problem.sizes[job], bits, sense), 1);
      const machines = runsOf(limits.length, (machine) => dropLowBits(limits[machine], bits, sense), -Infinity);
      if (!jobs || !machines) return () => 'unsuited';
      const attempt = attemptAt({
        sense,
        sizes: jobs.values,
        jobCounts: jobs.counts,
        limits: machines.values,
        machineCounts: machines.counts,
      });
      return (effort) => {
        const answer = attempt(effort);
        return typeof answer === 'string' ? answer : assignmentOf(problem, answer, jobs.starts, machines.starts);
      };
    };
  };
}

interface Runs {
  values: number[];
  starts: number[];
  counts: number[];
}

/** The runs of equal values in a falling list, down to `least`. Undefined if there are too many. */
function runsOf(length: number, valueAt: (place: number) => number, least: number): Runs | undefined {
  const runs: Runs = { values: [], starts: [], counts: [] };
  for (let start = 0; start < length && valueAt(start) >= least;) {
    if (runs.values.length === MOST_GROUPS) return undefined;
    const value = valueAt(start);
    const end = firstPassing(start + 1, length, (place) => valueAt(place) < value);
    runs.values.push(value);
    runs.starts.push(start);
    runs.counts.push(end - start);
    start = end;
  }
  return runs;
}

function assignmentOf(
  problem: WholeProblem,
  fillings: Filling[],
  firstJobs: number[],
  firstMachines: number[],
): Assignment {
  const assignment = newAssignment(problem.sizes.length, problem.speeds.length);
  const nextJobs = [...firstJobs];
  const nextMachines = [...firstMachines];
  for (const { kind, groups } of fillings) {
    const machine = nextMachines[kind]++;
    for (const group of groups) assignment[nextJobs[group]++] = machine;
  }
  return assignment;
}

/** The room that stays empty under the makespan, or the work that is over under the cover, on all machines together. */
export function slackOf({ sense, sizes, jobCounts, limits, machineCounts }: FitQuestion): number {
  return sense * (weightedSum(limits, machineCounts) - weightedSum(sizes, jobCounts));
}

export function weightedSum(values: number[], counts: number[]): number {
  return values.reduce((sum, value, at) => sum + value * counts[at], 0);
}

export function totalCount(counts: number[]): number {
  return counts.reduce((sum, count) => sum + count, 0);
}
