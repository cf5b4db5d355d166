// An adversary's instance with its offline schedule, and the ratio that it gives.
// The offline schedule need not be optimal: a better one would only make the ratio larger.
import type { Claim } from './claim';
import { field, readFraction, readPerMachine } from './fields';
import { areEqual, dividedBy, isBelow, largest, smallest, addUp, times, whole, type Fraction } from './fractions';
import { malformed, refuted } from './refusals';

export interface EqualJobs {
  size: Fraction;
  count: bigint;
}

export interface ScheduledJobs {
  /** Largest first, each size once. */
  jobs: EqualJobs[];
  /** For each machine. */
  offlineWork: Fraction[];
}

const MOST_GROUPS = 1000;

/** `15 x 3, 8`; '' for no jobs. */
export function readJobsText(text: unknown, what: string): EqualJobs[] {
  const expected = `up to ${MOST_GROUPS} sizes such as "15 x 3, 8"`;
  if (typeof text !== 'string') throw malformed(what, expected, text);
  const parts = text === '' ? [] : text.split(',', MOST_GROUPS + 1);
  if (parts.length > MOST_GROUPS) throw malformed(what, expected, text);
  return parts.map((part) => {
    const match = /^(\S+)(?: x ([1-9]\d{0,9999}))?$/.exec(part.trim());
    if (!match) throw malformed(what, expected, text);
    return { size: readFraction(match[1], what), count: BigInt(match[2] ?? 1) };
  });
}

/** From the fields `jobs` and `offline` of a row, an attack or a limit. */
export function readScheduledJobs(saved: unknown, claim: Claim, name: string): ScheduledJobs {
  const what = `${name}: the offline schedule`;
  const jobs = readJobsText(field(saved, 'jobs'), `${name}: the jobs`);
  const offline = readPerMachine(field(saved, 'offline'), claim.speeds.length, what).map((text) =>
    readJobsText(text, what),
  );
  return checkScheduledJobs(jobs, offline, claim, name);
}

export function checkScheduledJobs(
  listed: EqualJobs[],
  offline: EqualJobs[][],
  { n, clock }: Claim,
  name: string,
): ScheduledJobs {
  if (countOfAll(listed) > n) throw refuted(`${name} has more jobs than the ${n} of the claim.`);
  const jobs: EqualJobs[] = [];
  for (const { size, count } of listed) {
    const last = jobs.at(-1);
    if (last && isBelow(last.size, size)) throw refuted(`${name}: the jobs are not listed largest first.`);
    if (last && areEqual(last.size, size)) last.count += count;
    else jobs.push({ size, count });
  }

  const mismatch = `${name}: the offline schedule does not hold just these jobs.`;
  const unplaced = jobs.map(({ count }) => count);
  for (const { size, count } of offline.flat()) {
    clock();
    const at = jobs.findIndex((group) => areEqual(group.size, size));
    if (at < 0) throw refuted(mismatch);
    unplaced[at] -= count;
  }
  if (unplaced.some((count) => count !== 0n)) throw refuted(mismatch);
  return { jobs, offlineWork: offline.map(workOfJobs) };
}

export function countOfAll(jobs: EqualJobs[]): bigint {
  return jobs.reduce((sum, { count }) => sum + count, 0n);
}

export function workOfJobs(jobs: EqualJobs[]): Fraction {
  return addUp(jobs.map(({ size, count }) => times(size, whole(count))));
}

/** The objective's value for a schedule that gives each machine this work. */
export function valueOfWork({ objective, speeds }: Claim, work: Fraction[]): Fraction {
  const loads = work.map((amount, machine) => dividedBy(amount, speeds[machine]));
  if (objective === 'sum') return addUp(loads);
  return objective === 'cover' ? smallest(loads) : largest(loads);
}

export function ratioToOffline(claim: Claim, ruleValue: Fraction, offlineWork: Fraction[]): Fraction {
  const offlineValue = valueOfWork(claim, offlineWork);
  return claim.objective === 'cover' ? dividedBy(offlineValue, ruleValue) : dividedBy(ruleValue, offlineValue);
}
