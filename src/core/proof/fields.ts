// Reads the fields of a saved result, which may hold anything. `what` names the field in a message.
import { excerpt } from '../errors';
import type { Fraction } from './fractions';
import { cutShort, malformed, undecided } from './refusals';

/** With at most 10,000 machines, sums of such numbers stay exact. */
const LARGEST_COUNT = 1_000_000_000;

/** A ratio can have several times the 1,000 digits of a speed. */
const LONGEST_NUMBER = 20_001;
const FRACTION = /^(\d+)(?:\/([1-9]\d*)|\.(\d+))?$/;

export function field(value: unknown, name: string): unknown {
  return typeof value === 'object' && value !== null ? (value as Record<string, unknown>)[name] : undefined;
}

export function readList(value: unknown, what: string): unknown[] {
  if (!Array.isArray(value)) throw malformed(what, 'a list', value);
  return Array.from(value);
}

export function readPerMachine(value: unknown, machineCount: number, what: string): unknown[] {
  const list = readList(value, what);
  if (list.length !== machineCount) throw malformed(what, 'a list with one entry for each machine', undefined);
  return list;
}

export function readCount(value: unknown, what: string, least = 0, most = LARGEST_COUNT): number {
  if (typeof value === 'number' && Number.isInteger(value) && value >= least && value <= most) return value;
  throw malformed(what, `a whole number from ${least} to ${most}`, value);
}

/** Saved machines count from 1. The checker's count from 0. */
export function readMachine(value: unknown, machineCount: number, what: string): number {
  return readCount(value, what, 1, machineCount) - 1;
}

export function readFraction(text: unknown, what: string): Fraction {
  const match = typeof text === 'string' ? FRACTION.exec(text) : null;
  if (!match) throw malformed(what, 'an exact number such as 5/3', text);
  if (match[0].length > LONGEST_NUMBER) throw undecided(`${what} has too many digits to check.`);
  const [, digits, bottom = '1', decimals = ''] = match;
  return { top: BigInt(digits + decimals), bottom: BigInt(bottom + '0'.repeat(decimals.length)) };
}

export function readRatio(text: unknown, what: string): Fraction {
  return text === 'inf' ? { top: 1n, bottom: 0n } : readFraction(text, what);
}

/** The exact value of a quantity. People read the decimal beside it too, so that has to agree to nine digits. */
export function readQuantity(quantity: unknown, what: string): Fraction {
  const exact = field(quantity, 'exact');
  const approx = field(quantity, 'approx');
  if (exact === null) throw cutShort(`${what} was saved only as a decimal.`);
  const value = readRatio(exact, what);
  if (approx === null || agreesWith(value, approx)) return value;
  throw malformed(`${what}, as a decimal,`, `that of ${excerpt(String(exact))}`, approx);
}

export function readFiniteQuantity(quantity: unknown, what: string): Fraction {
  const value = readQuantity(quantity, what);
  if (value.bottom === 0n) throw malformed(what, 'finite', 'inf');
  return value;
}

function agreesWith({ top, bottom }: Fraction, approx: unknown): boolean {
  if (typeof approx !== 'number' || bottom === 0n) return false;
  // 400 places reach past the smallest float.
  const float = Number(`${(top * 10n ** 400n) / bottom}e-400`);
  return float < Infinity && Math.abs(approx - float) <= 1e-9 * float + Number.MIN_VALUE;
}
