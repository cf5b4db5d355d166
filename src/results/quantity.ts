import * as v from 'valibot';
import { LIMITS } from '../core/limits';
import { formatRational, parseRational, quotientToNumber, toNumber } from '../core/numbers/rational';
import { isRational, type Real, type RealRange } from '../core/numbers/real';
import { described, Float, SLACK } from './shape';

/** Room for a ratio of two sums over the longest common denominator. */
const LONGEST_EXACT = 6 * LIMITS.denominatorDigits;
const AN_EXACT_NUMBER = 'an exact number such as "39/23"';

function exactText(form: RegExp): v.GenericSchema<string> {
  const limit = v.maxLength<string, number, string>(LONGEST_EXACT, AN_EXACT_NUMBER);
  return v.pipe(v.string(AN_EXACT_NUMBER), limit, v.regex(form, AN_EXACT_NUMBER));
}

export const FractionText = exactText(/^\d+(\/[1-9]\d*)?$/);
export const SignedFractionText = exactText(/^-?\d+(\/[1-9]\d*)?$/);
export const ExactText = exactText(/^(inf|\d+(\/[1-9]\d*)?)$/);

const QuantityFields = v.object({
  exact: described('A fraction, a whole number or "inf". Null for an approximation.', v.nullable(ExactText)),
  approx: described('Null for infinity, and past the range of floats.', v.nullable(Float)),
});
export type Quantity = v.InferOutput<typeof QuantityFields>;
export const Quantity = v.pipe(
  QuantityFields,
  v.check(partsAgree, 'has an exact and an approximate value that differ'),
);

export const FiniteQuantity = v.pipe(
  Quantity,
  v.check(({ exact }) => exact !== 'inf', 'is infinite'),
);

const RangeFields = v.object({ low: Quantity, high: Quantity });
export type Range = v.InferOutput<typeof RangeFields>;
export const Range = v.pipe(
  RangeFields,
  v.check(isOrdered, 'ends below its start'),
  v.description('A proven low and high. They are equal once the value is proven.'),
);

export type Brief = v.InferOutput<typeof Brief>;
export const Brief = described(
  'A quantity in a long series: its exact text, or else its approximation.',
  v.union([ExactText, Float], 'an exact or an approximate number'),
);

/** Not reduced, since a greatest common divisor of long numbers is slow. */
function termsOf(fraction: string): [top: bigint, bottom: bigint] {
  const [top, bottom = '1'] = fraction.split('/');
  return [BigInt(top), BigInt(bottom)];
}

export function isAtMost(first: string, second: string): boolean {
  const [firstTop, firstBottom] = termsOf(first);
  const [secondTop, secondBottom] = termsOf(second);
  return firstTop * secondBottom <= secondTop * firstBottom;
}

/** Figures are drawn from `approx` and labelled from `exact`, so an edit to one alone would make them disagree. */
function partsAgree({ exact, approx }: Quantity): boolean {
  if (exact === null) return true;
  const float = exact === 'inf' ? Infinity : quotientToNumber(...termsOf(exact));
  if (approx === null) return float === Infinity || (float === 0 && exact !== '0');
  return Math.abs(float - approx) <= SLACK * approx;
}

function isOrdered({ low, high }: Range): boolean {
  if (low.exact === 'inf') return high.exact === 'inf';
  return low.approx === null || high.approx === null || low.approx * (1 - SLACK) <= high.approx;
}

export function toQuantity(value: Real): Quantity {
  if (value === Infinity) return { exact: 'inf', approx: null };
  if (!isRational(value)) return { exact: null, approx: Number.isNaN(value) ? null : value };
  const approx = toNumber(value);
  const inRange = Number.isFinite(approx) && (approx !== 0 || value.n === 0n);
  return { exact: formatRational(value), approx: inRange ? approx : null };
}

export function toRange({ low, high }: RealRange): Range {
  return { low: toQuantity(low), high: toQuantity(high) };
}

/** Null for an approximation past the range of floats. */
export function toBrief(quantity: Quantity): Brief | null {
  return quantity.exact ?? quantity.approx;
}

export function fromBrief(brief: Brief): Real {
  if (typeof brief === 'number') return brief;
  return brief === 'inf' ? Infinity : (parseRational(brief) ?? NaN);
}

/** Whether both ends are written alike. Two approximations can coincide while a search is open: see `proven`. */
export function isClosed({ low, high }: Range): boolean {
  return low.exact === high.exact && low.approx === high.approx;
}
