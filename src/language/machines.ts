// Which machines are in force: those of a sweep, of the job file, or of the later of `m` and `speeds`.
import { LIMITS } from '../core/limits';
import { machinesEndingIn, twoMachines, type Machines } from '../core/model/machines';
import { formatRational, type Rational } from '../core/numbers/rational';
import type { InForce, Located } from './in-force';
import { mistakeAt } from './places';
import { isCallTo, settingValue, yieldsToFile, type Reader } from './reader';
import type { MachinesOrigin, SettingOrigin } from './request';
import { mentions } from './syntax/nodes';

export interface MachinesInForce {
  machines: Machines;
  /** Undefined for the default, the paper's two machines. */
  origin?: MachinesOrigin;
}

function isAfter(a: Located, b: Located): boolean {
  return a.cell === b.cell ? a.statement.start > b.statement.start : a.cell > b.cell;
}

/** The setting that holds, of the two. `speeds = none` gives way to any `m`. */
export function machineSetting({ m, speeds }: InForce): 'm' | 'speeds' | undefined {
  if (speeds && !isCallTo(speeds, 'none') && (!m || isAfter(speeds, m))) return 'speeds';
  return m && 'm';
}

/** Whether the job file has, or may have, a say in the machines. */
export function machinesMayComeFromFile(inForce: InForce): boolean {
  const takesCount = machineSetting(inForce) === 'm' && isCallTo(inForce.m, 'file');
  return takesCount || (yieldsToFile(inForce, 'm') && yieldsToFile(inForce, 'speeds'));
}

/** `originOf` says where a declaration in force stands. */
export function machinesInForce(reader: Reader, originOf: (name: 'm' | 'speeds') => SettingOrigin): MachinesInForce {
  const { inForce, outside } = reader;
  const s = settingValue(reader, 's');
  const counted = (count: number, origin: SettingOrigin): MachinesInForce => ({
    machines: machinesEndingIn(count, s),
    origin: { ...origin, name: 'm', followsS: true },
  });

  const swept = outside.overrides?.m;
  if (swept) return counted(Number(swept.n), { from: 'override', text: formatRational(swept) });

  const file = yieldsToFile(inForce, 'm') && yieldsToFile(inForce, 'speeds') ? outside.file : undefined;
  if (file?.speeds) {
    const text = file.speeds.slice(0, 50).map(formatRational).join(', ');
    return { machines: { speeds: file.speeds }, origin: { from: 'file', text, name: 'speeds', followsS: false } };
  }
  if (file?.m) return counted(file.m, { from: 'file', text: `${file.m}` });

  switch (machineSetting(inForce)) {
    case undefined:
      return { machines: twoMachines(s) };
    case 'm':
      return counted(declaredCount(reader), originOf('m'));
    case 'speeds': {
      const speeds: Rational[] = settingValue(reader, 'speeds')!;
      const { statement } = inForce.speeds!;
      const followsS = statement.kind === 'declaration' && mentions(statement.value, 's');
      return { machines: { speeds }, origin: { ...originOf('speeds'), name: 'speeds', followsS } };
    }
  }
}

function declaredCount(reader: Reader): number {
  const { inForce, outside } = reader;
  const count = settingValue(reader, 'm');
  if (count !== 'file') return Number(count.n);
  if (!isCallTo(inForce.jobs, 'file')) {
    const message = 'm = file needs a job file, as in jobs = file("instance.txt"). Or write a number, as in m = 4.';
    throw mistakeAt(inForce.m!, 'no-job-file', message);
  }
  // While a cell is typed its file is not read, and any count will do.
  if (!outside.file) return 2;
  const stated = outside.file.statedMachines;
  if (stated !== undefined && stated >= 2 && stated <= LIMITS.machines) return stated;
  const fault = stated === undefined ? 'does not state a number of machines' : `states m = ${stated}, not 2 to 10,000`;
  throw mistakeAt(inForce.m!, 'no-stated-machines', `The job file ${fault}. Write a number, as in m = 4.`);
}
