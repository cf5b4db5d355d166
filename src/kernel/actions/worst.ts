import { worstCase } from '../../core/adversary/adversary';
import { tightBound } from '../../core/bounds/tight';
import { layOut } from '../../core/model/pattern';
import { sizesOfGroups } from '../../core/model/sizes';
import { commonOf, settingsBut } from '../common';
import { boundVerdict, isNumerical, verdictNotes } from '../judge';
import { toBrief, toQuantity, toRange } from '../../results/quantity';
import { offlineSchedule, scheduleOf } from '../../results/schedule';
import type { WorstResult } from '../../results/types';
import { ordinalRule } from '../rules';
import type { TaskFor } from '../task';

export function worst(task: TaskFor<'worst'>): WorstResult {
  const { objective, settings, action } = task;
  const { machines } = settings;
  const { pattern, summary, notes } = ordinalRule(task, 'worst', action.n);
  const found = worstCase(pattern, { objective, machines, n: action.n, budget: task.budget() });
  const sizes = sizesOfGroups(found.witness);
  // A pattern with no period is a rule for just the jobs that it places.
  const n = action.n ?? (pattern.period.length === 0 ? pattern.prefix.length : null);
  const bound = tightBound(objective, settings.machines)?.value;
  const verdict = boundVerdict(found.ratio, bound);
  return {
    kind: 'worst',
    ...commonOf(task, settingsBut('jobs'), [...notes, ...verdictNotes(verdict, found.ratio, bound)]),
    n,
    ratio: toRange(found.ratio),
    numerical: isNumerical(objective),
    verdict,
    rule: summary,
    witness: found.witness.map(({ size, count }) => ({ size: toQuantity(size), count })),
    witnessRatio: toQuantity(found.witnessRatio),
    schedule: scheduleOf({ sizes }, layOut(pattern, sizes.scaled.length), machines, objective),
    optimalSchedule: offlineSchedule(found.witness, machines, objective),
    growth: found.growth.flatMap((step) => {
      const ratio = toBrief(toQuantity(step.ratio));
      return ratio === null ? [] : { n: step.n, ratio };
    }),
    searchedTo: found.searchedTo,
  };
}
