// Among very many jobs, a small sample nearly always completes a perfect split. Trying that first takes two passes over
// the jobs, in whatever order they come.
import type { Budget } from '../../budget';
import { rankJobs } from '../../model/rank';
import { packIntegers, type Sizes } from '../../model/sizes';
import type { Goal } from './goal/goal';
import { sumOf } from '../../numbers/sum';
import { commonFactor } from './packing/jobs';
import { pack } from './packing/pack';
import type { Standing } from '../types';

const MANY = 2 ** 16;
const BLOCKS = 2 ** 11;
const EFFORT = 2 ** 16;

/** A schedule with the best work that the sizes' common factor allows, if there are many jobs and one turns up. */
export function splitManyJobs(
  { scaled, denominator }: Sizes,
  total: bigint,
  goal: Goal,
  budget: Budget,
): Standing | undefined {
  if (scaled.length < MANY || total === 0n || budget.expired()) return undefined;
  const unit = commonFactor(scaled);
  const below = goal.cut - (goal.cut % unit);
  const work = below < total && goal.compare(below + unit, below) < 0 ? below + unit : below;

  // The sample is the first two jobs of each block: in a ranked list their difference is tiny. The rest go to M1, block
  // by block, while half the sample still fits.
  const block = Math.floor(scaled.length / BLOCKS);
  const jobOf = (index: number): number => (index >> 1) * block + (index & 1);
  const sample = packIntegers(Array.from({ length: 2 * BLOCKS }, (_, index) => BigInt(scaled[jobOf(index)])));
  const reserve = sumOf(sample) / 2n;
  const assignment = new Uint8Array(scaled.length).fill(1);
  let room = work;
  for (let start = 0; start < BLOCKS * block; start += block) {
    const sum = sumOf(scaled, start + 2, start + block);
    if (room - sum < reserve) continue;
    assignment.fill(0, start + 2, start + block);
    room -= sum;
  }

  const { sizes, order } = rankJobs({ scaled: sample, denominator });
  const { chosen, sum } = pack(sizes.scaled, room, EFFORT, { budget, spent: 0, denominator });
  if (sum !== room) return undefined;
  order.forEach((index, rank) => (assignment[jobOf(index)] = 1 - chosen[rank]));
  return { assignment, work, idealWork: work };
}
