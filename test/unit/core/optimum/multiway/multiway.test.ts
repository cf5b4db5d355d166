import assert from 'node:assert/strict';
import { budgetOf, UNLIMITED } from '../../../../../src/core/budget';
import type { Objective } from '../../../../../src/core/model/objective';
import { packIntegers } from '../../../../../src/core/model/sizes';
import { loadsUnder } from '../../../../../src/core/model/work';
import { integerRoot } from '../../../../../src/core/numbers/integers';
import { rational, type Rational } from '../../../../../src/core/numbers/rational';
import { findOptimum } from '../../../../../src/core/optimum/optimum';
import { drawsFrom, everyWork, FUZZ, MOST_JOBS, smallSizes } from './oracle';

const norm = (top: number, bottom = 1): Objective => ({ name: 'norm', p: rational(top, bottom) });
const OBJECTIVES: Record<string, Objective> = {
  makespan: { name: 'makespan' },
  cover: { name: 'cover' },
  'p = 1': norm(1),
  'p = 3/2': norm(3, 2),
  'p = 2': norm(2),
  'p = 7': norm(7),
  'p = inf': { name: 'norm', p: 'inf' },
};

/** Lower is better. Loads are whole numbers; a square root is taken to 200 binary places. */
function costOf(objective: Objective, loads: bigint[]): bigint {
  if (objective.name === 'cover') return -loads.reduce((a, b) => (a < b ? a : b));
  if (objective.name === 'makespan' || objective.p === 'inf') return loads.reduce((a, b) => (a > b ? a : b));
  const { n, d } = objective.p;
  return loads.reduce((sum, load) => sum + (d === 1n ? load ** n : rootOf(load ** n)), 0n);
}

const roots = new Map<bigint, bigint>();
function rootOf(value: bigint) {
  if (!roots.has(value)) roots.set(value, integerRoot(value << 400n, 2n));
  return roots.get(value)!;
}

function instanceOf(seed: number) {
  const { between, oneOf, listOf } = drawsFrom(seed);
  const m = between(3, 5);
  const speedChoices = oneOf([[1], [1, 2], [2, 3, 5, 6], [1, 10, 60]]);
  const speeds = listOf(m, () => rational(oneOf(speedChoices), 2));
  const values = smallSizes(seed + 1e6, MOST_JOBS[m] - oneOf([0, 0, 0, 1, 2, 4, 6]), true);
  if (between(0, 5) === 0) values.splice(1, 1, 0n);
  return { values, sizes: { scaled: packIntegers(values), denominator: 7n }, machines: { speeds } };
}

/** Makes every load whole, and leaves an ideal load many places. */
const SCALE = 420n << 20n;
const scaled = (loads: Rational[]) => loads.map((load) => (load.n * SCALE) / load.d);

describe('the optimum on three to five machines', () => {
  for (const [name, objective] of Object.entries(OBJECTIVES)) {
    it(`equals brute force, and every range holds it: ${name}`, () => {
      const rounding = name === 'p = 3/2' ? 5n : 0n;
      for (let seed = 0; seed < 20 * FUZZ; seed++) {
        const { values, sizes, machines } = instanceOf(seed);
        const factors = machines.speeds.map((speed) => (SCALE * speed.d) / (7n * speed.n));
        const loadsAt = (work: bigint[]) => work.map((amount, machine) => amount * factors[machine]);
        const costs = everyWork(values, factors.length).map((work) => costOf(objective, loadsAt(work)));
        const least = costs.reduce((a, b) => (a < b ? a : b));

        const answers = [findOptimum(sizes, machines, objective, { budget: budgetOf(0) })];
        const final = findOptimum(sizes, machines, objective, {
          budget: UNLIMITED,
          onProgress: (o) => answers.push(o),
        });
        assert.ok(final.proven, `seed ${seed}`);
        for (const { assignment, loads, idealLoads, proven } of [...answers, final]) {
          assert.deepEqual(loads, loadsUnder(sizes, assignment, machines));
          assert.equal(idealLoads.length, loads.length);
          assert.ok(costOf(objective, scaled(idealLoads)) <= least + rounding, `seed ${seed}`);
          if (proven) assert.ok(costOf(objective, scaled(loads)) <= least + rounding, `seed ${seed}`);
        }
      }
    });
  }
});

describe('the optimum past the reach of brute force', () => {
  const solve = (values: number[], speeds: number[], objective: Objective, budget = UNLIMITED) => {
    const sizes = { scaled: Float64Array.from(values), denominator: 1n };
    const machines = { speeds: speeds.map((speed) => rational(speed)) };
    const optimum = findOptimum(sizes, machines, objective, { budget });
    assert.deepEqual(optimum.loads, loadsUnder(sizes, optimum.assignment, machines));
    return optimum;
  };

  /** Cuts each machine's work into jobs at random, so that all machines can finish at `load`. */
  function planted(speeds: number[], jobsEach: number, load: number): number[] {
    const { between, listOf } = drawsFrom(jobsEach);
    return speeds.flatMap((speed) => {
      const cuts = [0, ...listOf(jobsEach - 1, () => between(0, speed * load)), speed * load].sort((a, b) => a - b);
      return cuts.slice(1).map((cut, at) => cut - cuts[at]);
    });
  }

  const shapes = [
    { m: 40, jobsEach: 3, load: 200 },
    { m: 5, jobsEach: 7, load: 2 ** 46 },
    { m: 30, jobsEach: 6, load: 2000 },
    { m: 300, jobsEach: 100, load: 10 ** 5 },
  ];
  for (const { m, jobsEach, load } of shapes) {
    it(`finds a planted schedule with ${jobsEach} jobs on each of ${m} machines`, () => {
      const mixed = Array.from({ length: m }, (_, machine) => 1 + (machine % 2));
      const identical = mixed.map(() => 1);
      const cases = [
        [mixed, OBJECTIVES.makespan],
        [mixed, OBJECTIVES.cover],
        [identical, OBJECTIVES['p = 3/2']],
      ] as const;
      for (const [speeds, objective] of cases) {
        const { loads, proven } = solve(planted(speeds, jobsEach, load), speeds, objective);
        assert.ok(proven);
        assert.deepEqual(new Set(loads.map(Number)), new Set([load]));
      }
    });
  }

  it('gives the same schedule however often the clock is read, and a range around it when stopped', () => {
    const { between, listOf } = drawsFrom(1);
    const values = listOf(22, () => between(1, 2 ** 30));
    const speeds = [1, 2, 1, 1, 3, 1];
    const final = solve(values, speeds, OBJECTIVES.makespan);
    const makespanOf = (loads: Rational[]) => Math.max(...loads.map(Number));
    let stopped = 0;
    for (let readings = 0; ; readings = 2 * readings + 1) {
      let left = readings;
      const optimum = solve(values, speeds, OBJECTIVES.makespan, { expired: () => left-- <= 0, remaining: () => 1 });
      assert.ok(makespanOf(optimum.idealLoads) <= makespanOf(final.loads));
      if (optimum.proven) {
        assert.deepEqual(optimum.assignment, final.assignment);
        break;
      }
      stopped++;
    }
    assert.ok(stopped > 2);
  });

  it('puts few jobs on the fastest of 10,000 machines', () => {
    const speeds = Array.from({ length: 10_000 }, (_, machine) => (machine >= 9998 ? 10 : 1));
    const { assignment, proven } = solve([4, 0, 9, 5], speeds, OBJECTIVES.makespan);
    assert.ok(proven);
    assert.deepEqual([assignment[0], assignment[2], assignment[3]], [9999, 9998, 9999]);
  });
});
