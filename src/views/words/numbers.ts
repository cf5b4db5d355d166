// How every view writes a number. What is not marked with ≈ is exact, but for `formatDecimal` and the ends of a range.
import { parseDecimal } from '../../core/numbers/decimal';
import { isClosed, type Brief, type Quantity, type Range } from '../../results/quantity';
import { magnitudeOf, toDigits, type Digits, type Parts, type RoundingDirection } from '../../core/numbers/digits';

/** A quantity, its exact text such as a job's size, or a float, which counts as an approximation. */
export type Printable = Quantity | Brief;

const DIGITS = 8;
const LONGEST_FRACTION = 15;
const LONGEST_DECIMAL = 18;
const LONGEST_HEADLINE = 80;
/** A float this near a whole number may differ from it by rounding alone. */
const FLOAT_NOISE = -14;

/** The bare decimal, for the caller to mark. A value just beside 1 gets more digits, or is written `1 + 2.5e-30`. */
export function formatDecimal(value: Printable, digits = DIGITS): string {
  return decimalOf(value, digits).text;
}

/** The decimal, marked unless it is the value itself: `1.5`, `≈ 1.6956522`. */
export function formatRounded(value: Printable, digits = DIGITS): string {
  const { text, exact } = decimalOf(value, digits);
  return exact || !partsOf(value) ? text : `≈ ${text}`;
}

/** For ratios, bounds and speeds. Exact where that is short: `39/23`, `13/10`, `2 - 1e-30`, `≈ 1.0855388`. */
export function formatQuantity(value: Printable, digits = DIGITS): string {
  return exactText(value, 7) ?? formatRounded(value, digits);
}

/** For sizes and loads, which people write as decimals: `12.5`, but `310/13`. */
export function formatAmount(value: Printable, digits = DIGITS): string {
  return exactText(value, 0) ?? formatRounded(value, digits);
}

/** Exact and decimal, where they differ: `39/23 ≈ 1.6956522`, `3/2 = 1.5`, `2`, `≈ 1.0855388`. */
export function formatBoth(value: Printable, format = formatQuantity): string {
  const first = format(value);
  if (!first.includes('/')) return first;
  const { text, exact } = decimalOf(value, DIGITS);
  return `${first} ${exact ? '=' : '≈'} ${text}`;
}

/** For a headline: as `formatBoth`, but exact for as long as a line can hold it. */
export function formatFull(value: Printable, format = formatQuantity): string {
  const short = formatBoth(value, format);
  const exact = exactOf(value);
  if (!short.startsWith('≈') || exact === null || exact.length > LONGEST_HEADLINE) return short;
  const decimal = decimalOf(value, LONGEST_HEADLINE / 2);
  return `${decimal.exact && exact.includes('/') ? decimal.text : exact} ${short}`;
}

/** One value once closed. Else `low to high`, rounded outwards, so that it is still true and its ends differ. */
export function formatRange(range: Range, format: (value: Quantity) => string = formatQuantity): string {
  if (isClosed(range)) return format(range.low);
  const { low, high } = rangeEnds(range);
  return `${range.low.exact === null || range.high.exact === null ? '≈ ' : ''}${low} to ${high}`;
}

/** For a label: the ends of an open range to a few digits, rounded outwards. Undefined for a closed one. */
export function formatRoughRange(range: Range, digits: number): string | undefined {
  if (isClosed(range)) return undefined;
  const mark = range.low.exact === null || range.high.exact === null ? '≈ ' : '';
  return `${mark}${formatDirected(range.low, digits, 'down')} to ${formatDirected(range.high, digits, 'up')}`;
}

/** The one rounded decimal that all of an open range comes to, if it is that narrow. */
export function sharedDecimal(range: Range): string | undefined {
  const text = formatRounded(range.low);
  return !isClosed(range) && text.startsWith('≈') && text === formatRounded(range.high) ? text : undefined;
}

/** The ends of an open range as decimals rounded outwards, or as fractions where both are very short. */
function rangeEnds({ low, high }: Range): { low: string; high: string } {
  const a = partsOf(low);
  const b = partsOf(high);
  let needed = DIGITS;
  if (a && b && a.n > 0n && b.n * a.d > a.n * b.d) {
    const width = { n: b.n * a.d - a.n * b.d, d: a.d * b.d };
    needed = Math.min(Math.max(DIGITS, magnitudeOf(b) - magnitudeOf(width) + 2), 2 * DIGITS);
  }
  const end = (value: Quantity, rounding: RoundingDirection): string =>
    value.exact !== null && value.exact.length <= 7 ? formatQuantity(value) : formatDirected(value, needed, rounding);
  return { low: end(low, 'down'), high: end(high, 'up') };
}

/** A plain decimal that other programs can read, on the chosen side of the value. */
export function formatDirected(value: Printable, digits: number, rounding: RoundingDirection): string {
  const parts = partsOf(value);
  return parts ? signOf(value) + toDigits(parts, digits, rounding).text : withoutDigits(value);
}

/** `1,000,000`, whatever the locale. */
export function formatCount(count: number): string {
  return `${count}`.replace(/\B(?=(\d{3})+$)/g, ',');
}

/** `1 job`, `1,200 jobs`. */
export function countOf(count: number, noun: string): string {
  return `${formatCount(count)} ${noun}${count === 1 ? '' : 's'}`;
}

function exactOf(value: Printable): string | null {
  if (typeof value === 'object') return value.exact;
  return typeof value === 'string' ? value : null;
}

/** Only a formula's value and the points of a swept variable can be negative. Neither is the end of a range. */
function signOf(value: Printable): string {
  const float = typeof value === 'object' ? value.approx : value;
  return `${exactOf(value) ?? float}`.startsWith('-') ? '-' : '';
}

/** Without the sign. */
function partsOf(value: Printable): Parts | undefined {
  const exact = exactOf(value);
  if (exact !== null) {
    const match = /^-?(\d+)(?:\/([1-9]\d*))?$/.exec(exact);
    return match ? { n: BigInt(match[1]), d: BigInt(match[2] ?? 1) } : undefined;
  }
  const float = typeof value === 'object' ? value.approx : value;
  return typeof float === 'number' ? parseDecimal(`${Math.abs(float)}`) : undefined;
}

function withoutDigits(value: Printable): string {
  return exactOf(value) === 'inf' || value === Infinity ? '∞' : 'past the range of floats';
}

/** A fraction of up to `preferred` characters wins over an exact decimal. */
function exactText(value: Printable, preferred: number): string | undefined {
  const exact = exactOf(value);
  const parts = partsOf(value);
  if (exact === null || !parts) return undefined;
  if (exact.length <= (parts.d === 1n ? LONGEST_DECIMAL + 3 : preferred)) return exact;
  const decimal = decimalOf(value, LONGEST_DECIMAL);
  if (decimal.exact) return decimal.text;
  return exact.length <= LONGEST_FRACTION ? exact : undefined;
}

function decimalOf(value: Printable, digits: number): Digits {
  const parts = partsOf(value);
  if (!parts) return { text: withoutDigits(value), exact: exactOf(value) === 'inf' };
  const approximate = exactOf(value) === null;
  const rounded = toDigits(parts, digits);
  if (signOf(value)) return { text: `-${rounded.text}`, exact: rounded.exact && !approximate };
  const whole = rounded.exact ? undefined : /^([1-9])(\.0*)?$/.exec(rounded.text)?.[1];
  const decimal = (whole && besideWhole(parts, BigInt(whole), approximate)) || rounded;
  if (!approximate) return decimal;
  return { text: /^[1-9]$/.test(decimal.text) ? Number(decimal.text).toFixed(digits - 1) : decimal.text, exact: false };
}

/** Whether a ratio is 1 or just above it, and a speed 2 or just below it, is the very thing that a reader asks. */
function besideWhole(value: Parts, whole: bigint, approximate: boolean): Digits | undefined {
  const difference = value.n - whole * value.d;
  const gap = { n: difference < 0n ? -difference : difference, d: value.d };
  const magnitude = magnitudeOf(gap);
  if (approximate && magnitude < FLOAT_NOISE) return undefined;
  if (magnitude >= -10) return toDigits(value, 2 - magnitude);
  const { text, exact } = toDigits(gap, 2);
  return { text: `${whole} ${difference < 0n ? '-' : '+'} ${text}`, exact };
}
