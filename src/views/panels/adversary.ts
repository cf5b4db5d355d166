// Panels on what holds whatever the jobs are.
import { machineCountOf } from '../../results/machines';
import { isClosed } from '../../results/quantity';
import type { BestResult, WorstResult } from '../../results/types';
import { gantt } from '../figures/gantt';
import { growth } from '../figures/growth';
import { patternStrip } from '../figures/rank-strip';
import { proofTable } from '../proof/rows';
import { numbered, stepTable } from '../proof/steps';
import { isExactClaim, isWorstFound } from '../proof/theorem';
import { hasGrowth } from '../report/adversary';
import { optimumTitle } from '../words/phrases';
import { tightGauge } from './instance';
import { headlineOf, numericalBadges, verdictBadge, type Badge, type PanelParts } from './panel';

export function worstParts(result: WorstResult): PanelParts {
  const { ratio, verdict, rule } = result;
  const rows = [
    { title: `${rule.title} on the witness`, schedule: result.schedule, series: 0 },
    { title: isOfflineOptimal(result) ? optimumTitle(true) : 'Offline schedule', schedule: result.optimalSchedule },
  ];
  if (isWorstFound(result)) {
    const badges: Badge[] = [{ words: 'lower bound', tone: 'muted', isVerdict: true }, ...numericalBadges(true)];
    return {
      headline: headlineOf('Worst ratio found', { low: ratio.low, high: ratio.low }, badges),
      figures: [gantt(result, rows)],
      without: ['Ratio'],
    };
  }
  const isProvenRange = !result.numerical && !isClosed(ratio);
  const badges = [verdictBadge(verdict), ...numericalBadges(result.numerical)];
  return {
    headline: headlineOf(
      'Worst ratio',
      ratio,
      isProvenRange ? [{ words: 'proven range', tone: 'muted' }, ...badges] : badges,
    ),
    gauge: tightGauge(result, ratio, verdict === 'exceeds'),
    figures: [gantt(result, rows), ...(hasGrowth(result) ? [growth(result)] : [])],
    without: ['Ratio'],
  };
}

/** It is where the witness is a worst instance of its length, as on two machines it always is. */
function isOfflineOptimal(result: WorstResult): boolean {
  if (result.numerical) return false;
  return machineCountOf(result) === 2 || isClosed({ low: result.witnessRatio, high: result.ratio.high });
}

export function bestParts(result: BestResult): PanelParts {
  const closed = isClosed(result.ratio);
  const proven = closed ? 'proven best' : 'proven range';
  const asRounded = closed ? 'best as rounded' : 'range as rounded';
  const standing: Badge = {
    words: isExactClaim(result) ? proven : asRounded,
    tone: closed ? 'good' : 'muted',
    isVerdict: true,
  };
  return {
    headline: headlineOf('Best ratio', result.ratio, result.numerical ? numericalBadges(true) : [standing]),
    gauge: tightGauge(result, result.ratio, false),
    figures: [
      patternStrip(closed && !result.numerical ? 'A best rule' : 'The best rule found', result.rule, result.n, result),
    ],
    listing: result.lowerProof ? numbered(stepTable(result), 'Step') : proofTable(result),
    without: ['Ratio', 'Proof', 'Evidence'],
  };
}
