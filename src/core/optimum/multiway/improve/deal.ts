// The first schedule: each job, the largest first, goes to the machine that is furthest below its share of the work.
// On identical machines that is LPT (Graham 1969).
import TinyQueue from 'tinyqueue';
import { relativeSizes } from '../../../model/sizes';
import { newAssignment } from '../../../model/work';
import { wholeSchedule, type WholeProblem, type WholeSchedule } from '../problem';

/** Jobs that together fill no more than this part of a machine's room go there in one run, which spares the queue. */
const RUN = 1 / 16;

/** The machines' shares of the work are in proportion to `weights`. */
export function deal(problem: WholeProblem, weights: bigint[]): WholeSchedule {
  const sizes = relativeSizes(problem.sizes);
  const shares = relativeSizes(weights);
  const workPerShare = floatTotal(sizes) / floatTotal(shares);
  const machines = Array.from(shares, (share, machine) => ({ machine, room: share * workPerShare }));
  const queue = new TinyQueue(machines, (a, b) => b.room - a.room || a.machine - b.machine);

  const assignment = newAssignment(sizes.length, weights.length);
  for (let job = 0; job < sizes.length;) {
    const roomiest = queue.pop()!;
    let run = 0;
    do {
      assignment[job] = roomiest.machine;
      run += sizes[job];
      job++;
    } while (job < sizes.length && run + sizes[job] <= roomiest.room * RUN);
    roomiest.room -= run;
    queue.push(roomiest);
  }
  return wholeSchedule(problem, assignment);
}

function floatTotal(values: Float64Array): number {
  let total = 0;
  for (let at = 0; at < values.length; at++) total += values[at];
  return total;
}
