// A slow and plain twin of the searches on three machines. It uses none of their code.
import fc from 'fast-check';
import { UNLIMITED } from '../../../../../src/core/budget';
import { patternOf } from '../../../../../src/core/model/pattern';
import { parseRational, rational } from '../../../../../src/core/numbers/rational';
import { COVER, MAKESPAN, text } from '../two/oracle';

export const runs = (usual) => ({ seed: 12, numRuns: Number(process.env.FUZZ_RUNS ?? usual) });
export const range = ({ low, high }) => [text(low), text(high)];
export const speedsOf = (m, max = 4) => fc.array(fc.integer({ min: 1, max }), { minLength: m, maxLength: m });
export const SPEEDS_BEYOND_FLOATS = [
  [1, 1, `${10n ** 30n + 1n}/${10n ** 30n}`],
  [1, 10n ** 400n, 3],
];
export const objectives = fc.constantFrom(COVER, MAKESPAN);

/** Speeds may be whole numbers, or texts such as '3/2'. */
export function questionOf(objective, speeds, n = undefined, budget = UNLIMITED) {
  return { objective, machines: { speeds: speeds.map((speed) => parseRational(String(speed))) }, n, budget };
}

/** A budget that ends after it has been asked so many times, however busy the computer is. */
export function budgetOfCalls(calls) {
  return { expired: () => calls-- <= 0, remaining: () => Math.max(0, calls) };
}

/** Rules on m machines. Most start by giving each machine a job, since the others have an early worst case. */
export function rulesOn(m) {
  const names = [...'123456789'.slice(0, m)];
  const ranks = (maxLength) => fc.string({ unit: fc.constantFrom(...names), maxLength });
  const round = fc.shuffledSubarray(names, { minLength: m }).map((order) => order.join(''));
  const mostly = fc.oneof({ arbitrary: round, weight: 5 }, ranks(m));
  return fc
    .tuple(mostly, ranks(3), mostly, ranks(5))
    .map(([start, more, first, rest]) => patternOf(start + more, first + rest || '1'));
}

export function* everyAssignment(n) {
  for (let code = 0; code < 3 ** n; code++) yield Array.from({ length: n }, (_, at) => Math.floor(code / 3 ** at) % 3);
}

const determinant = (a, b, c) =>
  a[0] * (b[1] * c[2] - b[2] * c[1]) - a[1] * (b[0] * c[2] - b[2] * c[0]) + a[2] * (b[0] * c[1] - b[1] * c[0]);

/**
 * For every offline schedule of n jobs, each vertex of the ranked sizes that give it the value 1. A rule's work on a
 * machine is linear in the sizes, so one of these is a worst instance. The sizes are whole numbers over `scale`.
 */
export function everyVertex(objective, speeds, n) {
  const slack = objective === COVER ? -1 : 1;
  const found = new Map();
  for (const schedule of everyAssignment(n)) {
    const countsAt = (rank) => [0, 1, 2].map((machine) => schedule.slice(0, rank).filter((b) => b === machine).length);
    const columns = [
      ...schedule.map((_, at) => ({ rank: at + 1, counts: countsAt(at + 1) })),
      ...[0, 1, 2].map((machine) => ({ rank: 0, counts: [0, 1, 2].map((b) => (b === machine ? slack : 0)) })),
    ];
    for (let i = 0; i < n; i++) {
      for (let j = i + 1; j < columns.length; j++) {
        for (let k = j + 1; k < columns.length; k++) {
          const basis = [columns[i], columns[j], columns[k]];
          const [a, b, c] = basis.map(({ counts }) => counts);
          const scale = determinant(a, b, c);
          const amounts = [determinant(speeds, b, c), determinant(a, speeds, c), determinant(a, b, speeds)];
          if (scale === 0 || amounts.some((amount) => amount * scale < 0)) continue;
          const sizes = schedule.map((_, at) =>
            basis.reduce((size, { rank }, place) => size + (rank > at ? Math.abs(amounts[place]) : 0), 0),
          );
          found.set(`${sizes}/${scale}`, { sizes, scale: Math.abs(scale) });
        }
      }
    }
  }
  return [...found.values()];
}

/** The worst ratio of an assignment, as a `Rational` or `Infinity`. */
export function worstOverVertices(objective, speeds, vertices, assignment) {
  let worst = [1, 1];
  for (const { sizes, scale } of vertices) {
    const work = [0, 0, 0];
    sizes.forEach((size, at) => (work[assignment[at]] += size));
    for (const [machine, speed] of speeds.entries()) {
      const ratio = objective === COVER ? [speed * scale, work[machine]] : [work[machine], speed * scale];
      if (ratio[0] * worst[1] > worst[0] * ratio[1]) worst = ratio;
    }
  }
  return worst[1] === 0 ? Infinity : rational(worst[0], worst[1]);
}
