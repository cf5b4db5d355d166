// A sweep's frame and its single points. The points are shared among workers: see src/runner/fill-sweep.ts.
import { bestRule } from '../../core/adversary/adversary';
import { looseBounds } from '../../core/bounds/identical';
import { tightBound } from '../../core/bounds/tight';
import { excerpt, InputError, toProblem, type Problem } from '../../core/errors';
import { formatRational, type Rational } from '../../core/numbers/rational';
import { closedAt, type RealRange } from '../../core/numbers/real';
import type { Objective } from '../../core/model/objective';
import { findOptimum } from '../../core/optimum/optimum';
import { paperSpeed } from '../../core/model/machines';
import { seesSizes, type Rule } from '../../core/rules/rule';
import { loadsUnder } from '../../core/model/work';
import { sweepAt } from '../../language/program';
import type { SettingName, Settings } from '../../language/request';
import { isSetting } from '../../language/settings';
import type { SettingInForce } from '../../results/common';
import { withRoundedNumbers, type RoundedNumber } from '../../results/rounded';
import { markRange } from '../mark-rounded';
import { numbersOf, roundedInputsOf } from '../rounded-inputs';
import { worstOnJobs } from '../bounds';
import { commonOf, pastThePaper, settingsBut } from '../common';
import { jobsOf } from '../jobs';
import { improved, isNumerical, ratioRange } from '../judge';
import { isClosed, toBrief, toRange } from '../../results/quantity';
import type { SweepResult, SweepValue } from '../../results/types';
import { applyRule, chooseRule, notOrdinal, ruleName } from '../rules';
import type { TaskFor } from '../task';

type SweepTask = TaskFor<'sweep'>;

/** One value for each series, or why this point has none. `unproven`: the rule `best` was not proven best here. */
export type SweepPoint = { values: SweepValue[]; unproven: boolean; rounded: RoundedNumber[] } | { problem: Problem };

const UNUSED: Record<SweepResult['of'], SettingName[]> = {
  evaluate: [],
  worst: ['jobs'],
  best: ['jobs', 'rule'],
  bound: ['jobs', 'rule', 'budget'],
};

export function sweepFrame(task: SweepTask): SweepResult {
  const { over, of, n, points, varying, roundedPoints } = task.action;
  const sighted = of === 'worst' && rulesOf(task).find(seesSizes);
  if (sighted) throw notOrdinal(sighted, 'worst');
  const searched = of === 'worst' || of === 'best';
  const shown = bearingSettings(task).filter((name) => name !== over);
  const common = commonOf(task, shown, of === 'evaluate' ? jobNotes(task) : []);
  delete common.knownBounds;
  const frame: SweepResult = {
    kind: 'sweep',
    ...common,
    ...(!staysOnPaperMachines(task) && pastThePaper(task.settings.machines)),
    ...(over === 's' || over === 'p' ? varyingQuestion(task, common.settings) : varyingSettings(task, common.settings)),
    bound: null,
    boundSource: null,
    status: 'running',
    over,
    of,
    n: varying?.n ? null : (n ?? null),
    numerical: searched && (exponentVaries(task) || points.some((point) => isNumerical(objectiveAt(task, point)))),
    points: points.map(formatRational),
    series: linesOf(task).map((line) => ({ ...line, values: points.map(() => null) })),
    pointCount: points.length,
    pointsDone: 0,
  };
  return withRoundedNumbers(frame, numbersOf(roundedPoints));
}

function bearingSettings({ action }: SweepTask): SettingName[] {
  return settingsBut(...UNUSED[action.of], ...(action.rules ? (['rule'] as const) : []));
}

/** Over s or p: the other settings that decide the bound, if they follow it, as in `s = p`. Speeds may follow s unsaid. */
function varyingQuestion({ action, settings }: SweepTask, entries: SettingInForce[]): Pick<SweepResult, 'varying'> {
  const deciding: SettingName[] = action.over === 's' ? ['m', 'p'] : ['m', 's', 'speeds'];
  const inForce = deciding.filter((name) => entries.some((entry) => entry.name === name));
  const varying = inForce.filter((name) => settings.reach[name].has(action.over));
  return varying.length > 0 ? { varying } : {};
}

/** Over m or a variable: a setting that follows it has a formula, and no one value. */
function varyingSettings(task: SweepTask, entries: SettingInForce[]): Pick<SweepResult, 'settings' | 'varying'> {
  const { action, settings } = task;
  const { over } = action;
  const follows = (name: string): boolean =>
    isSetting(name)
      ? settings.reach[name].has(over)
      : settings.variables.some((one) => one.name === name && one.reach.has(over));
  const isReplaced = (name: string): boolean => name === over || (over === 'm' && name === 'speeds' && !follows(name));
  const isAuto = (name: string): boolean => name === 'rule' && settings.rule.name === 'auto' && countVaries(task);
  const kept = entries
    .filter(({ name }) => !isReplaced(name))
    .map((entry) => (isAuto(entry.name) ? { ...entry, text: 'auto', value: null } : entry));
  const limit: SettingInForce[] = action.varying?.n
    ? [{ name: 'n', text: action.varying.n, value: null, origin: 'cell' }]
    : [];
  const varying = [...kept.filter(({ name }) => isSetting(name) && follows(name)), ...limit].map(({ name }) => name);
  return {
    settings: [...kept.map((entry) => (follows(entry.name) ? { ...entry, value: null } : entry)), ...limit],
    ...(varying.length > 0 && { varying }),
  };
}

export function sweepPoint(task: SweepTask, index: number): SweepPoint {
  const { action, session } = task;
  const point = action.points[index];
  try {
    const there = sweepAt(session.program, session.outside, task.index, point);
    const here = { ...task, ...there, objective: objectiveAt(task, point, there.settings) };
    const bearing = [...bearingSettings(task), 'm', 'speeds'];
    const { inQuestion, inJobs, numbers } = roundedInputsOf(here.settings, here.objective.name, bearing);
    const values = ratiosAt(here, task).map((ratio) => toValue(ratio, inQuestion || inJobs));
    const usesRules = action.of === 'worst' || action.of === 'evaluate';
    const unproven =
      usesRules && rulesOf(here).some((rule) => rule.name === 'best' && chooseRule(here, rule, 0).unproven);
    return { values, unproven, rounded: numbers };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const message = `At ${action.over} = ${excerpt(formatRational(point))}: ${error.message}`;
    return { problem: { ...toProblem(error), message } };
  }
}

function exponentVaries({ action: { over }, objective, settings }: SweepTask): boolean {
  return objective.name === 'norm' && over !== 's' && settings.reach.p.has(over);
}

/** Whether the number of machines may differ from point to point. */
function countVaries({ action: { over }, settings: { reach } }: SweepTask): boolean {
  return over === 'm' || reach.m.has(over) || (over !== 's' && over !== 'p' && reach.speeds.has(over));
}

/** Whether the machines are 1 and s at every point, as format version 1 takes for granted. */
function staysOnPaperMachines(task: SweepTask): boolean {
  const { action, settings } = task;
  if ((action.over !== 's' && action.over !== 'p') || !paperSpeed(settings.machines)) return false;
  if (settings.machinesOrigin?.name !== 'speeds') return !countVaries(task);
  return action.points.every((point) => {
    try {
      const { machines, s } = sweepAt(task.session.program, task.session.outside, task.index, point).settings;
      return paperSpeed(machines)?.equals(action.over === 's' ? s : settings.machines.speeds[1]);
    } catch (error) {
      if (error instanceof InputError) return false;
      throw error;
    }
  });
}

/** Past two machines the literature seldom has a tight bound, so `bound` also shows what is known on either side. */
function boundLabels(task: SweepTask): string[] {
  const { settings, objective } = task;
  if (!countVaries(task) && settings.machines.speeds.length === 2) return ['tight bound'];
  return ['tight bound', 'guarantee of auto', ...(objective.name === 'cover' ? ['published lower bound'] : [])];
}

function boundsAt(task: SweepTask, seriesCount: number): (RealRange | undefined)[] {
  const { objective, settings } = task;
  const tight = tightBound(objective, settings.machines)?.value;
  // Where there is a tight bound, the default rule reaches it.
  const guarantee = seriesCount > 1 ? (tight ?? chooseRule(task, { name: 'auto' }, 0).guarantee) : undefined;
  const lower = tight ?? looseBounds(objective, settings.machines)?.low;
  const values = [tight, guarantee, lower].slice(0, seriesCount);
  return values.map((value) => (value === undefined ? undefined : closedAt(value)));
}

function linesOf(task: SweepTask): { label: string; ordinal: boolean }[] {
  if (task.action.of === 'bound') return boundLabels(task).map((label) => ({ label, ordinal: true }));
  if (task.action.of === 'best') return [{ label: 'best rule', ordinal: true }];
  const formulas = task.action.varying?.rules ?? [];
  return rulesOf(task).map((rule, at) => ({ label: formulas[at] ?? labelOf(task, rule), ordinal: !seesSizes(rule) }));
}

/** With several rules, a witness is still that of the rule in force alone. */
function jobNotes(task: SweepTask): string[] {
  const { session, settings } = task;
  if (settings.jobs?.kind !== 'witness') return session.file?.content.notes ?? [];
  const rule = settings.rule.name === 'auto' ? labelOf(task, settings.rule) : excerpt(settings.origins.rule.text, 60);
  return [`At each point, the jobs are the worst instance found for ${rule}.`];
}

function rulesOf({ action, settings }: SweepTask): Rule[] {
  return action.rules ?? [settings.rule];
}

/** `procedure(floor(s))` is another rule at each point, and keeps its formula. So may `auto` be, past two machines. */
function labelOf(task: SweepTask, rule: Rule): string {
  const { action, settings } = task;
  if (rule.name === 'auto' && !countVaries(task) && settings.machines.speeds.length === 2) return 'qom';
  const varies = !action.rules && ['s', 'p', action.over].some((name) => settings.reach.rule.has(name));
  return varies ? excerpt(settings.origins.rule.text, 60) : ruleName(rule);
}

/** `there` are the settings at the point, where p may follow m or a variable. */
function objectiveAt({ action, objective }: SweepTask, point: Rational, there?: Settings): Objective {
  if (objective.name !== 'norm' || action.over === 's') return objective;
  return { name: 'norm', p: action.over === 'p' ? point : (there?.p ?? objective.p) };
}

/** `task` stands at one point of `sweep`. */
function ratiosAt(task: SweepTask, sweep: SweepTask): (RealRange | undefined)[] {
  const { objective, action, settings } = task;
  const question = { objective, machines: settings.machines, n: action.n };
  switch (action.of) {
    case 'bound':
      return boundsAt(task, boundLabels(sweep).length);
    case 'best':
      return [bestRule({ ...question, budget: task.budget() }).ratio];
    case 'worst':
      return rulesOf(task).map((rule) => {
        const { pattern, guarantee } = chooseRule(task, rule, action.n);
        return worstOnJobs(task, { pattern: pattern!, guarantee }, action.n, task.budget());
      });
    case 'evaluate': {
      const jobs = jobsOf(task);
      const optimum = findOptimum(jobs.sizes, settings.machines, objective, { budget: task.budget() });
      return rulesOf(task).map((rule) => {
        const { assignment } = applyRule(task, chooseRule(task, rule, jobs.order.length), jobs);
        const loads = loadsUnder(jobs.sizes, assignment, settings.machines);
        return ratioRange(objective, loads, improved(objective, optimum, assignment, loads));
      });
    }
  }
}

function toValue(ratio: RealRange | undefined, isRounded: boolean): SweepValue {
  if (!ratio) return null;
  const range = markRange(toRange(ratio), () => isRounded);
  const low = toBrief(range.low);
  return isClosed(range) || low === null ? low : [low, toBrief(range.high) ?? 'inf'];
}
