import { bestRule } from '../../core/adversary/adversary';
import type { BestRule } from '../../core/adversary/types';
import { savedBestRule } from '../../results/claims/save';
import type { BestResult } from '../../results/types';
import { commonOf, settingsBut } from '../common';
import { isNumerical } from '../judge';
import type { TaskFor } from '../task';
import { uncertifiedNotes } from './uncertified';

export function best(task: TaskFor<'best'>): BestResult {
  const { objective, settings, action } = task;
  const asked = { objective, machines: settings.machines, n: action.n };
  const resultOf = (found: BestRule): BestResult => {
    const claim = savedBestRule(found, asked);
    return {
      kind: 'best',
      ...commonOf(task, settingsBut('jobs', 'rule'), uncertifiedNotes(claim, found.rule, objective)),
      numerical: isNumerical(objective),
      ...claim,
    };
  };
  const onProgress = (soFar: BestRule): void => task.report(() => resultOf(soFar));
  return resultOf(bestRule({ ...asked, budget: task.budget(), onProgress }));
}
