// Schedules above one another on one time axis, in plain TikZ.
import { excerpt } from '../../core/errors';
import { machineCountOf } from '../../results/machines';
import type { NumberedMachine, Segment } from '../../results/parts';
import { decidingCaption, loadText, roughLoadText, shownRows, timeScaleOf } from '../figures/gantt/rows';
import type { GanttSetting, ShownRow, TimeScale } from '../figures/gantt/rows';
import type { NamedSchedule } from '../report/loads';
import { shortSpeed } from '../words/machines';
import { countOf, formatAmount, formatCount } from '../words/numbers';
import { escapeText, printedLength } from './escape';
import { numberLatex } from './math';

/** In centimetres. */
const WIDTH = 11;
const HEADING = 0.76;
const SORTED_LOADS = 1.3;
const DECIDING_CAPTION = 0.5;
const LETTER = 0.15;
const THINNEST = 0.06;
const TALLEST_FIGURE = 20;

const STYLES = [
  'font=\\small',
  'job/.style={draw=black!70, fill=blue!12}',
  'run/.style={draw=black!70, fill=blue!30}',
  'tag/.style={font=\\scriptsize, inner sep=0pt}',
];

/** What all schedules of one result share. */
interface Sheet {
  setting: GanttSetting;
  scale: TimeScale;
  laneHeight: number;
  laneStep: number;
}

/** As many schedules in each figure as fit on a page. */
export function ganttFigures(setting: GanttSetting, named: NamedSchedule[]): [picture: string, caption: string][] {
  const known = named.flatMap(([title, schedule]) => (schedule ? [{ title, schedule }] : []));
  const rows = shownRows(setting, known, Infinity);
  const isTall = rows.every(({ lanes }) => lanes.length <= 3);
  const sheet = { setting, scale: timeScaleOf(rows), laneHeight: isTall ? 0.6 : 0.42, laneStep: isTall ? 0.72 : 0.5 };
  const height = Math.max(...rows.map((row) => heightOf(sheet, row)));
  const perFigure = Math.max(1, Math.floor(TALLEST_FIGURE / height));
  return Array.from({ length: Math.ceil(rows.length / perFigure) }, (_, figure) => {
    const some = rows.slice(figure * perFigure, (figure + 1) * perFigure);
    const lines = some.flatMap((row, index) => scheduleLines(sheet, row, -index * height));
    const runs = lines.some((line) => line.startsWith('\\path[run]')) ? ' A darker bar is a run of small jobs.' : '';
    const caption = `Schedules on one time axis, with the speed and the load of each machine.${runs}`;
    return [[`\\begin{tikzpicture}[${STYLES.join(', ')}]`, ...lines, '\\end{tikzpicture}'].join('\n'), caption];
  });
}

function heightOf({ laneStep }: Sheet, { lanes, sortedExtents }: ShownRow): number {
  return HEADING + (sortedExtents ? SORTED_LOADS + DECIDING_CAPTION : 0) + lanes.length * laneStep;
}

function lengthOf({ scale }: Sheet, extent: number): number {
  return (WIDTH * extent) / (scale.longest || 1);
}

function scheduleLines(sheet: Sheet, { title, lanes, sortedExtents }: ShownRow, top: number): string[] {
  const lines = [
    `\\node[anchor=south west, inner xsep=0pt] at ${at(0, top)} {\\textbf{${escapeText(excerpt(title, 60))}}};`,
  ];
  let laneTop = top;
  if (sortedExtents) {
    laneTop -= SORTED_LOADS + DECIDING_CAPTION;
    const caption = decidingCaption(sheet.setting, lanes.length);
    lines.push(...sortedLoadLines(sheet, sortedExtents, top));
    lines.push(`\\node[tag, anchor=south west] at ${at(0, laneTop + 0.08)} {${caption}};`);
  }
  return [...lines, ...lanes.flatMap((lane, index) => laneLines(sheet, lane, laneTop - index * sheet.laneStep))];
}

function sortedLoadLines(sheet: Sheet, extents: number[], top: number): string[] {
  const step = SORTED_LOADS / extents.length;
  const ends = extents.map((extent) => lengthOf(sheet, extent));
  const corners = ends.map((x, index) => `  -| ${at(x, top - (index + 1) * step)}`);
  const half = Math.ceil(ends.length / 2);
  const load = (extent: number, beside: number[], y: number): string =>
    `\\node[right] at ${at(Math.max(...beside), y)} {${numberLatex(roughLoadText(sheet.scale, extent))}};`;
  return [
    `\\node[left] at ${at(0, top - SORTED_LOADS / 2)} {all ${formatCount(machineCountOf(sheet.setting))}, by load};`,
    `\\path[job] ${at(0, top)}`,
    ...corners,
    '  -| cycle;',
    load(extents[0], ends.slice(0, half), top - 0.15),
    load(extents.at(-1)!, ends.slice(half), top - SORTED_LOADS + 0.15),
  ];
}

function laneLines(sheet: Sheet, lane: NumberedMachine, top: number): string[] {
  const { machine, speed, extent, segments } = lane;
  const length = lengthOf(sheet, extent);
  const middle = top - sheet.laneHeight / 2;
  const name = `$M_{${machine}}$ {\\scriptsize speed ${escapeText(shortSpeed(speed))}}`;
  const lines = [`\\node[left] at ${at(0, middle)} {${name}};`];
  let left = 0;
  for (const segment of mergeThin(segments, THINNEST / length)) {
    const right = Math.min(left + segment.share * length, length);
    const label = labelOf(segment, (right - left) / LETTER - 1);
    const box = `\\path[${segment.count > 1 ? 'run' : 'job'}] ${at(left, top)} rectangle ${at(right, top - sheet.laneHeight)}`;
    lines.push(`${box}${label ? ` node[tag, midway] {${label}}` : ''};`);
    left = right;
  }
  return [...lines, `\\node[right] at ${at(length, middle)} {${numberLatex(loadText(lane))}};`];
}

/** The outlines of many thin jobs would print as one black bar. */
function mergeThin(segments: Segment[], thinnest: number): Segment[] {
  const merged: Segment[] = [];
  for (const [index, segment] of segments.entries()) {
    const joins =
      index > 0 && [segments[index - 1], segment].every(({ count, share }) => count > 1 || share < thinnest);
    const run = joins ? merged.pop() : undefined;
    merged.push(run ? { rank: run.rank, count: run.count + segment.count, share: run.share + segment.share } : segment);
  }
  return merged;
}

/** The fullest label that fits in so many letters. */
function labelOf({ rank, count, name, size }: Segment, room: number): string | undefined {
  if (count > 1) return [countOf(count, 'job')].find((label) => label.length <= room);
  const byRank = { latex: `$p_{${rank}}$`, length: 1 + 0.8 * `${rank}`.length };
  const names = name ? [{ latex: escapeText(name), length: printedLength(name) }, byRank] : [byRank];
  const amount = size?.startsWith('≈') ? `≈ ${size.slice(1)}` : size && formatAmount(size, 4);
  const labels = names.flatMap((label) => [
    ...(amount ? [{ latex: `${label.latex}: ${numberLatex(amount)}`, length: label.length + amount.length + 2 }] : []),
    label,
  ]);
  return labels.find(({ length }) => length <= room)?.latex;
}

function at(x: number, y: number): string {
  return `(${Number(x.toFixed(3))},${Number(y.toFixed(3))})`;
}
