// What the literature has on three or more identical machines.
import { areIdentical, type Machines } from '../model/machines';
import { finiteExponent, type Objective } from '../model/objective';
import { lcm } from '../numbers/integers';
import { ceil, rational, type Rational } from '../numbers/rational';

export const LIU_SIDNEY_VAN_VLIET = 'Liu, Sidney and van Vliet 1996';
export const HE_TAN = 'He and Tan 2002';

/** Published bounds on the best ordinal rule's ratio that do not meet. */
export interface LooseBounds {
  low?: Rational;
  high: Rational;
  source: string;
}

/** H_m = 1 + 1/2 + … + 1/m. */
export function harmonic(m: number): Rational {
  const terms = Array.from({ length: m }, (_, at) => BigInt(at + 1));
  const denominator = terms.reduce(lcm);
  const numerator = terms.reduce((sum, term) => sum + denominator / term, 0n);
  return rational(numerator, denominator);
}

/** For four or more identical machines. The makespan's lower bound of 3/2 is for large m, and we do not know how large. */
export function looseBounds(objective: Objective, machines: Machines): LooseBounds | undefined {
  const m = machines.speeds.length;
  if (m < 4 || finiteExponent(objective) || !areIdentical(machines)) return undefined;
  if (objective.name !== 'cover') return { high: rational(5, 3), source: LIU_SIDNEY_VAN_VLIET };
  const low = harmonic(m);
  return { low, high: rational(ceil(low) + 1n), source: HE_TAN };
}
