// A schedule in brief, for where there is no room for a lane for each machine.
import type { Common } from './common';
import { shownMachines } from './machines';
import type { NumberedMachine, Overview, Schedule } from './parts';
import { isClosed } from './quantity';

export const DECIDING_MACHINES = 4;
/** Schedules with more lanes than this between them are drawn as overviews. */
export const MOST_LANES_IN_ALL = 72;

/** The saved overview, or else one made from the schedule's lanes. */
export function overviewOf(result: Pick<Common, 'objective' | 'speeds'>, schedule: Schedule): Overview {
  if (schedule.overview) return schedule.overview;
  const machines = shownMachines(result, schedule);
  const direction = result.objective === 'cover' ? 1 : -1;
  // Floats may tie where the loads differ, so the machines that give the value go first.
  const givesValue = ({ load }: NumberedMachine): number => Number(isClosed({ low: load, high: schedule.value }));
  machines.sort((a, b) => direction * (a.extent - b.extent) || givesValue(b) - givesValue(a));
  return {
    extents: machines.map(({ extent }) => extent).sort((a, b) => a - b),
    deciding: machines.slice(0, DECIDING_MACHINES),
  };
}
