// Brute force, and the small random instances that it can judge.
import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { randomFrom } from '../../../../../src/core/generators/random';
import { packIntegers } from '../../../../../src/core/model/sizes';
import type { WholeProblem } from '../../../../../src/core/optimum/multiway/problem';

export function drawsFrom(seed: number) {
  const random = randomFrom(seed);
  const between = (low: number, high: number) => uniformInt(random, low, high);
  const oneOf = <T>(choices: T[]) => choices[between(0, choices.length - 1)];
  const listOf = <T>(length: number, draw: () => T) => Array.from({ length }, draw);
  return { between, oneOf, listOf };
}

/** Sizes of one of several kinds: with ties, nearly equal, steep, with a total near 2^53, or longer if `long`. */
export function smallSizes(seed: number, count: number, long: boolean): bigint[] {
  const { between, oneOf, listOf } = drawsFrom(seed);
  const whole = (low: number, high: number) => BigInt(between(low, high));
  const kinds = [
    () => whole(1, 6),
    () => whole(1, 30),
    () => whole(20, 40),
    () => whole(1, 1000),
    () => whole(1, 3) << whole(0, 9),
    () => whole(1, 2 ** 48),
    () => (whole(1, 4) << 46n) + whole(0, 3),
  ];
  const longKinds = [
    () => whole(2 ** 52, 2 ** 53 - 1),
    () => (whole(1, 5) << 80n) + whole(0, 9),
    () => 3n ** whole(0, 60),
  ];
  return listOf(count, oneOf(long ? [...kinds, ...longKinds] : kinds));
}

/** The work on each machine, for every schedule there is. */
export function everyWork(sizes: bigint[], machineCount: number): bigint[][] {
  let works = [new Array<bigint>(machineCount).fill(0n)];
  for (const size of sizes) {
    const next = works.flatMap((work) => work.map((amount, machine) => work.with(machine, amount + size)));
    works = [...new Map(next.map((work) => [work.join(), work])).values()];
  }
  return works;
}

/** The most jobs that brute force takes on this many machines. */
export const MOST_JOBS: Record<number, number> = { 2: 10, 3: 8, 4: 6, 5: 6 };

/** `FUZZ_FACTOR=50 npx mocha --timeout 0 …` tries 50 times as many instances. */
export const FUZZ = Number(process.env.FUZZ_FACTOR ?? 1);

/** Up to `mostJobs` jobs on 2 to 5 machines, whose speeds divide 420. */
export function smallProblem(seed: number, mostJobs: number): WholeProblem {
  const { between, oneOf, listOf } = drawsFrom(seed);
  const speedChoices = oneOf([[1n], [1n], [1n, 1n, 1n, 2n], [2n, 3n], [4n, 5n, 6n, 7n], [1n, 10n, 60n]]);
  const falling = (a: bigint, b: bigint) => Number(b - a);
  const speeds = listOf(between(2, 5), () => oneOf(speedChoices)).sort(falling);
  const sizes = smallSizes(seed + 1e6, Math.max(speeds.length, mostJobs - between(0, 4)), true).sort(falling);
  return { sizes: packIntegers(sizes), total: sizes.reduce((a, b) => a + b), speeds };
}
