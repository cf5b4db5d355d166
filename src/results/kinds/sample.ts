import * as v from 'valibot';
import { Common } from '../common';
import { RuleSummary } from '../parts';
import { FiniteQuantity, Range } from '../quantity';
import { Count, described, Flag, Float, JobCount, Share } from '../shape';

export type SampleSeries = v.InferOutput<typeof SampleSeries>;
const SampleSeries = v.object({
  rule: RuleSummary,
  mean: described('The statistics are floats, over the finite ratios.', v.nullable(Float)),
  quantiles: v.array(v.object({ share: Share, ratio: Float })),
  histogram: described('Counts over equal bins that fill histogramRange.', v.array(Count)),
  worst: described(
    "The worst trial. Its seed makes the generator give that trial's true sizes.",
    v.nullable(v.object({ trial: Count, seed: Float, ratio: Range })),
  ),
  infinite: described('Trials whose ratio is infinite.', Count),
  aboveBound: described('Trials proven to be above bound.', Count),
});

export type SampleResult = v.InferOutput<typeof SampleFields>;
const SampleFields = v.object({
  kind: v.literal('sample'),
  ...Common.entries,
  jobCount: JobCount,
  trials: Count,
  trialsDone: Count,
  unproven: described('Trials with no proven optimum. Each counts with the low end of its ratio.', Count),
  noise: FiniteQuantity,
  keepOrder: Flag,
  histogramRange: v.pipe(
    v.strictTuple([Float, Float], 'a list of 2'),
    v.check(([low, high]) => low <= high, 'ends below its start'),
  ),
  series: v.array(SampleSeries),
});

/** Loosely, as a mean is a rounded sum. */
function fitsHistogram({ series, histogramRange: [, high] }: SampleResult): boolean {
  const ratios = series.flatMap(({ mean, quantiles }) => [mean ?? 0, ...quantiles.map(({ ratio }) => ratio)]);
  return ratios.every((ratio) => ratio / 2 <= high);
}

export const SampleResult = v.pipe(
  SampleFields,
  v.check(fitsHistogram, 'has a mean or a quantile past the end of its histogram'),
);
