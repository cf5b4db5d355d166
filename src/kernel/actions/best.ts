import { bestRule } from '../../core/adversary/adversary';
import type { BestRule } from '../../core/adversary/types';
import { formatPattern } from '../../core/model/pattern-text';
import { commonOf, settingsBut } from '../common';
import { isNumerical } from '../judge';
import { savedProofRow } from '../../results/claims/save';
import { toRange } from '../../results/quantity';
import type { BestResult } from '../../results/types';
import type { TaskFor } from '../task';

export function best(task: TaskFor<'best'>): BestResult {
  const { objective, settings, action } = task;
  const resultAt = ({ ratio, rule, proof }: BestRule): BestResult => ({
    kind: 'best',
    ...commonOf(task, settingsBut('jobs', 'rule'), []),
    n: action.n ?? null,
    ratio: toRange(ratio),
    numerical: isNumerical(objective),
    rule: formatPattern(rule),
    proof: proof.map(savedProofRow),
    proofRowCount: proof.length,
  });
  const onProgress = (soFar: BestRule): void => task.report(() => resultAt(soFar));
  return resultAt(bestRule({ objective, machines: settings.machines, n: action.n, budget: task.budget(), onProgress }));
}
