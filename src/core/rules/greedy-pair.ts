// The greedy rules on the speeds 1 and s, where one number tells which machine is ahead.
import type { Rational } from '../numbers/rational';
import type { ObjectiveName } from '../model/objective';
import type { Integers } from '../model/sizes';
import type { Assignment } from '../model/work';

/** As `greedy`. A tie goes to M2. */
export function greedyOnPair(
  scaled: Integers,
  s: Rational,
  objective: ObjectiveName,
  sequence?: Uint32Array,
): Assignment {
  const machines = new Uint8Array(scaled.length);
  const looksAhead = objective !== 'cover';
  // In both loops `lead` is load(M1) − load(M2) in units of 1/s.n; a job adds size·s.n on M1, or takes size·s.d on M2.
  if (scaled instanceof Float64Array && staysSafe(scaled, s)) {
    const slow = Number(s.n);
    const fast = Number(s.d);
    const handicap = looksAhead ? slow - fast : 0;
    for (let step = 0, lead = 0; step < scaled.length; step++) {
      const job = sequence ? sequence[step] : step;
      machines[job] = lead + scaled[job] * handicap < 0 ? 0 : 1;
      lead += scaled[job] * (machines[job] === 0 ? slow : -fast);
    }
    return machines;
  }
  const handicap = looksAhead ? s.n - s.d : 0n;
  for (let step = 0, lead = 0n; step < scaled.length; step++) {
    const job = sequence ? sequence[step] : step;
    const size = BigInt(scaled[job]);
    machines[job] = lead + size * handicap < 0n ? 0 : 1;
    lead += size * (machines[job] === 0 ? s.n : -s.d);
  }
  return machines;
}

/** |lead| never passes largest·s.n: it grows only while it is negative, and falls only while near or above 0. */
function staysSafe(scaled: Float64Array, s: Rational): boolean {
  let largest = 1;
  for (let job = 0; job < scaled.length; job++) if (scaled[job] > largest) largest = scaled[job];
  return largest * Number(s.n) < 2 ** 51;
}
