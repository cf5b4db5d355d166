// Schedules above one another on one time axis, in plain TikZ.
import { excerpt } from '../../core/errors';
import type { MachineSchedule, Schedule, Segment } from '../../results/parts';
import type { NamedSchedule } from '../report/parts';
import { countOf, formatAmount } from '../words/numbers';
import { escapeText, printedLength } from './escape';
import { numberLatex } from './math';

/** In centimetres. */
const WIDTH = 11;
const LANE = 0.6;
const LANE_STEP = 0.72;
const SCHEDULE_STEP = 2.2;
const LETTER = 0.15;
const THINNEST = 0.06;
/** As many as fit on a page. */
const SCHEDULES_IN_FIGURE = 9;

const STYLES = [
  'font=\\small',
  'job/.style={draw=black!70, fill=blue!12}',
  'run/.style={draw=black!70, fill=blue!30}',
  'tag/.style={font=\\scriptsize, inner sep=0pt}',
];

export function ganttFigures(named: NamedSchedule[]): [picture: string, caption: string][] {
  const known = named.flatMap(([name, schedule]) => (schedule ? [{ name, ...schedule }] : []));
  const machines = known.flatMap((schedule) => schedule.machines);
  const longest = machines.reduce((most, { extent }) => Math.max(most, extent), 0) || 1;
  return Array.from({ length: Math.ceil(known.length / SCHEDULES_IN_FIGURE) }, (_, figure) => {
    const some = known.slice(figure * SCHEDULES_IN_FIGURE, (figure + 1) * SCHEDULES_IN_FIGURE);
    const lines = some.flatMap((schedule, index) => scheduleLines(schedule, -index * SCHEDULE_STEP, longest));
    const runs = lines.some((line) => line.startsWith('\\path[run]')) ? ' A darker bar is a run of small jobs.' : '';
    const caption = `Schedules on one time axis, with the load of each machine.${runs}`;
    return [[`\\begin{tikzpicture}[${STYLES.join(', ')}]`, ...lines, '\\end{tikzpicture}'].join('\n'), caption];
  });
}

function scheduleLines({ name, machines }: Schedule & { name: string }, top: number, longest: number): string[] {
  return [
    `\\node[anchor=south west, inner xsep=0pt] at ${at(0, top)} {\\textbf{${escapeText(excerpt(name, 60))}}};`,
    ...machines.flatMap((machine, index) =>
      laneLines(machine, index + 1, top - index * LANE_STEP, (WIDTH * machine.extent) / longest),
    ),
  ];
}

function laneLines({ load, segments }: MachineSchedule, machine: number, top: number, length: number): string[] {
  const middle = top - LANE / 2;
  const lines = [`\\node[left] at ${at(0, middle)} {$M_${machine}$};`];
  let left = 0;
  for (const segment of mergeThin(segments, THINNEST / length)) {
    const right = Math.min(left + segment.share * length, length);
    const label = labelOf(segment, (right - left) / LETTER - 1);
    const box = `\\path[${segment.count > 1 ? 'run' : 'job'}] ${at(left, top)} rectangle ${at(right, top - LANE)}`;
    lines.push(`${box}${label ? ` node[tag, midway] {${label}}` : ''};`);
    left = right;
  }
  return [...lines, `\\node[right] at ${at(length, middle)} {${numberLatex(formatAmount(load))}};`];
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
