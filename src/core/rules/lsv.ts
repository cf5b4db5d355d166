// Our reconstruction of the general rule of Liu, Sidney and van Vliet (1996), for the makespan on identical machines.
import { patternOf, sequenceOf, type Pattern } from '../model/pattern';
import { ONE, rational, type Rational } from '../numbers/rational';

/** L = m + ⌈m/2⌉. */
function roundLength(m: number): number {
  return m + Math.ceil(m / 2);
}

/**
 * Machine i takes rank i, the ranks 2m + 1 − i + tL and, if i > ⌊m/2⌋, the ranks 3m + 1 − i + tL.
 * For m = 3 that is `123(32132)`.
 */
export function lsv(m: number): Pattern {
  const upwards = Array.from({ length: m }, (_, machine) => machine);
  const downwards = upwards.toReversed();
  const period = [...downwards, ...downwards].slice(0, roundLength(m));
  return patternOf(sequenceOf(upwards), sequenceOf(period));
}

/** Its competitive ratio, 1 + (m − 1)/L. docs/mathematics.md has the proof for every m. */
export function lsvRatio(m: number): Rational {
  return ONE.add(rational(m - 1, roundLength(m)));
}
