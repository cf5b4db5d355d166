// The spread of each rule's ratios over the trials, one above the other, against the tight bound.
import { scaleLinear } from 'd3-scale';
import type { SampleResult, SampleSeries } from '../../results/types';
import { AXIS_HEIGHT, BottomAxis, linearTicks, TICK_SIZE } from '../chart/axis';
import { round, type Canvas, type Drawing, type Figure, type Spot } from '../chart/drawing';
import { ratioFloat } from '../chart/floats';
import { legend, type LegendEntry } from '../chart/legend';
import { BOLD, fit, FONT_SIZE, Label } from '../chart/type';
import { sampleLabel } from '../report/sample';
import { countOf, formatDecimal, formatQuantity, formatRounded } from '../words/numbers';

const INSET = 8;
const BARS = 52;
const ROW = 88;
/** A bound this many times as far from 1 as the largest ratio would squeeze the bars into a corner. */
const FARTHEST_BOUND = 6;

export function histograms(result: SampleResult): Figure {
  const means = result.series.map(
    ({ rule, mean }) => `${rule.name}: ${mean === null ? 'no finite ratio' : `mean ${formatRounded(mean, 6)}`}`,
  );
  return {
    description: `Histograms of the ratio over ${countOf(result.trialsDone, 'trial')}. ${means.join('; ')}.`,
    draw: (canvas) => draw(canvas, result),
  };
}

function draw(canvas: Canvas, { series, histogramRange: [from, to], bound }: SampleResult): Drawing {
  const { ink, width } = canvas;
  const level = bound ? ratioFloat(bound) : Infinity;
  const inView = level - 1 <= FARTHEST_BOUND * (to - 1) || (bound !== null && to <= from);
  const reach = Math.max(to, inView ? level : to);
  const end = reach > 1 ? reach + (reach - 1) * 0.02 : 1.1;
  const x = scaleLinear([1, end], [INSET, width - INSET]);
  const bottom = series.length * ROW - 6;
  const bars = (counts: number[], row: number): (Omit<Spot, 'lines'> & { bin: number })[] => {
    const tallest = Math.max(...counts);
    const step = (x(to) - x(from)) / counts.length;
    return counts.flatMap((count, bin) => {
      // One trial in ten thousand must still show: it may be the very one above the bound.
      const height = round(Math.max(2, (count / tallest) * BARS));
      const box = { x: round(x(from) + bin * step), y: row * ROW + 19 + BARS - height, height };
      return count > 0 ? [{ ...box, width: round(Math.max(step - (step > 4 ? 1 : 0), 1.5)), bin }] : [];
    });
  };
  const entries: LegendEntry[] = [
    { label: 'mean', swatch: <path d={meanMark(0, -4)} fill={ink.text} /> },
    { label: 'worst trial', swatch: <path d={cross(0, -4)} stroke={ink.text} stroke-width={1.5} /> },
  ];
  const boundLine = { stroke: ink.text, 'stroke-dasharray': '4 3' };
  if (bound) {
    const label = `tight bound ${formatQuantity(bound)}${inView ? '' : ', off the scale'}`;
    entries.push({
      label,
      swatch: (
        <path
          d={inView ? 'M0 -7v14' : 'M-8 0h16m-4 -4l4 4l-4 4'}
          fill="none"
          {...(inView ? boundLine : { stroke: ink.text })}
        />
      ),
    });
  }
  const key = legend(canvas, entries, bottom + AXIS_HEIGHT + 20);
  const ticks = linearTicks(1, end, Math.max(3, Math.round(width / 90))).map(({ value, label }) => ({
    x: x(value),
    label,
  }));
  const body = (
    <>
      {series.map(({ histogram, mean, worst }, row) => {
        const base = row * ROW + 19 + BARS;
        const outline = bars(histogram, row).map((bar) => `M${bar.x} ${base}v${-bar.height}h${bar.width}V${base}z`);
        const worstAt = worst ? ratioFloat(worst.ratio.low) : Infinity;
        return (
          <g>
            <Label
              x={0}
              y={row * ROW + 12}
              text={fit(canvas, sampleLabel(series[row]), width - 24, FONT_SIZE * BOLD)}
              bold
            />
            <path d={`M${INSET} ${base}H${width - INSET}`} stroke={ink.grid} />
            {outline.length > 0 && (
              <path class="bars" d={outline.join('')} fill={ink.series[row % ink.series.length]} fill-opacity={0.8} />
            )}
            {mean !== null && <path d={meanMark(x(mean), base + 2)} />}
            {worstAt <= end && <path d={cross(x(worstAt), base + 2)} stroke={ink.text} stroke-width={1.5} />}
            {inView && <path d={`M${round(x(level))} ${row * ROW + 17}V${base + 11}`} {...boundLine} />}
          </g>
        );
      })}
      <BottomAxis canvas={canvas} y={bottom} from={INSET} to={width - INSET} ticks={ticks} />
      <Label x={width / 2} y={bottom + 31} text="ratio" anchor="middle" size={TICK_SIZE} fill={ink.muted} />
      {key.body}
    </>
  );
  const spots = (): Spot[] =>
    series.flatMap((one, row) =>
      bars(one.histogram, row).map((bar) => ({ ...bar, lines: binLines(one, bar.bin, from, to) })),
    );
  return { height: bottom + AXIS_HEIGHT + 20 + key.height, body, spots };
}

function binLines({ rule, histogram }: SampleSeries, bin: number, from: number, to: number): string[] {
  const edge = (at: number): string => formatDecimal(from + ((to - from) * at) / histogram.length, 5);
  return [`${rule.name}: ${countOf(histogram[bin], 'trial')}`, `ratio ≈ ${edge(bin)} to ${edge(bin + 1)}`];
}

function meanMark(x: number, top: number): string {
  return `M${round(x)} ${top}l4.5 8h-9z`;
}

function cross(x: number, top: number): string {
  return `M${round(x - 3.5)} ${top}l7 7m0 -7l-7 7`;
}
