// npm run bench -- two-way-methods: the two-way solver with each of its methods left out, and the families that suffer.
import { budgetOf } from '../../src/core/budget';
import { ONE, rational } from '../../src/core/numbers/rational';
import { ALGORITHMS } from '../../src/core/optimum/two-way/packing/pack';
import { findTwoWayOptimum } from '../../src/core/optimum/two-way/two-way';
import { formatTime, printTable } from './measure';
import { PROVEN_FAMILIES, SHAPED_FAMILIES } from './optimum-families';

const BUDGET_SECONDS = 0.5;
const SPEEDS = [ONE, rational(13, 10)];
const SEEDS = [1, 2];

const families = [...PROVEN_FAMILIES, ...SHAPED_FAMILIES]
  .filter(({ name }) => !/n = (44|5[06]|1,000,000)$/.test(name))
  .map(({ name, sizes, speeds = SPEEDS }) => ({ name, speeds, instances: SEEDS.map(sizes) }));

function measure(): { name: string; ms: number; proven: number }[] {
  return families.map(({ name, speeds, instances }) => {
    const start = performance.now();
    const optima = instances.flatMap((sizes) =>
      speeds.map((s) => findTwoWayOptimum(sizes, s, { name: 'makespan' }, { budget: budgetOf(BUDGET_SECONDS) })),
    );
    const ms = (performance.now() - start) / optima.length;
    return { name, ms, proven: optima.filter(({ proven }) => proven).length };
  });
}

// The first pass lets the engine compile the solver.
measure();
const withAll = measure();

const rows = Object.entries(ALGORITHMS).map(([method, algorithm]) => {
  ALGORITHMS[method] = (_, known) => known;
  const without = measure();
  ALGORITHMS[method] = algorithm;
  const losses = without.map((run, at) => ({
    ...run,
    before: withAll[at],
    factor: (run.ms + 1) / (withAll[at].ms + 1),
  }));
  const proofsLost = losses.reduce((sum, { proven, before }) => sum + before.proven - proven, 0);
  const [worst] = losses.sort((a, b) => b.factor - a.factor);
  return [method, `${proofsLost}`, worst.name, formatTime(worst.before.ms), formatTime(worst.ms)];
});
printTable('Each method left out', ['method', 'proofs lost', 'the family that suffers most', 'with', 'without'], rows);
console.log(
  `\nMean times over ${SEEDS.length} seeds × s = 1 and 13/10, on ${families.length} families, cut off at 0.5 s.`,
);
