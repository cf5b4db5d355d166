// Curves and bands with pgfplots.
import type { Point } from '../chart/curve';
import { extentOf } from '../chart/floats';
import { formatDecimal } from '../words/numbers';
import { numberLatex } from './math';

export interface Line {
  /** In LaTeX. */
  label: string;
  /** Options of `\addplot`, the colour first. */
  style: string[];
  /** Null, or an infinite value, breaks the line. */
  points: (Point | null)[];
}

export interface LatexPlot {
  xTitle: string;
  yTitle?: string;
  /** Further options of the axis. */
  options?: string[];
  lines: Line[];
}

/** TeX's memory holds about ten times as many. */
const MOST_POINTS = 3000;
const COLOURS = ['blue!75!black', 'orange!90!black', 'green!50!black', 'violet', 'red!75!black', 'cyan!60!black'];
const DASHES = ['solid', 'densely dashed', 'densely dotted', 'dashdotted'];

export const BOUND_STYLE = ['black!30', 'line width=2.4pt'];

/** Dashes as well as colours, for print in grey. */
export function seriesStyle(index: number): string[] {
  return [COLOURS[index % COLOURS.length], 'thick', DASHES[index % DASHES.length]];
}

/** Undefined where there is nothing to draw. */
export function plotLatex({ xTitle, yTitle = 'ratio', options = [], lines }: LatexPlot): string | undefined {
  const step = Math.ceil(lines.reduce((sum, { points }) => sum + points.length, 0) / MOST_POINTS);
  const drawn = lines
    .map((line) => ({ ...line, runs: runsOf(line.points, line.points.length > 200 ? step : 1) }))
    .filter(({ runs }) => runs.length > 0);
  const points = drawn.flatMap(({ runs }) => runs.flat());
  if (points.length === 0) return undefined;
  const xs = points.map((point) => point.x);
  const x = axisOf('x', xs);
  const y = axisOf(
    'y',
    points.flatMap(({ low, high }) => [low, high]),
  );
  const top = extentOf(points.flatMap(({ low, high }) => [low, high])).high;
  const at = (point: Point, end: number): string => `(${x.place(point.x)},${y.place(Math.min(end, top))})`;
  const plots = drawn.flatMap(({ label, style, runs }) => [
    ...runs.flatMap((run, index) => runPlots(run, style, at, index === 0)),
    `\\addlegendentry{${label}}`,
  ]);
  const axis = [
    'width=0.85\\linewidth, height=7cm, font=\\small, axis lines=left, axis line style={-}',
    `xlabel={${xTitle}}, ylabel={${yTitle}}`,
    'enlarge x limits=0.02, enlarge y limits=0.06, scaled ticks=false, ymajorgrids, grid style={black!8}',
    'tick label style={/pgf/number format/fixed, /pgf/number format/precision=6}',
    'legend columns=3, legend cell align=left',
    'legend style={at={(0.5,1.03)}, anchor=south, draw=none, /tikz/every even column/.append style={column sep=1em}}',
    ...x.options,
    ...y.options,
    ...options,
  ];
  const opening = `\\begin{axis}[\n  ${axis.join(',\n  ')}]`;
  return ['\\begin{tikzpicture}', opening, ...plots, '\\end{axis}', '\\end{tikzpicture}'].join('\n');
}

/** The unbroken stretches of a line, each with its ends and every `step`th point. */
function runsOf(points: (Point | null)[], step: number): Point[][] {
  const runs: Point[][] = [[]];
  for (const point of points) {
    if (point && Number.isFinite(point.low) && Number.isFinite(point.x)) runs[runs.length - 1].push(point);
    else runs.push([]);
  }
  const thinned = runs.map((run) => run.filter((_, index) => index % step === 0 || index === run.length - 1));
  return thinned.filter((run) => run.length > 0);
}

function runPlots(run: Point[], style: string[], at: (point: Point, end: number) => string, listed: boolean): string[] {
  const plot = (options: string[], coordinates: string[]): string => {
    const wrapped = coordinates.map((coordinate, index) => `${index % 4 ? ' ' : '\n  '}${coordinate}`);
    return `\\addplot[${options.join(', ')}] coordinates {${wrapped.join('')}};`;
  };
  const lows = run.map((point) => at(point, point.low));
  const dot = run.length === 1 ? ['mark=*', 'mark options={solid}', 'mark size=1.6pt'] : [];
  const line = plot([...style, ...dot, ...(listed ? [] : ['forget plot'])], lows);
  if (run.every(({ low, high }) => low === high)) return [line];
  const highs = run.map((point) => at(point, point.high)).reverse();
  return [plot([style[0], 'fill', 'opacity=0.3', 'forget plot'], [...lows, ...highs]), line];
}

/** TeX has about five digits. Values that need more are drawn from 0 to 1, and the two ends are labelled. */
function axisOf(name: 'x' | 'y', values: number[]): { place(value: number): number; options: string[] } {
  const { low, high } = extentOf(values);
  const short = (value: number): number => Number(value.toPrecision(9));
  if (high < 1e7 && high - low > 1e-3 * Math.max(high, 1e-2)) return { place: short, options: [] };
  const ends = low < high ? [low, high] : [low];
  const digits = low < high && high < 2 * low ? 15 : 8;
  const texts = ends.map((end) => (Number.isSafeInteger(end) ? `${end}` : formatDecimal(end, digits)));
  const labels = texts.map((text) => `{${numberLatex(text)}}`);
  return {
    place: (value) => (low < high ? Number(((value - low) / (high - low)).toFixed(6)) : 0),
    options: [endTicks(name, labels), `${name}min=${low < high ? 0 : -1}, ${name}max=1`],
  };
}

/** Labels for the places 0 and 1 of an axis. */
export function endTicks(name: 'x' | 'y', labels: string[]): string {
  return `${name}tick={${labels.map((_, index) => index).join(',')}}, ${name}ticklabels={${labels.join(',')}}`;
}
