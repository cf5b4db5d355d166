// Where each source puts the best ordinal rule's ratio, on one axis.
import { scaleLinear } from 'd3-scale';
import { isClosed } from '../../results/quantity';
import { knownRangeText, type KnownRange } from '../bounds/known';
import { AXIS_HEIGHT, BottomAxis, linearTicks, TICK_SIZE } from '../chart/axis';
import { round, type Canvas, type Drawing, type Figure } from '../chart/drawing';
import { extentOf, rangeFloats } from '../chart/floats';
import { paragraphs, stack } from '../chart/stack';
import { fit, Label } from '../chart/type';

const INSET = 8;
const BAR = 12;
const WIDEST = 720;

const NOTHING_KNOWN: KnownRange = {
  source: 'Best ordinal rule',
  range: { low: { exact: '1', approx: 1 }, high: { exact: 'inf', approx: null } },
};

export function rangeBars(known: KnownRange[]): Figure {
  const rows = known.length > 0 ? known : [NOTHING_KNOWN];
  return {
    description: `Bars on the best ordinal rule's ratio, from 1 up. ${rows.map(rowText).join('; ')}.`,
    draw: (canvas) => draw({ ...canvas, width: Math.min(canvas.width, WIDEST) }, rows),
  };
}

function rowText({ source, range }: KnownRange): string {
  return `${source}: ${knownRangeText(range)}`;
}

function draw(canvas: Canvas, rows: KnownRange[]): Drawing {
  const { ink, width } = canvas;
  const highest = extentOf(rows.flatMap(({ range }) => Object.values(rangeFloats(range)))).high;
  const end = highest > 1 + 1e-6 && highest < 1e300 ? highest + (highest - 1) / 10 : 2;
  const x = scaleLinear([1, end], [INSET, width - INSET]).clamp(true);
  const bars = rows.map((row): Drawing => {
    const { low, high } = rangeFloats(row.range);
    const from = round(x(Math.min(low, end)));
    const to = round(x(Math.min(high, end)));
    const body = (
      <g fill={ink.series[0]}>
        <path d={`M${INSET} ${BAR / 2}H${width - INSET}`} stroke={ink.grid} />
        {isClosed(row.range) && <path d={`M${from} 0l6 6l-6 6l-6 -6z`} />}
        {to > from && <rect x={from} width={round(to - from)} height={BAR} fill-opacity={0.3} />}
        {low > 1 && <path d={`M${from} 0v${BAR}`} stroke={ink.series[0]} stroke-width={2} />}
        {high > end && <path d={`M${to} 0l7 6l-7 6z`} />}
        {high <= end && <path d={`M${to} 0v${BAR}`} stroke={ink.series[0]} stroke-width={2} />}
      </g>
    );
    return stack([paragraphs(canvas, [rowText(row)]), { height: BAR, body }], 2);
  });
  const ticks = linearTicks(1, end, Math.max(3, Math.round(width / 90)));
  const placed = ticks.map(({ value, label }) => ({ x: x(value), label }));
  const title = fit(canvas, 'ratio of the best ordinal rule', width, TICK_SIZE);
  const axis = (
    <>
      <BottomAxis canvas={canvas} y={0} from={INSET} to={width - INSET} ticks={placed} />
      <Label x={width / 2} y={31} text={title} anchor="middle" size={TICK_SIZE} fill={ink.muted} />
    </>
  );
  return stack([...bars, { height: AXIS_HEIGHT + 15, body: axis }], 10);
}
