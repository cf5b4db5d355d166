// Panels on given jobs.
import type { Common } from '../../results/common';
import type { Range } from '../../results/quantity';
import type { AssignmentResult, ComparisonResult, EvaluationResult } from '../../results/types';
import type { Figure } from '../chart/drawing';
import { boundCurve } from '../figures/bound-curve';
import { gantt, type GanttRow } from '../figures/gantt';
import { gauge } from '../figures/gauge';
import { patternCurve } from '../figures/pattern-curve';
import { rankStrip } from '../figures/rank-strip';
import { comparisonReport } from '../report/instance';
import { jobTable } from '../report/parts';
import { isNumerical, optimumTitle } from '../words/phrases';
import { headlineOf, numericalBadges, verdictBadge, type PanelParts } from './panel';

export function evaluationParts(result: EvaluationResult): PanelParts {
  const { ratio, verdict, computedBound } = result;
  const computed = computedBound && { name: 'computed worst case', value: computedBound };
  // The bound over p holds at s = 1 only: an instance at another speed has no place on it.
  const curve = result.bound ? boundCurve(result, { name: 'this instance', ratio }) : patternCurve(result);
  return {
    headline: headlineOf('Ratio', ratio, [verdictBadge(verdict, computedBound !== null)]),
    gauge:
      tightGauge(result, ratio, verdict === 'exceeds') ??
      (computed ? gauge(ratio, computed, verdict === 'exceeds') : undefined),
    figures: [gantt(result, evaluationRows(result)), ...(curve ? [curve] : [])],
    without: ['Ratio', 'Value'],
  };
}

export function evaluationRows(result: EvaluationResult): GanttRow[] {
  return [{ title: result.rule.title, schedule: result.schedule, series: 0 }, offlineRow(result)];
}

export function assignmentParts(result: AssignmentResult): PanelParts {
  const { guarantee, jobs, jobCount } = result;
  const badges = [{ words: 'computed', tone: 'muted' as const }, ...numericalBadges(isNumerical(result))];
  return {
    headline: headlineOf('Guarantee, whatever the sizes', guarantee, badges),
    gauge: tightGauge(result, guarantee),
    figures: [rankStrip({ title: 'Assignment by rank', cells: jobs, jobCount, machines: result })],
    listing: jobTable(jobs, jobCount),
    without: ['Guarantee'],
  };
}

export function comparisonParts(result: ComparisonResult): PanelParts {
  const rows = result.entries.map(({ rule, schedule }, series) => ({
    title: rule.pattern === null ? `${rule.name} (sees sizes)` : rule.name,
    schedule,
    series,
  }));
  return {
    figures: [gantt(result, [...rows, offlineRow(result)])],
    summary: {
      ...comparisonReport(result).tables[0],
      badges: result.entries.map(({ verdict }) => verdictBadge(verdict)),
    },
  };
}

function offlineRow({ proven, optimalSchedule }: EvaluationResult | ComparisonResult): GanttRow {
  return { title: optimumTitle(proven), schedule: optimalSchedule };
}

export function tightGauge({ bound }: Common, ratio: Range, exceeds?: boolean): Figure | undefined {
  return bound ? gauge(ratio, { name: 'tight bound', value: { low: bound, high: bound } }, exceeds) : undefined;
}
