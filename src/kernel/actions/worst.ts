import { worstCase } from '../../core/adversary/adversary';
import type { WorstCase } from '../../core/adversary/types';
import { tightBound } from '../../core/bounds/tight';
import { layOut } from '../../core/model/pattern';
import { formatPattern } from '../../core/model/pattern-text';
import { sizesOfGroups } from '../../core/model/sizes';
import { savedWorstCase } from '../../results/claims/save';
import { toBrief, toQuantity } from '../../results/quantity';
import { offlineSchedule, scheduleOf } from '../../results/schedule';
import type { WorstResult } from '../../results/types';
import { commonOf, settingsBut } from '../common';
import { boundVerdict, isNumerical, verdictNotes } from '../judge';
import { readableWitness } from '../rounded-inputs';
import { ordinalRule } from '../rules';
import type { TaskFor } from '../task';
import { uncertifiedNotes } from './uncertified';

export function worst(task: TaskFor<'worst'>): WorstResult {
  const { objective, settings, action } = task;
  const { machines } = settings;
  const { pattern, summary, notes: ruleNotes } = ordinalRule(task, 'worst', action.n);
  // A pattern with no period is a rule for just the jobs that it places.
  const n = action.n ?? (pattern.period.length === 0 ? pattern.prefix.length : undefined);
  const asked = { objective, machines, n };
  const bound = tightBound(objective, machines)?.value;
  const wholePattern = formatPattern(pattern);

  function resultOf(searched: WorstCase): WorstResult {
    const found = { ...searched, witness: readableWitness(searched.witness, settings) };
    const claim = savedWorstCase(found, asked);
    const sizes = sizesOfGroups(found.witness);
    const verdict = boundVerdict(found.ratio, bound);
    const notes = [
      ...ruleNotes,
      ...verdictNotes(verdict, found.ratio, bound),
      ...uncertifiedNotes(claim, pattern, objective),
    ];
    return {
      kind: 'worst',
      ...commonOf(task, settingsBut('jobs'), notes),
      numerical: isNumerical(objective),
      verdict,
      rule: summary,
      ...(wholePattern !== summary.pattern && { wholePattern }),
      schedule: scheduleOf({ sizes }, layOut(pattern, sizes.scaled.length), machines, objective),
      optimalSchedule: offlineSchedule(found.witness, machines, objective),
      growth: savedGrowth(found),
      searchedTo: found.searchedTo,
      ...claim,
    };
  }

  const onProgress = (soFar: WorstCase): void => task.report(() => resultOf(soFar));
  return resultOf(worstCase(pattern, { ...asked, budget: task.budget(), onProgress }));
}

/** Without the ratios that are past the range of floats. */
function savedGrowth({ growth }: WorstCase): WorstResult['growth'] {
  return growth.flatMap((step) => {
    const ratio = toBrief(toQuantity(step.ratio));
    return ratio === null ? [] : { n: step.n, ratio };
  });
}
