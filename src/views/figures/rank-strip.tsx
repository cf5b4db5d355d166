// An ordinal rule itself: one column for each rank, with the job on its machine's line.
import { layOut, partAt, periodLength } from '../../core/model/pattern';
import { parsePattern } from '../../core/model/pattern-text';
import { machineCountOf } from '../../results/machines';
import { round, type Canvas, type Drawing, type Figure, type Spot } from '../chart/drawing';
import { LaneLabel, laneStart, type LaneName } from '../chart/lane-label';
import { BOLD, fit, FONT_SIZE, jobSymbol, Label, textWidth } from '../chart/type';
import type { SavedMachines } from '../words/machines';
import { countOf, formatCount } from '../words/numbers';

interface StripCell {
  name: string | null;
  machine: number;
  /** Which part of the rule put it there. */
  part?: string;
}

interface Strip {
  title: string;
  /** By rank, from 1. Those that do not fit are left off, and counted. */
  cells: StripCell[];
  /** `Infinity` for a rule that goes on for ever. */
  jobCount: number;
  /** The ranks of the first round of the period, the end exclusive, from 0. */
  period?: { from: number; to: number };
  /** By default two, whose speeds are not shown. */
  machines?: SavedMachines;
}

type PlacedCell = Spot & { label: string; machine: number };

const TOP = 20;
const CELL = 24;
const GAP = 3;
const WIDEST_NAME = 110;
const MOST_CELLS = 64;
/** More machines share one line, with each job's machine written under it. */
const MOST_LINES = 10;

export function rankStrip(strip: Strip): Figure {
  const first = strip.cells.slice(0, 12).map(({ name, machine }, at) => `${name ?? jobSymbol(at + 1)} to M${machine}`);
  const more = strip.jobCount > first.length ? ', and so on' : '';
  return {
    description: `${strip.title}: ${first.join(', ') || 'no jobs'}${more}.`,
    draw: (canvas) => draw(canvas, strip),
  };
}

/** A rule for `n` jobs is drawn on just those. One for any number is drawn until its period has shown itself. */
export function patternStrip(title: string, text: string, n: number | null, machines?: SavedMachines): Figure {
  const pattern = parsePattern(text);
  const from = pattern.prefix.length;
  const length = Number(periodLength(pattern));
  const jobCount = length > 0 ? (n ?? Infinity) : from;
  const shown = Math.min(MOST_CELLS, jobCount, Math.max(from + 3 * length, 12));
  const cells = [...layOut(pattern, shown)].map((machine, at) => {
    const where = partAt(pattern, at + 1);
    return { name: null, machine: machine + 1, part: `place ${where.place} of the ${where.part}` };
  });
  const repeats = jobCount > from + length || n === null;
  return rankStrip({ title, cells, jobCount, machines, period: repeats ? { from, to: from + length } : undefined });
}

/** Empty where the machines share one line. */
function lanesOf({ machines }: Strip): LaneName[] {
  const count = machines ? machineCountOf(machines) : 2;
  if (count > MOST_LINES) return [];
  return Array.from({ length: count }, (_, at) => ({ machine: at + 1, speed: machines?.speeds[at] }));
}

function lineTop(machine: number): number {
  return TOP + (machine - 1) * (CELL + GAP);
}

/** The cells that fit between `left` and the canvas's edge. */
function placeCells(canvas: Canvas, { cells, jobCount }: Strip, left: number, sharesLine: boolean): PlacedCell[] {
  const placed: PlacedCell[] = [];
  let x = left;
  for (const [at, { name, machine, part }] of cells.slice(0, MOST_CELLS).entries()) {
    const label = name ? fit(canvas, name, WIDEST_NAME) : jobSymbol(at + 1);
    const under = sharesLine ? textWidth(canvas, `M${machine}`) + 4 : 0;
    const width = round(Math.max(CELL, textWidth(canvas, label) + 10, under));
    const roomForEllipsis = at + 1 < jobCount ? 16 : 1;
    if (x + width > canvas.width - roomForEllipsis) break;
    const lines = [name || label, `rank ${at + 1}, on M${machine}`, ...(part ? [part] : [])];
    placed.push({ x: round(x), y: lineTop(sharesLine ? 1 : machine), width, height: CELL, label, machine, lines });
    x += width + GAP;
  }
  return placed;
}

function draw(canvas: Canvas, strip: Strip): Drawing {
  const { ink, width } = canvas;
  const lanes = lanesOf(strip);
  const sharesLine = lanes.length === 0;
  const left = sharesLine ? 1 : laneStart(canvas, lanes, CELL);
  const placed = placeCells(canvas, strip, left, sharesLine);
  const last = placed.at(-1);
  const right = last ? last.x + last.width + GAP : left;
  const bottom = sharesLine ? lineTop(2) + 16 : lineTop(lanes.length + 1);
  const caption = drawCaption(canvas, strip, placed, { left, right, bottom });
  const lineTops = sharesLine ? [TOP] : lanes.map(({ machine }) => lineTop(machine));
  const guides = lineTops.map((y) => `M${left} ${y + CELL / 2}H${round(right - GAP)}`);
  const body = (
    <>
      <Label x={0} y={12} text={fit(canvas, strip.title, width, FONT_SIZE * BOLD)} bold />
      {lanes.length > 2 && last && <path d={guides.join('')} stroke={ink.grid} stroke-dasharray="1 3" />}
      {lanes.map((lane) => (
        <LaneLabel canvas={canvas} lane={lane} y={lineTop(lane.machine)} height={CELL} />
      ))}
      {placed.length < strip.jobCount && lineTops.map((y) => <Label x={right} y={y + 16} text="…" fill={ink.muted} />)}
      <g fill={ink.series[0]} fill-opacity={0.2} stroke={ink.series[0]}>
        {placed.map(({ x, y, width, height }) => (
          <rect {...{ x, y, width, height }} rx={3} />
        ))}
      </g>
      <g text-anchor="middle">
        {placed.map(({ x, y, width, label, machine }) => (
          <>
            <Label x={x + width / 2} y={y + 16} text={label} />
            {sharesLine && <Label x={x + width / 2} y={y + CELL + 14} text={`M${machine}`} fill={ink.muted} />}
          </>
        ))}
      </g>
      {caption.body}
    </>
  );
  return { height: bottom + caption.height, body, spots: () => placed };
}

/** A bracket under the period, or else a count of the jobs that are left off. */
function drawCaption(
  canvas: Canvas,
  { period, jobCount }: Strip,
  placed: PlacedCell[],
  { left, right, bottom }: { left: number; right: number; bottom: number },
): Drawing {
  const caption = (text: string, x: number): Drawing['body'] => {
    const start = Math.max(0, Math.min(x, canvas.width - textWidth(canvas, text, 11)));
    return <Label x={start} y={bottom + 18} text={text} size={11} fill={canvas.ink.muted} />;
  };
  const none = { height: 0, body: null };
  if (!period) {
    if (placed.length >= jobCount) return none;
    return { height: 22, body: caption(`the first ${placed.length} of ${formatCount(jobCount)} jobs`, left) };
  }
  const first = placed.at(period.from);
  if (!first) return none;
  const last = placed.at(period.to - 1);
  const closing = last ? `H${round(last.x + last.width)}v-5` : `H${round(right + 12)}`;
  const length = Number.isSafeInteger(period.to) ? countOf(period.to - period.from, 'job') : 'very many jobs';
  const body = (
    <>
      <path d={`M${first.x} ${bottom}v5${closing}`} fill="none" stroke={canvas.ink.muted} />
      {caption(`period of ${length}, repeated`, first.x)}
    </>
  );
  return { height: 22, body };
}
