// One series of a plot: a line, which widens to a band where the value is a range.
import { area, line } from 'd3-shape';
import type { VNode } from 'preact';
import { round } from './drawing';
import type { Stroke } from './ink';

/** `low` and `high` are equal for a single value, and either can be `Infinity`. */
export interface Point {
  x: number;
  low: number;
  high: number;
}

export function pointAt(x: number, y: number): Point {
  return { x, low: y, high: y };
}

export interface Curve {
  label: string;
  stroke: Stroke;
  /** By rising x. Null breaks the line. */
  points: (Point | null)[];
  /** Whether each point is marked, where there is room. */
  dotted?: boolean;
}

export interface Scales {
  x(value: number): number;
  /** Values above the axis, ∞ among them, come to its top. */
  y(value: number): number;
}

const MOST_UNTHINNED = 128;
const MOST_DOTS = 64;

/** Of the points in each column of `column` pixels, keeps the lowest and the highest: spikes survive. */
export function thin(points: (Point | null)[], x: Scales['x'], column: number): (Point | null)[] {
  const kept: (Point | null)[] = [];
  for (let start = 0; start < points.length;) {
    const first = points[start];
    if (!first) {
      if (kept.at(-1)) kept.push(null);
      start++;
      continue;
    }
    let lowest = start;
    let highest = start;
    let end = start + 1;
    for (; end < points.length; end++) {
      const point = points[end];
      if (!point) continue;
      if (x(point.x) - x(first.x) >= column) break;
      if (point.low < points[lowest]!.low) lowest = end;
      if (point.high >= points[highest]!.high) highest = end;
    }
    while (!points[end - 1]) end--;
    for (const index of new Set([Math.min(lowest, highest), Math.max(lowest, highest)])) kept.push(points[index]);
    start = end;
  }
  return kept;
}

export function strokeOf({ colour, dash, width, opacity }: Stroke): object {
  return { fill: 'none', stroke: colour, 'stroke-width': width, 'stroke-dasharray': dash, 'stroke-opacity': opacity };
}

/** An arrowhead at the top of a plot, for a value that is off the scale. */
export function arrowhead(x: number, y: number): string {
  return `M${round(x)} ${round(y - 5)}l5 9h-10z`;
}

export function CurvePaths({ curve, scales, column }: { curve: Curve; scales: Scales; column: number }): VNode {
  const { x, y } = scales;
  const { colour, width, opacity } = curve.stroke;
  const points = curve.points.length > MOST_UNTHINNED ? thin(curve.points, x, column) : curve.points;
  const finite = (point: Point | null | undefined): point is Point => !!point && point.low !== Infinity;
  const open = (point: Point | null | undefined): boolean => finite(point) && point.high > point.low;
  const lows = line<Point | null>(
    (point) => x(point!.x),
    (point) => y(point!.low),
  )
    .defined(finite)
    .digits(1);
  // The band reaches to the closed points on either side, so that one open point shows too.
  const band = area<Point | null>(
    (point) => x(point!.x),
    (point) => y(point!.low),
    (point) => y(point!.high),
  )
    .defined((point, at) => finite(point) && [point, points[at - 1], points[at + 1]].some(open))
    .digits(1);
  const roomy = curve.dotted && curve.points.length * column <= MOST_DOTS;
  const dots = points
    .filter(
      (point, at): point is Point => finite(point) && (roomy || (!finite(points[at - 1]) && !finite(points[at + 1]))),
    )
    .map((point) => `M${round(x(point.x))} ${round(y(point.low))}h0`);
  const infinite = thin(
    points.filter((point) => point?.low === Infinity),
    x,
    12 * column,
  );
  const bandPath = band(points);
  const linePath = lows(points);
  return (
    <g stroke-linejoin="round">
      {bandPath && (
        <path class="band" d={bandPath} fill={colour} fill-opacity={0.25} stroke={colour} stroke-width={0.7} />
      )}
      {linePath && <path d={linePath} {...strokeOf(curve.stroke)} />}
      {dots.length > 0 && (
        <path
          d={dots.join('')}
          stroke={colour}
          stroke-width={width + 3}
          stroke-opacity={opacity}
          stroke-linecap="round"
        />
      )}
      {infinite.length > 0 && (
        <path d={infinite.map((point) => arrowhead(x(point!.x), y(Infinity))).join('')} fill={colour} />
      )}
    </g>
  );
}
