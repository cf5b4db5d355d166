// The benchmark's seeded inputs, each with the time in which its optimum should be proven.
import { uniformBigInt } from 'pure-rand/distribution/uniformBigInt';
import { randomFrom } from '../../src/core/generators/random';
import { parseDecimal } from '../../src/core/numbers/decimal';
import { rational, type Rational } from '../../src/core/numbers/rational';
import { packIntegers, sizesOf, type Sizes } from '../../src/core/model/sizes';

export interface Family {
  name: string;
  targetMs: number;
  /** The values of s, where the family needs its own. */
  speeds?: Rational[];
  sizes(seed: number): Sizes;
}

type Draw = (low: number, high: number) => number;

function drawing(seed: number): Draw {
  const random = randomFrom(seed);
  return (low, high) => Number(uniformBigInt(random, BigInt(low), BigInt(high)));
}

const times = <T>(count: number, make: () => T): T[] => Array.from({ length: count }, make);

function whole(name: string, targetMs: number, make: (draw: Draw) => number[]): Family {
  return {
    name,
    targetMs,
    sizes: (seed) => ({ scaled: packIntegers(make(drawing(seed)).map(BigInt)), denominator: 1n }),
  };
}

const MAX = {
  '48-bit': 2 ** 48 - 1,
  '32-bit': 2 ** 32 - 1,
  'up to 10^7': 10 ** 7,
  'up to 10^4': 10 ** 4,
  'up to 100': 100,
};
type Range = keyof typeof MAX;

const uniform = (range: Range, n: number, targetMs: number): Family =>
  whole(`${range}, n = ${n.toLocaleString('en')}`, targetMs, (draw) => times(n, () => draw(1, MAX[range])));

/** Half the total is odd, so no split is perfect at s = 1. */
const allEven = (range: Range, targetMs: number): Family =>
  whole(`all even, ${range}, n = 1,000`, targetMs, (draw) => {
    const halves = times(1000, () => draw(2, Math.floor(MAX[range] / 2)));
    if (halves.reduce((sum, half) => sum + half) % 2 === 0) halves[0]--;
    return halves.map((half) => 2 * half);
  });

const fewHuge = (count: number): Family =>
  whole(`${count} huge jobs among small ones, n = 10,000`, 100, (draw) => [
    ...times(10_000 - count, () => draw(1, 10 ** 4)),
    ...times(count, () => draw(10 ** 12, 10 ** 13)),
  ]);

const fewDistinct = (count: number, range: Range): Family =>
  whole(`${count} distinct sizes, ${range}, n = 10,000`, 100, (draw) => {
    const sizes = times(count, () => draw(1, MAX[range]));
    return times(10_000, () => sizes[draw(0, count - 1)]);
  });

export const PROVEN_FAMILIES: Family[] = [
  uniform('48-bit', 40, 50),
  uniform('48-bit', 44, 250),
  uniform('48-bit', 50, 2000),
  uniform('48-bit', 56, 7000),
  uniform('32-bit', 100, 30),
  uniform('32-bit', 1000, 30),
  uniform('32-bit', 10_000, 30),
  uniform('32-bit', 1_000_000, 130),
  uniform('up to 10^4', 1_000_000, 130),
  allEven('up to 10^4', 10),
  allEven('32-bit', 30),
  fewHuge(5),
  fewHuge(20),
  fewDistinct(3, '32-bit'),
  fewDistinct(5, '48-bit'),
  fewDistinct(12, '32-bit'),
  whole('multiples of 1000 but for one job, n = 10,000', 100, (draw) => [
    ...times(9999, () => 1000 * draw(1, 10 ** 6)),
    1000 * draw(1, 10 ** 6) + draw(1, 999),
  ]),
];

/** More shapes of input, for the measurement with each method left out. */
export const SHAPED_FAMILIES: Family[] = [
  uniform('48-bit', 30, 100),
  uniform('up to 10^4', 30, 100),
  uniform('up to 10^4', 200, 100),
  whole('within a factor of two, n = 101', 100, (draw) => times(101, () => draw(2 ** 31, 2 ** 32))),
  whole('nearly equal, n = 100,001', 100, (draw) => times(100_001, () => draw(10 ** 9, 10 ** 9 + 1000))),
  whole('three sizes with jitter, n = 600', 100, (draw) =>
    times(3, () => draw(10 ** 14, 4 * 10 ** 14)).flatMap((size) => times(200, () => size + draw(0, 200))),
  ),
  whole('near a grid, up to 10^5, n = 100', 100, (draw) => times(100, () => 1009 * draw(1, 90) + 2 * draw(0, 3))),
  whole('near a grid, up to 10^15, n = 200', 100, (draw) =>
    times(200, () => 10 ** 12 * draw(1, 1000) + draw(0, 10 ** 6)),
  ),
  {
    name: 'room for a few jobs on M1: 96-bit, n = 100, s = 80',
    targetMs: 100,
    speeds: [rational(80)],
    sizes(seed) {
      const random = randomFrom(seed);
      return { scaled: times(100, () => uniformBigInt(random, 1n, 2n ** 96n)), denominator: 1n };
    },
  },
];

export const SMALL_FAMILIES: Family[] = [uniform('up to 100', 20, 0.05), uniform('up to 10^7', 20, 0.05)];

/**
 * Test durations as a test runner saves them: differences of two floating-point readings of a nanosecond clock that has
 * been running for `uptime` seconds, printed with up to 17 digits.
 */
function durations(n: number, uptime: number, longest: number): Family {
  const sizes = (seed: number): Sizes => {
    const draw = drawing(seed);
    let now = uptime * 1e9;
    return sizesOf(
      times(n, () => {
        const start = now;
        now += Math.round(longest * 1e9 * 10 ** (-draw(0, 4e9) / 1e9));
        return parseDecimal(String(now / 1e9 - start / 1e9))!;
      }),
    );
  };
  return { name: `17-digit durations, n = ${n}`, targetMs: 100, sizes };
}

export const DURATION_FAMILIES: Family[] = [durations(59, 10, 100), durations(319, 100_000, 2)];
