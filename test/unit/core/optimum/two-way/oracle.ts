import fc from 'fast-check';
import { integerRoot } from '../../../../../src/core/numbers/integers';
import { rational, type Rational } from '../../../../../src/core/numbers/rational';
import type { Objective } from '../../../../../src/core/model/objective';

export const speeds = fc.constantFrom(
  ...[
    [1, 1],
    [13, 10],
    [4, 3],
    [2, 1],
    [3, 1],
    [50, 1],
  ].map(([top, bottom]) => rational(top, bottom)),
  rational(2n * 10n ** 30n - 1n, 10n ** 30n),
);

export const objectives = fc.constantFrom<Objective>(
  { name: 'cover' },
  { name: 'makespan' },
  { name: 'norm', p: 'inf' },
  ...[
    [1, 1],
    [2, 1],
    [3, 1],
    [40, 1],
    [3, 2],
    [7, 3],
  ].map(([top, bottom]) => ({ name: 'norm' as const, p: rational(top, bottom) })),
);

/** Ranks the scaled work on M1, least first, straight from the definitions. Roots keep 400 binary places. */
export function badnessOf(total: bigint, s: Rational, objective: Objective): (work: bigint) => bigint {
  return (work) => {
    const loads = [work * s.n, (total - work) * s.d].sort((a, b) => (a < b ? -1 : 1));
    if (objective.name === 'cover') return -loads[0];
    if (objective.name === 'makespan' || objective.p === 'inf') return loads[1];
    const { n, d } = objective.p;
    const power = (load: bigint) => (d === 1n ? load ** n : integerRoot((load ** n) << (400n * d), d));
    return power(loads[0]) + power(loads[1]);
  };
}
