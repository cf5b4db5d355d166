import { bitLength } from '../../numbers/integers';
import { rational, type Rational } from '../../numbers/rational';
import { finiteExponent, type Objective } from '../../objective';
import { compareIntegers } from '../order';
import { compareNorms, type LoadPair } from './compare-norms';
import { enclosePower } from './enclose-power';

/** An objective as a function of the scaled work on M1, a whole number from 0 to the total. */
export interface Goal {
  /** The value improves up to this work, and worsens from the next one on. */
  cut: bigint;
  /** Whether swapping the machines keeps the value, so that the works up to `cut` are all there is to search. */
  symmetric: boolean;
  /** Negative if work `a` is better than work `b`, and 0 if they are exactly as good. */
  compare(a: bigint, b: bigint): number;
}

export function goalOf(total: bigint, s: Rational, objective: Objective): Goal {
  const loadsAt = (work: bigint): LoadPair => {
    const [slow, fast] = [work * s.n, (total - work) * s.d];
    return slow > fast ? [slow, fast] : [fast, slow];
  };
  const symmetric = s.n === s.d;
  const balanced = (total * s.d) / (s.n + s.d);
  if (objective.name === 'cover') {
    return { cut: balanced, symmetric, compare: (a, b) => compareIntegers(loadsAt(b)[1], loadsAt(a)[1]) };
  }
  const p = finiteExponent(objective);
  if (!p) return { cut: balanced, symmetric, compare: (a, b) => compareIntegers(loadsAt(a)[0], loadsAt(b)[0]) };
  const compare: Goal['compare'] = (a, b) => compareNorms(loadsAt(a), loadsAt(b), p);
  if (p.n === p.d) return { cut: 0n, symmetric, compare };
  return { cut: symmetric ? balanced : normCut(total, s, p, compare), symmetric, compare };
}

/** The ideal work is total · x / (1 + x), with x = (1/s)^(p/(p−1)). It is enclosed until its whole part is known. */
function normCut(total: bigint, s: Rational, p: Rational, compare: Goal['compare']): bigint {
  const conjugate = rational(p.n, p.n - p.d);
  for (let bits = bitLength(total) + 20; ; bits *= 2) {
    const one = 1n << BigInt(bits);
    const x = enclosePower(s.d, s.n, conjugate, bits);
    const [low, high] = [(total * x.low) / (one + x.low), (total * x.high) / (one + x.high)];
    if (low === high) return low;
    // The ideal may be exactly whole, which no enclosure shows. The norm is convex, so the better of the two will do.
    if (low + 1n === high) return compare(high, low) <= 0 ? high : low;
  }
}
