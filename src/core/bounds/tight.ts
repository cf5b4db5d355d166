import { areIdentical, pairOf, type Machines } from '../model/machines';
import { finiteExponent, type Objective } from '../model/objective';
import { ONE, rational, TWO, type Rational } from '../numbers/rational';
import type { Real } from '../numbers/real';
import { coverBound } from './cover';
import { HE_TAN, LIU_SIDNEY_VAN_VLIET } from './identical';
import { normBound } from './norm';

export interface TightBound {
  value: Real;
  source: string;
}

/** The literature's tight bound on ordinal rules, where it has one. */
export function tightBound(objective: Objective, machines: Machines): TightBound | undefined {
  const pair = pairOf(machines);
  if (pair) return boundOnPair(objective, pair.s);
  if (machines.speeds.length > 3 || !areIdentical(machines) || finiteExponent(objective)) return undefined;
  if (objective.name === 'cover') return { value: TWO, source: HE_TAN };
  return { value: rational(7, 5), source: LIU_SIDNEY_VAN_VLIET };
}

function boundOnPair(objective: Objective, s: Rational): TightBound | undefined {
  if (objective.name === 'cover') return { value: coverBound(s), source: 'Theorem 3.1' };
  if (!s.equals(ONE)) return undefined;
  if (objective.name === 'norm') return { value: normBound(objective.p), source: 'Theorem 4.1' };
  return { value: normBound('inf'), source: LIU_SIDNEY_VAN_VLIET };
}
