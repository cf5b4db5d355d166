// Reads the fields of a saved proof, which may hold anything. It has fractions of its own, so that a fault in the
// arithmetic of the search cannot hide itself here.
import { excerpt, InputError } from '../errors';

/** top / bottom, neither negative, and not reduced. `bottom` is 0 for ∞. */
export type Fraction = [top: bigint, bottom: bigint];

export interface Group {
  size: Fraction;
  count: number;
}

export function compare([a, b]: Fraction, [c, d]: Fraction): number {
  return Number(a * d > c * b) - Number(a * d < c * b);
}

export function formatFraction([top, bottom]: Fraction): string {
  if (bottom === 0n) return 'inf';
  let [divisor, rest] = [top, bottom];
  while (rest !== 0n) [divisor, rest] = [rest, divisor % rest];
  return bottom === divisor ? `${top / divisor}` : `${top / divisor}/${bottom / divisor}`;
}

export function damaged(what: string, expected: string, value: unknown): InputError {
  const found = typeof value === 'string' ? `"${excerpt(value)}"` : typeof value === 'number' ? value : undefined;
  const message = `${what} should be ${expected}${found === undefined ? '' : `, not ${found}`}. Run best again and save it.`;
  return new InputError('damaged-proof', message);
}

export function field(value: unknown, name: string): unknown {
  return typeof value === 'object' && value !== null ? (value as Record<string, unknown>)[name] : undefined;
}

export function readPair(value: unknown, what: string): [unknown, unknown] {
  if (!Array.isArray(value) || value.length !== 2) throw damaged(what, 'a list with one entry for each machine', value);
  return [value[0], value[1]];
}

/** A ratio can have several times the 1,000 digits of a speed. */
const FRACTION = /^(\d{1,10000})(?:\/([1-9]\d{0,9999})|\.(\d{1,10000}))?$/;

function readFraction(text: unknown, what: string): Fraction {
  const match = typeof text === 'string' ? FRACTION.exec(text) : null;
  if (!match) throw damaged(what, 'an exact number such as 5/3', text);
  const [, whole, bottom = '1', decimals = ''] = match;
  return [BigInt(whole + decimals), BigInt(bottom + '0'.repeat(decimals.length))];
}

/** The exact value of a quantity. People read the decimal beside it too, so that has to agree to nine places. */
export function readQuantity(value: unknown, what: string): Fraction {
  const [exact, approx] = [field(value, 'exact'), field(value, 'approx')];
  const fraction: Fraction = exact === 'inf' ? [1n, 0n] : readFraction(exact, what);
  const [top, bottom] = fraction;
  const float = bottom === 0n ? Infinity : Number(`${(top * 10n ** 20n) / bottom}e-20`);
  const agrees = typeof approx === 'number' && float < Infinity && Math.abs(approx - float) <= 1e-9 * float;
  if (approx !== null && !agrees) throw damaged(`${what}, as a decimal,`, `that of ${excerpt(String(exact))}`, approx);
  return fraction;
}

/** The search writes two sizes at most. This leaves room for a proof written by hand, and keeps a check quick. */
const MOST_GROUPS = 16;

/** `15 x 3, 8`; '' for no jobs. */
export function readJobs(text: unknown, what: string): Group[] {
  const parts = typeof text === 'string' ? text.split(',', MOST_GROUPS + 1) : undefined;
  const expected = `up to ${MOST_GROUPS} sizes such as "15 x 3, 8"`;
  if (!parts || parts.length > MOST_GROUPS) throw damaged(what, expected, text);
  return (text === '' ? [] : parts).map((part) => {
    const match = /^(\S+)(?: x ([1-9]\d{0,8}))?$/.exec(part.trim());
    if (!match) throw damaged(what, expected, text);
    return { size: readFraction(match[1], what), count: Number(match[2] ?? 1) };
  });
}
