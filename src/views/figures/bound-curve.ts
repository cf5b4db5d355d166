// The tight bound as a curve, with one point marked: the paper's Figure 1, or Theorem 4.1 over p.
import { coverBound } from '../../core/bounds/cover';
import { approximateNormBound } from '../../core/bounds/norm';
import { formatRational, ONE, rational, toNumber, TWO } from '../../core/numbers/rational';
import type { Common } from '../../results/common';
import { onPaperMachines } from '../../results/machines';
import type { Quantity, Range } from '../../results/quantity';
import { linearTicks } from '../chart/axis';
import { pointAt, type Point } from '../chart/curve';
import type { Figure } from '../chart/drawing';
import { rangeFloats } from '../chart/floats';
import { drawPlot, type Plot } from '../chart/plot';
import { speedRatioOf } from '../words/machines';
import { formatBoth, formatQuantity, formatRange, sharedDecimal } from '../words/numbers';
import { equation } from '../words/phrases';
import { cornersBetween, coverOutline } from './bound-outline';

type Outline = Pick<Plot, 'title' | 'x' | 'guides' | 'tips'> & {
  label: string;
  points: Point[];
  top: number;
  /** Where the result lies along the axis, and that in words. */
  here: { x: number; words: string };
};

/** A ratio above this is marked by an arrowhead, so that the curve keeps its shape. */
const HIGHEST = 3;

/** `marked` is a ratio at the result's own s or p. Without a name, it is the bound itself. */
export function boundCurve(result: Common, marked?: { name?: string; ratio: Range }, height = 126): Figure {
  const { label, points, top, here, tips, ...frame } = result.objective === 'cover' ? overSpeed(result) : overP(result);
  const place = `at ${here.words}`;
  const mark = marked && {
    ...rangeFloats(marked.ratio),
    x: here.x,
    label: `${marked.name ?? place}: ${sharedDecimal(marked.ratio) ?? formatRange(marked.ratio)}`,
  };
  const highest = mark?.low ?? top;
  const markTips = mark ? [{ x: mark.x, y: mark.low, lines: marked.name ? [mark.label, place] : [mark.label] }] : [];
  const summit = result.objective === 'cover' ? '2 at s = 2' : '4/3 at p = ∞';
  return {
    description: [
      `Line chart: ${label}, rising to ${summit}.`,
      ...markTips.map(({ lines }) => `Marked ${lines.join(' ')}.`),
    ].join(' '),
    draw: (canvas) =>
      drawPlot(canvas, {
        ...frame,
        height: frame.guides ? height - 10 : height,
        y: { title: 'ratio', low: 1, high: highest <= HIGHEST ? Math.max(top, highest) : top * 1.1 },
        curves: [
          { label, points, stroke: { colour: canvas.ink.muted, width: 2, dash: result.bound ? undefined : '3 4' } },
        ],
        mark,
        tips: () => [...markTips, ...tips()],
      }),
  };
}

const LAST_SPEED = 2.4;
const NAMED_CORNERS = 11;

/** c(s) is 2 from s = 2 on, so a faster machine is shown at the axis's end, past a break. */
function overSpeed(result: Common): Outline {
  const ratio = speedRatioOf(result);
  const isPapers = onPaperMachines(result);
  const s = ratio.approx ?? Infinity;
  const far = s > LAST_SPEED;
  const end = [
    { value: LAST_SPEED, label: formatQuantity(ratio, 3) },
    { value: 2.18, label: '…' },
  ];
  const corners = cornersBetween(ONE, TWO).slice(0, NAMED_CORNERS);
  return {
    title: isPapers ? 'Tight bound over s' : 'Tight bound over the ratio of speeds',
    label: isPapers ? 'tight bound c(s)' : 'tight bound',
    x: {
      title: isPapers ? 'speed s' : 'faster speed / slower speed',
      low: 1,
      high: LAST_SPEED,
      ticks: (count) => (far ? [end[0], ...linearTicks(1, 2, count - 1), end[1]] : linearTicks(1, LAST_SPEED, count)),
    },
    points: coverOutline(ONE, rational(12, 5)).map(({ s, bound }) => pointAt(toNumber(s), toNumber(bound))),
    guides: corners.map(({ s, label }) => ({ value: toNumber(s), label })),
    top: 2,
    here: { x: Math.min(s, LAST_SPEED), words: equation(isPapers ? 's' : 'faster/slower', formatQuantity(ratio)) },
    tips: () =>
      corners.map(({ s, formula }) => ({
        x: toNumber(s),
        y: toNumber(coverBound(s)),
        lines: [`s = ${formula} = ${formatRational(s)}`, `c(s) = ${formatBoth(formatRational(coverBound(s)))}`],
      })),
  };
}

const EXPONENTS = [1, Infinity, 2, 1.5, 3, 5, 10, 1.2];
const EXACT_BOUNDS = new Map([
  [1, '1'],
  [Infinity, '4/3'],
]);
const INFINITE: Quantity = { exact: 'inf', approx: null };

/** The axis is linear in 1 − 1/p, which holds every p from 1 to ∞. The makespan is its right end. */
function overP(result: Common): Outline {
  const p = (result.objective === 'norm' && result.p) || INFINITE;
  const ticks = EXPONENTS.map((p) => ({ p, value: 1 - 1 / p, label: p === Infinity ? '∞' : `${p}` }));
  return {
    title: `Tight bound over p, ${onPaperMachines(result) ? 'at s = 1' : 'on equal speeds'}`,
    label: result.bound ? 'tight bound' : 'bound for s = 1 only',
    x: { title: 'exponent p', low: 0, high: 1, ticks: () => ticks },
    points: Array.from({ length: 51 }, (_, step) => pointAt(step / 50, approximateNormBound(50 / (50 - step)))),
    top: 4 / 3,
    here: { x: 1 - 1 / (p.approx ?? Infinity), words: equation('p', formatQuantity(p)) },
    tips: () =>
      ticks
        .toSorted((a, b) => a.value - b.value)
        .map(({ p, value, label }) => {
          const y = approximateNormBound(p);
          const bound = formatQuantity(EXACT_BOUNDS.get(p) ?? y);
          return { x: value, y, lines: [`p = ${label}`, equation('tight bound at s = 1', bound)] };
        }),
  };
}
