// A sheet's own counts, sums and averages are not jobs. A row is dropped only where its value bears that out.
import { quotientToNumber } from '../core/numbers/rational';
import type { Sizes } from '../core/model/sizes';
import { preambleOf, statisticOf, type Statistic } from './labels';
import { stateMachines } from './machines';
import { dropJobs, quoteWithLine, type FileReading } from './reading';
import { spanAt } from './spans';
import { speaksOfSizes } from './tables/headers';
import { checkTotal, isNear, sum } from './totals';
import type { DecimalMark } from './values/number';

/** How many rows a preamble, or a block of statistics, may have. */
const MOST_ROWS = 10;
/** Past so many rows, only the last are searched for the name of a summary. */
const MOST_SEARCHED = 10_000;
/** A sheet shows its figures rounded, and adds up sizes that it shows rounded. */
const ROUNDING = 0.01;
const EXACT = 1e-12;

/** The values that each statistic may have. */
const VALUES: Record<Statistic, (sizes: Float64Array) => number[]> = {
  sum: (sizes) => [sum(sizes)],
  mean: (sizes) => [sum(sizes) / sizes.length],
  median(sizes) {
    const sorted = sizes.slice().sort();
    return [(sorted[sizes.length >> 1] + sorted[(sizes.length - 1) >> 1]) / 2];
  },
  deviation(sizes) {
    const mean = sum(sizes) / sizes.length;
    const squares = sum(sizes.map((size) => (size - mean) ** 2));
    return [sizes.length, sizes.length - 1].map((divisor) => Math.sqrt(squares / divisor));
  },
  max: (sizes) => [sizes.reduce((a, b) => Math.max(a, b))],
  min: (sizes) => [sizes.reduce((a, b) => Math.min(a, b))],
  count: (sizes) => [sizes.length],
};

/** The sizes without such rows. Remarks on whatever else looks like one. */
export function withoutSummary(reading: FileReading, sizes: Sizes, mark: DecimalMark): Sizes {
  let kept = sizes;
  let values = approximate(sizes);
  const steps = [
    [subtotals, 'a sum of other rows'],
    [closingRows, 'a summary of the rows above'],
    [openingRows, 'a header with the number of jobs'],
  ] as const;
  for (const [find, reason] of steps) {
    const rows = find(reading, values);
    if (rows.length === 0) continue;
    kept = dropJobs(reading, kept, new Map(rows.map((job) => [job, reason])));
    values = approximate(kept);
  }
  remarkSuspects(reading, values);
  checkTotal(reading, values, mark);
  return kept;
}

function range(from: number, to: number): number[] {
  return Array.from({ length: to - from }, (_, at) => from + at);
}

/** `A Total` below its group, or `All` above the rest. A last total of all is left to `closingRows`. */
function subtotals({ names }: FileReading, values: Float64Array): number[] {
  if (names.length > 2 && statisticOf(names[0]) === 'sum' && isNear(values[0], sum(values.subarray(1)), ROUNDING)) {
    return [0];
  }
  const rows: number[] = [];
  for (let job = 0, group = 0; job < names.length; job++) {
    const closes = isNear(values[job], group, EXACT) && group > 0 && statisticOf(names[job]) === 'sum';
    if (closes) rows.push(job);
    group = closes ? 0 : group + values[job];
  }
  return rows.length > 1 ? rows : [];
}

function closingRows({ names }: FileReading, values: Float64Array): number[] {
  const count = names.length;
  let kept = count;
  while (kept > Math.max(1, count - MOST_ROWS) && statisticOf(names[kept - 1])) kept--;
  const fits = (job: number): boolean =>
    VALUES[statisticOf(names[job])!](values.subarray(0, kept)).some((value) => isNear(values[job], value, ROUNDING));
  // Among jobs that are named by letters, `n` is one more.
  while (!range(kept, count).every(fits) || (kept < count && names[kept].length === 1)) kept++;
  const unnamed = kept === count && count > 2 && names.indexOf('') === count - 1;
  if (unnamed && isNear(values[count - 1], sum(values.subarray(0, -1)), EXACT)) kept--;
  return range(kept, count);
}

/** `jobs: 5` and `machines: 2`; or a bare count above jobs that all have names. */
function openingRows(reading: FileReading, values: Float64Array): number[] {
  const { names } = reading;
  const isBare = !reading.hasHeader && names.length > 2 && names.lastIndexOf('') === 0;
  if (isBare && values[0] === names.length - 1) return [0];
  const kinds = names.slice(0, MOST_ROWS).map(preambleOf);
  const length = kinds.findIndex((kind) => kind !== 'jobs' && kind !== 'machines');
  // Jobs that are named by letters go on with o.
  const rows = /^o$/i.test(names[length]) ? [] : range(0, Math.max(0, length));
  if (!rows.some((job) => kinds[job] === 'jobs' && values[job] === names.length - length)) return [];
  for (const job of rows.filter((row) => kinds[row] === 'machines')) {
    if (Number.isInteger(values[job])) stateMachines(reading, values[job]);
  }
  return rows;
}

function remarkSuspects(reading: FileReading, values: Float64Array): void {
  const { names } = reading;
  const count = values.length;
  const remark = (job: number, what: string): void => {
    reading.notes.push(`The size ${quoteWithLine(reading, spanAt(reading.sizes, job))} ${what}, but counts as a job.`);
  };
  if (count > 1 && names.length > 0 && (preambleOf(names[0]) || speaksOfSizes(names[0])) && names[0] !== names[1]) {
    remark(0, 'is named like a header or a setting');
  }
  const last = names.at(-1)?.replace(/:$/, '') ?? '';
  if (count > 1 && last.length > 1 && preambleOf(last) === 'machines') remark(count - 1, 'is named like a setting');
  const ends = [
    ...range(0, Math.min(names.length, MOST_SEARCHED)),
    ...range(Math.max(0, names.length - MOST_ROWS), names.length),
  ];
  const named = ends.find((job) => names[job].length > 1 && statisticOf(names[job]));
  if (named !== undefined) remark(named, 'is named like a summary');

  // In a language that the labels do not know, only its value gives a total away.
  const first = Math.max(3, count - (names.some(Boolean) ? MOST_ROWS : 1));
  for (let job = first, above = sum(values.subarray(0, first)); job < count; above += values[job++]) {
    const unnamed = job === count - 1 && names.indexOf('') === job;
    if (job === named || above === 0 || !isNear(values[job], above, unnamed ? ROUNDING : EXACT)) continue;
    return remark(job, `${isNear(values[job], above, EXACT) ? 'equals' : 'is near'} the sum of those above`);
  }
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
