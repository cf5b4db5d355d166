// The machines of a saved result, in either version of the format.
import type { Common } from './common';
import type { NumberedMachine, Schedule } from './parts';
import type { Quantity } from './quantity';

/** Whether the machines are two, of speeds 1 and s ≥ 1, all through the result. Only then is `speeds[1]` that s. */
export function onPaperMachines(result: Pick<Common, 'machineCount'>): boolean {
  return result.machineCount === undefined;
}

export function machineCountOf(result: Pick<Common, 'machineCount'>): number {
  return result.machineCount ?? 2;
}

/** The value of `s` that the machines follow; null where a change of `s` would not change them. */
export function variableSpeedOf(result: Pick<Common, 's' | 'speeds'>): Quantity | null {
  return result.s === undefined ? result.speeds[1] : result.s;
}

/** The machines whose jobs a schedule shows: all of them, or the deciding ones of many. */
export function shownMachines({ speeds }: Pick<Common, 'speeds'>, schedule: Schedule): NumberedMachine[] {
  if (schedule.overview) return schedule.overview.deciding;
  return schedule.machines.map((machine, index) => ({ machine: index + 1, speed: speeds[index], ...machine }));
}
