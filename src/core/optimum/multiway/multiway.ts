// The optimum on three or more machines. This file turns an instance into a `WholeProblem`, and findings into an `Optimum`.
import { fastestFirst, wholeSpeeds, type Machines } from '../../model/machines';
import { finiteExponent, type Objective } from '../../model/objective';
import { rankJobs } from '../../model/rank';
import { packIntegers, type Integers, type Sizes } from '../../model/sizes';
import { loadsUnder, newAssignment, type Assignment } from '../../model/work';
import { ONE, rational, ZERO, type Rational } from '../../numbers/rational';
import { sumOf } from '../../numbers/sum';
import { firstPassing } from '../../numbers/order';
import { commonFactor } from '../two-way/packing/jobs';
import type { Optimum, OptimumOptions } from '../types';
import { COVER, MAKESPAN } from './bottleneck/levels';
import { searchBottleneck } from './bottleneck/search';
import { Effort } from './effort';
import { searchNorm } from './norm/search';
import type { Findings, Load, WholeProblem } from './problem';

export function findMultiwayOptimum(
  sizes: Sizes,
  machines: Machines,
  objective: Objective,
  { budget, onProgress }: OptimumOptions,
): Optimum {
  const { ranked, order } = positiveByRank(sizes);
  const p = finiteExponent(objective);
  const machineCount = machines.speeds.length;
  // With fewer jobs than machines, the slowest machines are of no use.
  const used = fastestFirst(machines).slice(0, ranked.length);

  const provenAs = (assignment: Assignment): Optimum => {
    const loads = loadsUnder(sizes, assignment, machines);
    return { assignment, loads, idealLoads: loads, proven: true };
  };
  const inOrderGiven = (byRank: Assignment): Assignment => {
    const assignment = newAssignment(sizes.scaled.length, machineCount);
    for (let rank = 0; rank < byRank.length; rank++) assignment[order ? order[rank] : rank] = used[byRank[rank]];
    return assignment;
  };
  // At p = 1 the norm is the sum of the loads, which is least with every job on the fastest machine.
  if (used.length <= 1 || p?.equals(ONE)) return provenAs(inOrderGiven(new Uint8Array(ranked.length)));
  // Some machine stays empty, so every schedule covers nothing.
  if (objective.name === 'cover' && used.length < machineCount) {
    return provenAs(inOrderGiven(Uint16Array.from(used.keys())));
  }

  const unit = commonFactor(ranked);
  const allSpeeds = wholeSpeeds(machines);
  const problem = problemOf(
    dividedBy(ranked, unit),
    used.map((machine) => allSpeeds[machine]),
  );
  const loadUnit = rational(unit * allSpeeds[0], sizes.denominator).div(machines.speeds[0]);
  const optimumOf = ({ best, ideal }: Findings): Optimum => {
    const optimum = provenAs(inOrderGiven(best.assignment));
    if (!ideal) return optimum;
    const idealLoads = new Array<Rational>(machineCount).fill(ZERO);
    const exactLoads = new Map<Load, Rational>();
    for (const load of new Set(ideal)) exactLoads.set(load, loadUnit.mul(rational(load.work, load.speed)));
    ideal.forEach((load, at) => (idealLoads[used[at]] = exactLoads.get(load)!));
    return { ...optimum, idealLoads, proven: false };
  };

  const effort = new Effort(Number.MAX_SAFE_INTEGER, budget);
  const report = (findings: Findings): void => onProgress?.(optimumOf(findings));
  if (p) return optimumOf(searchNorm(problem, p, effort, report));
  return optimumOf(searchBottleneck(problem, objective.name === 'cover' ? COVER : MAKESPAN, effort, report));
}

/** The sizes above 0, the largest first. `order` gives each rank's position, unless the jobs came in that order. */
function positiveByRank(sizes: Sizes): { ranked: Integers; order?: Uint32Array } {
  const jobs = isFalling(sizes.scaled) ? { sizes, order: undefined } : rankJobs(sizes);
  const { scaled } = jobs.sizes;
  const count = firstPassing(0, scaled.length, (rank) => scaled[rank] <= 0);
  return { ranked: count === scaled.length ? scaled : scaled.slice(0, count), order: jobs.order };
}

function isFalling(values: Integers): boolean {
  for (let at = 1; at < values.length; at++) if (values[at - 1] < values[at]) return false;
  return true;
}

function dividedBy(sizes: Integers, unit: bigint): Integers {
  if (Array.isArray(sizes)) return packIntegers(unit === 1n ? sizes : sizes.map((size) => size / unit));
  const divisor = Number(unit);
  return divisor === 1 ? sizes : sizes.map((size) => size / divisor);
}

function problemOf(sizes: Integers, speeds: bigint[]): WholeProblem {
  return { sizes, total: sumOf(sizes), speeds };
}
