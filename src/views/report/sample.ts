import type { SampleResult, SampleSeries } from '../../results/types';
import { boundSentence } from '../bounds/sentence';
import { countOf, formatAmount, formatCount, formatDecimal, formatRange, formatRounded } from '../words/numbers';
import { settingTitle } from './parts';
import { tableOf, type Column, type Fact, type Report, type Table } from './types';

const DIGITS = 6;

export function sampleReport(result: SampleResult): Report {
  const { trials, trialsDone } = result;
  const done = trialsDone < trials ? `${formatCount(trialsDone)} done of ` : '';
  const open = unprovenTrialsSentence(result);
  return {
    title: `${settingTitle(result)}: ratios on random jobs`,
    facts: [['Trials', `${done}${formatCount(trials)}, of ${countOf(result.jobCount, 'job')} each`], noiseFact(result)],
    sentences: [boundSentence(result), ...(open ? [open] : [])],
    tables: [spreadTable(result), worstTable(result)],
  };
}

export function unprovenTrialsSentence({ unproven }: SampleResult): string | undefined {
  if (unproven === 0) return undefined;
  return `${countOf(unproven, 'trial')} had no proven optimum: each counts with the low end of its ratio.`;
}

export function sharesOf({ series }: SampleResult): number[] {
  return [...new Set(series.flatMap(({ quantiles }) => quantiles.map(({ share }) => share)))];
}

export function quantileOf({ quantiles }: SampleSeries, share: number): number | undefined {
  return quantiles.find((quantile) => quantile.share === share)?.ratio;
}

export function percentOf(share: number): number {
  return Number((share * 100).toPrecision(6));
}

export function sampleLabel({ rule }: SampleSeries): string {
  return rule.pattern === null ? `${rule.name} (sees sizes)` : rule.name;
}

function noiseFact({ noise, keepOrder }: SampleResult): Fact {
  if (noise.exact === '0') return ['Noise', 'none'];
  return ['Noise', `${formatAmount(noise)}, ${keepOrder ? 'keeping the order' : 'which may change the order'}`];
}

function spreadTable(result: SampleResult): Table {
  const shares = sharesOf(result);
  const quantiles = shares.map((share): Column => [`${percentOf(share)}%`, 'number']);
  const columns: Column[] = [['Rule', 'text'], ['Mean', 'number'], ...quantiles];
  return tableOf('Mean and quantiles of the finite ratios, rounded', columns, result.series, (series) => {
    const values = [series.mean ?? undefined, ...shares.map((share) => quantileOf(series, share))];
    return [sampleLabel(series), ...values.map((value) => (value === undefined ? '-' : formatDecimal(value, DIGITS)))];
  });
}

function worstTable({ series, bound }: SampleResult): Table {
  const columns: Column[] = [
    ['Rule', 'text'],
    ['Worst ratio', 'number'],
    ['Trial', 'count'],
    ['Seed', 'count'],
    ['Infinite', 'count'],
  ];
  if (bound) columns.push(['Above the bound', 'count']);
  return tableOf('The worst trials', columns, series, ({ rule, worst, infinite, aboveBound }) => [
    rule.name,
    ...(worst ? [formatRange(worst.ratio, formatRounded), `${worst.trial}`, `${worst.seed}`] : ['-', '-', '-']),
    formatCount(infinite),
    ...(bound ? [formatCount(aboveBound)] : []),
  ]);
}
