// Where a ratio lies between 1 and its bound.
import type { Range } from '../../results/quantity';
import { spreadLabels } from '../chart/axis';
import { round, type Canvas, type Drawing, type Figure } from '../chart/drawing';
import { rangeFloats } from '../chart/floats';
import { Label, textWidth } from '../chart/type';
import { formatQuantity, formatRange } from '../words/numbers';

interface Limit {
  /** `tight bound`, `computed worst case`. */
  name: string;
  value: Range;
}

const [INSET, TRACK] = [8, 12];
const NOISE = 1 + 1e-9;
/** However far a ratio is past its bound, the bound stays between these shares of the track. */
const [NEAREST, FARTHEST] = [0.35, 0.92];

/** `exceeds` is the exact verdict, where there is one: floats miss an excess of 1e-30. */
export function gauge(ratio: Range, limit: Limit, exceeds?: boolean): Figure {
  const bound = rangeFloats(limit.value).high;
  const past = exceeds ?? rangeFloats(ratio).low > bound * NOISE;
  const label = `${limit.name} ${formatRange(limit.value, (value) => formatQuantity(value, 5))}`;
  return {
    description: `Gauge from 1 to the ${label}. The ratio is ${formatRange(ratio)}.`,
    draw: (canvas) => draw(canvas, ratio, bound, label, past),
  };
}

function draw(canvas: Canvas, ratio: Range, bound: number, label: string, exceeds: boolean): Drawing {
  const { ink, width } = canvas;
  const { low, high } = rangeFloats(ratio);
  const shares = sharesOf(low, high, bound, exceeds);
  const [from, to, limit] = shares.map((share) => round(INSET + share * (width - 2 * INSET)));
  const colour = exceeds ? ink.bad : ink.series[0];
  const bar = (start: number, end: number): string => `M${start} ${TRACK}H${end}`;
  // The label ends at its tick, clear of a ratio that lies past it.
  const middle = limit + INSET - textWidth(canvas, label) / 2;
  const labels = [{ x: middle, label }, ...(bound > 1 ? [{ x: INSET, label: '1' }] : [])];
  const body = (
    <>
      <g stroke-width={8}>
        <path d={bar(INSET, width - INSET)} stroke={ink.grid} />
        <path d={bar(INSET, Math.min(from, limit))} stroke={ink.series[0]} />
        {from > limit && <path d={bar(limit, from)} stroke={ink.bad} stroke-dasharray="3 2" />}
        {to > from && <path class="band" d={bar(from, to)} stroke={colour} stroke-opacity={0.45} />}
      </g>
      <path d={`M${INSET} 4v16M${limit} 1v22`} stroke={ink.text} stroke-width={1.5} />
      {to > from && <circle cx={to} cy={TRACK} r={5} fill={ink.paper} stroke={colour} stroke-width={2} />}
      <circle class="mark" cx={from} cy={TRACK} r={7} fill={colour} stroke={ink.paper} stroke-width={2} />
      {spreadLabels(canvas, labels, 12).map(({ x, label }) => (
        <Label x={x} y={37} text={label} anchor="middle" fill={ink.muted} />
      ))}
    </>
  );
  return { height: 41, body };
}

/** The places of the ratio's two ends and of the bound, from 0 to 1. A bound of 1 is the track's start. */
function sharesOf(low: number, high: number, bound: number, exceeds: boolean): number[] {
  if (bound <= 1) return [exceeds ? 1 : 0, high > 1 ? 1 : 0, 0];
  const share = (value: number): number => (value >= bound ? 1 : (value - 1) / (bound - 1));
  if (!exceeds && !(high > bound * NOISE)) return [share(low), share(high), 1];
  const limit = Math.min(FARTHEST, Math.max(NEAREST, (bound - 1) / (high - 1)));
  const beyond = (value: number): number =>
    value >= high
      ? 1
      : value <= bound
        ? share(value) * limit
        : limit + ((value - bound) / (high - bound)) * (1 - limit);
  return [beyond(low), 1, limit];
}
