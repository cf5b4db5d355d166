import { tightBound } from '../core/bounds/tight';
import { excerpt } from '../core/errors';
import { formatRational } from '../core/numbers/rational';
import type { SettingName, Settings } from '../language/request';
import type { Common, SettingInForce } from '../results/common';
import { toQuantity } from '../results/quantity';
import type { Task } from './task';

const LONGEST_TEXT = 80;

/** The fields of every result. `shown` are the settings that bear on it. */
export function commonOf(task: Task, shown: SettingName[], notes: string[]): Common {
  const { settings, objective, session } = task;
  const bound = tightBound(objective, settings.machines);
  const file = session.file && { path: session.file.path, digest: session.file.digest };
  return {
    version: 1,
    objective: objective.name,
    speeds: settings.machines.speeds.map(toQuantity),
    p: settings.p === undefined ? null : toQuantity(settings.p === 'inf' ? Infinity : settings.p),
    bound: bound ? toQuantity(bound.value) : null,
    boundSource: bound?.source ?? null,
    notes: [...new Set(notes)],
    settings: shown.map((name) => settingInForce(settings, name)),
    inputs: session.inputs,
    ...(file && { file }),
    action: task.index,
    status: 'done',
  };
}

export const ALL_SETTINGS: SettingName[] = ['jobs', 's', 'p', 'objective', 'rule', 'budget'];

export function settingsBut(...unused: SettingName[]): SettingName[] {
  return ALL_SETTINGS.filter((name) => !unused.includes(name));
}

function settingInForce(settings: Settings, name: SettingName): SettingInForce {
  const { from, text } = settings.origins[name];
  const number = name === 's' || name === 'p' ? settings[name] : undefined;
  const value = typeof number === 'object' ? formatRational(number) : text;
  return {
    name,
    text: excerpt(text.slice(0, 20 * LONGEST_TEXT).replace(/\s+/g, ' '), LONGEST_TEXT),
    value: value === text || value.length > LONGEST_TEXT ? null : value,
    origin: from,
  };
}
