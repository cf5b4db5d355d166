// Why no rule keeps a list of bounds, in numbers that a reader can add up.
import { namingBounds, rangeAt, totalOf, type CountBound, type CountTable } from '../../core/proof/counts';
import type { SavedBound } from '../../results/certificates';
import type { BestResult } from '../../results/types';
import { formatCount } from '../words/numbers';
import { allowedCounts } from './allowed-counts';

const PLAIN = 'No rule keeps all of these bounds.';
const MOST_MACHINES_LISTED = 12;

export function contradictionWords({ speeds }: BestResult, saved: SavedBound[]): string {
  const bounds = saved.map((bound) => ({ ...bound, machine: bound.machine - 1 }));
  const last = bounds.pop();
  if (!last || last.machine >= speeds.length || speeds.length > MOST_MACHINES_LISTED) return PLAIN;
  const classes = speeds.map((speed) => speeds.findIndex(({ exact }) => exact === speed.exact));
  const table = allowedCounts(speeds.length, [...namingBounds(classes), ...bounds]);
  if (typeof table === 'string') return PLAIN;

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
