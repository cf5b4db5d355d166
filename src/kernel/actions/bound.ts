import { commonOf } from '../common';
import type { BoundResult } from '../../results/types';
import { chooseRule } from '../rules';
import type { Task } from '../task';

export function bound(task: Task): BoundResult {
  const rule = chooseRule(task, { name: 'qom' });
  const common = commonOf(task, ['s', 'p', 'objective'], []);
  if (!common.bound) {
    return {
      kind: 'bound',
      ...common,
      notes: ['Run best to compute the best ordinal rule here, and its ratio.'],
      rule: null,
    };
  }
  return { kind: 'bound', ...common, notes: rule.notes, rule: rule.summary };
}
