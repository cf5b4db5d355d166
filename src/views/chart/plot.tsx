// Ratios against one variable, with axes and a legend.
import { scaleLinear } from 'd3-scale';
import type { VNode } from 'preact';
import { AXIS_HEIGHT, BottomAxis, linearTicks, spreadLabels, TICK_SIZE, type Tick } from './axis';
import { arrowhead, CurvePaths, strokeOf, type Curve, type Point, type Scales } from './curve';
import { clamp, round, type Canvas, type Drawing, type Spot } from './drawing';
import { legend, type LegendEntry } from './legend';
import { BOLD, fit, FONT_SIZE, Label, textWidth } from './type';

export interface Plot {
  title?: string;
  /** The height of the area inside the axes. */
  height: number;
  x: { title: string; low: number; high: number; ticks(count: number): Tick[] };
  y: { title: string; low: number; high: number };
  curves: Curve[];
  /** Faint upright lines, named at the top. One with no room for its name is left out. */
  guides?: Tick[];
  /** The one point that the reader is looking for. */
  mark?: Point & { label: string };
  tips(): { x: number; y: number; lines: string[] }[];
}

const RIGHT = 10;
const GUIDE_SIZE = 13;

export function drawPlot(canvas: Canvas, plot: Plot): Drawing {
  const { ink, width } = canvas;
  const top = (plot.title ? 20 : 0) + (plot.guides ? 21 : 8);
  const bottom = top + plot.height;
  const count = Math.max(3, Math.round(plot.height / 45));
  const [low, high] = scaleLinear(widened(plot.y), [0, 1]).nice(count).domain();
  const yTicks = linearTicks(low, high, count);
  const left = 22 + Math.max(...yTicks.map(({ label }) => textWidth(canvas, label, TICK_SIZE)));
  const scales: Scales = {
    x: scaleLinear([plot.x.low, plot.x.high], [left + 4, width - RIGHT]),
    y: (value) => bottom - 5 - ((clamp(value, low, high) - low) / (high - low)) * (plot.height - 5),
  };
  const place = ({ value, label }: Tick): { x: number; label: string } => ({ x: scales.x(value), label });
  const guides = spreadLabels(
    canvas,
    (plot.guides ?? []).map((guide) => ({ ...guide, ...place(guide) })),
    GUIDE_SIZE,
  );
  const grid = [
    ...yTicks.map(({ value }) => `M${round(left)} ${round(scales.y(value))}H${width - RIGHT}`),
    ...guides.map(({ value }) => `M${round(scales.x(value))} ${top - 4}V${bottom}`),
  ];
  const xTicks = plot.x.ticks(Math.max(3, Math.round((width - left) / 75))).map(place);
  const key = legend(canvas, entriesOf(canvas, plot, high), bottom + AXIS_HEIGHT + 20);
  const body = (
    <>
      {plot.title && <Label x={0} y={12} text={fit(canvas, plot.title, width, FONT_SIZE * BOLD)} bold />}
      <path d={grid.join('')} stroke={ink.grid} fill="none" />
      <g fill={ink.muted} font-size={TICK_SIZE} text-anchor="middle">
        {yTicks.map(({ value, label }) => (
          <Label x={left - 5} y={scales.y(value) + 4} text={label} anchor="end" />
        ))}
        {guides.map(({ x, label }) => (
          <Label x={x} y={top - 8} text={label} size={GUIDE_SIZE} />
        ))}
        <g transform="rotate(-90)">
          <Label x={-(top + bottom) / 2} y={10} text={plot.y.title} />
        </g>
        <Label
          x={(left + width - RIGHT) / 2}
          y={bottom + 31}
          text={fit(canvas, plot.x.title, width - left, TICK_SIZE)}
        />
      </g>
      <BottomAxis canvas={canvas} y={bottom} from={left} to={width - RIGHT} ticks={xTicks} />
      {plot.curves.map((curve) => (
        <CurvePaths curve={curve} scales={scales} column={Math.max(1, plot.curves.length - 1)} />
      ))}
      {plot.mark && markOf(canvas, plot.mark, scales, { bottom, high })}
      {key.body}
    </>
  );
  const spots = (): Spot[] =>
    plot.tips().map(({ x, y, lines }) => ({ x: scales.x(x), y: scales.y(y), width: 0, height: 0, lines }));
  return { height: bottom + AXIS_HEIGHT + 20 + key.height, body, spots };
}

/** A flat series still needs an axis with some height. No ratio is below 1. */
function widened({ low, high }: Plot['y']): [number, number] {
  return high - low > 1e-9 * high ? [low, high] : [Math.max(1, low * 0.95), high * 1.05];
}

function markOf({ ink }: Canvas, mark: Point, { x, y }: Scales, frame: { bottom: number; high: number }): VNode {
  const across = round(x(mark.x));
  const low = round(y(mark.low));
  const high = round(y(mark.high));
  return (
    <g class="mark" fill={ink.series[0]}>
      <path d={`M${across} ${frame.bottom}V${low}`} stroke={ink.series[0]} stroke-dasharray="2 3" />
      {high < low && <path d={`M${across} ${low}V${high}m-4 0h8`} stroke={ink.series[0]} stroke-width={2} />}
      {mark.low > frame.high ? (
        <path d={arrowhead(across, low)} />
      ) : (
        <circle cx={across} cy={low} r={5} stroke={ink.paper} stroke-width={1.5} />
      )}
    </g>
  );
}

function entriesOf({ ink }: Canvas, { curves, mark }: Plot, high: number): LegendEntry[] {
  const named = curves.filter(({ label }) => label !== '');
  const entries = named.map(({ label, stroke, points }) => {
    const lone = points.some(Boolean) && points.every((point, at) => !point || !points[at + 1]);
    const dot = <circle r={(stroke.width + 3) / 2} fill={stroke.colour} fill-opacity={stroke.opacity} />;
    return { label, swatch: lone ? dot : <path d="M-11 0h22" {...strokeOf(stroke)} /> };
  });
  const points = curves.flatMap((curve) => curve.points);
  if (points.some((point) => point && point.high > point.low)) {
    const swatch = <rect x={-11} y={-5} width={22} height={10} fill={ink.muted} fill-opacity={0.3} />;
    entries.push({ label: 'open range', swatch });
  }
  if (points.some((point) => point?.low === Infinity)) {
    entries.push({ label: 'ratio ∞', swatch: <path d={arrowhead(0, 0)} fill={ink.muted} /> });
  }
  if (mark) {
    const fill = ink.series[0];
    const swatch = mark.low > high ? <path d={arrowhead(0, 0)} fill={fill} /> : <circle r={4.5} fill={fill} />;
    entries.push({ label: mark.label, swatch });
  }
  return entries;
}
