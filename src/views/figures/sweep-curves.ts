// A sweep's series, with the tight bound behind them.
import { formatRational, parseRational, rational, toNumber, ZERO, type Rational } from '../../core/numbers/rational';
import type { SweepResult, SweepValue } from '../../results/types';
import { boundAtPoint, sweepsPapersSpeed } from '../bounds/along-sweep';
import { linearTicks, type Tick } from '../chart/axis';
import { pointAt, type Curve, type Point } from '../chart/curve';
import { clamp, type Figure } from '../chart/drawing';
import { extentOf, ratioFloat } from '../chart/floats';
import { boundStroke, seriesStroke, type Ink } from '../chart/ink';
import { drawPlot, type Plot } from '../chart/plot';
import { ratioText } from '../report/parts';
import { seriesLabel, sweepRange, varyingLimit } from '../report/sweep';
import { formatAmount, formatBoth, formatCount, formatQuantity, formatRounded } from '../words/numbers';
import { equation } from '../words/phrases';
import { cornersBetween, coverOutline, evenSteps } from './bound-outline';

const NAMED_CORNERS = 13;
const LONGEST_NAME = 7;
const AXIS_TITLES: Record<string, string> = { s: 'speed s', p: 'exponent p', m: 'number of machines m' };

type Points = (Point | null)[];

export function sweepCurves(result: SweepResult): Figure {
  const exact = result.points.map((point) => parseRational(point) ?? ZERO);
  const from = exact[0] ?? rational(1);
  const to = exact.at(-1) ?? from;
  const { along, axis } = axisOf(result.over, from, to);
  const xs = exact.map(along);
  const series = result.series.map((one) => ({
    label: seriesLabel(result, one),
    points: one.values.map((value, index) => pointOf(xs[index], value)),
  }));
  const bound = boundSteps(result, exact).map((at) => {
    const value = boundAtPoint(result, formatRational(at));
    return value && pointAt(along(at), ratioFloat(value));
  });
  const hasCorners = sweepsPapersSpeed(result) && result.objective === 'cover';
  const guides = hasCorners ? namedCorners(from, to).map(({ s, label }) => ({ value: along(s), label })) : undefined;
  const y = { title: ratioTitle(result), ...ratioSpan([...series.flatMap(({ points }) => points), ...bound]) };
  const span = `from ${formatAmount(formatRational(from))} to ${formatAmount(formatRational(to))}`;
  const stories = series.map(({ label, points }) => `${label}: ${spanWords(endsOf(points))}`);
  return {
    description: `Line chart of the ratio over ${result.over}, ${span}. ${stories.join('; ')}.`,
    draw: (canvas) =>
      drawPlot(canvas, {
        height: Math.round(clamp(canvas.width * 0.38, 170, 320)),
        x: axis,
        y,
        curves: curvesOf(result, series, bound, canvas.ink),
        guides,
        tips: () => xs.flatMap((x, index) => tipsAt(result, index, x)),
      }),
  };
}

function curvesOf(result: SweepResult, series: Pick<Curve, 'label' | 'points'>[], bound: Points, ink: Ink): Curve[] {
  const curves = series.map((one, index): Curve => ({ ...one, dotted: true, stroke: seriesStroke(ink, index) }));
  const known = bound.filter(Boolean).length;
  const label = known === 1 && result.over === 's' ? 'tight bound, known at s = 1 only' : 'tight bound';
  if (known > 0 && result.of !== 'bound') {
    curves.unshift({ label, points: bound, stroke: boundStroke(ink) });
  } else if (known > 0 && result.over !== 'm') {
    // A line through the points of a sweep of the bound itself would cut its corners.
    curves[0] = { label, points: bound, stroke: seriesStroke(ink, 0) };
  }
  // Until the end, an empty series may yet be filled.
  return result.status === 'done' ? curves.filter(({ points }) => points.some(Boolean)) : curves;
}

function namedCorners(from: Rational, to: Rational): ReturnType<typeof cornersBetween> {
  const first = cornersBetween(from, to).slice(0, NAMED_CORNERS);
  return first.filter(({ label }) => label.length <= LONGEST_NAME);
}

function endsOf(points: Points): number[] {
  return points.flatMap((point) => (point ? [point.low, point.high] : []));
}

/** With room at the top for the arrowheads of infinite ratios. */
function ratioSpan(points: Points): { low: number; high: number } {
  const ends = endsOf(points);
  const { low, high } = extentOf(ends);
  return { low, high: ends.includes(Infinity) ? high + Math.max((high - low) * 0.15, 0.1) : high };
}

/** An exported chart has no title, so its axis says which ratio this is. */
function ratioTitle(result: SweepResult): string {
  const { of, n } = result;
  if (of === 'evaluate' || of === 'bound') return 'ratio';
  const limit = n === null ? varyingLimit(result) : formatCount(n);
  return limit ? `${of} ratio, n ≤ ${limit}` : `${of} ratio`;
}

/** Where to evaluate the bound. Over p it bends most near 1, so the steps are even in 1/p as well as in p. */
export function boundSteps({ over, objective }: SweepResult, points: Rational[]): Rational[] {
  if (points.length < 2 || (over !== 's' && over !== 'p')) return points;
  const from = points[0];
  const to = points.at(-1)!;
  if (from.equals(to)) return [from];
  if (over === 's') return objective === 'cover' ? coverOutline(from, to).map(({ s }) => s) : [from, to];
  const inverses = evenSteps(from.inverse(), to.inverse()).map((step) => step.inverse());
  return [...evenSteps(from, to), ...inverses].sort((a, b) => a.compare(b));
}

/** Points that floats cannot tell apart are placed by their exact distance from the first. */
function axisOf(name: string, from: Rational, to: Rational): { along(at: Rational): number; axis: Plot['x'] } {
  const first = toNumber(from);
  const last = toNumber(to);
  if (!from.equals(to) && !(Number.isFinite(last - first) && last - first > 1e-6 * Math.max(last, -first))) {
    const title = `share of the way from ${equation(name, formatAmount(formatRational(from)))} to ${formatAmount(formatRational(to))}`;
    const axis = { title, low: 0, high: 1, ticks: (count: number) => linearTicks(0, 1, count) };
    return { along: (at) => toNumber(at.sub(from).div(to.sub(from))), axis };
  }
  const title = axisTitle(name);
  if (from.equals(to)) {
    const ticks = [{ value: 0, label: formatQuantity(formatRational(from)) }];
    return { along: () => 0, axis: { title, low: -1, high: 1, ticks: () => ticks } };
  }
  const ticks = (count: number): Tick[] =>
    linearTicks(first, last, count).filter(({ value }) => name !== 'm' || Number.isInteger(value));
  return { along: toNumber, axis: { title, low: first, high: last, ticks } };
}

export function axisTitle(name: string): string {
  return Object.hasOwn(AXIS_TITLES, name) ? AXIS_TITLES[name] : name;
}

function pointOf(x: number, value: SweepValue): Point | null {
  if (value === null) return null;
  return Array.isArray(value)
    ? { x, low: ratioFloat(value[0]), high: ratioFloat(value[1]) }
    : pointAt(x, ratioFloat(value));
}

function spanWords(values: number[]): string {
  if (values.length === 0) return 'no points';
  const { low, high } = extentOf(values);
  if (!values.some(Number.isFinite)) return 'always ∞';
  return `between ${formatRounded(low, 4)} and ${values.includes(Infinity) ? '∞' : formatRounded(high, 4)}`;
}

function tipsAt(result: SweepResult, index: number, x: number): ReturnType<Plot['tips']> {
  const bound = result.of === 'bound' ? null : boundAtPoint(result, result.points[index]);
  const known = result.series.flatMap((one) => {
    const range = sweepRange(one.values[index]);
    return range ? [{ y: ratioFloat(range.low), line: `${seriesLabel(result, one)}: ${ratioText(range)}` }] : [];
  });
  const lines = [
    equation(result.over, formatAmount(result.points[index])),
    ...known.map(({ line }) => line),
    ...(bound ? [`tight bound: ${formatBoth(bound)}`] : []),
  ];
  return [...new Set(known.map(({ y }) => y))].map((y) => ({ x, y, lines }));
}
