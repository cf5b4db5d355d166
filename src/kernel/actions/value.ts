import { roundedDecimal } from '../../language/meaning/rounding';
import { toQuantity } from '../../results/quantity';
import type { ValueResult } from '../../results/types';
import { commonOf } from '../common';
import type { TaskFor } from '../task';

export function value(task: TaskFor<'value'>): ValueResult {
  const { action, settings } = task;
  const mentioned = settings.reach.action;
  const common = commonOf(
    task,
    (['s', 'p'] as const).filter((name) => mentioned.has(name)),
    [],
  );
  delete common.knownBounds;
  return {
    kind: 'value',
    ...common,
    version: 2,
    bound: null,
    boundSource: null,
    settings: common.settings.filter(({ name }) => mentioned.has(name === 'speeds' ? 'm' : name)),
    formula: action.formula,
    value: toQuantity(action.value),
    ...(settings.rounded.action && { decimal: roundedDecimal(action.value) }),
  };
}
