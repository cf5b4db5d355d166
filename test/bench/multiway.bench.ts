// npm run bench -- multiway [PART...] [FOLDER...] [--seconds S] [--count N]: the optimum on three or more machines.
// docs/optimum.md describes the parts. A folder's instances take the place of the seeded ones.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { budgetOf } from '../../src/core/budget';
import { randomFrom } from '../../src/core/generators/random';
import { machinesEndingIn, type Machines } from '../../src/core/model/machines';
import { objectiveValue, ratioOf, type Objective } from '../../src/core/model/objective';
import { ONE, rational, TWO } from '../../src/core/numbers/rational';
import { approximate, compareReals, type Real } from '../../src/core/numbers/real';
import { findOptimum } from '../../src/core/optimum/optimum';
import type { Optimum } from '../../src/core/optimum/types';
import { formatTime, median, printRows, printTable, timeRow } from './measure';
import { seededInstances, uniformSizes, type Instance } from './multiway-families';
import { highsLoads } from './multiway-highs';

const MAKESPAN = { name: 'makespan' } as const;
const COVER = { name: 'cover' } as const;
const identical = (m: number) => machinesEndingIn(m, ONE);
const SPEEDS: Record<string, (m: number) => Machines> = {
  identical,
  '1, …, 1, 5/2': (m) => machinesEndingIn(m, rational(5, 2)),
  'all different': (m) => ({ speeds: Array.from({ length: m }, (_, machine) => rational(m + 2 * machine, m)) }),
};
/** Seconds that the C++ solvers of Schreiber, Korf and Moffitt took on one instance each, by n and then m. */
const NATIVE_SECONDS = {
  40: { 3: 0.14, 4: 0.4, 5: 0.88, 7: 0.43, 10: 0.49 },
  45: { 3: 1.2, 4: 1.4, 5: 3.4, 7: 2.0, 10: 2.1 },
};

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: { seconds: { type: 'string' }, count: { type: 'string' } },
});

interface Run {
  ms: number;
  optimum: Optimum;
  /** The best schedule's value over the bound, less 1. */
  width: number;
}

function run(sizes: number[], machines: Machines, objective: Objective, seconds: number): Run {
  const scaled = Float64Array.from(sizes);
  const start = performance.now();
  const optimum = findOptimum({ scaled, denominator: 1n }, machines, objective, { budget: budgetOf(seconds) });
  const ms = performance.now() - start;
  return { ms, optimum, width: approximate(ratioOf(objective, optimum.loads, optimum.idealLoads)) - 1 };
}

/** A value that some schedule has, and that beats our bound, is a fault of ours and fails the benchmark. */
function checkBound(name: string, objective: Objective, value: Real, { idealLoads }: Optimum): void {
  const sign = compareReals(value, objectiveValue(objective, idealLoads));
  if (objective.name === 'cover' ? sign > 0 : sign < 0) throw new Error(`${name}: a known schedule beats our bound.`);
}

/** Files that read `p p_cmax n m` and then the sizes. An optima.tsv names each file's family, m, n and makespan. */
function instancesIn(folder: string): Instance[] {
  const table = join(folder, 'optima.tsv');
  const lines = existsSync(table) ? readFileSync(table, 'utf8').trim().split(/\r?\n/) : [];
  const rows = new Map(lines.map((line) => line.split('\t')).map((cells) => [cells[0], cells]));
  const files = readdirSync(folder, { withFileTypes: true }).filter((entry) => entry.isFile());
  return files.flatMap(({ name }) => {
    const [, format, n, m, ...words] = readFileSync(join(folder, name), 'utf8').trim().split(/\s+/);
    if (format !== 'p_cmax') return [];
    const row = rows.get(name);
    const sizes = words.slice(0, Number(n)).map(Number);
    return [{ name, family: row?.[1] ?? folder, sizes, m: Number(m), optimum: row && Number(row[4]) }];
  });
}

function instances(countEach: number): Instance[] {
  const folders = positionals.filter((word) => !(word in PARTS));
  return folders.length > 0 ? folders.flatMap(instancesIn) : seededInstances(Number(options.count ?? countEach));
}

const provenOf = (runs: Run[], withinMs = Infinity) =>
  String(runs.filter(({ optimum, ms }) => optimum.proven && ms <= withinMs).length);
const widestOf = (runs: Run[]) => Math.max(...runs.map(({ width }) => width)).toPrecision(2);

function byFamily(title: string, objective: Objective, countEach: number, seconds: number): void {
  const runs = instances(countEach).map(({ name, family, sizes, m, optimum }) => {
    const result = run(sizes, identical(m), objective, seconds);
    if (objective !== MAKESPAN || optimum === undefined) return { family, ...result };
    checkBound(name, objective, rational(optimum), result.optimum);
    if (result.optimum.loads.every((load) => load.lt(optimum))) throw new Error(`${name}: we beat the known optimum.`);
    return { family, ...result };
  });
  const rows = [...new Set(runs.map(({ family }) => family)), 'all'].map((family) => {
    const own = runs.filter((result) => family === 'all' || result.family === family);
    const times = own.map(({ ms }) => ms);
    const timeCells = [median(times), Math.max(...times)].map(formatTime);
    return [family, String(own.length), provenOf(own, 1000), provenOf(own), ...timeCells, widestOf(own)];
  });
  const header = ['family', 'instances', 'proven in 1 s', `in ${seconds} s`, 'median', 'slowest', 'widest range'];
  printTable(title, header, rows);
}

function longSizes(): void {
  const seeds = [...Array(Number(options.count ?? 5)).keys()];
  const rows = Object.entries(NATIVE_SECONDS).flatMap(([n, row]) =>
    Object.entries(row).map(([m, native]) => {
      const lists = seeds.map((seed) => uniformSizes(randomFrom(100 * seed + Number(m)), Number(n), 1, 2 ** 48));
      const cells = [MAKESPAN, COVER].flatMap((objective) => {
        const runs = lists.map((sizes) => run(sizes, identical(Number(m)), objective, Number(options.seconds ?? 10)));
        const times = runs.map(({ ms }) => ms);
        return [provenOf(runs), formatTime(median(times)), formatTime(Math.max(...times))];
      });
      return [n, m, formatTime(1000 * native), ...cells];
    }),
  );
  const header = ['n', 'm', 'native', 'makespan: proven', 'median', 'slowest', 'cover: proven', 'median', 'slowest'];
  printTable(`48-bit sizes, ${seeds.length} instances each`, header, rows);
}

function smallProblems(): void {
  const rows = [100, 10 ** 6, 2 ** 48].map((high) => {
    const lists = Array.from({ length: 2000 }, (_, seed) => uniformSizes(randomFrom(seed), 20, 1, high));
    const runs = lists.map((sizes) => run(sizes, identical(4), MAKESPAN, Infinity));
    return timeRow(`sizes up to ${high}`, runs.reduce((sum, { ms }) => sum + ms, 0) / runs.length, 1);
  });
  printRows('20 jobs on 4 machines, the mean of 2,000', rows);
}

function hugeProblems(): void {
  const seconds = Number(options.seconds ?? 2);
  const shapes = [
    [1e6, 100],
    [1e6, 10_000],
    [5e6, 100],
  ];
  const rows = shapes.flatMap(([n, m]) => {
    const sizes = uniformSizes(randomFrom(1), n, 1, 10 ** 6);
    return ['identical', 'all different'].map((speeds) => {
      const runs = [MAKESPAN, COVER, { name: 'norm', p: TWO } as const].map((objective) =>
        run(sizes, SPEEDS[speeds](m), objective, seconds),
      );
      const cells = runs.map(
        (result) => `${formatTime(result.ms)}${result.optimum.proven ? '' : `, within ${widestOf([result])}`}`,
      );
      return [String(n), String(m), speeds, ...cells];
    });
  });
  printTable(
    `Sizes up to 10^6, with a budget of ${seconds} s`,
    ['n', 'm', 'speeds', 'makespan', 'cover', 'norm'],
    rows,
  );
}

async function besideHighs(objective: typeof MAKESPAN | typeof COVER): Promise<void> {
  const seconds = Number(options.seconds ?? 1);
  const rows = [];
  for (const [speeds, machinesOf] of Object.entries(SPEEDS)) {
    const runs = [];
    let theirs = 0;
    let onlyTheirs = 0;
    for (const { name, sizes, m } of instances(4)) {
      const ours = run(sizes, machinesOf(m), objective, seconds);
      runs.push(ours);
      const loads = await highsLoads(sizes, machinesOf(m), objective.name, seconds);
      if (!loads) continue;
      checkBound(name, objective, objectiveValue(objective, loads), ours.optimum);
      theirs++;
      if (!ours.optimum.proven) onlyTheirs++;
    }
    rows.push([speeds, String(runs.length), provenOf(runs), String(theirs), String(onlyTheirs), widestOf(runs)]);
  }
  const header = ['speeds', 'instances', 'we prove', 'HiGHS proves', 'only HiGHS', 'our widest range'];
  printTable(`The ${objective.name} beside HiGHS, with ${seconds} s each`, header, rows);
}

const PARTS: Record<string, () => void | Promise<void>> = {
  makespan: () => byFamily('The makespan on identical machines', MAKESPAN, 20, Number(options.seconds ?? 10)),
  cover: () => byFamily('The cover on identical machines', COVER, 20, Number(options.seconds ?? 10)),
  norm: () =>
    byFamily('The norm at p = 2 on identical machines', { name: 'norm', p: TWO }, 10, Number(options.seconds ?? 1)),
  long: longSizes,
  small: smallProblems,
  huge: hugeProblems,
  'highs-makespan': () => besideHighs(MAKESPAN),
  'highs-cover': () => besideHighs(COVER),
};

async function main(): Promise<void> {
  const chosen = positionals.filter((word) => word in PARTS);
  const unknown = positionals.find((word) => !(word in PARTS) && !existsSync(word));
  if (unknown) throw new Error(`"${unknown}" is no folder, and none of the parts ${Object.keys(PARTS).join(', ')}.`);
  // A folder alone gets the part that its optima can check.
  const fallback = positionals.length > 0 ? ['makespan'] : Object.keys(PARTS);
  for (const part of chosen.length > 0 ? chosen : fallback) await PARTS[part]();
}

void main();
