// One row of a proof: every rule that starts with the row's prefix has at least the row's ratio on the row's jobs.
import { excerpt, InputError } from '../errors';
import { compare, damaged, field, formatFraction, readJobs, readPair, readQuantity } from './saved';
import type { Fraction, Group } from './saved';

/** `sum` is the l_1 norm. */
export type Goal = 'cover' | 'makespan' | 'sum';

export interface CheckedRow {
  prefix: string;
  ratio: Fraction;
}

export function refuted(message: string): InputError {
  return new InputError('wrong-proof', message);
}

function sum(groups: Group[]): Fraction {
  return groups.reduce<Fraction>(([a, b], { size: [c, d], count }) => [a * d + BigInt(count) * c * b, b * d], [0n, 1n]);
}

function valueOf(goal: Goal, machines: Group[][], [speedTop, speedBottom]: Fraction): Fraction {
  const [slow, work] = machines.map(sum);
  const fast: Fraction = [work[0] * speedBottom, work[1] * speedTop];
  if (goal === 'sum') return [slow[0] * fast[1] + fast[0] * slow[1], slow[1] * fast[1]];
  return compare(slow, fast) < 0 === (goal === 'cover') ? slow : fast;
}

/** The jobs, largest first, dealt to the machines that the prefix names. */
function deal(jobs: Group[], prefix: string): Group[][] {
  const machines: Group[][] = [[], []];
  let rank = 0;
  for (const { size, count } of jobs) {
    let slow = 0;
    for (const end = rank + count; rank < end; rank++) if (prefix[rank] === '1') slow++;
    machines[0].push({ size, count: slow });
    machines[1].push({ size, count: count - slow });
  }
  return machines;
}

function countOf(groups: Group[], size?: Fraction): number {
  return groups.reduce((total, group) => total + (!size || compare(group.size, size) === 0 ? group.count : 0), 0);
}

/** The offline schedule need not be optimal: a better one would only make the ratio larger. */
export function checkRow(row: unknown, number: number, goal: Goal, s: Fraction): CheckedRow {
  const prefix = field(row, 'prefix');
  if (typeof prefix !== 'string' || /[^12]/.test(prefix)) {
    throw damaged(`Row ${number}: the assignment`, 'the digits 1 and 2', prefix);
  }
  const name = `Row ${number} (${excerpt(prefix, 24) || 'no jobs'})`;
  const jobs = readJobs(field(row, 'jobs'), `${name}: the jobs`);
  const schedule = `${name}: the offline schedule`;
  const offline = readPair(field(row, 'offline'), schedule).map((text) => readJobs(text, schedule));
  const claimed = readQuantity(field(row, 'ratio'), `${name}: the ratio`);

  if (countOf(jobs) > prefix.length) throw refuted(`${name} has ${countOf(jobs)} jobs but assigns ${prefix.length}.`);
  if (jobs.some(({ size }, at) => at > 0 && compare(size, jobs[at - 1].size) > 0)) {
    throw refuted(`${name}: the jobs are not listed largest first.`);
  }
  const placed = offline.flat();
  if ([...jobs, ...placed].some(({ size }) => countOf(jobs, size) !== countOf(placed, size))) {
    throw refuted(`${schedule} does not hold just the row's jobs.`);
  }

  const values = [valueOf(goal, deal(jobs, prefix), s), valueOf(goal, offline, s)];
  const [[a, b], [c, d]] = goal === 'cover' ? values.reverse() : values;
  const ratio: Fraction = a === 0n && c === 0n ? [1n, 1n] : [a * d, b * c];
  if (compare(ratio, claimed) !== 0) {
    throw refuted(`${name}: its schedules do not give the ratio ${excerpt(formatFraction(claimed))} that it claims.`);
  }
  return { prefix, ratio: claimed };
}
