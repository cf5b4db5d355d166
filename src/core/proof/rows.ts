// The low end of a `best` on two machines. Every rule starts with the prefix of one row, and has at least that row's
// ratio on the row's jobs.
import { excerpt, type InputError } from '../errors';
import type { Claim } from './claim';
import { field, readList, readQuantity } from './fields';
import { areEqual, isBelow, quoteFraction, smallest, type Fraction } from './fractions';
import { countOfAll, ratioToOffline, readJobsText, readScheduledJobs, valueOfWork, workOfJobs } from './instance';
import type { EqualJobs } from './instance';
import { cutShort, malformed, refuted, undecided } from './refusals';
import { firstMachines, LONGEST_LAYOUT } from './rule';

interface CheckedRow {
  /** Its place in the proof, from 1. */
  number: number;
  prefix: string;
  ratio: Fraction;
}

/** Gives the number of rows, and the length of the longest prefix. */
export function checkRows(claim: Claim, saved: unknown): { rows: number; depth: number } {
  if (claim.speeds.length !== 2) throw malformed('The lower proof', 'a list of steps on these machines', undefined);
  const rows = readList(field(saved, 'proof'), 'The proof').map((row, at) => checkRow(row, at + 1, claim));
  checkRowCount(rows, field(saved, 'proofRowCount'));
  checkCoverage(rows);

  const least = smallest(rows.map(({ ratio }) => ratio));
  if (!areEqual(least, claim.low)) {
    const { number } = rows.find(({ ratio }) => ratio === least)!;
    const given = `The lower bound is given as ${quoteFraction(claim.low)}`;
    throw refuted(`${given}, but the least ratio, in row ${number}, is ${quoteFraction(least)}.`);
  }
  const depth = rows.reduce((longest, { prefix }) => Math.max(longest, prefix.length), 0);
  checkOwnRule(claim, rows, depth);
  return { rows: rows.length, depth };
}

function checkRowCount(rows: CheckedRow[], count: unknown): void {
  if (typeof count === 'number' && Number.isInteger(count) && count > rows.length) {
    throw cutShort(`Only ${rows.length} of the proof's ${count} rows were saved.`);
  }
  if (count !== rows.length) throw malformed('The count of rows', `${rows.length}`, count);
}

function checkRow(row: unknown, number: number, claim: Claim): CheckedRow {
  claim.clock();
  const prefix = field(row, 'prefix');
  if (typeof prefix !== 'string' || /[^12]/.test(prefix)) {
    throw malformed(`Row ${number}: the assignment`, 'the digits 1 and 2', prefix);
  }
  if (prefix.length > claim.n) {
    throw refuted(`Row ${number} assigns ${prefix.length} jobs, but the claim is for ${claim.n}.`);
  }
  if (prefix.length > LONGEST_LAYOUT) throw undecided(`Row ${number} is too long to check.`);
  const name = `Row ${number} (${excerpt(prefix, 24) || 'no jobs'})`;
  const claimed = readQuantity(field(row, 'ratio'), `${name}: the ratio`);
  const jobCount = countOfAll(readJobsText(field(row, 'jobs'), `${name}: the jobs`));
  if (jobCount > prefix.length)
    throw refuted(`${name} has ${excerpt(`${jobCount}`)} jobs but assigns ${prefix.length}.`);
  const { jobs, offlineWork } = readScheduledJobs(row, claim, name);

  const ruleValue = valueOfWork(claim, dealByPrefix(jobs, prefix).map(workOfJobs));
  if (!areEqual(ratioToOffline(claim, ruleValue, offlineWork), claimed)) {
    throw refuted(`${name}: its schedules do not give the ratio ${quoteFraction(claimed)} that it claims.`);
  }
  return { number, prefix, ratio: claimed };
}

/** The jobs of M1 and of M2. */
function dealByPrefix(jobs: EqualJobs[], prefix: string): EqualJobs[][] {
  const machines: EqualJobs[][] = [[], []];
  let start = 0;
  for (const { size, count } of jobs) {
    const end = start + Number(count);
    let onFirst = 0;
    for (let at = start; at < end; at++) if (prefix[at] === '1') onFirst++;
    machines[0].push({ size, count: BigInt(onFirst) });
    machines[1].push({ size, count: count - BigInt(onFirst) });
    start = end;
  }
  return machines;
}

/** In dictionary order, each prefix must begin just where the one before it ends, from 111… to 222…. */
export function checkCoverage(rows: Pick<CheckedRow, 'number' | 'prefix'>[]): void {
  const gap = (start: string): InputError => refuted(`No row covers the rules that start with ${excerpt(start, 80)}.`);
  const sorted = rows.toSorted((a, b) => Number(a.prefix > b.prefix) - Number(a.prefix < b.prefix));
  // The rows so far cover every assignment before `next` followed by 111…. It is undefined once they cover all.
  let next: string | undefined = '';
  for (const [at, { prefix, number }] of sorted.entries()) {
    const before = sorted[at - 1];
    if (next === undefined || (before && prefix.startsWith(before.prefix))) {
      throw refuted(`Row ${number} overlaps row ${before.number}: both cover ${excerpt(prefix, 80) || 'every rule'}.`);
    }
    if (!prefix.startsWith(next)) throw gap(next.padEnd(prefix.length, '1'));
    const earlyTwo = prefix.indexOf('2', next.length);
    if (earlyTwo >= 0) throw gap(next.padEnd(earlyTwo + 1, '1'));
    const lastOne = prefix.lastIndexOf('1');
    next = lastOne < 0 ? undefined : `${prefix.slice(0, lastOne)}2`;
  }
  if (next !== undefined) throw gap(next || '1');
}

/** One row is about the result's own rule. It can refute the high end, even where that has no certificate. */
function checkOwnRule({ rule, high }: Claim, rows: CheckedRow[], depth: number): void {
  const digits = firstMachines(rule, depth).map((machine) => machine + 1);
  const start = digits.join('');
  const { number, ratio } = rows.find(({ prefix }) => start.startsWith(prefix))!;
  if (isBelow(high, ratio)) {
    const said = `The rule is said to have the ratio ${quoteFraction(high)}`;
    throw refuted(`${said}, but row ${number} gives it ${quoteFraction(ratio)}.`);
  }
}
