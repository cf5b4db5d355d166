import { UNLIMITED, type Budget } from '../../budget';
import type { Integers, Sizes } from '../../model/sizes';
import type { Goal } from './goal/goal';
import { pack } from './packing/pack';
import { complementOf, emptyPacking, widthFactor, withLimit, withSum, type Packing } from './packing/packing';
import { meetOnBothSides } from './quarters/meet';
import type { Standing } from '../types';

const FIRST_EFFORT = 2 ** 14;
const GROWTH = 4;
const MOST_QUICK_TO_ADD = 2 ** 15;

/** The first round is a few dozen passes over the jobs. Unless those are slow, it takes too little time to cut short. */
export function firstRoundBudget(jobs: Integers, total: bigint, budget: Budget): Budget {
  const isSlowToAdd = Array.isArray(jobs) && jobs.length * widthFactor(total) > MOST_QUICK_TO_ADD;
  return isSlowToAdd ? budget : UNLIMITED;
}

/**
 * The optimum is the fullest packing of M1 up to the cut, or the fullest packing of M2 that leaves M1 past it. Each
 * round packs, with more effort than the last, every side that could still beat the best schedule.
 *
 * Effort is counted in steps, and the clock only ever stops the search. So schedules turn up in one fixed order, and a
 * proven answer is the first optimal one among them, whatever the budget.
 */
export function searchInRounds(
  ranked: Sizes,
  total: bigint,
  goal: Goal,
  budget: Budget,
  onProgress: (standing: Standing) => void,
): Standing {
  const { scaled: jobs, denominator } = ranked;
  const caps = goal.symmetric || goal.cut === total ? [goal.cut] : [goal.cut, total - goal.cut - 1n];
  const sides = caps.map((cap) => emptyPacking(jobs, cap));
  let best = { machine: 0, packing: sides[0], work: 0n };

  const workOf = (machine: number, packed: bigint): bigint => (machine === 0 ? packed : total - packed);
  const hopeOf = (machine: number): bigint => workOf(machine, sides[machine].limit);
  const isOpen = (machine: number): boolean => goal.compare(hopeOf(machine), best.work) < 0;
  const openSides = (): number[] => [...sides.keys()].filter(isOpen).sort((a, b) => goal.compare(hopeOf(a), hopeOf(b)));
  const record = (packing: Packing, machine: number): void => {
    sides[machine] = withLimit(
      withSum(sides[machine], packing.sum, () => packing.chosen),
      packing.limit,
    );
    const work = workOf(machine, packing.sum);
    if (goal.compare(work, best.work) < 0) best = { machine, packing, work };
  };

  let reported: Standing | undefined;
  for (let effort = FIRST_EFFORT; ; effort *= GROWTH) {
    const search = { budget: reported ? budget : firstRoundBudget(jobs, total, budget), spent: 0, denominator };
    if (reported && openSides().length === 2) meetOnBothSides(jobs, total, sides, effort, search).forEach(record);
    for (const [place, machine] of openSides().entries()) {
      // One side is packed whatever the budget, so that there is always a schedule.
      const isFirst = !reported && place === 0;
      if (!isOpen(machine) || (!isFirst && search.budget.expired())) continue;
      record(pack(jobs, sides[machine].limit, effort, search), machine);
    }
    const { machine, packing, work } = best;
    const assignment = machine === 1 ? packing.chosen : complementOf(packing.chosen);
    const standing = { assignment, work, idealWork: openSides().map(hopeOf)[0] ?? work };
    if (standing.idealWork === work || budget.expired()) return standing;
    if (reported?.work !== work || reported.idealWork !== standing.idealWork) onProgress(standing);
    reported = standing;
  }
}
