// What a file says of its own total. Where the jobs fall short of it, rows were lost.
import { InputError } from '../core/errors';
import { toNumber } from '../core/numbers/rational';
import { amount } from './notes';
import { lineOf, quote, skip, type FileReading } from './reading';
import { lastAtMost, textAt } from './text';
import type { Span } from './types';
import type { DecimalMark } from './values/number';
import { parseValue } from './values/value';

export function skipTotal(reading: FileReading, value: Span): void {
  skip(reading, value, 'a total is not a job');
  reading.totals.push(value);
}

export function checkTotal(reading: FileReading, values: Float64Array, mark: DecimalMark): void {
  if (reading.totals.length !== 1) return;
  const [span] = reading.totals;
  const total = sum(values);
  const above = lastAtMost(reading.sizes.starts.subarray(0, values.length), span.start) + 1;
  const where = `The total on line ${lineOf(reading, span)}`;
  try {
    const stated = parseValue(textAt(reading.text, span), mark);
    if (!stated || isNear(toNumber(stated.size), total, 1e-9)) return;
    if (above > 0 && isNear(toNumber(stated.size), sum(values.subarray(0, above)), 1e-9)) {
      const below = amount(values.length - above, 'job');
      reading.notes.push(`${where} is that of the rows above it, but ${below} more came from below it.`);
      return;
    }
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
  const found = Number(total.toPrecision(12));
  reading.notes.push(
    `${where} is ${quote(reading, span)}, but the jobs add up to ${found}. Rows may be missing; if it is a job, rename it.`,
  );
}

export function sum(values: Float64Array): number {
  let total = 0;
  for (let at = 0; at < values.length; at++) total += values[at];
  return total;
}

export function isNear(value: number, expected: number, tolerance: number): boolean {
  return Number.isFinite(expected) && Math.abs(value - expected) <= tolerance * expected;
}
