// The linear programme of Gilmore and Gomory (1961): machines may mix fractions of fillings. If even that fails, its dual
// gives the jobs values whose total is more than all machines can hold. The values are rounded to whole numbers and
// checked by an exact knapsack, so floats prove nothing here.
import type { Effort } from '../../effort';
import { totalCount, weightedSum, type Filling, type FitQuestion } from '../fillings/question';
import { MAKESPAN } from '../levels';
import type { Attempt } from '../method';
import { Knapsack } from './knapsack';
import { Simplex, type SparseColumn } from './simplex';

export interface FillingShare {
  filling: Filling;
  amount: number;
}

interface Choice extends SparseColumn {
  filling?: Filling;
}

const MOST_ROWS = 1000;
/** A column names each of its jobs, so it must not have too many. */
const MOST_JOBS_EACH = 1000;
const NEW_COLUMNS_PER_ROW = 2;
const STEPS_PER_COLUMN = 6;
const STEPS_PER_NEW_COLUMN = 200;
/** The value of the largest job is at most this, so that the values of 5 million jobs have a safe sum. */
const FULL_VALUE = 2 ** 30;
const TOLERANCE = 1e-7;
/** Totals are raised by up to this much, each differently, so that the simplex method does not stall on ties. */
const JITTER = 1e-8;

/** `known` holds fillings to begin with, and receives those that are found. */
export function relax(question: FitQuestion, known: Filling[]): Attempt<FillingShare[]> {
  const { sense, sizes, jobCounts, limits, machineCounts } = question;
  const groups = [...sizes.keys()].filter((group) => jobCounts[group] > 0);
  const jobsOnFastest = (totalCount(jobCounts) * limits[0]) / weightedSum(limits, machineCounts);
  if (groups.length + limits.length > MOST_ROWS || jobsOnFastest > MOST_JOBS_EACH) return () => 'unsuited';
  const rowOfGroup = new Map(groups.map((group, row) => [group, row]));
  const columnOf = (filling: Filling): Choice => ({
    rows: [groups.length + filling.kind, ...filling.groups.map((group) => rowOfGroup.get(group)!)],
    cost: 0,
    filling,
  });

  // It costs its size to leave a job out under the makespan, or to use one too many under the cover.
  const isPacking = sense === MAKESPAN;
  const costs = groups.map((group) => sizes[group] / sizes[0]);
  const leftOut = costs.map((cost, row) => ({ rows: [row], cost: isPacking ? cost : 0 }));
  const tooMany = costs.map((cost, row) => ({ rows: [row], entries: [-1], cost: isPacking ? 0 : cost }));
  const idle = limits.map((limit, kind) => ({ rows: [groups.length + kind], cost: isPacking ? 0 : limit / sizes[0] }));
  const columns: Choice[] = [...leftOut, ...tooMany, ...idle, ...known.map(columnOf)];
  const totals = [...groups.map((group) => jobCounts[group]), ...machineCounts];
  const jittered = totals.map((total, row) => total + JITTER * (1 + ((row * 0.618034) % 1)));
  const simplex = new Simplex<Choice>([...leftOut, ...idle], jittered);
  const knapsack = new Knapsack(question);

  const cheapestColumn = (effort: Effort): Choice | undefined => {
    effort.spend(STEPS_PER_COLUMN * columns.length);
    let cheapest: Choice | undefined;
    let least = -TOLERANCE;
    for (const column of columns) {
      const cost = simplex.reducedCost(column);
      if (cost >= least) continue;
      least = cost;
      cheapest = column;
    }
    return cheapest;
  };

  return (effort) => {
    while (!effort.exhausted) {
      if (simplex.cost() < 4 * JITTER * totals.length) return sharesOf(simplex);
      const column = cheapestColumn(effort);
      if (column) {
        const cells = simplex.enter(column);
        if (cells === 0) return 'unsuited';
        effort.spend(cells);
        continue;
      }

      const values = sizes.map(() => 0);
      groups.forEach((group, row) => {
        values[group] = sense * Math.round(FULL_VALUE * Math.min(1, Math.max(0, sense * simplex.duals[row])));
      });
      const thresholds = limits.map((_, kind) => Math.round(-FULL_VALUE * simplex.duals[groups.length + kind]));
      const valued = knapsack.best(values, thresholds, effort);
      const isComplete = valued.every(({ most }) => most !== undefined);
      const held = valued.reduce((sum, { most = 0 }, kind) => sum + BigInt(most) * BigInt(machineCounts[kind]), 0n);
      if (isComplete && weightedSum(values, jobCounts) > held) return 'impossible';

      const found = valued.flatMap(({ fillings }) => fillings.map(columnOf));
      const useful = found.filter((candidate) => simplex.reducedCost(candidate) < -TOLERANCE);
      if (isComplete && useful.length === 0) return sharesOf(simplex);
      effort.spend(STEPS_PER_NEW_COLUMN * found.length);
      useful.sort((a, b) => simplex.reducedCost(a) - simplex.reducedCost(b));
      for (const candidate of useful.slice(0, NEW_COLUMNS_PER_ROW * totals.length)) {
        columns.push(candidate);
        known.push(candidate.filling!);
      }
    }
    return 'unfinished';
  };
}

function sharesOf({ basis, amounts }: Simplex<Choice>): FillingShare[] {
  return basis.flatMap(({ filling }, row) =>
    filling && amounts[row] > 1e-4 ? [{ filling, amount: amounts[row] }] : [],
  );
}
