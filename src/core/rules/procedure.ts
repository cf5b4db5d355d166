// Section 3 of the paper: Procedure(k), and the choice of k.
import { a, b, indexOfA } from '../bounds/cover';
import { ONE, TWO, type Rational } from '../numbers/rational';
import { patternOf, type Pattern } from '../model/pattern';

/** Procedure(0) is `(21)`. Procedure(k) is `211`, then a period of k times `21` and a `1`. P(1) is Procedure(1). */
export function procedure(k: bigint): Pattern {
  if (k === 0n) return patternOf('', '21');
  if (k === 1n) return patternOf('', '211');
  return {
    prefix: '211',
    period: [
      { block: '21', times: k },
      { block: '1', times: 1n },
    ],
  };
}

/** The k that Lemmas 3.4 and 3.5 prove optimal: b(k) ≤ s < b(k+1). */
export function provenProcedure(s: Rational): bigint {
  if (s.gte(TWO)) return 0n;
  const k = indexOfA(s);
  return s.gte(b(k + 1n)) ? k + 1n : k;
}

/** The k that Section 3 prints: a(k) ≤ s < a(k+1). It exceeds c(s) for b(k) < s < a(k). */
export function printedProcedure(s: Rational): bigint {
  return s.gte(TWO) ? 0n : indexOfA(s);
}

/** A way to choose k. Procedure(k) is taken from `startOf(k)` up to `startOf(k + 1)`, and Procedure(0) from 2 on. */
export interface ProcedureSelection {
  select(s: Rational): bigint;
  startOf(k: bigint): Rational;
}

export const PROVEN_SELECTION: ProcedureSelection = {
  select: provenProcedure,
  startOf: (k) => (k === 1n ? ONE : b(k)),
};
export const PRINTED_SELECTION: ProcedureSelection = { select: printedProcedure, startOf: a };
