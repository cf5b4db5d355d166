// Reading cells takes time in proportion to their length, whatever they say. The meter counts steps, not time, so a
// cell is refused on every machine or on none.
import { InputError } from '../../core/errors';
import { bitLength } from '../../core/numbers/integers';
import type { Rational } from '../../core/numbers/rational';

export interface Meter {
  left: number;
}

const SPARE_STEPS = 2_000_000;
const STEPS_PER_CHARACTER = 4;
const STEPS_PER_SHORT_NUMBER = 2;
const SHORT = 2n ** 64n;

export function meterFor(cells: { source: string }[]): Meter {
  return { left: cells.reduce((steps, { source }) => steps + STEPS_PER_CHARACTER * source.length, SPARE_STEPS) };
}

/** Pays for using a number. Reducing a long fraction takes about one step for each of its bits. */
export function charge(meter: Meter, { n, d }: Rational): void {
  spend(meter, STEPS_PER_SHORT_NUMBER + (n < SHORT && d < SHORT ? 0 : bitLength(n > d ? n : d) - 64));
}

export function spend(meter: Meter, steps: number): void {
  meter.left -= steps;
  if (meter.left >= 0) return;
  throw new InputError(
    'too-much-arithmetic',
    'This is too much arithmetic for one cell. Use shorter numbers, fewer of them, or more cells.',
  );
}
