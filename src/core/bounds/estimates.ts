// Lemmas 3.2 and 3.3: what the paper's proof knows about one instance. P is the sum of all jobs after the third.
import { rational, ZERO, type Rational } from '../numbers/rational';

export interface Estimates {
  /** Lemma 3.2 (1): where it applies, OPT ≥ value. */
  optimumAtLeast: { applies: boolean; value: Rational };
  /** Lemma 3.2 (2): where it applies, OPT = value. */
  optimumEquals: { applies: boolean; value: Rational };
  /** Lemma 3.3: lower bounds on the two loads of Procedure(k). */
  loadsAtLeast: Rational[];
}

/** `largest` holds p1, p2 and p3, or as many of them as there are. k is at least 1. */
export function estimatesOf(largest: Rational[], total: Rational, s: Rational, k: bigint): Estimates {
  const [p1 = ZERO, p2 = ZERO, p3 = ZERO] = largest;
  const P = total.sub(p1).sub(p2).sub(p3);
  const pairOnFast = p2.add(p3).div(s);
  return {
    optimumAtLeast: { applies: p1.gte(pairOnFast), value: pairOnFast },
    optimumEquals: { applies: p1.add(P).lte(pairOnFast), value: p1.add(P) },
    loadsAtLeast: [rational(k + 1n, 2n * k + 1n).mul(total.sub(p1)), p1.add(rational(k, 2n * k + 1n).mul(P)).div(s)],
  };
}
