// A schedule in brief, for where there is no room for a lane for each machine.
import type { Common } from './common';
import { shownMachines } from './machines';
import type { MachineSchedule, Overview, Schedule } from './parts';

export const DECIDING_MACHINES = 4;
/** Schedules with more lanes than this between them are drawn as overviews. */
export const MOST_LANES_IN_ALL = 72;

/** Whether a machine's load is the schedule's value. Beside a rounded speed, one of the two may be an approximation. */
export function givesValue({ load }: MachineSchedule, { value }: Schedule): boolean {
  if (load.exact !== null && value.exact !== null) return load.exact === value.exact;
  return load.approx !== null && load.approx === value.approx;
}

/** The saved overview, or else one made from the schedule's lanes. */
export function overviewOf(result: Pick<Common, 'objective' | 'speeds'>, schedule: Schedule): Overview {
  if (schedule.overview) return schedule.overview;
  const machines = shownMachines(result, schedule);
  const direction = result.objective === 'cover' ? 1 : -1;
  // Floats may tie where the loads differ, so the machines that give the value go first.
  const priority = (machine: MachineSchedule): number => Number(givesValue(machine, schedule));
  machines.sort((a, b) => direction * (a.extent - b.extent) || priority(b) - priority(a));
  return {
    extents: machines.map(({ extent }) => extent).sort((a, b) => a - b),
    deciding: machines.slice(0, DECIDING_MACHINES),
  };
}
