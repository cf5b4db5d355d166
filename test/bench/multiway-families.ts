// Seeded instances of the kinds that the literature on identical machines uses.
import { uniformInt } from 'pure-rand/distribution/uniformInt';
import type { RandomGenerator } from 'pure-rand/types/RandomGenerator';
import { randomFrom, standardNormal } from '../../src/core/generators/random';

export interface Instance {
  name: string;
  family: string;
  sizes: number[];
  m: number;
  /** The makespan on identical machines, where it is known. */
  optimum?: number;
}

type Draw = (random: RandomGenerator) => { kind: string; sizes: number[]; m: number; optimum?: number };

const oneOf = <T>(random: RandomGenerator, choices: T[]) => choices[uniformInt(random, 0, choices.length - 1)];
const listOf = (length: number, draw: () => number) => Array.from({ length }, draw);

export function uniformSizes(random: RandomGenerator, n: number, low: number, high: number): number[] {
  return listOf(n, () => uniformInt(random, low, high));
}

function normalSizes(random: RandomGenerator, n: number, mean: number, deviation: number): number[] {
  return listOf(n, () => Math.max(1, Math.round(mean + deviation * standardNormal(random))));
}

const fewMachines: Draw = (random) => {
  const m = oneOf(random, [3, 5, 8, 10]);
  const n = m * uniformInt(random, 2, 5) + uniformInt(random, 0, 2);
  const [low, high] = oneOf(random, [
    [1, 100],
    [20, 50],
    [100, 200],
    [100, 800],
  ]);
  return { kind: `${low}..${high}`, sizes: uniformSizes(random, n, low, high), m };
};

const fewJobsEach: Draw = (random) => {
  const m = 4 * uniformInt(random, 4, 22);
  const n = Math.min(220, m * oneOf(random, [2, 2.25, 2.5, 2.75, 3]));
  const kinds = {
    '1..100': () => uniformSizes(random, n, 1, 100),
    '20..100': () => uniformSizes(random, n, 20, 100),
    '50..100': () => uniformSizes(random, n, 50, 100),
    '100±20': () => normalSizes(random, n, 100, 20),
    '100±50': () => normalSizes(random, n, 100, 50),
    'n..4n': () => uniformSizes(random, n, n, 4 * n),
    '4n±n': () => normalSizes(random, n, 4 * n, n),
  };
  const [kind, draw] = oneOf(random, Object.entries(kinds));
  return { kind, sizes: draw(), m };
};

const uniform: Draw = (random) => {
  const high = oneOf(random, [100, 1000, 10_000]);
  const sizes = uniformSizes(random, oneOf(random, [50, 100, 500, 1000]), 1, high);
  return { kind: `1..${high}`, sizes, m: oneOf(random, [5, 10, 25]) };
};

/** 98% of the sizes are within a tenth of the largest, and the rest are small. */
const nearlyEqual: Draw = (random) => {
  const high = oneOf(random, [100, 1000, 10_000]);
  const n = oneOf(random, [50, 100, 500, 1000]);
  const sizes = [...uniformSizes(random, n - n / 50, 0.9 * high, high), ...uniformSizes(random, n / 50, 1, high / 5)];
  return { kind: `near ${high}`, sizes, m: oneOf(random, [5, 10, 25]) };
};

/** Equally full machines are cut into jobs at random, and then some jobs grow by 1. */
const planted: Draw = (random) => {
  const m = oneOf(random, [7, 10, 20, 30, 50, 100, 300, 1000]);
  const n = Math.round(m * oneOf(random, [2, 2.5, 3, 4, 5, 7, 10]));
  const full = oneOf(random, [100, 300, 1000, 3000]);
  const cuts = new Set(Array.from({ length: m + 1 }, (_, machine) => machine * full));
  while (cuts.size <= n) cuts.add(uniformInt(random, 1, m * full));
  const ends = [...cuts].sort((a, b) => a - b);
  const percent = oneOf(random, [0, 1, 5, 10]);
  const sizes = ends.slice(1).map((end, job) => end - ends[job] + Number(uniformInt(random, 0, 99) < percent));
  return { kind: `${full}, ${percent}% grown`, sizes, m, optimum: percent === 0 ? full : undefined };
};

/** Like measured running times: a least size, and a long tail. */
const runningTimes: Draw = (random) => {
  const m = oneOf(random, [3, 5, 7, 10, 20, 50, 100]);
  const n = Math.round(m * oneOf(random, [2.5, 3, 4, 4.5, 5, 10]));
  const least = oneOf(random, [5, 400]);
  const typical = oneOf(random, [100, 800]);
  const sizes = listOf(n, () => least + Math.round(typical * Math.exp(0.8 * standardNormal(random))));
  return { kind: `${least} + about ${typical}`, sizes, m };
};

/** Like the degrees of a graph, or the lengths of a formula's clauses. */
const manyTiny: Draw = (random) => {
  const high = oneOf(random, [3, 9, 24, 60]);
  const n = uniformInt(random, 20_000, 100_000);
  const sizes = listOf(n, () => Math.min(high, 2 + Math.floor((high / 4) * Math.abs(standardNormal(random)) ** 2)));
  return { kind: `2..${high}`, sizes, m: oneOf(random, [10, 20, 300, 500, 3000]) };
};

const FAMILIES: Record<string, Draw> = {
  'few machines': fewMachines,
  '2 or 3 jobs a machine': fewJobsEach,
  uniform,
  'nearly equal': nearlyEqual,
  planted,
  'running times': runningTimes,
  'many tiny jobs': manyTiny,
};

export function seededInstances(countEach: number): Instance[] {
  return Object.entries(FAMILIES).flatMap(([family, draw], index) =>
    Array.from({ length: countEach }, (_, seed) => {
      const { kind, ...instance } = draw(randomFrom(1000 * index + seed));
      return {
        ...instance,
        family,
        name: `${family} ${seed}: ${kind}, n = ${instance.sizes.length}, m = ${instance.m}`,
      };
    }),
  );
}
