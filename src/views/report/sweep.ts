import { excerpt } from '../../core/errors';
import { machineCountOf, onPaperMachines } from '../../results/machines';
import { fromBrief, toQuantity, type Brief, type Quantity, type Range } from '../../results/quantity';
import type { SweepResult, SweepValue } from '../../results/types';
import { boundAtPoint, machinesVary, sweepsIdenticalMachines, sweepsPapersSpeed } from '../bounds/along-sweep';
import { countOf, formatAmount, formatBoth, formatCount } from '../words/numbers';
import { jobScope, NUMERICAL_SENTENCE, objectiveTitle } from '../words/phrases';
import { ratioText, settingTitle } from './parts';
import type { Column, Report, Table } from './types';

const FEW_BOUNDS = 'We know of no bound at most of these points. To compute one, sweep with of = best.';

export function sweepReport(result: SweepResult): Report {
  const { over, points, pointCount, pointsDone } = result;
  const done = pointsDone < pointCount ? `${formatCount(pointsDone)} done of ` : '';
  const ends = points.length ? `, from ${formatAmount(points[0])} to ${formatAmount(points[points.length - 1])}` : '';
  return {
    title: `${fixedSetting(result)}: ${subjectOf(result)}, over ${over}`,
    facts: [['Points', `${done}${formatCount(pointCount)}${ends}`]],
    sentences: [...(result.numerical ? [NUMERICAL_SENTENCE] : []), ...(hasFewBounds(result) ? [FEW_BOUNDS] : [])],
    tables: [pointTable(result)],
  };
}

function pointTable(result: SweepResult): Table {
  const { over, points, series, pointCount } = result;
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
  return { caption: 'Ratios', columns, row, length: points.length, total: pointCount, thin: true };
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

/** The literature's bound is worth a column if it holds at more than a lone point. */
export function hasBoundColumn(result: SweepResult): boolean {
  if (result.of === 'bound') return false;
  if (result.over === 's') return sweepsPapersSpeed(result) && result.objective === 'cover';
  return result.points.slice(0, 2).some((point) => boundAtPoint(result, point));
}

function hasFewBounds({ of, status, points, series }: SweepResult): boolean {
  const known = points.filter((_, index) => series.some(({ values }) => values[index] !== null));
  return of === 'bound' && status === 'done' && 2 * known.length < points.length;
}

/** The objective, and what stays the same of the machines. */
function fixedSetting(result: SweepResult): string {
  const objective = objectiveTitle(result);
  if (result.over === 'm') return sweepsIdenticalMachines(result) ? `${objective}, identical machines` : objective;
  if (machinesVary(result)) return objective;
  if (result.over !== 's') return settingTitle(result);
  if (onPaperMachines(result)) return objective;
  const speeds = result.settings.find(({ name }) => name === 'speeds');
  return `${objective}, ${speeds ? `speeds ${excerpt(speeds.text)}` : countOf(machineCountOf(result), 'machine')}`;
}

/** The limit on the number of jobs, as written, where that follows the swept variable. */
export function varyingLimit({ varying, settings }: SweepResult): string | undefined {
  return varying?.includes('n') ? settings.findLast(({ name }) => name === 'n')?.text : undefined;
}

function subjectOf(result: SweepResult): string {
  const { of, n, series } = result;
  const limit = varyingLimit(result);
  const scope = limit ? `up to ${limit} jobs` : jobScope(n);
  return {
    evaluate: 'the ratio on these jobs',
    bound: series.length > 1 ? 'the bounds' : 'the tight bound',
    worst: `the worst case on ${scope}`,
    best: `the best ratio for ${scope}`,
  }[of];
}
