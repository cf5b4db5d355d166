// Panels on what holds whatever the jobs are.
import { isClosed } from '../../results/quantity';
import type { BestResult, BoundResult, WorstResult } from '../../results/types';
import { boundCurve } from '../figures/bound-curve';
import { gantt } from '../figures/gantt';
import { growth } from '../figures/growth';
import { patternStrip } from '../figures/rank-strip';
import { optimumTitle } from '../words/phrases';
import { tightGauge } from './instance';
import { headlineOf, numericalBadges, verdictBadge, type Badge, type PanelParts } from './panel';
import { proofTable } from './proof';

export function boundParts(result: BoundResult): PanelParts {
  const { bound } = result;
  if (!bound) {
    return {
      headline: { label: 'Tight bound', value: 'none known', aside: '', badges: [] },
      figures: [boundCurve(result)],
    };
  }
  const ratio = { low: bound, high: bound };
  return {
    headline: headlineOf('Tight bound', ratio, []),
    figures: [boundCurve(result, { ratio }, 210)],
  };
}

export function worstParts(result: WorstResult): PanelParts {
  const { ratio, verdict, rule } = result;
  const rows = [
    { title: `${rule.title} on the witness`, schedule: result.schedule, series: 0 },
    { title: result.numerical ? 'Offline schedule' : optimumTitle(true), schedule: result.optimalSchedule },
  ];
  return {
    headline: headlineOf('Worst ratio', ratio, [verdictBadge(verdict), ...numericalBadges(result.numerical)]),
    gauge: tightGauge(result, ratio, verdict === 'exceeds'),
    figures: [gantt(result, rows), growth(result)],
    without: ['Ratio'],
  };
}

export function bestParts(result: BestResult): PanelParts {
  const closed = isClosed(result.ratio);
  const standing: Badge = {
    words: closed ? 'proven best' : 'proven range',
    tone: closed ? 'good' : 'muted',
    isVerdict: true,
  };
  return {
    headline: headlineOf('Best ratio', result.ratio, result.numerical ? numericalBadges(true) : [standing]),
    gauge: tightGauge(result, result.ratio, false),
    figures: [
      patternStrip(closed && !result.numerical ? 'A best rule' : 'The best rule found', result.rule, result.n, result),
    ],
    listing: proofTable(result),
    without: ['Ratio', 'Proof', 'Evidence'],
  };
}
