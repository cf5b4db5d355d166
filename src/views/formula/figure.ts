// The formula in cases, beside its curve.
import { excerpt } from '../../core/errors';
import type { FormulaResult } from '../../results/types';
import { linearTicks } from '../chart/axis';
import { pointAt, type Curve } from '../chart/curve';
import type { Canvas, Drawing, Figure, Spot } from '../chart/drawing';
import { extentOf } from '../chart/floats';
import { boundStroke, seriesStroke } from '../chart/ink';
import { drawPlot, type Plot } from '../chart/plot';
import { overlay, shifted } from '../chart/stack';
import { COLUMN_GAP } from '../panels/columns';
import { formatDecimal } from '../words/numbers';
import { caseBlocks } from './cases';
import { drawCases, shownBlocks } from './cases-drawing';
import { cornersOf, curvePoints, gapPoints, paperPoints, pieceValue, type MarkedCorner } from './curve';
import { expressionText, pointExpression } from './expression';
import { isSavedGap, sectionInterval, sectionsOf, sectionValue } from './report';

const NARROWEST_PLOT = 300;
const PLOT_HEIGHTS = { least: 200, most: 320 };
/** The axis and the legend under a plot take about this much. */
const PLOT_FOOT = 90;
const CORNER_PIXELS = 4;
const ROW_GAP = 16;

export function formulaFigure(result: FormulaResult): Figure {
  const lines = shownBlocks(caseBlocks(result)).flatMap((block) => block.lines);
  const cases = lines.map(({ value, condition }) => `${expressionText(value)} for ${expressionText(condition)}`);
  return {
    description: `The ratio r(s) in cases, and its curve with the corners marked. It is ${cases.join('; ')}.`,
    draw(canvas) {
      const formula = drawCases(canvas, result);
      const isBeside = canvas.width - formula.width - COLUMN_GAP >= NARROWEST_PLOT;
      const left = isBeside ? formula.width + COLUMN_GAP : 0;
      const top = isBeside ? 0 : formula.height + ROW_GAP;
      const height = Math.min(
        PLOT_HEIGHTS.most,
        Math.max(PLOT_HEIGHTS.least, isBeside ? formula.height - PLOT_FOOT : 0),
      );
      const plot = drawCurve({ ...canvas, width: canvas.width - left }, result, height);
      const spots = (): Spot[] => plot.spots!().map((spot) => ({ ...spot, x: spot.x + left, y: spot.y + top }));
      return { ...overlay(formula, shifted(plot, left, top)), spots };
    },
  };
}

function radicalText(exact: string): string {
  return expressionText(pointExpression(exact)).replace(/sqrt\((\d+)\)/, '√$1');
}

function drawCurve(canvas: Canvas, result: FormulaResult, height: number): Drawing {
  const { ink } = canvas;
  const low = result.from.approx;
  const high = result.to.approx;
  const corners = cornersOf(result, (CORNER_PIXELS * (high - low)) / canvas.width);
  const all: Curve[] = [
    { label: 'c(s), Theorem 2.1', stroke: boundStroke(ink), points: paperPoints(result) },
    { label: '', stroke: { colour: ink.muted, width: 0.7 }, points: gapPoints(result) },
    { label: 'r(s)', stroke: seriesStroke(ink, 0), points: curvePoints(result) },
    {
      label: 'corner',
      stroke: { colour: ink.text, width: 1 },
      points: corners.flatMap(({ point, value }) => [pointAt(point.approx, value), null]),
    },
  ];
  const curves = all.filter(({ points }) => points.length > 0);
  const proven = result.pieces.length > 0 ? curves.filter(({ label }) => label !== '') : curves;
  const limits = result.families.flatMap(({ limit }) =>
    limit && low <= limit.approx && limit.approx <= high ? limit : [],
  );
  const plot: Plot = {
    height,
    x: { title: 'speed s', low, high, ticks: (count) => linearTicks(low, high, count) },
    y: {
      title: 'ratio',
      ...extentOf(proven.flatMap(({ points }) => points.flatMap((point) => (point ? [point.low, point.high] : [])))),
    },
    curves,
    guides: limits.map(({ exact, approx }) => ({ value: approx, label: radicalText(exact) })),
    tips: () => tipsOf(result, corners, (CORNER_PIXELS * (high - low)) / canvas.width),
  };
  return drawPlot(canvas, plot);
}

/** One for each corner that is marked, and one in the middle of each gap, and of each piece that has room. */
function tipsOf(result: FormulaResult, corners: MarkedCorner[], spacing: number): ReturnType<Plot['tips']> {
  const atCorners = corners.map(({ point, value }) => ({
    x: point.approx,
    y: value,
    lines: [`s = ${radicalText(point.exact)}`, `s ≈ ${formatDecimal(point.approx)}`, `r(s) ≈ ${formatDecimal(value)}`],
  }));
  const roomy = sectionsOf(result).filter((one) => isSavedGap(one) || one.to.approx - one.from.approx > 3 * spacing);
  const inSections = roomy.map((section) => {
    const x = (section.from.approx + section.to.approx) / 2;
    const value = expressionText(sectionValue(section));
    const interval = expressionText(sectionInterval(result, section));
    if (isSavedGap(section)) return { x, y: section.low.approx ?? Infinity, lines: [`A gap: ${value}`, interval] };
    return { x, y: pieceValue(section, x), lines: [`r(s) = ${value}`, interval, `rule ${excerpt(section.rule)}`] };
  });
  return [...atCorners, ...inSections].sort((a, b) => a.x - b.x);
}
