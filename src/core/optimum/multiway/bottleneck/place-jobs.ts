// Branch and bound, job by job, in big integers: slow, but right for sizes of any length.
import { newAssignment } from '../../../model/work';
import { sumOf } from '../../../numbers/sum';
import { larger } from '../../../numbers/order';
import { bitsToDrop } from './coarse';
import { MAKESPAN } from './levels';
import type { Method } from './method';

/** The recursion is as deep as there are jobs. */
const MOST_JOBS = 2000;
const STEPS_PER_MACHINE = 30;

export const placeJobs: Method = (problem, sense) => (limits) => (effort) => {
  // Short sizes have faster methods.
  if (problem.sizes.length > MOST_JOBS || bitsToDrop(larger(problem.total, sumOf(limits))) === 0n) return 'unsuited';
  const sizes = Array.from<number | bigint, bigint>(problem.sizes, BigInt);
  const smallest = sizes[sizes.length - 1];
  const assignment = newAssignment(sizes.length, limits.length);
  // What each machine can still take, or still needs.
  const rooms = [...limits];

  const place = (job: number, left: bigint): boolean => {
    effort.spend(STEPS_PER_MACHINE * rooms.length);
    if (sense === MAKESPAN) {
      if (job === sizes.length) return true;
      if (sumOf(rooms.filter((room) => room >= smallest)) < left) return false;
    } else {
      const needs = rooms.filter((room) => room > 0n);
      if (needs.length === 0) return true;
      if (sumOf(needs.map((need) => (need > smallest ? need : smallest))) > left) return false;
    }
    const size = sizes[job];
    for (let machine = 0; machine < rooms.length && !effort.exhausted; machine++) {
      const room = rooms[machine];
      const isUseful = sense === MAKESPAN ? room >= size : room > 0n;
      if (!isUseful || rooms.indexOf(room) < machine) continue;
      assignment[job] = machine;
      rooms[machine] = room - size;
      if (place(job + 1, left - size)) return true;
      rooms[machine] = room;
    }
    return false;
  };
  if (place(0, sumOf(sizes))) return assignment;
  return effort.exhausted ? 'unfinished' : 'impossible';
};
