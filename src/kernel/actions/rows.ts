import { formatRational } from '../../core/numbers/rational';
import { sizeAt, type Sizes } from '../../core/model/sizes';
import type { Assignment } from '../../core/model/work';
import { jobAt } from '../../jobs/read';
import type { JobRow } from '../../results/parts';
import type { Session } from '../session';

const SAVED_ROWS = 100;

/** The rows of the job table that the submission asks for. Names alone have no `sizes`, and rank as given. */
export function jobRows(
  session: Session,
  jobs: { sizes?: Sizes; order?: Uint32Array; names?: string[] },
  assignment: Assignment,
  optimal?: Assignment,
): JobRow[] {
  const { sizes, order, names } = jobs;
  const [first, count] = windowOf(session, order);
  return Array.from({ length: Math.min(count, assignment.length - first) }, (_, row) => {
    const rank = first + row;
    const position = order ? order[rank] : rank;
    const name = names?.[position];
    return {
      rank: rank + 1,
      position: position + 1,
      name: name || null,
      size: sizes ? formatRational(sizeAt(sizes, rank)) : null,
      machine: assignment[rank] + 1,
      optimalMachine: optimal ? optimal[rank] + 1 : null,
    };
  });
}

/** The first rank wanted, from 0, and how many. */
function windowOf({ submission: { rows, whole }, file }: Session, order: Uint32Array | undefined): [number, number] {
  if (!rows) return [0, whole ? Infinity : SAVED_ROWS];
  if ('from' in rows) return [rows.from - 1, rows.count];
  const position = 'position' in rows ? rows.position - 1 : ((file && jobAt(file.content, rows.offset)) ?? -1);
  const rank = order ? order.indexOf(position) : position;
  return [rank, rank < 0 ? 0 : 1];
}
