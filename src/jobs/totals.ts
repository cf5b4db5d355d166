// What a file says of its own total and count. Where the jobs fall short of either, rows were lost.
import { InputError } from '../core/errors';
import { toNumber } from '../core/numbers/rational';
import { amount } from './notes';
import { lineOf, quote, skip, type Reading } from './reading';
import { lastAtMost, textAt } from './text';
import type { Span } from './types';
import type { DecimalMark } from './values/number';
import { parseValue } from './values/value';

/** `n = 50`, `"jobs": 50`, `Number of jobs,50` or `50 jobs`. */
const STATED_COUNT =
  /(?:\bn"?\s*[=:]|(?:\b|_)(?:jobs|tasks)"?\s*[=:,;])[ \t]*(\d+)(?![.,]?\d)|(?<![\w.,]|\d )(\d+) (?:jobs|tasks)\b/i;
export const LONGEST_HEAD = 2000;

export function skipTotal(reading: Reading, value: Span): void {
  skip(reading, value, 'a total is not a job');
  reading.totals.push(value);
}

export function checkTotal(reading: Reading, values: Float64Array, mark: DecimalMark): void {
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

/** Looks in the titles and comments before `end`, the offset of the first job. */
export function checkStatedCount(reading: Reading, end: number, count: number): void {
  const match = STATED_COUNT.exec(reading.text.slice(0, Math.min(end, LONGEST_HEAD)));
  const stated = Number(match?.[1] ?? match?.[2]);
  if (!match || stated === count) return;
  const span = { start: match.index, end: match.index + match[0].length };
  reading.notes.push(
    `Line ${lineOf(reading, span)} speaks of ${amount(stated, 'job')}, not ${count}.${stated > count ? ' The file may be cut short.' : ''}`,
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
