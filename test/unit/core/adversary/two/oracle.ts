// Slow and plain twins of the adversary. They use none of its code.
import fc from 'fast-check';
import { a, b } from '../../../../../src/core/bounds/cover';
import { ONE, rational, toNumber } from '../../../../../src/core/numbers/rational';
import { compareReals } from '../../../../../src/core/numbers/real';
import { ratioOf } from '../../../../../src/core/model/objective';
import { layOut } from '../../../../../src/core/model/pattern';

export const COVER = { name: 'cover' } as const;
export const MAKESPAN = { name: 'makespan' } as const;
export const norm = (top, bottom = 1) => ({ name: 'norm', p: rational(top, bottom) }) as const;

export const text = (real) => (typeof real === 'number' ? String(real) : real.toFraction());
export const larger = (a, b) => (compareReals(a, b) >= 0 ? a : b);
export const jobCount = (instance) => instance.reduce((sum, { count }) => sum + count, 0);

const corners = [1n, 2n, 3n, 4n, 5n, 6n, 7n, 8n].flatMap((k) => [a(k), b(k + 1n)]);
/** Each a(k) and b(k) to k = 8, the midpoints between them, and two speeds on the last piece of c(s). */
export const paperSpeeds = [
  ...corners,
  ...corners.slice(1).map((corner, at) => corner.add(corners[at]).div(2)),
  rational(2),
  rational(7, 2),
];

export const speeds = fc.oneof(
  fc.tuple(fc.nat(60), fc.integer({ min: 1, max: 24 })).map(([more, bottom]) => rational(bottom + more, bottom)),
  fc.nat(12).map((tenths) => rational(10 + tenths, 10)),
);
export const digits = (minLength, maxLength) => fc.string({ unit: fc.constantFrom('1', '2'), minLength, maxLength });
export const patterns = fc.record({
  // Rules that start well are the ones whose worst case comes late.
  prefix: fc.tuple(fc.constantFrom('', '2', '21', '211', '12'), digits(0, 4)).map((parts) => parts.join('')),
  period: fc.array(fc.record({ block: digits(1, 3), times: fc.bigInt(1n, 5n) }), { minLength: 1, maxLength: 3 }),
});

/** How many of the first k jobs go to M1, for each k up to n. */
export function slowCounts(pattern, n) {
  const counts = [0];
  for (const machine of layOut(pattern, n)) counts.push(counts.at(-1) + 1 - machine);
  return counts;
}

/** The ratio of two schedules of whole sizes, from the total and the work that each puts on M1. */
export function ratioAt(objective, s, total, ruleWork, offlineWork) {
  const loads = (work) => [rational(work), rational(total - work).div(s)];
  return ratioOf(objective, loads(ruleWork), loads(offlineWork));
}

/** The rule's true ratio on these whole sizes, largest first, over every subset sum. */
export function instanceRatio(objective, s, pattern, sizes: bigint[]) {
  const machines = layOut(pattern, sizes.length);
  const total = sizes.reduce((sum, size) => sum + size, 0n);
  const ruleWork = sizes.reduce((sum, size, rank) => (machines[rank] === 0 ? sum + size : sum), 0n);
  const sums = sizes.reduce((found, size) => new Set([...found].flatMap((sum) => [sum, sum + size])), new Set([0n]));
  return [...sums].map((work) => ratioAt(objective, s, total, ruleWork, work)).reduce(larger);
}

/** An adversary's instance in whole sizes, and the ratio that its own offline schedule gives. */
export function unpack(objective, s, pattern, instance) {
  const scale = instance.reduce((product, { size }) => product * size.d, 1n);
  const whole = ({ size }) => (size.n * scale) / size.d;
  const sizes = instance.flatMap((group) => Array(group.count).fill(whole(group)));
  const machines = layOut(pattern, sizes.length);
  const sum = (values) => values.reduce((total, value) => total + value, 0n);
  const ruleWork = sum(sizes.filter((_, rank) => machines[rank] === 0));
  const offlineWork = sum(instance.map((group) => whole(group) * BigInt(group.offline[0])));
  return { sizes, ratio: ratioAt(objective, s, sum(sizes), ruleWork, offlineWork) };
}

/** The worst ratio on up to k jobs for each k to n, by every two-size instance and every offline split: O(n⁴). */
export function slowWorst(objective, s, pattern, n) {
  const x = slowCounts(pattern, n).map(BigInt);
  const excess = (onSlow, jobs) => BigInt(onSlow) * s.n - BigInt(jobs - onSlow) * s.d;
  const ratios = [ONE];
  for (let j = 1; j <= n; j++) {
    let worst = ratios[j - 1];
    for (let v = 0; v <= j; v++) {
      worst = larger(worst, ratioAt(objective, s, BigInt(j), x[j], BigInt(v)));
      for (let i = 1; i < j; i++) {
        for (let u = Math.max(0, v - (j - i)); u <= Math.min(i, v); u++) {
          const [head, tail] = [excess(u, i), excess(v, j)];
          if (head * tail >= 0n) continue;
          const [alpha, beta] = head < 0n ? [tail, -head] : [-tail, head];
          const mix = (first, second) => alpha * BigInt(first) + beta * BigInt(second);
          worst = larger(worst, ratioAt(objective, s, mix(i, j), mix(x[i], x[j]), mix(u, v)));
        }
      }
    }
    ratios.push(worst);
  }
  return ratios;
}

/** The worst makespan ratio on up to n jobs, by the four extreme offline splits of every pair of ranks: O(n²). */
export function quadraticWorstMakespan(s, pattern, n) {
  const [x, a, b] = [slowCounts(pattern, n), Number(s.n), Number(s.d)];
  const below = (jobs) => Math.ceil((jobs * b) / (a + b)) - 1;
  const above = (jobs) => Math.floor((jobs * b) / (a + b)) + 1;
  let [top, bottom] = [1n, 1n];
  const offer = (total, ruleWork, offlineWork) => {
    const [rule, offline] = [ruleWork, offlineWork].map((work) => BigInt(Math.max(work * a, (total - work) * b)));
    if (total * a > Number.MAX_SAFE_INTEGER) throw new RangeError('too large for floats to be exact');
    if (rule * bottom > top * offline) [top, bottom] = [rule, offline];
  };
  for (let j = 1; j <= n; j++) {
    for (let v = 0; v <= j; v++) offer(j, x[j], v);
    for (let i = 1; i < j; i++) {
      const extremes = [
        [below(i), below(i) + j - i],
        [above(i), above(i)],
        [Math.max(0, above(j) - (j - i)), above(j)],
        [Math.min(i, below(j)), below(j)],
      ];
      for (const [u, v] of extremes) {
        const [head, tail] = [u * (a + b) - i * b, v * (a + b) - j * b];
        if (head * tail >= 0 || u > i || v < u || v - u > j - i) continue;
        const mix = (first, second) => Math.abs(tail) * first + Math.abs(head) * second;
        offer(mix(i, j), mix(x[i], x[j]), mix(u, v));
      }
    }
  }
  return rational(top, bottom);
}

/** A lower estimate of the worst l_p ratio: every two-size instance with the small size on a grid, in plain floats. */
export function gridWorstNorm(p: number, s, pattern, n, steps) {
  const [x, speed] = [slowCounts(pattern, n), toNumber(s)];
  const value = (slow, total) => (slow ** p + (Math.abs(total - slow) / speed) ** p) ** (1 / p);
  let worst = 1;
  for (let j = 1; j <= n; j++) {
    for (let i = 1; i <= j; i++) {
      for (let step = 1; step <= steps; step++) {
        const small = step / steps;
        const total = i + small * (j - i);
        let optimum = Infinity;
        for (let u = 0; u <= i; u++)
          for (let t = 0; t <= j - i; t++) optimum = Math.min(optimum, value(u + small * t, total));
        worst = Math.max(worst, value(x[i] + small * (x[j] - x[i]), total) / optimum);
      }
    }
  }
  return worst;
}

/** FUZZ_RUNS raises the number of runs. A property that is `cost` times slower than most gets fewer of them. */
export function seeded(runs, cost = 1) {
  return { seed: 20260, numRuns: Math.max(runs, Math.floor(Number(process.env.FUZZ_RUNS ?? 0) / cost)) };
}
