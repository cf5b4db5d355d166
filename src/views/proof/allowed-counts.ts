import { InputError } from '../../core/errors';
import { anyCounts, withBounds, type CountBound, type CountTable } from '../../core/proof/counts';

/** Ample for any proof of ours. A damaged one must not hold up a view. */
const MOST_PASSES = 1000;

/** The counts that `bounds` allow: `none` if they contradict each other, and `unknown` if they are damaged. */
export function allowedCounts(machineCount: number, bounds: CountBound[]): CountTable | 'none' | 'unknown' {
  if (bounds.some(({ machine }) => machine >= machineCount)) return 'unknown';
  let passes = 0;
  const clock = (): void => {
    passes++;
    if (passes > MOST_PASSES) throw new InputError('damaged-result', 'The bounds do not settle.');
  };
  try {
    return withBounds(anyCounts(machineCount), bounds, clock) ?? 'none';
  } catch (error) {
    if (error instanceof InputError) return 'unknown';
    throw error;
  }
}
