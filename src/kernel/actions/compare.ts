import { tightBound } from '../../core/bounds/tight';
import { findOptimum } from '../../core/optimum/optimum';
import type { Optimum } from '../../core/optimum/types';
import { printedProcedure, provenProcedure } from '../../core/rules/procedure';
import { pairOf } from '../../core/model/machines';
import type { RealRange } from '../../core/numbers/real';
import { defaultRule, type Rule } from '../../core/rules/rule';
import { loadsUnder } from '../../core/model/work';
import { totalSize } from '../../core/model/sizes';
import { bestRatioOf } from '../bounds';
import { commonOf, settingsBut } from '../common';
import { jobsOf } from '../jobs';
import { improved, instanceVerdict, optimumRange, ratioRange, verdictNotes } from '../judge';
import { toQuantity, toRange } from '../../results/quantity';
import { scheduleOf } from '../../results/schedule';
import type { ComparisonResult } from '../../results/types';
import { applyRule, chooseRule } from '../rules';
import type { Task, TaskFor } from '../task';

/** The default rule and the baselines; also the printed rule where it differs, and a rule of the user's own. */
export function defaultRules({ settings: { machines, rule }, objective }: Task): Rule[] {
  const usual = defaultRule(machines, objective.name);
  const s = pairOf(machines)?.s;
  const printed: Rule[] = s && provenProcedure(s) !== printedProcedure(s) ? [{ name: 'qom-printed' }] : [];
  const isListed = ['auto', 'qom', 'qom-printed', 'lpt', 'list', usual.name].includes(rule.name);
  return [usual, ...printed, ...(isListed ? [] : [rule]), { name: 'lpt' }, { name: 'list' }];
}

export function compare(task: TaskFor<'compare'>): ComparisonResult {
  const { settings, objective } = task;
  const jobs = jobsOf(task);
  const bound = tightBound(objective, settings.machines)?.value;
  const runs = (task.action.rules ?? defaultRules(task)).map((rule) => {
    const chosen = chooseRule(task, rule, jobs.order.length);
    const { assignment, sequence } = applyRule(task, chosen, jobs);
    const loads = loadsUnder(jobs.sizes, assignment, settings.machines);
    return {
      chosen,
      assignment,
      loads,
      schedule: scheduleOf(jobs, assignment, settings.machines, objective, sequence),
    };
  });

  const resultAt = (found: Optimum, bestRatio?: RealRange): ComparisonResult => {
    const optimum = runs.reduce((best, run) => improved(objective, best, run.assignment, run.loads), found);
    const notes = [...jobs.notes, ...runs.flatMap(({ chosen }) => chosen.notes)];
    const entries = runs.map(({ chosen, loads, schedule }) => {
      const ratio = ratioRange(objective, loads, optimum);
      const verdict = instanceVerdict(ratio, bound);
      notes.push(...verdictNotes(verdict, ratio, bound));
      return { rule: chosen.summary, schedule, ratio: toRange(ratio), verdict };
    });
    return {
      kind: 'comparison',
      ...commonOf(task, settingsBut('rule'), notes),
      jobCount: jobs.order.length,
      total: toQuantity(totalSize(jobs.sizes)),
      optimum: toRange(optimumRange(objective, optimum)),
      proven: optimum.proven,
      optimalSchedule: scheduleOf(jobs, optimum.assignment, settings.machines, objective),
      entries,
      bestRatio: bestRatio ? toRange(bestRatio) : null,
    };
  };
  const onProgress = (soFar: Optimum): void => task.report(() => resultAt(soFar));
  const optimum = findOptimum(jobs.sizes, settings.machines, objective, { budget: task.budget(), onProgress });
  if (bound === undefined) task.show(resultAt(optimum));
  return resultAt(optimum, bestRatioOf(task));
}
