// A sweep's frame and its single points. The points are shared among workers: see ../fill-sweep.ts.
import { bestRule, worstRatio } from '../../core/adversary/adversary';
import { tightBound } from '../../core/bounds/tight';
import { excerpt, InputError, toProblem, type Problem } from '../../core/errors';
import { formatRational, type Rational } from '../../core/numbers/rational';
import { closedAt, type RealRange } from '../../core/numbers/real';
import type { Objective } from '../../core/model/objective';
import { findOptimum } from '../../core/optimum/optimum';
import type { Rule } from '../../core/rules/rule';
import { loadsUnder } from '../../core/model/work';
import { settingsOf } from '../../language/program';
import type { SettingName } from '../../language/request';
import { commonOf, settingsBut } from '../common';
import { jobsOf } from '../jobs';
import { improved, isNumerical, ratioRange } from '../judge';
import { isClosed, toBrief, toRange } from '../../results/quantity';
import type { SweepResult, SweepValue } from '../../results/types';
import { applyRule, chooseRule, notOrdinal, ruleName, seesSizes } from '../rules';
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
  const lines =
    of === 'bound' || of === 'best'
      ? [{ label: of === 'bound' ? 'tight bound' : 'best rule', ordinal: true }]
      : rulesOf(task).map((rule) => ({ label: labelOf(task, rule), ordinal: !seesSizes(rule) }));
  const shown = settingsBut(over, ...UNUSED[of], ...(rules ? (['rule'] as const) : []));
  const searched = of === 'worst' || of === 'best';
  return {
    kind: 'sweep',
    ...commonOf(task, shown, of === 'evaluate' ? jobNotes(task) : []),
    bound: null,
    boundSource: null,
    status: 'running',
    over,
    of,
    n: n ?? null,
    numerical: searched && points.some((point) => isNumerical(objectiveAt(task, point))),
    points: points.map(formatRational),
    series: lines.map((line) => ({ ...line, values: points.map(() => null) })),
    pointCount: points.length,
    pointsDone: 0,
  };
}

export function sweepPoint(task: SweepTask, index: number): SweepPoint {
  const { session, action } = task;
  const point = action.points[index];
  try {
    const overrides = { ...session.outside.overrides, [action.over]: point };
    const settings = settingsOf(session.program, { ...session.outside, overrides }, task.index);
    const here = { ...task, settings, objective: objectiveAt(task, point) };
    const values = ratiosAt(here).map(toValue);
    const usesRules = action.of === 'worst' || action.of === 'evaluate';
    const unproven = usesRules && rulesOf(here).some((rule) => rule.name === 'best' && chooseRule(here, rule).unproven);
    return { values, unproven };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const message = `At ${action.over} = ${excerpt(formatRational(point))}: ${error.message}`;
    return { problem: { ...toProblem(error), message } };
  }
}

/** With several rules, a witness is still that of the rule in force alone. */
function jobNotes({ session, settings }: SweepTask): string[] {
  if (settings.jobs?.kind !== 'witness') return session.file?.content.notes ?? [];
  return [`At each point, the jobs are the worst instance found for ${excerpt(settings.origins.rule.text, 60)}.`];
}

function rulesOf({ action, settings }: SweepTask): Rule[] {
  return action.rules ?? [settings.rule];
}

/** `procedure(floor(s))` is another rule at each point, and keeps its formula. */
function labelOf({ action, settings }: SweepTask, rule: Rule): string {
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
    case 'bound': {
      const bound = tightBound(objective, settings.machines);
      return [bound && closedAt(bound.value)];
    }
    case 'best':
      return [bestRule({ ...question, budget: task.budget() }).ratio];
    case 'worst':
      return rulesOf(task).map((rule) =>
        worstRatio(chooseRule(task, rule).pattern!, { ...question, budget: task.budget() }),
      );
    case 'evaluate': {
      const jobs = jobsOf(task);
      const optimum = findOptimum(jobs.sizes, settings.machines, objective, { budget: task.budget() });
      return rulesOf(task).map((rule) => {
        const { assignment } = applyRule(task, chooseRule(task, rule), jobs);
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
