// A sheet's own sums and averages are not jobs.
import { InputError } from '../core/errors';
import { quotientToNumber, toNumber } from '../core/numbers/rational';
import type { Sizes } from '../core/sizes';
import { lineOf, quote, skip, type Reading } from './reading';
import { spanAt } from './spans';
import { isDigit, textAt } from './text';
import type { Span } from './types';
import type { DecimalMark } from './values/number';
import { parseValue } from './values/value';

const TOTAL =
  /^[\s*_]*(?:(?:grand |sub[ -]?)?totals?(?: (?:time|size|duration|work|général))?|totale|totaal|(?:gesamt)?summe|gesamt|итого|合计|合計|[σ∑])[\s*_:=]*(?:\([^()]*\)[\s:]*)?$/i;

/** These could be the names of jobs, so the value must bear the label out. */
const STATISTICS: [label: RegExp, of: (sizes: Float64Array) => number][] = [
  [/^(?:sum\b.*|.*\btotal\b.*|all|overall)$/i, sum],
  [/^(?:mean|average|avg)\W*$/i, (sizes) => sum(sizes) / sizes.length],
  [/^max(?:imum)?\W*$/i, (sizes) => sizes.reduce((a, b) => Math.max(a, b))],
  [/^min(?:imum)?\W*$/i, (sizes) => sizes.reduce((a, b) => Math.min(a, b))],
  [/^count\W*$/i, (sizes) => sizes.length],
];
/** A sheet shows its total rounded. */
const ROUNDING = 0.005;

export function isTotalLabel(label: string): boolean {
  return label.length < 40 && label !== '' && !isDigit(label.charCodeAt(label.length - 1)) && TOTAL.test(label);
}

export function skipTotal(reading: Reading, value: Span): void {
  skip(reading, value, 'a total is not a job');
  reading.totals.push(value);
}

/** The sizes without the summary rows at their end. Remarks on whatever else looks like a total, or fails to be one. */
export function withoutSummary(reading: Reading, sizes: Sizes, mark: DecimalMark): Sizes {
  const { names } = reading;
  const count = sizes.scaled.length;
  const values = approximate(sizes);
  const statisticOf = (job: number): ((sizes: Float64Array) => number) | undefined =>
    STATISTICS.find(([label]) => names[job]?.length < 40 && label.test(names[job]))?.[1];

  let kept = count;
  while (kept > Math.max(1, count - STATISTICS.length) && statisticOf(kept - 1)) kept--;
  const fits = (job: number): boolean => isNear(values[job], statisticOf(job)?.(values.subarray(0, kept)), ROUNDING);
  const allFit = (): boolean => Array.from({ length: count - kept }, (_, at) => kept + at).every(fits);
  while (!allFit()) kept++;
  if (kept === count && count > 2 && isNear(values[count - 1], sum(values.subarray(0, -1)), 1e-12)) {
    if (names[count - 1] === '' && names.indexOf('') === count - 1) kept--;
    else if (count > 3 && values[count - 1] > 0) remark(reading, count - 1, 'equals the sum of those above');
  }
  const named = kept === count && statisticOf(count - 1) ? count - 1 : names.findIndex(isSumLabel);
  if (named >= 0 && named < kept) remark(reading, named, 'is named like a summary');

  for (let job = kept; job < count; job++) skip(reading, spanAt(reading.sizes, job), 'a summary of the rows above');
  checkTotal(reading, sum(values.subarray(0, kept)), mark);
  if (kept === count) return sizes;
  names.length = reading.records.count = kept;
  return { ...sizes, scaled: sizes.scaled.slice(0, kept) };
}

function isSumLabel(name: string): boolean {
  return name.length === 3 && name.toLowerCase() === 'sum';
}

function remark(reading: Reading, job: number, what: string): void {
  const size = spanAt(reading.sizes, job);
  reading.notes.push(`The size ${quote(reading, size)} on line ${lineOf(reading, size)} ${what}, but counts as a job.`);
}

/** A total that the jobs do not reach is the trace of rows that were lost. */
function checkTotal(reading: Reading, total: number, mark: DecimalMark): void {
  if (reading.totals.length !== 1) return;
  const [span] = reading.totals;
  try {
    const stated = parseValue(textAt(reading.text, span), mark);
    if (!stated || isNear(toNumber(stated.size), total, 1e-9)) return;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
  const found = Number(total.toPrecision(12));
  reading.notes.push(
    `The total on line ${lineOf(reading, span)} is ${quote(reading, span)}, but the jobs add up to ${found}. Rows may be missing; if it is a job, rename it.`,
  );
}

function approximate({ scaled, denominator }: Sizes): Float64Array {
  const divisor = Number(denominator);
  const values = new Float64Array(scaled.length);
  for (let job = 0; job < values.length; job++) {
    values[job] = Number(scaled[job]) / divisor;
    if (!Number.isFinite(values[job] + divisor)) values[job] = quotientToNumber(BigInt(scaled[job]), denominator);
  }
  return values;
}

function sum(values: Float64Array): number {
  let total = 0;
  for (let at = 0; at < values.length; at++) total += values[at];
  return total;
}

function isNear(value: number, expected: number | undefined, tolerance: number): boolean {
  return expected !== undefined && Number.isFinite(expected) && Math.abs(value - expected) <= tolerance * expected;
}
