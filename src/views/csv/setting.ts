// The columns that say which problem a row is about. They are on every row, so that several exports can be stacked.
import type { Common } from '../../results/common';
import { machineCountOf, onPaperMachines, variableSpeedOf } from '../../results/machines';
import type { Quantity } from '../../results/quantity';
import { speedList } from '../words/machines';
import { plain, quantity, text, type Field } from './fields';

export function settingFields<T>(result: Common): Field<T>[] {
  return [
    plain('objective', () => result.objective),
    quantity('s', () => speedColumn(result)),
    quantity('p', () => (result.objective === 'norm' ? result.p : null)),
    quantity('bound', () => result.bound),
    ...machineFields<T>(result),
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
  return [plain('m', () => count), text('speeds', () => speeds)];
}
