// Panels on given jobs.
import type { Common } from '../../results/common';
import { machineCountOf } from '../../results/machines';
import { isClosed, type Range } from '../../results/quantity';
import type { AssignmentResult, ComparisonResult, EvaluationResult } from '../../results/types';
import { standingOf } from '../bounds/standing';
import { yardstickOf } from '../bounds/yardstick';
import type { Figure } from '../chart/drawing';
import { boundCurve } from '../figures/bound-curve';
import { gantt, type GanttRow } from '../figures/gantt';
import { gauge } from '../figures/gauge';
import { patternCurve } from '../figures/pattern-curve';
import { rankStrip } from '../figures/rank-strip';
import { comparisonReport } from '../report/instance';
import { jobTable } from '../report/parts';
import { isNumericalResult, optimumTitle } from '../words/phrases';
import { headlineOf, numericalBadges, standingBadge, type Badge, type PanelParts } from './panel';

export function evaluationParts(result: EvaluationResult): PanelParts {
  const standing = standingOf(result, result);
  const curve = evaluationCurve(result);
  return {
    headline: headlineOf('Ratio', result.ratio, [standingBadge(standing)]),
    gauge: standing.yardstick && gauge(result.ratio, standing.yardstick, standing.verdict === 'exceeds'),
    figures: [gantt(result, evaluationRows(result)), ...(curve ? [curve] : [])],
    without: ['Ratio', 'Value'],
  };
}

/** The curves are for two machines. The bound over p holds on equal speeds only, so other speeds have no place on it. */
function evaluationCurve(result: EvaluationResult): Figure | undefined {
  if (machineCountOf(result) > 2) return undefined;
  return result.bound ? boundCurve(result, { name: 'this instance', ratio: result.ratio }) : patternCurve(result);
}

export function evaluationRows(result: EvaluationResult): GanttRow[] {
  return [{ title: result.rule.title, schedule: result.schedule, series: 0 }, offlineRow(result)];
}

export function assignmentParts(result: AssignmentResult): PanelParts {
  const { guarantee, jobs, jobCount } = result;
  const source: Badge = { words: isClosed(guarantee) ? 'computed' : 'open range', tone: 'muted' };
  const badges = [source, ...numericalBadges(isNumericalResult(result))];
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
      badges: result.entries.map((entry) => standingBadge(standingOf(result, entry))),
    },
  };
}

function offlineRow({ proven, optimalSchedule }: EvaluationResult | ComparisonResult): GanttRow {
  return { title: optimumTitle(proven), schedule: optimalSchedule };
}

/** A ratio against the bound on the best ordinal rule, where there is one. */
export function tightGauge(result: Common, ratio: Range, exceeds?: boolean): Figure | undefined {
  const yardstick = yardstickOf(result);
  return yardstick && gauge(ratio, yardstick, exceeds);
}
