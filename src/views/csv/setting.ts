// The columns that say which problem a row is about. They are on every row, so that several exports can be stacked.
import type { Common } from '../../results/common';
import { machineCountOf, onPaperMachines, variableSpeedOf } from '../../results/machines';
import type { RuleSummary } from '../../results/parts';
import type { Quantity } from '../../results/quantity';
import type { Bounded } from '../bounds/yardstick';
import { speedList } from '../words/machines';
import { isNumericalResult } from '../words/phrases';
import { plainField, quantity, range, text, type Field } from './fields';

export function settingFields<T>(result: Common): Field<T>[] {
  return [
    plainField('objective', () => result.objective),
    quantity('s', () => speedColumn(result)),
    quantity('p', () => (result.objective === 'norm' ? result.p : null)),
    quantity('bound', () => result.bound),
    ...machineFields<T>(result),
  ];
}

/** The bounds that stand in where the literature has no tight one. They go last, so that no other column moves. */
export function otherBoundFields<T>(result: Bounded, ruleOf: (item: T) => RuleSummary | null): Field<T>[] {
  const { bound, bestRatio, knownBounds } = result;
  if (bound || (!bestRatio && machineCountOf(result) === 2)) return [];
  return [
    range('best_ratio', () => bestRatio),
    plainField('best_ratio_numerical', () => bestRatio && isNumericalResult(result)),
    quantity('guarantee', (item) => ruleOf(item)?.guarantee),
    quantity('published_lower', () => knownBounds?.low),
    quantity('published_upper', () => knownBounds?.high),
    text('published_in', () => knownBounds?.source),
  ];
}

/** The second speed on the paper's machines. On others, the s that their speeds mention, if they do. */
export function speedColumn(result: Common): Quantity | null {
  return onPaperMachines(result) ? result.speeds[1] : variableSpeedOf(result);
}

/** None on the paper's machines, which `s` describes. The speeds are written as in a cell: `1 x 29, 3/2`. */
export function machineFields<T>(result: Common): Field<T>[] {
  if (onPaperMachines(result)) return [];
  const count = machineCountOf(result);
  const listed = speedList(result.speeds, ({ exact, approx }) => exact ?? `≈${approx}`, 'x');
  const speeds = result.speeds.length < count ? `${listed}, …` : listed;
  return [plainField('m', () => count), text('speeds', () => speeds)];
}
