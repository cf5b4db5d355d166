import { looseBounds } from '../core/bounds/identical';
import { tightBound } from '../core/bounds/tight';
import { excerpt } from '../core/errors';
import { paperSpeed, type Machines } from '../core/model/machines';
import { formatRational, max, min, toNumber, type Rational } from '../core/numbers/rational';
import { defaultRule } from '../core/rules/rule';
import { isRounded } from '../language/meaning/rounding';
import type { MachinesOrigin, SettingName, SettingOrigin, Settings } from '../language/request';
import { PAPER_SETTINGS } from '../language/settings';
import type { Common, SettingInForce } from '../results/common';
import { toQuantity, toRange } from '../results/quantity';
import type { Task } from './task';

const LONGEST_TEXT = 80;

/** The fields of every result. `shown` are the paper's settings that bear on it. */
export function commonOf(task: Task, shown: SettingName[], notes: string[]): Common {
  const { settings, objective, session } = task;
  const { machines, machinesOrigin } = settings;
  const bound = tightBound(objective, machines);
  const loose = looseBounds(objective, machines);
  const file = session.file && { path: session.file.path, digest: session.file.digest };
  return {
    version: 1,
    objective: objective.name,
    speeds: machines.speeds.map(toQuantity),
    ...(!paperSpeed(machines) && pastThePaper(machines)),
    ...(machinesOrigin && { s: machinesOrigin.followsS ? toQuantity(settings.s) : null }),
    p: savedExponent(settings),
    bound: bound ? toQuantity(bound.value) : null,
    boundSource: bound?.source ?? null,
    ...(loose && {
      knownBounds: {
        low: loose.low ? toQuantity(loose.low) : null,
        high: toQuantity(loose.high),
        source: loose.source,
      },
    }),
    notes: [...new Set(notes)],
    settings: settingsInForce(task, shown),
    inputs: session.inputs,
    ...(file && { file }),
    action: task.index,
    status: 'done',
  };
}

function savedExponent({ p }: Settings): Common['p'] {
  if (p === undefined) return null;
  return toQuantity(p === 'inf' ? Infinity : p);
}

/** The fields of a result whose machines format version 1 cannot express. */
export function pastThePaper({ speeds }: Machines): Pick<Common, 'version' | 'machineCount' | 'speedRange'> {
  const speedRange = toRange({ low: speeds.reduce(min), high: speeds.reduce(max) });
  return { version: 2, machineCount: speeds.length, speedRange };
}

export function settingsBut(...unused: SettingName[]): SettingName[] {
  return PAPER_SETTINGS.filter((name) => !unused.includes(name));
}

/** The machines' own setting follows the jobs, and only where it is not the default. The variables in use come last. */
function settingsInForce(task: Task, shown: SettingName[]): SettingInForce[] {
  const { machinesOrigin, reach, variables } = task.settings;
  const entries = shown.map((name) => settingInForce(task, name));
  if (machinesOrigin) entries.splice(shown.indexOf('jobs') + 1, 0, machinesEntry(task.settings, machinesOrigin));
  const users = [...entries.map(({ name }) => name as SettingName), 'action' as const];
  const used = variables.filter(({ name }) => users.some((user) => reach[user].has(name)));
  const variableEntries = used.map((variable) =>
    entryOf(excerpt(variable.name), variable.origin, numberText(variable.value, variable.isRounded)),
  );
  return [...entries, ...variableEntries];
}

function machinesEntry({ machines: { speeds }, rounded, reach }: Settings, origin: MachinesOrigin): SettingInForce {
  if (origin.name === 'm') return entryOf('m', origin, `${speeds.length}`);
  const isLiteral = origin.from === 'file' || (reach.speeds.size === 0 && !rounded.machines);
  const texts = speeds.slice(0, LONGEST_TEXT).map((speed) => numberText(speed, isRounded(rounded.machines, speed)));
  return entryOf('speeds', origin, isLiteral ? origin.text : texts.join(', '));
}

function settingInForce({ settings, objective }: Task, name: SettingName): SettingInForce {
  const origin = settings.origins[name];
  if (name === 'rule' && settings.rule.name === 'auto') {
    const chosen = defaultRule(settings.machines, objective.name).name;
    const isPapersDefault = origin.from === 'default' && chosen === 'qom';
    return entryOf(name, isPapersDefault ? { ...origin, text: chosen } : origin, chosen);
  }
  return entryOf(name, origin, numberIn(settings, name) ?? origin.text);
}

function numberIn(settings: Settings, name: SettingName): string | undefined {
  if (name !== 's' && name !== 'p') return undefined;
  const value = settings[name];
  return typeof value === 'object' ? numberText(value, name in settings.rounded) : undefined;
}

function numberText(value: Rational, wasRounded: boolean): string {
  return wasRounded ? `≈ ${toNumber(value).toPrecision(8)}` : formatRational(value);
}

function entryOf(name: string, { from, text }: SettingOrigin, value: string): SettingInForce {
  return {
    name,
    text: excerpt(text.slice(0, 20 * LONGEST_TEXT).replace(/\s+/g, ' '), LONGEST_TEXT),
    value: value === text || value.length > LONGEST_TEXT ? null : value,
    origin: from,
  };
}
