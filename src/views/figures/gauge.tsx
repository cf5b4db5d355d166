// Where a ratio lies between 1 and its bound: a bar on a ruler. It has no knob, since nothing here can be moved.
import type { Range } from '../../results/quantity';
import type { Yardstick } from '../bounds/yardstick';
import { BottomAxis, linearTicks } from '../chart/axis';
import { clamp, round, type Canvas, type Drawing, type Figure } from '../chart/drawing';
import { rangeFloats } from '../chart/floats';
import { fit, Label, textWidth } from '../chart/type';
import { formatQuantity, formatRange, formatRoughRange } from '../words/numbers';

type Ends = ReturnType<typeof rangeFloats>;

const INSET = 4;
const BAR_TOP = 19;
const BASELINE = 31;
/** A ratio of 1 still gets a sliver. */
const SHORTEST_BAR = 2;
const NOISE = 1 + 1e-9;
/** However far a ratio is past its bound, the bound stays between these shares of the ruler. */
const NEAREST = 0.35;
const FARTHEST = 0.92;

/** `exceeds` is the exact verdict, where there is one: floats miss an excess of 1e-30. */
export function gauge(ratio: Range, yardstick: Pick<Yardstick, 'name' | 'value'>, exceeds?: boolean): Figure {
  const bound = rangeFloats(yardstick.value);
  const isPast = exceeds ?? rangeFloats(ratio).low > bound.high * NOISE;
  const label = `${yardstick.name} ${formatRoughRange(yardstick.value, 5) ?? formatQuantity(yardstick.value.high, 5)}`;
  return {
    description: `Gauge from 1 to ${label}. The ratio is ${formatRange(ratio)}.`,
    draw: (canvas) => draw(canvas, rangeFloats(ratio), bound, label, isPast),
  };
}

function draw(canvas: Canvas, ratio: Ends, bound: Ends, label: string, exceeds: boolean): Drawing {
  const { ink, width } = canvas;
  const share = scaleOf(ratio, bound.high, exceeds);
  const x = (value: number): number => round(INSET + share(value) * (width - 2 * INSET));
  const limit = x(bound.high);
  const from = exceeds && !(x(ratio.low) > limit) ? width - INSET : x(ratio.low);
  const to = Math.max(from, x(ratio.high));
  const box = (start: number, end: number): object => ({
    x: start,
    y: BAR_TOP,
    width: round(Math.max(end - start, SHORTEST_BAR)),
    height: BASELINE - BAR_TOP,
  });
  const text = fit(canvas, label, width);
  // The label ends at the bound's line where there is room, clear of a ratio that lies past it.
  const labelEnd = clamp(limit + INSET, textWidth(canvas, text), width);
  const ticks = ticksUpTo(bound.high, (limit - INSET) / 70).map(({ value, label }) => ({ x: x(value), label }));
  const stripes = { stroke: ink.bad, 'stroke-width': BASELINE - BAR_TOP, 'stroke-dasharray': '3 2' };
  const body = (
    <>
      <Label x={labelEnd} y={10} text={text} anchor="end" fill={ink.muted} />
      {bound.low < bound.high && (
        <rect {...box(x(bound.low), limit)} y={15} height={16} fill={ink.muted} opacity={0.3} />
      )}
      <rect class="ratio" {...box(INSET, Math.min(from, limit))} fill={ink.series[0]} />
      {from > limit && <path class="excess" d={`M${limit} ${(BAR_TOP + BASELINE) / 2}H${from}`} {...stripes} />}
      {to > from && <rect class="band" {...box(from, to)} fill={exceeds ? ink.bad : ink.series[0]} opacity={0.4} />}
      <BottomAxis canvas={canvas} y={BASELINE} from={INSET} to={width - INSET} ticks={ticks} />
      <path class="bound" d={`M${limit} 14V${BASELINE}`} stroke={ink.text} stroke-width={2} />
    </>
  );
  return { height: BASELINE + 19, body };
}

/** The ruler is even only from 1 to the bound, so that is where it is marked. */
function ticksUpTo(bound: number, count: number): ReturnType<typeof linearTicks> {
  const one = { value: 1, label: '1' };
  if (!(bound > NOISE && bound < 1e300)) return [one];
  return [one, ...linearTicks(1, bound, Math.max(2, Math.round(count))).filter(({ value }) => value > 1)];
}

/** A value's place, from 0 to 1. Past the bound the ruler may be squeezed. A bound of 1 is its start. */
function scaleOf(ratio: Ends, bound: number, exceeds: boolean): (value: number) => number {
  if (bound <= 1) return (value) => (value > 1 ? 1 : 0);
  const isPast = exceeds || ratio.high > bound * NOISE;
  const limit = isPast ? clamp((bound - 1) / (ratio.high - 1) || 0, NEAREST, FARTHEST) : 1;
  return (value) => {
    if (value < bound) return (limit * (value - 1)) / (bound - 1);
    if (value === bound) return limit;
    return value >= ratio.high ? 1 : limit + ((1 - limit) * (value - bound)) / (ratio.high - bound);
  };
}
