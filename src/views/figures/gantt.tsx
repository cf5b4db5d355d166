// Schedules one above the other, on one time axis.
import type { VNode } from 'preact';
import type { Common } from '../../results/common';
import type { MachineSchedule, Schedule } from '../../results/parts';
import { AXIS_HEIGHT, BottomAxis, linearTicks, TICK_SIZE } from '../chart/axis';
import { round, type Canvas, type Drawing, type Figure, type Spot } from '../chart/drawing';
import { Lane, layBlocks, sizeText, type Block } from '../chart/lane';
import { BOLD, fit, FONT_SIZE, jobSymbol, Label, LINE_HEIGHT, textWidth } from '../chart/type';
import { countOf, formatAmount, formatBoth, formatCount, formatRounded } from '../words/numbers';
import { valueWords } from '../words/phrases';

export interface GanttRow {
  title: string;
  /** Null while it is being sought: its room is kept, so that nothing jumps when it comes. */
  schedule: Schedule | null;
  /** The index of the rule's colour. An offline schedule has none. */
  series?: number;
}

interface Options {
  /** Thinner bars and no axis, for a hover. */
  compact?: boolean;
  highlightRank?: number;
}

type Setting = Pick<Common, 'objective' | 'p'>;

const LEFT = 26;
const THINNEST = 4;
const LANE_GAP = 4;
const ROW_GAP = 12;

export function gantt(setting: Setting, rows: GanttRow[], options: Options = {}): Figure {
  const sentences = rows.map(({ title, schedule }) => {
    const machines = schedule?.machines.map(
      ({ load, jobCount }, index) => `M${index + 1} has ${countOf(jobCount, 'job')} and load ${formatAmount(load)}`,
    );
    return `${title}: ${machines?.join(', ') ?? 'none yet'}.`;
  });
  return { description: `Gantt chart. ${sentences.join(' ')}`, draw: (canvas) => draw(canvas, setting, rows, options) };
}

function draw(canvas: Canvas, setting: Setting, rows: GanttRow[], { compact, highlightRank }: Options): Drawing {
  const { ink, width } = canvas;
  const machines = rows.flatMap((row) => row.schedule?.machines ?? []);
  const longest = machines.reduce((a, b) => (b.extent > a.extent ? b : a), machines[0]);
  const loadWidth = Math.max(30, ...machines.map((machine) => textWidth(canvas, loadText(machine)) * BOLD));
  const length = Math.max(width - LEFT - loadWidth - 8, 20);
  const lengthOf = ({ extent }: MachineSchedule): number => (extent > 0 ? (extent / longest.extent) * length : 0);
  const height = compact ? 20 : 26;
  const parts: VNode[] = [];
  const lanes: { blocks: Block[]; y: number; place: string }[] = [];
  let y = 0;
  for (const { title, schedule, series } of rows) {
    const heading = headingOf(canvas, title, schedule ? valueText(setting, schedule) : '', y);
    parts.push(<>{heading.body}</>);
    y += heading.height;
    if (!schedule) {
      parts.push(<Label x={LEFT} y={y + height + 4} text="No offline schedule is known yet." fill={ink.muted} />);
      y += rows[0].schedule!.machines.length * (height + LANE_GAP);
    }
    schedule?.machines.forEach((machine, index) => {
      const blocks = layBlocks(machine.segments, LEFT, lengthOf(machine), THINNEST);
      const colour = series === undefined ? ink.muted : ink.series[series % ink.series.length];
      const decides = setting.objective !== 'norm' && machine.load.exact === schedule.value.exact;
      const baseline = y + height / 2 + 4;
      lanes.push({ blocks, y, place: `${title}: on M${index + 1}` });
      parts.push(
        <g>
          <Label x={0} y={baseline} text={`M${index + 1}`} fill={ink.muted} />
          <path d={`M${LEFT} ${y}v${height}`} stroke={ink.muted} />
          <Lane {...{ canvas, blocks, y, height, colour, highlightRank }} />
          <Label x={LEFT + lengthOf(machine) + 6} y={baseline} text={loadText(machine)} bold={decides} />
        </g>,
      );
      y += height + LANE_GAP;
    });
    y += compact ? ROW_GAP / 2 : ROW_GAP;
  }
  y -= compact ? ROW_GAP / 2 : ROW_GAP - 2;
  const axis = compact ? undefined : timeAxis(canvas, longest, length, y);
  const spots = (): Spot[] =>
    lanes.flatMap((lane) => lane.blocks.map((block) => spotOf(block, lane.place, lane.y, height)));
  return { height: y + (axis?.height ?? 0), body: [parts, axis?.body], spots };
}

function loadText({ load }: MachineSchedule): string {
  return load.exact !== null && load.exact.length <= 9 ? formatAmount(load, 5) : formatRounded(load, 5);
}

function valueText(setting: Setting, { value }: Schedule): string {
  return `${valueWords(setting)} ${formatBoth(value, formatAmount)}`;
}

/** The value follows the title, or takes a line of its own where there is no room. */
function headingOf(canvas: Canvas, title: string, value: string, top: number): Drawing {
  const name = fit(canvas, title, canvas.width, FONT_SIZE * BOLD);
  const fill = canvas.ink.muted;
  if (textWidth(canvas, name) * BOLD + 8 + textWidth(canvas, value) <= canvas.width) {
    return { height: 19, body: <Label x={0} y={top + 12} text={name} bold aside={{ text: value, fill }} /> };
  }
  const body = (
    <>
      <Label x={0} y={top + 12} text={name} bold />
      <Label x={0} y={top + 12 + LINE_HEIGHT} text={fit(canvas, value, canvas.width)} fill={fill} />
    </>
  );
  return { height: 19 + LINE_HEIGHT, body };
}

/** Loads past the range of floats are measured against the longest of them. */
function timeAxis(canvas: Canvas, longest: MachineSchedule, length: number, y: number): Drawing {
  const { approx } = longest.load;
  const relative = approx === null || approx > 1e300 || (approx > 0 && approx < 1e-300);
  const end = relative ? 1 : approx;
  const ticks = end === 0 ? [{ value: 0, label: '0' }] : linearTicks(0, end, Math.max(2, Math.round(length / 90)));
  const placed = ticks.map(({ value, label }) => ({
    x: LEFT + (value / (end || 1)) * length,
    label: relative ? `${formatCount(Math.round(value * 100))}%` : label,
  }));
  const title = relative ? 'time, as a share of the longest load' : 'time';
  const body = (
    <>
      <BottomAxis canvas={canvas} y={y} from={LEFT} to={LEFT + length} ticks={placed} />
      <Label x={LEFT + length / 2} y={y + 31} text={title} anchor="middle" size={TICK_SIZE} fill={canvas.ink.muted} />
    </>
  );
  return { height: AXIS_HEIGHT + 15, body };
}

function spotOf({ rank, count, name, size, x, width }: Block, place: string, y: number, height: number): Spot {
  const box = { x: round(x), y, width: Math.max(round(width), 1), height };
  if (count > 1) {
    return { ...box, lines: [countOf(count, 'job'), `too thin to draw apart; the first is ${jobSymbol(rank)}`, place] };
  }
  const facts = `rank ${formatCount(rank)}${size ? `, size ${sizeText(size)}` : ''}`;
  return { ...box, rank, lines: [name || jobSymbol(rank), facts, place] };
}
