// Which machines are in force: those of a sweep, of the job file, or of the later of `m` and `speeds`.
import { machinesEndingIn, twoMachines, type Machines } from '../core/model/machines';
import { formatRational } from '../core/numbers/rational';
import { machineSetting, machinesYieldToFile } from './job-file';
import { isLinearInS } from './linear';
import { mergedRounding, noRounding, type Rounding } from './meaning/rounding';
import { follows } from './mentions';
import { machineCount, readSetting, type Reader } from './reader';
import type { MachinesOrigin, SettingOrigin } from './request';

export interface MachinesInForce {
  machines: Machines;
  /** Undefined for the default, the paper's two machines. */
  origin?: MachinesOrigin;
  rounding: Rounding;
}

/** `originOf` says where a declaration in force stands. */
export function machinesInForce(reader: Reader, originOf: (name: 'm' | 'speeds') => SettingOrigin): MachinesInForce {
  const { inForce, outside } = reader;
  const s = readSetting(reader, 's');
  const counted = (origin: SettingOrigin): MachinesInForce => {
    const count = machineCount(reader);
    const linearInS = origin.from === 'file' || !follows(inForce, inForce.m, 's');
    return {
      machines: machinesEndingIn(Number(count.value.n), s.value),
      origin: { ...origin, name: 'm', followsS: true, linearInS },
      rounding: mergedRounding(s.rounding, count.rounding),
    };
  };
  const setting = machineSetting(inForce);

  const speedsFollowM = setting === 'speeds' && follows(inForce, inForce.speeds, 'm');
  if (outside.overrides?.m && !speedsFollowM) return counted(originOf('m'));

  const file = machinesYieldToFile(inForce) && !outside.overrides?.m ? outside.file : undefined;
  if (file?.speeds) {
    const text = file.speeds.slice(0, 50).map(formatRational).join(', ');
    const origin: MachinesOrigin = { from: 'file', text, name: 'speeds', followsS: false, linearInS: true };
    return { machines: { speeds: file.speeds }, origin, rounding: noRounding() };
  }
  if (file?.m) return counted({ from: 'file', text: `${file.m}` });

  if (!setting) return { machines: twoMachines(s.value), rounding: s.rounding };
  if (setting === 'm') return counted(originOf('m'));
  const { value, rounding } = readSetting(reader, 'speeds');
  const { statement } = inForce.speeds!;
  const followsS = follows(inForce, inForce.speeds, 's');
  const linearInS = statement.kind === 'declaration' && isLinearInS(inForce, statement.value);
  return {
    machines: { speeds: value! },
    origin: { ...originOf('speeds'), name: 'speeds', followsS, linearInS },
    rounding,
  };
}
