import { tightBound } from '../../core/bounds/tight';
import { budgetOf, type Budget } from '../../core/budget';
import { paperSpeed } from '../../core/model/machines';
import { layOut } from '../../core/model/pattern';
import { totalSize } from '../../core/model/sizes';
import { loadsUnder } from '../../core/model/work';
import { formatRational } from '../../core/numbers/rational';
import { compareReals, type RealRange } from '../../core/numbers/real';
import { findOptimum } from '../../core/optimum/optimum';
import type { Optimum } from '../../core/optimum/types';
import { PAPER_SETTINGS } from '../../language/settings';
import { toQuantity, toRange } from '../../results/quantity';
import { scheduleOf } from '../../results/schedule';
import type { AssignmentResult, EvaluationResult } from '../../results/types';
import { bestRatioOf, sideBudget, worstOnJobs } from '../bounds';
import { commonOf } from '../common';
import { jobsOf, type Jobs } from '../jobs';
import { improved, instanceVerdict, optimumRange, ratioRange, verdictNotes } from '../judge';
import { applyRule, chooseRule, ordinalRule } from '../rules';
import type { Task } from '../task';
import { lemmaEstimates } from './estimates';
import { jobRows } from './rows';

/** What the searches have found so far. */
interface Findings {
  optimum: Optimum;
  /** The rule's own worst case on this many jobs. */
  worst?: RealRange;
  bestRatio?: RealRange;
}

export function evaluate(task: Task): EvaluationResult | AssignmentResult {
  const { settings, objective, session } = task;
  const { machines } = settings;
  if (settings.jobs?.kind === 'names') return assignNames(task, settings.jobs.names);
  const jobs = jobsOf(task);
  const jobCount = jobs.order.length;
  const rule = chooseRule(task, settings.rule, jobCount);
  const { assignment, sequence } = applyRule(task, rule, jobs);
  const loads = loadsUnder(jobs.sizes, assignment, machines);
  const total = totalSize(jobs.sizes);
  const schedule = scheduleOf(jobs, assignment, machines, objective, sequence);
  const bound = tightBound(objective, machines)?.value;
  const s = paperSpeed(machines);

  const resultAt = (findings: Findings): EvaluationResult => {
    const optimum = improved(objective, findings.optimum, assignment, loads);
    const ratio = ratioRange(objective, loads, optimum);
    const range = optimumRange(objective, optimum);
    const worst = findings.worst && boundsSomething(findings.worst) ? findings.worst : undefined;
    const limit = bound ?? worst?.high;
    const verdict = instanceVerdict(ratio, limit);
    return {
      kind: 'evaluation',
      ...commonOf(task, PAPER_SETTINGS, [...jobs.notes, ...rule.notes, ...verdictNotes(verdict, ratio, limit)]),
      jobCount,
      total: toQuantity(total),
      loads: loads.map(toQuantity),
      value: schedule.value,
      optimum: toRange(range),
      ratio: toRange(ratio),
      proven: optimum.proven,
      verdict,
      computedBound: worst ? toRange(worst) : null,
      bestRatio: findings.bestRatio ? toRange(findings.bestRatio) : null,
      rule: rule.summary,
      schedule,
      optimalSchedule: scheduleOf(jobs, optimum.assignment, machines, objective),
      jobs: jobRows(session, jobs, assignment, optimum.assignment),
      estimates:
        objective.name === 'cover' && s && rule.k ? lemmaEstimates(jobs.sizes, total, s, rule.k, loads, range) : [],
    };
  };
  const worstWithin = (budget: Budget): RealRange | undefined => {
    const { pattern, guarantee } = rule;
    return bound === undefined && pattern ? worstOnJobs(task, { pattern, guarantee }, jobCount, budget) : undefined;
  };

  // The optimum comes first. The bounds only stand beside it, so a picture never waits for them.
  const quickWorst = worstWithin(budgetOf(0));
  const optimum = optimumFor(task, jobs, (soFar) => task.report(() => resultAt({ optimum: soFar, worst: quickWorst })));
  if (bound !== undefined) return resultAt({ optimum });
  task.show(resultAt({ optimum, worst: quickWorst }));
  const time = sideBudget(task);
  const worst = quickWorst && isOpen(quickWorst) && !time.expired() ? worstWithin(time) : quickWorst;
  return resultAt({ optimum, worst, bestRatio: bestRatioOf(task) });
}

function isOpen({ low, high }: RealRange): boolean {
  return compareReals(low, high) < 0;
}

/** A search that has found no high end gives nothing to compare a ratio with. */
function boundsSomething(worst: RealRange): boolean {
  return worst.high !== Infinity || !isOpen(worst);
}

/** A request for rows gets the offline schedule that is on show, since an unfinished search may end elsewhere. */
function optimumFor(task: Task, jobs: Jobs, onProgress: (soFar: Optimum) => void): Optimum {
  const { session, settings, objective } = task;
  // Whether a file's settings are in force depends on the order of the cells, which `inputs` need not show.
  const numbers = [settings.s, settings.p, ...settings.machines.speeds];
  const values = numbers.map((value) => (typeof value === 'object' ? formatRational(value) : value));
  const key = JSON.stringify([session.inputs, task.index, session.file?.digest, values]);
  const kept = session.memory.optima.get(objective.name);
  // A witness comes from a search of its own, so the same key need not mean the same jobs.
  if (session.submission.rows && kept?.key === key && settings.jobs?.kind !== 'witness') return kept.optimum;
  const optimum = findOptimum(jobs.sizes, settings.machines, objective, { budget: task.budget(), onProgress });
  session.memory.optima.set(objective.name, { key, optimum });
  return optimum;
}

function assignNames(task: Task, names: string[]): AssignmentResult {
  const rule = ordinalRule(task, 'A list of names without sizes', names.length);
  const assignment = layOut(rule.pattern, names.length);
  return {
    kind: 'assignment',
    ...commonOf(task, PAPER_SETTINGS, rule.notes),
    jobCount: names.length,
    rule: rule.summary,
    jobs: jobRows(task.session, { names }, assignment),
    guarantee: toRange(worstOnJobs(task, rule, names.length, sideBudget(task))),
  };
}
