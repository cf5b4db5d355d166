// Declarations in force → the settings of one request.
import { InputError } from '../core/errors';
import type { Exponent, Objective } from '../core/model/objective';
import { formatRational, type Rational } from '../core/numbers/rational';
import { declarationOf } from './in-force';
import { machineSetting } from './job-file';
import { machinesInForce } from './machines';
import { noRounding, type Rounding } from './meaning/rounding';
import { namesReachedFrom, namesUsedBy } from './mentions';
import { mistakeAt, valuePlace } from './places';
import { actionOf, worstOfWitness } from './read-action';
import { fromOutside, readSetting, settingValue, type Reader, type TrackedValue } from './reader';
import type { Action, JobSource, SettingName, SettingOrigin, Settings, VariableInForce } from './request';
import { isSetting, SETTING_NAMES, SETTINGS } from './settings';

const MOST_VARIABLES = 20;

export function needsJobs(action: Action): boolean {
  return ['evaluate', 'compare', 'sample'].includes(action.name === 'sweep' ? action.of : action.name);
}

/** Whether the action applies the rule in force, unless it names rules of its own. */
export function usesRuleInForce(action: Action): boolean {
  const name = 'of' in action ? action.of : action.name;
  return name === 'evaluate' || name === 'worst';
}

/** An action, with what went into it. */
export interface AskedAction extends TrackedValue<Action> {
  /** The names that it mentions. */
  names: Iterable<string>;
}

export function resolveSettings(reader: Reader, asked: AskedAction): Settings {
  const action = asked.value;
  const s = readSetting(reader, 's');
  const p = readSetting(reader, 'p');
  const machines = machinesInForce(reader, (name) => originOf(reader, name));
  const origins = Object.fromEntries(SETTING_NAMES.map((name) => [name, originOf(reader, name)]));
  const jobs = jobsFor(reader, action);
  const objectives = objectivesFor(reader, action, p.value);
  const rule = readSetting(reader, 'rule');
  const rounded = Object.entries({ s, p, machines, jobs, rule, action: asked })
    .map(([input, { rounding }]): [string, Rounding] => [input, rounding])
    .filter(([, rounding]) => rounding.uses > 0);
  const reach = reachOf(reader, asked);
  return {
    machines: machines.machines,
    machinesOrigin: machines.origin,
    s: s.value,
    p: p.value,
    jobs: jobs.value,
    objectives,
    rule: rule.value,
    budget: settingValue(reader, 'budget'),
    origins: origins as Settings['origins'],
    variables: variablesRead(reader),
    reach,
    rounded: Object.fromEntries(rounded),
  };
}

function reachOf({ inForce }: Reader, asked: AskedAction): Settings['reach'] {
  const holding = SETTING_NAMES.filter((name) => name !== 'speeds' || machineSetting(inForce) === name);
  const ofSetting = (name: SettingName): Set<string> =>
    namesReachedFrom(inForce, holding.includes(name) ? namesUsedBy(inForce, inForce[name]) : []);
  const reach = Object.fromEntries(SETTING_NAMES.map((name) => [name, ofSetting(name)]));
  return { ...reach, action: namesReachedFrom(inForce, asked.names) } as Settings['reach'];
}

function variablesRead(reader: Reader): VariableInForce[] {
  const { inForce } = reader;
  const names = [...(inForce.variables?.keys() ?? [])].filter((name) => reader.values.has(name));
  return names.slice(0, MOST_VARIABLES).map((name) => {
    const read = reader.values.get(name)!;
    const reach = namesReachedFrom(inForce, namesUsedBy(inForce, declarationOf(inForce, name)));
    return {
      name,
      origin: originOf(reader, name),
      value: read.value as Rational,
      isRounded: read.rounding.uses > 0,
      reach,
    };
  });
}

function originOf(reader: Reader, name: string): SettingOrigin {
  const outside = fromOutside(reader, name);
  if (outside) return { from: outside.from, text: outside.value === 'inf' ? 'inf' : formatRational(outside.value) };
  const located = declarationOf(reader.inForce, name);
  if (!located || !('text' in located.statement)) {
    return { from: 'default', text: isSetting(name) ? SETTINGS[name].fallback.text : '' };
  }
  return {
    from: located.cell === reader.inForce.cell ? 'cell' : 'inherited',
    text: located.statement.text,
    place: valuePlace(located),
  };
}

export function jobsInForce(reader: Reader): TrackedValue<JobSource | undefined> {
  const worst = worstOfWitness(reader.inForce);
  if (!worst) return readSetting(reader, 'jobs');
  const { value: action, rounding } = actionOf(reader, worst);
  return { value: { kind: 'witness', n: 'n' in action ? action.n : undefined }, rounding };
}

function jobsFor(reader: Reader, action: Action): TrackedValue<JobSource | undefined> {
  try {
    return jobsInForce(reader);
  } catch (error) {
    // `(2 - s)/6` is no size at s = 3, but that must not stop `bound` or `worst` there.
    if (needsJobs(action) || !(error instanceof InputError)) throw error;
    return { value: undefined, rounding: noRounding() };
  }
}

function objectivesFor(reader: Reader, action: Action, p: Exponent | undefined): Objective[] {
  // A formula has one value, whatever the objectives.
  if (action.name === 'value') return [{ name: 'cover' }];
  const name = settingValue(reader, 'objective');
  if (name === 'cover' || name === 'makespan') return [{ name }];
  if (action.name === 'sweep' && action.over === 'p') return [{ name: 'norm', p: p ?? action.points[0] }];
  if (name === 'auto') return p ? [{ name: 'cover' }, { name: 'norm', p }] : [{ name: 'cover' }];
  if (p) return [{ name, p }];
  const message = 'The objective norm needs an exponent. Declare one, as in p = 2.';
  throw mistakeAt(reader.inForce.objective!, 'norm-needs-p', message);
}
