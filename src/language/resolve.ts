// Declarations in force → the settings of one request.
import { InputError } from '../core/errors';
import { formatRational } from '../core/numbers/rational';
import type { Exponent, Objective } from '../core/model/objective';
import { machinesInForce } from './machines';
import { mistakeAt, valuePlace } from './places';
import { actionOf, fromOutside, settingValue, worstOfWitness, type Reader } from './reader';
import type { Action, JobSource, SettingOrigin, SettingName, Settings } from './request';
import { SETTING_NAMES, SETTINGS } from './settings';

export function needsJobs(action: Action): boolean {
  return ['evaluate', 'compare', 'sample'].includes(action.name === 'sweep' ? action.of : action.name);
}

/** Whether the action applies the rule in force, unless it names rules of its own. */
export function usesRuleInForce(action: Action): boolean {
  const name = action.name === 'sweep' ? action.of : action.name;
  return name === 'evaluate' || name === 'worst';
}

/** `cell` is the index of the cell that asks. */
export function resolveSettings(reader: Reader, action: Action, cell: number): Settings {
  const s = settingValue(reader, 's');
  const p = settingValue(reader, 'p');
  const { machines, origin } = machinesInForce(reader, (name) => originOf(reader, name, cell));
  const origins = Object.fromEntries(SETTING_NAMES.map((name) => [name, originOf(reader, name, cell)]));
  return {
    machines,
    machinesOrigin: origin,
    s,
    p,
    jobs: jobsFor(reader, action),
    objectives: objectivesFor(reader, action, p),
    rule: settingValue(reader, 'rule'),
    budget: settingValue(reader, 'budget'),
    origins: origins as Settings['origins'],
  };
}

function originOf(reader: Reader, name: SettingName, cell: number): SettingOrigin {
  const [outside, located] = [fromOutside(reader, name), reader.inForce[name]];
  if (outside) return { from: outside.from, text: outside.value === 'inf' ? 'inf' : formatRational(outside.value) };
  if (located?.statement.kind !== 'declaration') return { from: 'default', text: SETTINGS[name].fallback.text };
  return {
    from: located.cell === cell ? 'cell' : 'inherited',
    text: located.statement.text,
    place: valuePlace(located),
  };
}

export function jobsInForce(reader: Reader): JobSource | undefined {
  const worst = worstOfWitness(reader.inForce);
  if (!worst) return settingValue(reader, 'jobs');
  const action = actionOf(reader, worst);
  return { kind: 'witness', n: 'n' in action ? action.n : undefined };
}

function jobsFor(reader: Reader, action: Action): JobSource | undefined {
  try {
    return jobsInForce(reader);
  } catch (error) {
    // `(2 - s)/6` is no size at s = 3, but that must not stop `bound` or `worst` there.
    if (needsJobs(action) || !(error instanceof InputError)) throw error;
    return undefined;
  }
}

function objectivesFor(reader: Reader, action: Action, p: Exponent | undefined): Objective[] {
  const name = settingValue(reader, 'objective');
  if (name === 'cover' || name === 'makespan') return [{ name }];
  if (action.name === 'sweep' && action.over === 'p') return [{ name: 'norm', p: p ?? action.points[0] }];
  if (name === 'auto') return p ? [{ name: 'cover' }, { name: 'norm', p }] : [{ name: 'cover' }];
  if (p) return [{ name, p }];
  throw mistakeAt(
    reader.inForce.objective!,
    'norm-needs-p',
    'The objective norm needs an exponent. Declare one, as in p = 2.',
  );
}
