// What a Gantt chart shows of each schedule, in a panel and in LaTeX alike.
import type { Common } from '../../../results/common';
import { machineCountOf, shownMachines } from '../../../results/machines';
import { overviewOf } from '../../../results/overview';
import type { MachineSchedule, NumberedMachine, Schedule } from '../../../results/parts';
import { decidingWords } from '../../words/machines';
import { formatCount, formatRounded } from '../../words/numbers';

export type GanttSetting = Pick<Common, 'objective' | 'speeds' | 'machineCount'>;

export interface GanttRow {
  title: string;
  /** Null while it is being sought: its room is kept, so that nothing jumps when it comes. */
  schedule: Schedule | null;
  /** The index of the rule's colour. An offline schedule has none. */
  series?: number;
  /** Draws just the machine of this number, with no value in the heading. */
  only?: number;
}

export interface ShownRow extends GanttRow {
  lanes: NumberedMachine[];
  /** Present where the lanes are the deciding machines alone: the extents of all, the most decisive first. */
  sortedExtents?: number[];
}

/** How extents turn into time. */
export interface TimeScale {
  /** The extent at the end of the axis. */
  longest: number;
  /** The time there. Undefined where a float cannot hold it. */
  end?: number;
}

const LOAD_DIGITS = 5;

/** Every machine gets a lane if there are at most `mostLanes` in all. Else each schedule has its overview. */
export function shownRows(setting: GanttSetting, rows: GanttRow[], mostLanes: number): ShownRow[] {
  const count = machineCountOf(setting);
  const isCrowded = count > 2 && count * rows.length > mostLanes;
  // The sorted loads take the room of about three lanes.
  const decidingLanes = Math.max(1, Math.floor(mostLanes / rows.length) - 3);
  return rows.map((row) => {
    const { schedule, only } = row;
    if (!schedule) return { ...row, lanes: [] };
    const lanes = shownMachines(setting, schedule);
    if (only !== undefined) return { ...row, lanes: lanes.filter(({ machine }) => machine === only) };
    if (!isCrowded && !schedule.overview) return { ...row, lanes };

    const { extents, deciding } = overviewOf(setting, schedule);
    const sortedExtents = setting.objective === 'cover' ? extents : extents.toReversed();
    return { ...row, lanes: deciding.slice(0, decidingLanes), sortedExtents };
  });
}

export function timeScaleOf(rows: ShownRow[]): TimeScale {
  const drawn = rows.flatMap(({ lanes, sortedExtents = [] }) => [
    ...lanes.map(({ extent }) => extent),
    ...sortedExtents,
  ]);
  const longest = drawn.reduce((a, b) => Math.max(a, b), 0);
  if (longest === 0) return { longest, end: 0 };

  // An overview has extents without loads. Any busy machine gives the factor between the two.
  const known = rows.flatMap(({ lanes, schedule }): MachineSchedule[] => [...lanes, ...(schedule?.machines ?? [])]);
  const busiest = known.reduce((a, b) => (b.extent > a.extent ? b : a));
  const end = (busiest.load.approx ?? NaN) * (longest / busiest.extent);
  return end > 1e-300 && end < 1e300 ? { longest, end } : { longest };
}

/** A decimal, so that the loads compare at a glance. */
export function loadText({ load }: MachineSchedule): string {
  return formatRounded(load, LOAD_DIGITS);
}

/** The load at an extent, which is a float. Empty where the scale has no time. */
export function roughLoadText({ longest, end }: TimeScale, extent: number): string {
  if (extent === 0) return '0';
  return end === undefined ? '' : `≈ ${Number(((extent / longest) * end).toPrecision(LOAD_DIGITS))}`.replace('e+', 'e');
}

/** `The 4 least loaded of 1,000 machines`. */
export function decidingCaption(setting: GanttSetting, lanes: number): string {
  const some = lanes === 1 ? '' : `${lanes} `;
  return `The ${some}${decidingWords(setting)} of ${formatCount(machineCountOf(setting))} machines`;
}
