import { UNLIMITED, type Budget } from '../budget';
import type { Sizes } from '../sizes';
import type { Goal } from './goal/goal';
import { pack } from './packing/pack';
import type { Standing } from './types';

const FIRST_EFFORT = 2 ** 14;
const GROWTH = 4;

/** One side of the cut: pack `machine` with as much work as possible, which is known to be at most `limit`. */
interface Side {
  machine: number;
  limit: bigint;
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
  const workOf = (machine: number, packed: bigint): bigint => (machine === 0 ? packed : total - packed);
  const hopeOf = (side: Side): bigint => workOf(side.machine, side.limit);
  const sides: Side[] = [{ machine: 0, limit: goal.cut }];
  if (!goal.symmetric && goal.cut < total) sides.push({ machine: 1, limit: total - goal.cut - 1n });
  const bestFirst = (): Side[] => sides.sort((a, b) => goal.compare(hopeOf(a), hopeOf(b)));

  let assignment: Uint8Array = new Uint8Array(ranked.scaled.length).fill(1);
  let work = 0n;
  let reported: Standing | undefined;
  for (let effort = FIRST_EFFORT; ; effort *= GROWTH) {
    // The first round takes a few passes over the jobs, and always runs, so that no budget is too short for a range.
    const search = { budget: reported ? budget : UNLIMITED, spent: 0, denominator: ranked.denominator };
    for (const side of bestFirst()) {
      if (goal.compare(hopeOf(side), work) >= 0 || search.budget.expired()) continue;
      const { chosen, sum, limit } = pack(ranked.scaled, side.limit, effort, search);
      side.limit = limit;
      if (goal.compare(workOf(side.machine, sum), work) >= 0) continue;
      work = workOf(side.machine, sum);
      assignment = side.machine === 1 ? chosen : complementOf(chosen);
    }
    const hope = hopeOf(bestFirst()[0]);
    const standing = { assignment, work, idealWork: goal.compare(hope, work) < 0 ? hope : work };
    if (standing.idealWork === work || budget.expired()) return standing;
    if (reported?.work !== work || reported.idealWork !== standing.idealWork) onProgress(standing);
    reported = standing;
  }
}

function complementOf(chosen: Uint8Array): Uint8Array {
  for (let job = 0; job < chosen.length; job++) chosen[job] ^= 1;
  return chosen;
}
