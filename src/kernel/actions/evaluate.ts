import { worstRatio } from '../../core/adversary/adversary';
import { tightBound } from '../../core/bounds/tight';
import { formatRational } from '../../core/numbers/rational';
import type { RealRange } from '../../core/numbers/real';
import { findOptimum } from '../../core/optimum/optimum';
import type { Optimum } from '../../core/optimum/types';
import { layOut, type Pattern } from '../../core/model/pattern';
import { loadsUnder } from '../../core/model/work';
import { totalSize } from '../../core/model/sizes';
import { ALL_SETTINGS, commonOf } from '../common';
import { jobsOf, type Jobs } from '../jobs';
import { improved, instanceVerdict, optimumRange, ratioRange, verdictNotes } from '../judge';
import { toQuantity, toRange } from '../../results/quantity';
import { scheduleOf } from '../../results/schedule';
import type { AssignmentResult, EvaluationResult } from '../../results/types';
import { applyRule, chooseRule, ordinalRule } from '../rules';
import type { Task } from '../task';
import { lemmaEstimates } from './estimates';
import { jobRows } from './rows';

export function evaluate(task: Task): EvaluationResult | AssignmentResult {
  const { settings, objective, session } = task;
  if (settings.jobs?.kind === 'names') return assignNames(task, settings.jobs.names);
  const jobs = jobsOf(task);
  const rule = chooseRule(task);
  const { assignment, sequence } = applyRule(task, rule, jobs);
  const loads = loadsUnder(jobs.sizes, assignment, settings.machines);
  const total = totalSize(jobs.sizes);
  const schedule = scheduleOf(jobs, assignment, settings.machines, objective, sequence);
  const bound = tightBound(objective, settings.machines)?.value;
  const computed = bound === undefined && rule.pattern ? worstOn(task, rule.pattern, assignment.length) : undefined;

  const resultAt = (found: Optimum): EvaluationResult => {
    const optimum = improved(objective, found, assignment, loads);
    const ratio = ratioRange(objective, loads, optimum);
    const range = optimumRange(objective, optimum);
    const limit = bound ?? computed?.high;
    const verdict = instanceVerdict(ratio, limit);
    return {
      kind: 'evaluation',
      ...commonOf(task, ALL_SETTINGS, [...jobs.notes, ...rule.notes, ...verdictNotes(verdict, ratio, limit)]),
      jobCount: assignment.length,
      total: toQuantity(total),
      loads: loads.map(toQuantity),
      value: schedule.value,
      optimum: toRange(range),
      ratio: toRange(ratio),
      proven: optimum.proven,
      verdict,
      computedBound: computed ? toRange(computed) : null,
      rule: rule.summary,
      schedule,
      optimalSchedule: scheduleOf(jobs, optimum.assignment, settings.machines, objective),
      jobs: jobRows(session, jobs, assignment, optimum.assignment),
      estimates:
        objective.name === 'cover' && rule.k ? lemmaEstimates(jobs.sizes, total, settings.s, rule.k, loads, range) : [],
    };
  };
  return resultAt(optimumFor(task, jobs, (soFar) => task.report(() => resultAt(soFar))));
}

/** A request for rows gets the offline schedule that is on show, since an unfinished search may end elsewhere. */
function optimumFor(task: Task, jobs: Jobs, onProgress: (soFar: Optimum) => void): Optimum {
  const { session, settings, objective } = task;
  // Whether a file's s and p are in force depends on the order of the cells, which `inputs` need not show.
  const values = [settings.s, settings.p].map((value) => (typeof value === 'object' ? formatRational(value) : value));
  const key = JSON.stringify([session.inputs, task.index, session.file?.digest, values]);
  const kept = session.memory.optima.get(objective.name);
  // A witness comes from a search of its own, so the same key need not mean the same jobs.
  if (session.submission.rows && kept?.key === key && settings.jobs?.kind !== 'witness') return kept.optimum;
  const optimum = findOptimum(jobs.sizes, settings.machines, objective, { budget: task.budget(), onProgress });
  session.memory.optima.set(objective.name, { key, optimum });
  return optimum;
}

function worstOn(task: Task, pattern: Pattern, n: number): RealRange {
  return worstRatio(pattern, { objective: task.objective, machines: task.settings.machines, n, budget: task.budget() });
}

function assignNames(task: Task, names: string[]): AssignmentResult {
  const { pattern, summary, notes } = ordinalRule(task, 'A list of names without sizes');
  const assignment = layOut(pattern, names.length);
  return {
    kind: 'assignment',
    ...commonOf(task, ALL_SETTINGS, notes),
    jobCount: names.length,
    rule: summary,
    jobs: jobRows(task.session, { names }, assignment),
    guarantee: toRange(worstOn(task, pattern, names.length)),
  };
}
