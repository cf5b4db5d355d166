// What each kind of result plots, and its caption.
import { approximateNormBound } from '../../core/bounds/norm';
import { excerpt } from '../../core/errors';
import {
  formatRational,
  max,
  ONE,
  parseRational,
  rational,
  toNumber,
  type Rational,
} from '../../core/numbers/rational';
import { machineCountOf, onPaperMachines } from '../../results/machines';
import type { BoundResult, SampleResult, SweepResult, WorstResult } from '../../results/types';
import { boundAtPoint } from '../bounds/along-sweep';
import { pointAt } from '../chart/curve';
import { rangeFloats, ratioFloat } from '../chart/floats';
import { coverOutline } from '../figures/bound-outline';
import { axisTitle, boundSteps } from '../figures/sweep-curves';
import { sampleLabel } from '../report/sample';
import { hasBoundColumn, seriesLabel, sweepRange } from '../report/sweep';
import { speedRatioOf } from '../words/machines';
import { formatAmount } from '../words/numbers';
import { escapeText } from './escape';
import { numberLatex, proseLatex } from './math';
import { BOUND_STYLE, endTicks, seriesStyle, type Line, type LatexPlot } from './plot';

export type Captioned = LatexPlot & { caption: string };

const LONGEST_LABEL = 28;
const P_TICKS = 'xtick={0,0.33333,0.5,0.66667,0.8,0.9,1}, xticklabels={$1$,$1.5$,$2$,$3$,$5$,$10$,$\\infty$}';

function boundLine(points: Line['points'], label = 'tight bound'): Line {
  return { label, style: BOUND_STYLE, points };
}

function seriesLine(label: string, index: number, points: Line['points']): Line {
  return { label: escapeText(excerpt(label, LONGEST_LABEL)), style: seriesStyle(index), points };
}

/** The paper's curves are for two machines. */
export function boundPlot(result: BoundResult): Captioned | undefined {
  const { objective, p, bound } = result;
  if (machineCountOf(result) > 2) return undefined;
  const here = (x: number): Line[] =>
    bound
      ? [{ label: 'this bound', style: [...seriesStyle(0), 'only marks'], points: [pointAt(x, ratioFloat(bound))] }]
      : [];
  if (objective === 'cover') {
    const s = speedRatioOf(result).approx ?? Infinity;
    const outline = coverOutline(ONE, rational(5, 2)).map(({ s, bound }) => pointAt(toNumber(s), toNumber(bound)));
    const lines = [boundLine(outline, '$c(s)$'), ...(s <= 2.5 ? here(s) : [])];
    const xTitle = onPaperMachines(result) ? 'speed $s$' : 'ratio $s$ of the faster speed to the slower';
    return { xTitle, lines, caption: 'The tight bound $c(s)$ of Theorem 3.1. It is 2 from $s = 2$ on.' };
  }
  const outline = Array.from({ length: 51 }, (_, step) => pointAt(step / 50, approximateNormBound(50 / (50 - step))));
  return {
    xTitle: 'exponent $p$',
    options: [P_TICKS],
    lines: [boundLine(outline), ...here(objective === 'norm' ? 1 - 1 / (p?.approx ?? Infinity) : 1)],
    caption: 'The tight bound of Theorem 4.1, which holds at $s = 1$ only. The axis is linear in $1/p$.',
  };
}

export function growthPlot({ growth, searchedTo, bound, rule }: WorstResult): Captioned {
  const last = Math.max(searchedTo, growth.at(-1)?.n ?? 1);
  const steps = growth.flatMap(({ n, ratio }, index) =>
    [n, growth[index + 1]?.n ?? last].map((at) => pointAt(Math.max(at, 1), ratioFloat(ratio))),
  );
  const level = bound && last > 1 ? [boundLine([1, last].map((n) => pointAt(n, ratioFloat(bound))))] : [];
  return {
    xTitle: 'at most $n$ jobs',
    options:
      last > 30 && steps.some(({ x, low }) => x < last / 2 && low < Infinity)
        ? ['xmode=log, log ticks with fixed point']
        : [],
    lines: [...level, seriesLine(rule.name, 0, steps)],
    caption: `The worst ratio as the number of jobs grows.${gapWords(steps)}`,
  };
}

export function sweepPlot(result: SweepResult): Captioned {
  const exact = result.points.map((point) => parseRational(point) ?? ONE);
  const from = exact[0] ?? ONE;
  const to = exact.at(-1) ?? ONE;
  // Points that floats cannot tell apart are placed by their exact distance from the first.
  const reach = max(to, from.neg());
  const relative = from.lt(to) && !(toNumber(reach) < 1e6 && toNumber(to.sub(from).div(reach)) > 1e-3);
  const along = (at: Rational): number => toNumber(relative ? at.sub(from).div(to.sub(from)) : at);
  const lines = result.series.map((series, index) => {
    const ranges = series.values.map(sweepRange);
    const points = ranges.map((range, at) => range && { x: along(exact[at]), ...rangeFloats(range) });
    return seriesLine(seriesLabel(result, series), index, points);
  });
  const values = lines.flatMap(({ points }) => points);
  if (hasBoundColumn(result)) {
    const outline = boundSteps(result, exact).map((at) => {
      const bound = boundAtPoint(result, formatRational(at));
      return bound && pointAt(along(at), ratioFloat(bound));
    });
    lines.unshift(boundLine(outline));
  }
  const ends = [from, to].map((end) => `{${numberLatex(formatAmount(formatRational(end)))}}`);
  const band = values.some((point) => point && point.low < point.high) ? ' A band is a range that did not close.' : '';
  return {
    xTitle: proseLatex(axisTitle(result.over)),
    options: relative ? [endTicks('x', ends)] : wholeTicks(result, to.sub(from)),
    lines,
    caption: `The ratio over ${/^[a-z]$/i.test(result.over) ? `$${result.over}$` : proseLatex(result.over)}.${band}${gapWords(values)}`,
  };
}

/** pgfplots would put ticks between the numbers of machines. */
function wholeTicks({ over }: SweepResult, span: Rational): string[] {
  return over === 'm' && span.lte(12) ? ['xtick distance=1'] : [];
}

export function samplePlot({ series, histogramRange: [low, high], bound }: SampleResult): Captioned {
  const lines = series.map((one, index) => {
    const edge = (bin: number): number => low + (high - low) * (bin / one.histogram.length);
    const steps = one.histogram.flatMap((count, bin) => [pointAt(edge(bin), count), pointAt(edge(bin + 1), count)]);
    return seriesLine(sampleLabel(one), index, steps);
  });
  const tallest = series.flatMap(({ histogram }) => histogram).reduce((a, b) => Math.max(a, b), 1);
  if (bound) lines.unshift(boundLine([0, tallest].map((count) => pointAt(ratioFloat(bound), count))));
  return { xTitle: 'ratio', yTitle: 'trials', lines, caption: 'A histogram of the finite ratios, for each rule.' };
}

function gapWords(points: Line['points']): string {
  return points.some((point) => point?.high === Infinity) ? ' Infinite ratios are left out.' : '';
}
