import { tightBound } from '../../core/bounds/tight';
import { twoMachines } from '../../core/model/machines';
import { parseRational } from '../../core/numbers/rational';
import type { Objective } from '../../core/model/objective';
import { fromBrief, toQuantity, type Brief, type Quantity, type Range } from '../../results/quantity';
import type { SweepResult, SweepValue } from '../../results/types';
import { formatAmount, formatBoth, formatCount } from '../words/numbers';
import { jobScope, NUMERICAL_SENTENCE } from '../words/phrases';
import { ratioText, settingTitle } from './parts';
import type { Column, Report } from './types';

export function sweepReport(result: SweepResult): Report {
  const { over, points, series, pointCount, pointsDone } = result;
  const withBound = hasBoundColumn(result);
  const labels = [over, ...series.map((one) => seriesLabel(result, one)), ...(withBound ? ['Tight bound'] : [])];
  const row = (index: number): string[] => {
    const ranges = series.map(({ values }) => sweepRange(values[index]));
    const cells = [formatAmount(points[index]), ...ranges.map((range) => (range ? ratioText(range) : '-'))];
    if (!withBound) return cells;
    const bound = boundAtPoint(result, points[index]);
    return [...cells, bound ? formatBoth(bound) : '-'];
  };
  const columns = labels.map((label): Column => [label, 'number']);
  const done = pointsDone < pointCount ? `${formatCount(pointsDone)} done of ` : '';
  const ends = points.length ? `, from ${formatAmount(points[0])} to ${formatAmount(points[points.length - 1])}` : '';
  return {
    title: `${settingTitle(result)}: ${subjectOf(result)}, over ${over}`,
    facts: [['Points', `${done}${formatCount(pointCount)}${ends}`]],
    sentences: result.numerical ? [NUMERICAL_SENTENCE] : [],
    tables: [{ caption: 'Ratios', columns, row, length: points.length, total: pointCount, thin: true }],
  };
}

export function seriesLabel({ of }: SweepResult, { label, ordinal }: SweepResult['series'][number]): string {
  return ordinal || of !== 'evaluate' ? label : `${label} (sees sizes)`;
}

export function sweepRange(value: SweepValue): Range | null {
  if (value === null) return null;
  const quantity = (brief: Brief): Quantity => toQuantity(fromBrief(brief));
  const [low, high] = Array.isArray(value) ? value.map(quantity) : [quantity(value)];
  return { low, high: high ?? low };
}

/** A sweep stores no bound: it is worth a column if the literature has one at more than a lone point. */
export function hasBoundColumn({ of, over, objective, speeds }: SweepResult): boolean {
  return of !== 'bound' && (objective === 'cover' || (over === 'p' && speeds[1].exact === '1'));
}

export function boundAtPoint(result: SweepResult, point: string): Quantity | null {
  const s = parseRational((result.over === 's' ? point : result.speeds[1].exact) ?? '');
  const p = parseRational((result.over === 'p' ? point : result.p?.exact) ?? '') ?? 'inf';
  const objective: Objective = result.objective === 'norm' ? { name: 'norm', p } : { name: result.objective };
  const bound = s && tightBound(objective, twoMachines(s));
  return bound ? toQuantity(bound.value) : null;
}

function subjectOf({ of, n }: SweepResult): string {
  return {
    evaluate: 'the ratio on these jobs',
    bound: 'the tight bound',
    worst: `the worst case on ${jobScope(n)}`,
    best: `the best ratio for ${jobScope(n)}`,
  }[of];
}
