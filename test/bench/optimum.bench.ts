// npm run bench -- optimum [PATTERN]: the time to a proven optimum on each family of input, beside two baselines.
import { budgetOf } from '../../src/core/budget';
import { max, ONE, rational, toNumber, type Rational } from '../../src/core/numbers/rational';
import { ratioOf, type Objective } from '../../src/core/model/objective';

import { findTwoWayOptimum } from '../../src/core/optimum/two-way/two-way';
import type { Optimum } from '../../src/core/optimum/types';
import type { Sizes } from '../../src/core/model/sizes';
import { formatTime, median, printTable } from './measure';
import { highsSplit, sortedHalves, type Attempt } from './optimum-baselines';
import { DURATION_FAMILIES, PROVEN_FAMILIES, SMALL_FAMILIES, type Family } from './optimum-families';

const SEEDS = [1, 2, 3];
const SPEEDS = [ONE, rational(13, 10)];
const OBJECTIVES: Objective[] = [{ name: 'cover' }, { name: 'makespan' }, { name: 'norm', p: rational(5, 2) }];
const BUDGET_SECONDS = 20;
const HIGHS_CAP_MS = 3000;
const HIGHS_MOST_JOBS = 10_000;
const HALVES_MOST_JOBS = 50;

interface Run {
  ms: number;
  optimum: Optimum;
  objective: Objective;
}

function run(sizes: Sizes, s: Rational, objective: Objective, seconds: number): Run {
  const start = performance.now();
  const optimum = findTwoWayOptimum(sizes, s, objective, { budget: budgetOf(seconds) });
  return { ms: performance.now() - start, optimum, objective };
}

function runAll(family: Family, seconds: number, seeds = SEEDS): Run[] {
  return seeds
    .map(family.sizes)
    .flatMap((sizes) => SPEEDS.flatMap((s) => OBJECTIVES.map((objective) => run(sizes, s, objective, seconds))));
}

const provenOf = (runs: Run[]) => `${runs.filter(({ optimum }) => optimum.proven).length} of ${runs.length}`;
const verdictOf = (met: boolean) => (met ? 'met' : '**missed**');

/** A baseline that beats a proven optimum is a fault of ours, and fails the benchmark. */
function judge({ ms, makespan }: Attempt, ours: Optimum): string {
  if (makespan === undefined) return `none in ${formatTime(ms)}`;
  const excess = makespan - max(ours.loads[0], ours.loads[1]).n;
  if (excess < 0n && ours.proven) throw new Error(`A baseline beats our optimum by ${-excess}.`);
  return excess > 0n ? `${formatTime(ms)}, **wrong** by ${excess}` : formatTime(ms);
}

async function provenRow(family: Family): Promise<string[]> {
  const runs = runAll(family, BUDGET_SECONDS);
  const times = runs.map(({ ms }) => ms);
  const met = runs.every(({ ms, optimum }) => optimum.proven && ms <= family.targetMs);
  const sizes = family.sizes(SEEDS[0]).scaled as Float64Array;
  const { optimum } = runs[OBJECTIVES.findIndex(({ name }) => name === 'makespan')];
  return [
    family.name,
    ...[median(times), Math.max(...times)].map(formatTime),
    provenOf(runs),
    formatTime(family.targetMs),
    verdictOf(met),
    sizes.length <= HIGHS_MOST_JOBS ? judge(await highsSplit(sizes, HIGHS_CAP_MS), optimum) : 'not run',
    sizes.length <= HALVES_MOST_JOBS ? judge(sortedHalves(sizes), optimum) : 'not run',
  ];
}

/** How far apart the ends of the range are, relative to its size. For a norm, floats cannot see below 1e-16. */
function widthOf({ optimum, objective }: Run): number {
  const ratio = ratioOf(objective, optimum.loads, optimum.idealLoads);
  return typeof ratio === 'number' ? Math.abs(ratio - 1) : toNumber(ratio.sub(ONE));
}

function durationsRow(family: Family): string[] {
  const runs = runAll(family, family.targetMs / 1000);
  const widths = runs.map(widthOf);
  return [
    family.name,
    ...[median(widths), Math.max(...widths)].map((width) => (width === 0 ? '0' : width.toExponential(1))),
    formatTime(Math.max(...runs.map(({ ms }) => ms))),
    '1e-12',
    verdictOf(widths.every((width) => width <= 1e-12)),
    provenOf(runAll(family, 3, SEEDS.slice(0, 1))),
  ];
}

function smallRow(family: Family): string[] {
  const instances = Array.from({ length: 2000 }, (_, seed) => family.sizes(seed));
  const times = OBJECTIVES.map((objective) => {
    const start = performance.now();
    for (const sizes of instances) findTwoWayOptimum(sizes, SPEEDS[1], objective, { budget: budgetOf(BUDGET_SECONDS) });
    return (performance.now() - start) / instances.length;
  });
  return [family.name, ...times.map((ms) => `${Math.round(ms * 1000)} µs`)];
}

async function main(pattern = ''): Promise<void> {
  const chosen = (families: Family[]) => families.filter(({ name }) => new RegExp(pattern).test(name));
  // The table is for a warm worker: these runs let the engine compile the solver first.
  for (const family of PROVEN_FAMILIES.filter(({ targetMs }) => targetMs <= 100)) runAll(family, BUDGET_SECONDS, [0]);

  const rows = [];
  for (const family of chosen(PROVEN_FAMILIES)) rows.push(await provenRow(family));
  const header = ['family', 'median', 'slowest', 'proven', 'target', '', 'HiGHS', 'Horowitz–Sahni'];
  printTable('Time to a proven optimum', header, rows);
  console.log(
    `\nEach row is ${SEEDS.length} seeds × s = 1 and 13/10 × cover, makespan and norm at p = 5/2, on unsorted sizes, ` +
      'warm. A target is met if the slowest run meets it. The baselines solve the first seed for makespan at s = 1, ' +
      `HiGHS up to ${HIGHS_MOST_JOBS.toLocaleString('en')} jobs and Horowitz–Sahni up to ${HALVES_MOST_JOBS}.`,
  );
  printTable(
    'Relative width of the range with a budget of 0.1 s',
    ['family', 'median', 'widest', 'slowest', 'target', '', 'proven in 3 s'],
    chosen(DURATION_FAMILIES).map(durationsRow),
  );
  printTable(
    'Mean time of a small optimum at s = 13/10',
    ['family', ...OBJECTIVES.map(({ name }) => name)],
    chosen(SMALL_FAMILIES).map(smallRow),
  );
}

void main(process.argv[2]);
