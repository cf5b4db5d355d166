// Schedules one above the other, on one time axis.
import { machineCountOf } from '../../results/machines';
import { MOST_LANES_IN_ALL } from '../../results/overview';
import { AXIS_HEIGHT, BottomAxis, linearTicks, TICK_SIZE } from '../chart/axis';
import type { Canvas, Drawing, Figure } from '../chart/drawing';
import { laneStart } from '../chart/lane-label';
import { BOLD, fit, FONT_SIZE, Label, LINE_HEIGHT, textWidth } from '../chart/type';
import { countOf, formatAmount, formatBoth, formatCount } from '../words/numbers';
import { valueWords } from '../words/phrases';
import type { GanttFrame } from './gantt/frame';
import { drawMachine } from './gantt/machine-lane';
import { decidingCaption, loadText, roughLoadText, shownRows, timeScaleOf } from './gantt/rows';
import type { GanttRow, GanttSetting, ShownRow } from './gantt/rows';
import { drawSortedLoads } from './gantt/sorted-loads';

export type { GanttRow };

interface GanttOptions {
  /** Thinner bars, fewer lanes and no axis, for a hover. */
  compact?: boolean;
  highlightRank?: number;
}

const MOST_LANES_IN_HOVER = 12;
const MOST_LANES_DESCRIBED = 4;

export function gantt(setting: GanttSetting, rows: GanttRow[], options: GanttOptions = {}): Figure {
  const shown = shownRows(setting, rows, options.compact ? MOST_LANES_IN_HOVER : MOST_LANES_IN_ALL);
  return {
    description: `Gantt chart. ${shown.map((row) => describe(setting, row)).join(' ')}`,
    draw: (canvas) => draw(frameOf(canvas, setting, shown, options), shown, options),
  };
}

function describe(setting: GanttSetting, row: ShownRow): string {
  const { title, schedule, lanes, sortedExtents } = row;
  if (!schedule) return `${title}: none yet.`;
  if (sortedExtents || lanes.length > MOST_LANES_DESCRIBED) {
    return `${title}: ${countOf(machineCountOf(setting), 'machine')}, ${valueText(setting, row)}.`;
  }
  const machines = lanes.map(
    ({ machine, load, jobCount }) => `M${machine} has ${countOf(jobCount, 'job')} and load ${formatAmount(load)}`,
  );
  return `${title}: ${machines.join(', ')}.`;
}

function frameOf(canvas: Canvas, setting: GanttSetting, rows: ShownRow[], options: GanttOptions): GanttFrame {
  const lanes = rows.flatMap((row) => row.lanes);
  const laneHeight = laneHeightOf(rows, options);
  const scale = timeScaleOf(rows);
  const hasOverview = rows.some(({ sortedExtents }) => sortedExtents);
  const overviewLabel = hasOverview ? `All ${formatCount(machineCountOf(setting))}` : '';
  const left = Math.max(laneStart(canvas, lanes, laneHeight), Math.ceil(textWidth(canvas, overviewLabel)) + 8);
  const loads = [...lanes.map(loadText), hasOverview ? roughLoadText(scale, scale.longest) : ''];
  const loadWidth = Math.max(30, ...loads.map((text) => textWidth(canvas, text) * BOLD));
  const length = Math.max(canvas.width - left - loadWidth - 8, 20);
  const laneGap = laneHeight < 20 ? 2 : 4;
  return { canvas, setting, scale, left, length, laneHeight, laneGap, highlightRank: options.highlightRank };
}

function laneHeightOf(rows: ShownRow[], { compact }: GanttOptions): number {
  const most = Math.max(...rows.map(({ lanes, sortedExtents }) => lanes.length + (sortedExtents ? 3 : 0)));
  if (most > (compact ? 3 : 8)) return 16;
  return compact || most > 4 ? 20 : 28;
}

function draw(frame: GanttFrame, rows: ShownRow[], { compact }: GanttOptions): Drawing {
  const parts: Drawing[] = [];
  let y = 0;
  let firstHeight: number | undefined;
  for (const [index, row] of rows.entries()) {
    if (index > 0) y += compact ? 6 : 12;
    const heading = drawHeading(frame.canvas, row.title, valueText(frame.setting, row), y);
    y += heading.height;
    const machines = row.schedule ? drawMachines(frame, row, y) : drawAwaited(frame, y, firstHeight ?? 0);
    y += machines.height;
    firstHeight ??= machines.height;
    parts.push(heading, machines);
  }
  if (!compact) {
    const axis = drawTimeAxis(frame, y + 2);
    parts.push(axis);
    y += 2 + axis.height;
  }
  return joined(parts, y);
}

/** Each part is already drawn at its own place. */
function joined(parts: Drawing[], height: number): Drawing {
  return { height, body: parts.map(({ body }) => body), spots: () => parts.flatMap((part) => part.spots?.() ?? []) };
}

function drawMachines(frame: GanttFrame, row: ShownRow, top: number): Drawing {
  const { canvas, setting, left, laneGap } = frame;
  const { ink } = canvas;
  const colour = row.series === undefined ? ink.muted : ink.series[row.series % ink.series.length];
  const parts: Drawing[] = [];
  let y = top;
  const add = (part: Drawing): void => {
    parts.push(part);
    y += part.height + laneGap;
  };
  if (row.sortedExtents) {
    add(drawSortedLoads(frame, row.sortedExtents, colour, y));
    const caption = fit(canvas, decidingCaption(setting, row.lanes.length), canvas.width - left, TICK_SIZE);
    add({ height: 14, body: <Label x={left} y={y + 11} text={caption} size={TICK_SIZE} fill={ink.muted} /> });
  }
  for (const lane of row.lanes) add(drawMachine(frame, row, lane, colour, y));
  return joined(parts, y - top);
}

function drawAwaited({ canvas, left }: GanttFrame, top: number, height: number): Drawing {
  const text = fit(canvas, 'No offline schedule is known yet.', canvas.width - left);
  return { height, body: <Label x={left} y={top + height / 2} text={text} fill={canvas.ink.muted} /> };
}

function valueText(setting: GanttSetting, { schedule, only }: ShownRow): string {
  return schedule && only === undefined ? `${valueWords(setting)} ${formatBoth(schedule.value, formatAmount)}` : '';
}

/** The value follows the title, or takes a line of its own where there is no room. */
function drawHeading(canvas: Canvas, title: string, value: string, top: number): Drawing {
  const name = fit(canvas, title, canvas.width, FONT_SIZE * BOLD);
  const fill = canvas.ink.muted;
  if (!value || textWidth(canvas, name) * BOLD + 8 + textWidth(canvas, value) <= canvas.width) {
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
function drawTimeAxis({ canvas, scale, left, length }: GanttFrame, y: number): Drawing {
  const isRelative = scale.end === undefined;
  const end = scale.end ?? 1;
  const ticks = end === 0 ? [{ value: 0, label: '0' }] : linearTicks(0, end, Math.max(2, Math.round(length / 90)));
  const placed = ticks.map(({ value, label }) => ({
    x: left + (value / (end || 1)) * length,
    label: isRelative ? `${formatCount(Math.round(value * 100))}%` : label,
  }));
  const title = isRelative ? 'time, as a share of the longest load' : 'time';
  const body = (
    <>
      <BottomAxis canvas={canvas} y={y} from={left} to={left + length} ticks={placed} />
      <Label x={left + length / 2} y={y + 31} text={title} anchor="middle" size={TICK_SIZE} fill={canvas.ink.muted} />
    </>
  );
  return { height: AXIS_HEIGHT + 15, body };
}
