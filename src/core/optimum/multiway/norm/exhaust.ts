// Branch and bound for the norm, machine by machine from the fastest. Rounded costs cut only branches that cannot win,
// and a complete schedule is compared exactly.
import { newAssignment } from '../../../model/work';
import type { Rational } from '../../../numbers/rational';
import { smaller } from '../../../numbers/order';
import type { Effort } from '../effort';
import { loadsAt, runningSums, wholeSchedule, type WholeProblem, type WholeSchedule } from '../problem';
import { compareLoadNorms } from './compare';
import { Costs } from './costs';
import { poolsOf } from './fluid';

const SUBSET_STEPS = 20;

/** The best schedule that turns up, or else `start`. It is optimal unless the effort is exhausted. */
export function exhaustNorm(
  problem: WholeProblem,
  p: Rational,
  weights: bigint[],
  start: WholeSchedule,
  effort: Effort,
): WholeSchedule {
  const { speeds } = problem;
  const last = speeds.length - 1;
  const sizes = Array.from<number | bigint, bigint>(problem.sizes, BigInt);
  const costs = new Costs(speeds, p, start.work, effort);
  const weightSums = runningSums(weights);
  const work = speeds.map(() => 0n);
  // A job stands on the last machine until another takes it.
  const assignment = newAssignment(sizes.length, speeds.length).fill(last);
  // How far the work on each machine could stray below and above its share when it was last filled.
  const reaches = speeds.map(() => [1n, 1n]);
  let best = start;
  let costToBeat = costs.above(best.work);

  /** The least and the most work on `machine` with which a schedule might still win. */
  const windowOf = (machine: number, left: bigint, spent: bigint): bigint[] => {
    const laterWeight = weightSums[last + 1] - weightSums[machine + 1];
    const share = (left * weights[machine]) / (weights[machine] + laterWeight);
    // This cost is convex, and least between `share` and the next whole number. So it stays too high past a loss.
    const loses = (amount: bigint): boolean =>
      amount < 0n ||
      amount > left ||
      spent + costs.belowShared(amount, weights[machine]) + costs.belowShared(left - amount, laterWeight) >= costToBeat;
    return [-1n, 1n].map((direction, side) => {
      let reach = reaches[machine][side] / 2n + 1n;
      while (!loses(share + direction * reach)) reach += reach / 2n + 1n;
      reaches[machine][side] = reach;
      return share + direction * (reach - 1n);
    });
  };

  const finish = (left: bigint): void => {
    work[last] = left;
    if (compareLoadNorms(loadsAt(work, speeds), loadsAt(best.work, speeds), p) >= 0) return;
    best = wholeSchedule(problem, assignment.slice());
    costToBeat = costs.above(best.work);
  };

  /** Shares `jobs` among the machines from `machine` on. The earlier machines cost at least `spent`. */
  const fill = (machine: number, jobs: number[], spent: bigint): void => {
    const jobSizes = jobs.map((job) => sizes[job]);
    const sums = runningSums(jobSizes);
    const left = sums[jobs.length];
    const pools = poolsOf(jobSizes, left, weights.slice(machine));
    if (pools.reduce((sum, pool) => sum + costs.belowShared(pool.work, pool.weight), spent) >= costToBeat) return;
    if (machine === last) return finish(left);

    const [least, widest] = windowOf(machine, left, spent);
    // Where the machines left are all alike, this one may as well take the largest job. Before that, work falls.
    const takesLargest = speeds[machine] === speeds[last] && jobs.length > 0;
    const ceiling = machine - 1 - (takesLargest ? machine - speeds.indexOf(speeds[machine]) : 0);
    const most = ceiling < 0 ? widest : smaller(widest, work[ceiling]);

    const choose = (from: number, amount: bigint): void => {
      const mustTake = takesLargest && from === 0;
      if (amount >= least && !mustTake) {
        work[machine] = amount;
        const rest = jobs.filter((job) => assignment[job] === last);
        fill(machine + 1, rest, spent + costs.below(amount, machine));
      }
      const end = mustTake ? 1 : jobs.length;
      for (let at = from; at < end && amount + left - sums[at] >= least && !effort.exhausted; at++) {
        effort.spend(SUBSET_STEPS);
        const isRepeat = at > from && jobSizes[at] === jobSizes[at - 1];
        if (isRepeat || amount + jobSizes[at] > most) continue;
        assignment[jobs[at]] = machine;
        choose(at + 1, amount + jobSizes[at]);
        assignment[jobs[at]] = last;
      }
    };
    choose(0, 0n);
  };
  fill(0, [...sizes.keys()], 0n);
  return best;
}
