import { toRange } from '../../results/quantity';
import type { BoundResult } from '../../results/types';
import { bestRatioOf } from '../bounds';
import { commonOf } from '../common';
import { chooseRule } from '../rules';
import type { Task } from '../task';

export function bound(task: Task): BoundResult {
  const common = commonOf(task, ['s', 'p', 'objective'], []);
  const rule = chooseRule(task, { name: 'auto' }, 0);
  if (common.bound) return { kind: 'bound', ...common, notes: rule.notes, rule: rule.summary, bestRatio: null };

  const bestRatio = bestRatioOf(task);
  return {
    kind: 'bound',
    ...common,
    notes: bestRatio ? ['Run best to compute the best ordinal rule here, and its ratio.'] : [],
    rule: rule.guarantee ? rule.summary : null,
    bestRatio: bestRatio ? toRange(bestRatio) : null,
  };
}
