// A few runs of equal jobs as text, the way that a cell would declare them: `15 x 3, 8`.
import { formatRational, type Rational } from '../core/numbers/rational';

const GROUP = /^\d{1,20000}(?:\/[1-9]\d{0,20000})?(?: x ([1-9]\d*))?$/;

export function formatGroups(groups: { size: Rational; count: number | bigint }[]): string {
  const present = groups.filter(({ count }) => count > 0);
  return present.map(({ size, count }) => formatRational(size) + (count > 1 ? ` x ${count}` : '')).join(', ');
}

/** NaN for text of another form. */
export function countJobs(jobs: string): number {
  const groups = jobs === '' ? [] : jobs.split(', ').map((group) => GROUP.exec(group));
  return groups.reduce((sum, match) => sum + (match ? Number(match[1] ?? 1) : NaN), 0);
}
