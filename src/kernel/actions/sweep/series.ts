// What a sweep's frame and its points must agree on: its series, and the question at each point.
import { excerpt } from '../../../core/errors';
import type { Objective } from '../../../core/model/objective';
import type { Rational } from '../../../core/numbers/rational';
import { seesSizes, type Rule } from '../../../core/rules/rule';
import type { SettingName, Settings } from '../../../language/request';
import type { SweepResult } from '../../../results/types';
import { settingsBut } from '../../common';
import { ruleName } from '../../rules';
import type { TaskFor } from '../../task';

export type SweepTask = TaskFor<'sweep'>;

const UNUSED: Record<SweepResult['of'], SettingName[]> = {
  evaluate: [],
  worst: ['jobs'],
  best: ['jobs', 'rule'],
  bound: ['jobs', 'rule', 'budget'],
};

export function bearingSettings({ action }: SweepTask): SettingName[] {
  return settingsBut(...UNUSED[action.of], ...(action.rules ? (['rule'] as const) : []));
}

/** Whether the number of machines may differ from point to point. */
export function countVaries({ action: { over }, settings: { reach } }: SweepTask): boolean {
  return over === 'm' || reach.m.has(over) || (over !== 's' && over !== 'p' && reach.speeds.has(over));
}

/** Past two machines the literature seldom has a tight bound, so `bound` also shows what is known on either side. */
export function boundLabels(task: SweepTask): string[] {
  const { settings, objective } = task;
  if (!countVaries(task) && settings.machines.speeds.length === 2) return ['tight bound'];
  return ['tight bound', 'guarantee of auto', ...(objective.name === 'cover' ? ['published lower bound'] : [])];
}

export function seriesLabels(task: SweepTask): { label: string; ordinal: boolean }[] {
  if (task.action.of === 'bound') return boundLabels(task).map((label) => ({ label, ordinal: true }));
  if (task.action.of === 'best') return [{ label: 'best rule', ordinal: true }];
  const formulas = task.action.varying?.rules ?? [];
  return sweptRules(task).map((rule, at) => ({
    label: formulas[at] ?? sweptRuleLabel(task, rule),
    ordinal: !seesSizes(rule),
  }));
}

export function sweptRules({ action, settings }: SweepTask): Rule[] {
  return action.rules ?? [settings.rule];
}

/** `procedure(floor(s))` is another rule at each point, and keeps its formula. So may `auto` be, past two machines. */
export function sweptRuleLabel(task: SweepTask, rule: Rule): string {
  const { action, settings } = task;
  if (rule.name === 'auto' && !countVaries(task) && settings.machines.speeds.length === 2) return 'qom';
  const varies = !action.rules && ['s', 'p', action.over].some((name) => settings.reach.rule.has(name));
  return varies ? excerpt(settings.origins.rule.text, 60) : ruleName(rule);
}

/** `there` are the settings at the point, where p may follow m or a variable. */
export function objectiveAt({ action, objective }: SweepTask, point: Rational, there?: Settings): Objective {
  if (objective.name !== 'norm' || action.over === 's') return objective;
  return { name: 'norm', p: action.over === 'p' ? point : (there?.p ?? objective.p) };
}
