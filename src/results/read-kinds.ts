// What each kind of stored result must hold.
import { brief, COMMON, finite, float, fraction, isAtMost, jobCount, jobRow, quantity } from './read-parts';
import { pattern, range, rule, schedule, share, tally, verdict } from './read-parts';
import { flag, listOf, oneOf, orNull, pairOf, record, such, text, where } from './read-shape';
import type { Fields, Shape } from './read-shape';
import type * as Types from './types';

type Kind = Types.Result['kind'];
type Of<K extends Kind> = Extract<Types.Result, { kind: K }>;

function result<K extends Kind>(kind: K, own: Omit<Fields<Of<K>>, keyof typeof COMMON | 'kind'>): Shape<Of<K>> {
  return record({ ...COMMON, kind: oneOf(kind), ...own } as unknown as Fields<Of<K>>);
}

const estimate = record<Types.Estimate>({
  source: text,
  condition: orNull(text),
  applies: flag,
  claim: text,
  actual: range,
  estimate: quantity,
});

const GROUP = /^\d{1,20000}(?:\/[1-9]\d{0,20000})?(?: x ([1-9]\d*))?$/;

/** The number of jobs in `15 x 3, 8`; NaN for text of another form. */
function countJobs(jobs: string): number {
  const counts = jobs === '' ? [] : jobs.split(', ').map((group) => GROUP.exec(group));
  return counts.reduce((sum, match) => sum + (match ? Number(match[1] ?? 1) : NaN), 0);
}

const prefix = such<string>('machine digits', (value) => typeof value === 'string' && /^[12]*$/.test(value));
const proofRow = where(
  record<Types.SavedProofRow>({ prefix, jobs: text, offline: pairOf(text), ratio: quantity }),
  (row) => {
    const count = countJobs(row.jobs);
    return count <= row.prefix.length && count === countJobs(row.offline[0]) + countJobs(row.offline[1]);
  },
  'has jobs that do not match its assignments',
);

const points = where(
  listOf(fraction),
  (all) => all.every((point, at) => isAtMost(all[at - 1] ?? '1', point)),
  'should rise from 1 or more',
);
const sweepValue: Shape<Types.SweepValue> = (value, path) =>
  (Array.isArray(value) ? pairOf(brief) : orNull(brief))(value, path);

const sampleSeries = record<Types.SampleSeries>({
  rule,
  mean: orNull(float),
  quantiles: listOf(record({ share, ratio: float })),
  histogram: listOf(tally),
  worst: orNull(record({ trial: tally, seed: float, ratio: range })),
  infinite: tally,
  aboveBound: tally,
});

/** Loosely, as a mean is a rounded sum. */
function fitsHistogram({ series, histogramRange: [, high] }: Types.SampleResult): boolean {
  const ratios = series.flatMap(({ mean, quantiles }) => [mean ?? 0, ...quantiles.map(({ ratio }) => ratio)]);
  return ratios.every((ratio) => ratio / 2 <= high);
}

const INSTANCE = { jobCount, total: finite, optimum: range, proven: flag, optimalSchedule: orNull(schedule) };
const SEARCH = { n: orNull(jobCount), numerical: flag };

export const KINDS: { [K in Kind]: Shape<Of<K>> } = {
  evaluation: result('evaluation', {
    ...INSTANCE,
    loads: pairOf(finite),
    value: finite,
    ratio: range,
    verdict,
    computedBound: orNull(range),
    rule,
    schedule,
    jobs: listOf(jobRow),
    estimates: listOf(estimate),
  }),
  assignment: result('assignment', { jobCount, rule, jobs: listOf(jobRow), guarantee: range }),
  bound: result('bound', { rule: orNull(rule) }),
  comparison: result('comparison', { ...INSTANCE, entries: listOf(record({ rule, schedule, ratio: range, verdict })) }),
  worst: result('worst', {
    ...SEARCH,
    ratio: range,
    verdict,
    rule,
    witness: listOf(record({ size: finite, count: jobCount })),
    witnessRatio: quantity,
    schedule,
    optimalSchedule: schedule,
    growth: listOf(record({ n: jobCount, ratio: brief })),
    searchedTo: jobCount,
  }),
  best: result('best', { ...SEARCH, ratio: range, rule: pattern, proof: listOf(proofRow), proofRowCount: tally }),
  sweep: where(
    result('sweep', {
      ...SEARCH,
      over: oneOf('s', 'p'),
      of: oneOf('evaluate', 'bound', 'worst', 'best'),
      points,
      series: listOf(record({ label: text, ordinal: flag, values: listOf(sweepValue) })),
      pointCount: tally,
      pointsDone: tally,
    }),
    (sweep) => sweep.series.every(({ values }) => values.length === sweep.points.length),
    'has a series without one value for each point',
  ),
  sample: where(
    result('sample', {
      jobCount,
      trials: tally,
      trialsDone: tally,
      unproven: tally,
      noise: finite,
      keepOrder: flag,
      histogramRange: where(pairOf(float), ([low, high]) => low <= high, 'ends below its start'),
      series: listOf(sampleSeries),
    }),
    fitsHistogram,
    'has a mean or a quantile past the end of its histogram',
  ),
};
