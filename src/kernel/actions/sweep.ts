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
import { settingsOf } from '../../language/program';
import type { SettingName, Settings } from '../../language/request';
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
export type SweepPoint = { values: SweepValue[]; unproven: boolean } | { problem: Problem };

const UNUSED: Record<SweepResult['of'], SettingName[]> = {
  evaluate: [],
  worst: ['jobs'],
  best: ['jobs', 'rule'],
  bound: ['jobs', 'rule', 'budget'],
};

export function sweepFrame(task: SweepTask): SweepResult {
  const { over, of, n, points, rules } = task.action;
  const sighted = of === 'worst' && rulesOf(task).find(seesSizes);
  if (sighted) throw notOrdinal(sighted, 'worst');
  const shown = settingsBut(over, ...UNUSED[of], ...(rules ? (['rule'] as const) : []));
  const searched = of === 'worst' || of === 'best';
  const common = commonOf(task, shown, of === 'evaluate' ? jobNotes(task) : []);
  delete common.knownBounds;
  return {
    kind: 'sweep',
    ...common,
    ...(!staysOnPaperMachines(task) && pastThePaper(task.settings.machines)),
    settings: common.settings.filter(({ name }) => over !== 'm' || !['m', 'speeds'].includes(name)),
    bound: null,
    boundSource: null,
    status: 'running',
    over,
    of,
    n: n ?? null,
    numerical: searched && points.some((point) => isNumerical(objectiveAt(task, point))),
    points: points.map(formatRational),
    series: linesOf(task).map((line) => ({ ...line, values: points.map(() => null) })),
    pointCount: points.length,
    pointsDone: 0,
  };
}

export function sweepPoint(task: SweepTask, index: number): SweepPoint {
  const { action } = task;
  const point = action.points[index];
  try {
    const here = { ...task, settings: settingsAt(task, point), objective: objectiveAt(task, point) };
    const values = ratiosAt(here).map(toValue);
    const usesRules = action.of === 'worst' || action.of === 'evaluate';
    const unproven =
      usesRules && rulesOf(here).some((rule) => rule.name === 'best' && chooseRule(here, rule, 0).unproven);
    return { values, unproven };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const message = `At ${action.over} = ${excerpt(formatRational(point))}: ${error.message}`;
    return { problem: { ...toProblem(error), message } };
  }
}

function settingsAt({ session, action, index }: SweepTask, point: Rational): Settings {
  const overrides = { ...session.outside.overrides, [action.over]: point };
  return settingsOf(session.program, { ...session.outside, overrides }, index);
}

/** Whether the machines are 1 and s at every point, as format version 1 takes for granted. */
function staysOnPaperMachines(task: SweepTask): boolean {
  const { action, settings } = task;
  if (action.over === 'm' || !paperSpeed(settings.machines)) return false;
  if (settings.machinesOrigin?.name !== 'speeds') return true;
  return action.points.every((point) => {
    try {
      const { machines, s } = settingsAt(task, point);
      return paperSpeed(machines)?.equals(action.over === 's' ? s : settings.machines.speeds[1]);
    } catch (error) {
      if (error instanceof InputError) return false;
      throw error;
    }
  });
}

/** Past two machines the literature seldom has a tight bound, so `bound` also shows what is known on either side. */
function boundLabels({ action, settings, objective }: SweepTask): string[] {
  if (action.over !== 'm' && settings.machines.speeds.length === 2) return ['tight bound'];
  return ['tight bound', 'guarantee of auto', ...(objective.name === 'cover' ? ['published lower bound'] : [])];
}

function boundsAt(task: SweepTask): (RealRange | undefined)[] {
  const { objective, settings } = task;
  const tight = tightBound(objective, settings.machines)?.value;
  const seriesCount = boundLabels(task).length;
  // Where there is a tight bound, the default rule reaches it.
  const guarantee = seriesCount > 1 ? (tight ?? chooseRule(task, { name: 'auto' }, 0).guarantee) : undefined;
  const lower = tight ?? looseBounds(objective, settings.machines)?.low;
  const values = [tight, guarantee, lower].slice(0, seriesCount);
  return values.map((value) => (value === undefined ? undefined : closedAt(value)));
}

function linesOf(task: SweepTask): { label: string; ordinal: boolean }[] {
  if (task.action.of === 'bound') return boundLabels(task).map((label) => ({ label, ordinal: true }));
  if (task.action.of === 'best') return [{ label: 'best rule', ordinal: true }];
  return rulesOf(task).map((rule) => ({ label: labelOf(task, rule), ordinal: !seesSizes(rule) }));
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
function labelOf({ action, settings }: SweepTask, rule: Rule): string {
  if (rule.name === 'auto' && action.over !== 'm' && settings.machines.speeds.length === 2) return 'qom';
  const { text } = settings.origins.rule;
  const varies = !action.rules && rule.name === 'procedure' && /\(.*(?<![a-z])[sp](?![a-z])/s.test(text.slice(0, 1000));
  return varies ? excerpt(text, 60) : ruleName(rule);
}

function objectiveAt({ action, objective }: SweepTask, point: Rational): Objective {
  return action.over === 'p' && objective.name === 'norm' ? { name: 'norm', p: point } : objective;
}

function ratiosAt(task: SweepTask): (RealRange | undefined)[] {
  const { objective, action, settings } = task;
  const question = { objective, machines: settings.machines, n: action.n };
  switch (action.of) {
    case 'bound':
      return boundsAt(task);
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

function toValue(ratio: RealRange | undefined): SweepValue {
  if (!ratio) return null;
  const range = toRange(ratio);
  const [low, high] = [toBrief(range.low), toBrief(range.high)];
  return isClosed(range) || low === null ? low : [low, high ?? 'inf'];
}
