// One point of a sweep.
import { bestRule } from '../../../core/adversary/adversary';
import { looseBounds } from '../../../core/bounds/identical';
import { tightBound } from '../../../core/bounds/tight';
import { excerpt, InputError, toProblem, type Problem } from '../../../core/errors';
import { loadsUnder } from '../../../core/model/work';
import { formatRational } from '../../../core/numbers/rational';
import { closedAt, type RealRange } from '../../../core/numbers/real';
import { findOptimum } from '../../../core/optimum/optimum';
import { sweepAt } from '../../../language/program';
import { isClosed, toBrief, toRange } from '../../../results/quantity';
import type { RoundedNumber } from '../../../results/rounded';
import type { SweepValue } from '../../../results/types';
import { worstOnJobs } from '../../bounds';
import { jobsOf } from '../../jobs';
import { improved, ratioRange } from '../../judge';
import { markRange } from '../../mark-rounded';
import { roundedInputsOf } from '../../rounded-inputs';
import { applyRule, chooseRule } from '../../rules';
import { bearingSettings, boundLabels, objectiveAt, sweptRules, type SweepTask } from './series';

/** One value for each series, or why this point has none. `unproven`: the rule `best` was not proven best here. */
export type SweepPoint = { values: SweepValue[]; unproven: boolean; rounded: RoundedNumber[] } | { problem: Problem };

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
      usesRules && sweptRules(here).some((rule) => rule.name === 'best' && chooseRule(here, rule, 0).unproven);
    return { values, unproven, rounded: numbers };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const message = `At ${action.over} = ${excerpt(formatRational(point))}: ${error.message}`;
    return { problem: { ...toProblem(error), message } };
  }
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
      return sweptRules(task).map((rule) => {
        const { pattern, guarantee } = chooseRule(task, rule, action.n);
        return worstOnJobs(task, { pattern: pattern!, guarantee }, action.n, task.budget());
      });
    case 'evaluate': {
      const jobs = jobsOf(task);
      const optimum = findOptimum(jobs.sizes, settings.machines, objective, { budget: task.budget() });
      return sweptRules(task).map((rule) => {
        const { assignment } = applyRule(task, chooseRule(task, rule, jobs.order.length), jobs);
        const loads = loadsUnder(jobs.sizes, assignment, settings.machines);
        return ratioRange(objective, loads, improved(objective, optimum, assignment, loads));
      });
    }
  }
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

function toValue(ratio: RealRange | undefined, isRounded: boolean): SweepValue {
  if (!ratio) return null;
  const range = markRange(toRange(ratio), () => isRounded);
  const low = toBrief(range.low);
  return isClosed(range) || low === null ? low : [low, toBrief(range.high) ?? 'inf'];
}
