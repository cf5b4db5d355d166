// Why no rule keeps a list of bounds, in numbers that a reader can add up.
import { InputError } from '../../core/errors';
import { anyCounts, namingBounds, rangeAt, totalOf, withBounds } from '../../core/proof/counts';
import type { CountBound, CountTable } from '../../core/proof/counts';
import type { SavedBound } from '../../results/certificates';
import { machineCountOf } from '../../results/machines';
import type { BestResult } from '../../results/types';
import { formatCount } from '../words/numbers';

const PLAIN = 'No rule keeps all of these bounds.';
const MOST_MACHINES_LISTED = 12;
/** Ample for any proof of ours. A damaged one must not hold up a view. */
const MOST_PASSES = 1000;

export function contradictionWords(result: BestResult, saved: SavedBound[]): string {
  const machineCount = machineCountOf(result);
  const canList = machineCount <= MOST_MACHINES_LISTED && saved.every(({ machine }) => machine <= machineCount);
  const bounds = saved.map((bound) => ({ ...bound, machine: bound.machine - 1 }));
  const last = bounds.pop();
  const table = canList && last && tableOfBounds(result, bounds);
  if (!table) return PLAIN;

  for (const rank of [last.rank, ...table.map((range) => range.rank)]) {
    const counts = countsWith(table, last, rank);
    const total = totalOf(counts);
    const start = `Then the machines have at ${last.side} ${counts.map(formatCount).join(', ')} of the first ${formatCount(rank)} jobs`;
    if (last.side === 'most' && total < rank)
      return `${start}, which makes only ${formatCount(total)}: a contradiction.`;
    if (last.side === 'least' && total > rank) return `${start}, which makes ${formatCount(total)}: a contradiction.`;
  }
  return PLAIN;
}

function tableOfBounds({ speeds }: BestResult, bounds: CountBound[]): CountTable | undefined {
  const classes = speeds.map((speed) => speeds.findIndex(({ exact }) => exact === speed.exact));
  let passes = 0;
  const clock = (): void => {
    passes++;
    if (passes > MOST_PASSES) throw new InputError('damaged-result', 'The bounds do not settle.');
  };
  try {
    return withBounds(anyCounts(speeds.length), [...namingBounds(classes), ...bounds], clock);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** Each machine's most, or least, at `rank`, once `bound` holds as well. */
function countsWith(table: CountTable, bound: CountBound, rank: number): number[] {
  const counts = rangeAt(table, rank)[bound.side];
  const own = counts[bound.machine];
  counts[bound.machine] =
    bound.side === 'most'
      ? Math.min(own, bound.count + Math.max(0, rank - bound.rank))
      : Math.max(own, bound.count - Math.max(0, bound.rank - rank));
  return counts;
}
