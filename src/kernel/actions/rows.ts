import { formatRational } from '../../core/numbers/rational';
import { sizeAt, type Sizes } from '../../core/sizes';
import type { Assignment } from '../../core/work';
import type { JobRow } from '../results/parts';
import type { Submission } from '../submission';

const SAVED_ROWS = 100;

/** The rows of the job table that the submission asks for. Names alone have no `sizes`, and rank as given. */
export function jobRows(
  { rows, whole }: Submission,
  jobs: { sizes?: Sizes; order?: Uint32Array; names?: string[] },
  assignment: Assignment,
  optimal?: Assignment,
): JobRow[] {
  const { sizes, order, names } = jobs;
  const window = rows ?? { from: 1, count: whole ? assignment.length : SAVED_ROWS };
  const first = 'from' in window ? window.from - 1 : (order?.indexOf(window.position - 1) ?? window.position - 1);
  const count = first < 0 ? 0 : Math.min('from' in window ? window.count : 1, assignment.length - first);
  return Array.from({ length: count }, (_, row) => {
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
