import { rational, type Rational } from '../../numbers/rational';
import { twoMachines } from '../../model/machines';
import type { Objective } from '../../model/objective';
import { rankJobs } from '../../model/rank';
import type { Integers, Sizes } from '../../model/sizes';
import { loadsOf, scaledWork } from '../../model/work';
import { isFew, splitFewJobs } from './few-jobs';
import { goalOf } from './goal/goal';
import { splitManyJobs } from './many-jobs';
import { sumOf } from '../../numbers/sum';
import { firstRoundBudget, searchInRounds } from './rounds';
import type { Optimum, OptimumOptions, Standing } from '../types';

/** The best schedule of all, or a proven range if the budget runs out. The sizes may come in any order. */
export function findTwoWayOptimum(sizes: Sizes, s: Rational, objective: Objective, options: OptimumOptions): Optimum {
  const total = sumOf(sizes.scaled);
  const goal = goalOf(total, s, objective);
  const loadsAt = (work: bigint): Rational[] =>
    loadsOf([rational(work, sizes.denominator), rational(total - work, sizes.denominator)], twoMachines(s));

  const checked = ({ assignment, work, idealWork }: Standing): Optimum => {
    if (scaledWork(sizes.scaled, assignment, 2)[0] !== work) throw new Error('the optimum does not match its schedule');
    const loads = loadsAt(work);
    const proven = idealWork === work;
    return { assignment, loads, idealLoads: proven ? loads : loadsAt(idealWork), proven };
  };
  const { budget, onProgress } = options;
  if (isFew(sizes.scaled, total)) return checked(splitFewJobs(sizes.scaled, goal));
  const perfect = splitManyJobs(sizes, total, goal, firstRoundBudget(sizes.scaled, total, budget));
  if (perfect) return checked(perfect);

  const { sizes: ranked, order } = isRanked(sizes.scaled) ? { sizes, order: undefined } : rankJobs(sizes);
  const answer = (standing: Standing): Optimum => checked(order ? inOrderGiven(standing, order) : standing);
  return answer(searchInRounds(ranked, total, goal, budget, (standing) => onProgress?.(answer(standing))));
}

function isRanked(scaled: Integers): boolean {
  for (let job = 1; job < scaled.length; job++) if (scaled[job - 1] < scaled[job]) return false;
  return true;
}

function inOrderGiven(standing: Standing, order: Uint32Array): Standing {
  const assignment = new Uint8Array(order.length);
  for (let rank = 0; rank < order.length; rank++) assignment[order[rank]] = standing.assignment[rank];
  return { ...standing, assignment };
}
