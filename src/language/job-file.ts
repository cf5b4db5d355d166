// What the job file has a say in. This follows from the text of the cells, and from what the file states.
import { LIMITS } from '../core/limits';
import type { FileSettingName } from '../jobs/types';
import { isAfter, type InForce, type Located } from './in-force';
import { mistakeAt } from './places';
import type { Outside } from './request';
import { asCall } from './syntax/nodes';

export function isCallTo(located: Located | undefined, name: string): boolean {
  return located?.statement.kind === 'declaration' && asCall(located.statement.value)?.name.text.toLowerCase() === name;
}

/** A job file's own settings yield to a declaration in the cell that names the file, or in a later one. */
export function yieldsToFile(inForce: InForce, name: FileSettingName): boolean {
  return isCallTo(inForce.jobs, 'file') && (inForce[name]?.cell ?? -1) < inForce.jobs!.cell;
}

export function machinesYieldToFile(inForce: InForce): boolean {
  return yieldsToFile(inForce, 'm') && yieldsToFile(inForce, 'speeds');
}

/** The setting that holds, of the two. `speeds = none` gives way to any `m`. */
export function machineSetting({ m, speeds }: InForce): 'm' | 'speeds' | undefined {
  if (speeds && !isCallTo(speeds, 'none') && (!m || isAfter(speeds, m))) return 'speeds';
  return m && 'm';
}

/** Whether the job file has, or may have, a say in the machines. */
export function machinesMayComeFromFile(inForce: InForce): boolean {
  const takesCount = machineSetting(inForce) === 'm' && isCallTo(inForce.m, 'file');
  return takesCount || machinesYieldToFile(inForce);
}

/** The value of `m = file`. */
export function statedCount(inForce: InForce, { file }: Outside): number {
  if (!isCallTo(inForce.jobs, 'file')) {
    const message = 'm = file needs a job file, as in jobs = file("instance.txt"). Or give a number, as in m = 4.';
    throw mistakeAt(inForce.m!, 'no-job-file', message);
  }
  // While a cell is typed its file is not read, and any count will do.
  if (!file) return 2;
  const stated = file.statedMachines;
  if (stated !== undefined && stated >= 2 && stated <= LIMITS.machines) return stated;
  const fault =
    stated === undefined ? 'does not state a number of machines' : `states ${stated} machines, not 2 to 10,000`;
  throw mistakeAt(inForce.m!, 'no-stated-machines', `The job file ${fault}. Give a number, as in m = 4.`);
}
