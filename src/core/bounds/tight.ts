import { pairOf, type Machines } from '../model/machines';
import { ONE } from '../numbers/rational';
import type { Real } from '../numbers/real';
import type { Objective } from '../model/objective';
import { coverBound } from './cover';
import { normBound } from './norm';

export interface TightBound {
  value: Real;
  source: string;
}

/** The literature's tight bound on ordinal rules. There is none for `norm` and `makespan` at s ≠ 1. */
export function tightBound(objective: Objective, machines: Machines): TightBound | undefined {
  const s = pairOf(machines)?.s;
  if (!s) return undefined;
  if (objective.name === 'cover') return { value: coverBound(s), source: 'Theorem 3.1' };
  if (!s.equals(ONE)) return undefined;
  if (objective.name === 'norm') return { value: normBound(objective.p), source: 'Theorem 4.1' };
  return { value: normBound('inf'), source: 'Liu, Sidney and van Vliet 1996' };
}
