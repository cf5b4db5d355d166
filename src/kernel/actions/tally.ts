// The statistics of one rule's ratios over a sample's trials.
import { approximate, compareReals, type Real, type RealRange } from '../../core/numbers/real';
import { compareToBound } from '../../core/bounds/compare';
import type { RuleSummary } from '../../results/parts';
import { toRange } from '../../results/quantity';
import type { SampleResult, SampleSeries } from '../../results/types';

const QUANTILES = [0, 0.05, 0.25, 0.5, 0.75, 0.95, 0.99, 1];
const BINS = 48;

interface Trial {
  trial: number;
  seed: number;
  ratio: RealRange;
}

export interface Tally {
  rule: RuleSummary;
  /** The first `finite` entries are the finite ratios. */
  ratios: Float64Array;
  finite: number;
  infinite: number;
  aboveBound: number;
  worst?: Trial;
}

export function emptyTally(rule: RuleSummary, trials: number): Tally {
  return { rule, ratios: new Float64Array(trials), finite: 0, infinite: 0, aboveBound: 0 };
}

export function record(tally: Tally, trial: Trial, bound: Real | undefined): void {
  const { low } = trial.ratio;
  if (low === Infinity) tally.infinite++;
  else tally.ratios[tally.finite++] = Math.min(approximate(low), Number.MAX_VALUE);
  if (bound !== undefined && compareToBound(low, bound) > 0) tally.aboveBound++;
  if (!tally.worst || compareReals(low, tally.worst.ratio.low) > 0) tally.worst = trial;
}

/** All histograms share one range, from 1 to the largest ratio or the bound. */
export function summarise(tallies: Tally[], bound: Real | undefined): Pick<SampleResult, 'histogramRange' | 'series'> {
  const sorted = tallies.map(({ ratios, finite }) => ratios.subarray(0, finite).sort());
  const largest = Math.max(bound === undefined ? 1 : approximate(bound), ...sorted.map((ratios) => ratios.at(-1) ?? 1));
  const high = largest > 1 ? largest : 1.01;
  return { histogramRange: [1, high], series: tallies.map((tally, index) => seriesOf(tally, sorted[index], high)) };
}

function seriesOf({ rule, worst, infinite, aboveBound }: Tally, sorted: Float64Array, high: number): SampleSeries {
  const histogram = new Array<number>(BINS).fill(0);
  let excess = 0;
  for (const ratio of sorted) {
    histogram[Math.min(BINS - 1, Math.floor(((ratio - 1) / (high - 1)) * BINS))]++;
    excess += (ratio - 1) / sorted.length;
  }
  // The nearest-rank quantile: always a ratio that a trial had.
  const quantile = (share: number): number => sorted[Math.max(0, Math.ceil(share * sorted.length - 1e-9) - 1)];
  return {
    rule,
    mean: sorted.length > 0 ? 1 + excess : null,
    quantiles: sorted.length > 0 ? QUANTILES.map((share) => ({ share, ratio: quantile(share) })) : [],
    histogram,
    worst: worst ? { ...worst, ratio: toRange(worst.ratio) } : null,
    infinite,
    aboveBound,
  };
}
