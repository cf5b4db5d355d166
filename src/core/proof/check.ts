// Re-verifies the lower bound of a saved `best` result. It shares nothing with the search that found it.
import { excerpt, InputError } from '../errors';
import { checkRow, refuted, type CheckedRow, type Goal } from './row';
import { checkRule } from './rule';
import { compare, damaged, field, formatFraction, readPair, readQuantity, type Fraction } from './saved';

const ONE: Fraction = [1n, 1n];

function readGoal(saved: unknown): Goal {
  const [objective, p] = [field(saved, 'objective'), field(field(saved, 'p'), 'exact')];
  if (objective !== 'cover' && objective !== 'makespan' && objective !== 'norm') {
    throw damaged('The objective', 'cover, makespan or norm', objective);
  }
  if (objective === 'norm' && p !== 'inf' && p !== '1') {
    throw new InputError('numerical-proof', 'This result is numerical. Only a cover or makespan proof can be checked.');
  }
  // Else one changed word would have a false proof skipped, among others that pass.
  if (field(saved, 'numerical') === true) throw damaged('The field numerical', 'false for this objective', true);
  return objective !== 'norm' ? objective : p === '1' ? 'sum' : 'makespan';
}

function readSpeed(saved: unknown): Fraction {
  const [slow, fast] = readPair(field(saved, 'speeds'), 'The speeds').map((speed) => readQuantity(speed, 'A speed'));
  if (compare(slow, ONE) !== 0 || compare(fast, ONE) < 0 || fast[1] === 0n) {
    throw damaged('The speeds', '1 and a finite s of at least 1', undefined);
  }
  return fast;
}

function readRows(saved: unknown): unknown[] {
  const [rows, count] = [field(saved, 'proof'), field(saved, 'proofRowCount')];
  if (!Array.isArray(rows)) throw damaged('The proof', 'a list of rows', rows);
  if (typeof count === 'number' && Number.isInteger(count) && count > rows.length) {
    const message = `Only ${rows.length} of the proof's ${count} rows were saved. Export it whole as JSON, and check that.`;
    throw new InputError('cut-proof', message);
  }
  if (count !== rows.length) throw damaged('The count of rows', `${rows.length}`, count);
  return rows;
}

/** In dictionary order, each prefix must begin just where the one before it ends, from 111… to 222…. */
function checkCoverage(rows: CheckedRow[]): void {
  const gap = (start: string): InputError => refuted(`No row covers the rules that start with ${excerpt(start, 80)}.`);
  const numbered = rows.map(({ prefix }, at) => ({ prefix, number: at + 1 }));
  numbered.sort((a, b) => Number(a.prefix > b.prefix) - Number(a.prefix < b.prefix));
  let next: string | undefined = '';
  for (const [at, { prefix, number }] of numbered.entries()) {
    const before = numbered[at - 1];
    if (next === undefined || (before && prefix.startsWith(before.prefix))) {
      throw refuted(`Row ${number} overlaps row ${before.number}: both cover ${excerpt(prefix, 80) || 'every rule'}.`);
    }
    if (!prefix.startsWith(next)) throw gap(next.padEnd(prefix.length, '1'));
    if (prefix.includes('2', next.length)) throw gap(next.padEnd(prefix.indexOf('2', next.length) + 1, '1'));
    const lastOne = prefix.lastIndexOf('1');
    next = lastOne < 0 ? undefined : `${prefix.slice(0, lastOne)}2`;
  }
  if (next !== undefined) throw gap(next || '1');
}

function checkJobLimit(rows: CheckedRow[], n: unknown): void {
  if (n === null) return;
  if (typeof n !== 'number' || !Number.isInteger(n) || n < 0) throw damaged('n', 'a number of jobs, or null', n);
  const long = rows.findIndex(({ prefix }) => prefix.length > n);
  if (long >= 0) throw refuted(`Row ${long + 1} assigns ${rows[long].prefix.length} jobs, but the claim is for ${n}.`);
}

function checkClaim(rows: CheckedRow[], range: unknown): [low: Fraction, high: Fraction] {
  const low = readQuantity(field(range, 'low'), 'The lower bound');
  const high = readQuantity(field(range, 'high'), 'The upper bound');
  const least = rows.reduce((best, { ratio }, at) => (compare(ratio, rows[best].ratio) < 0 ? at : best), 0);
  const [proved, claimed] = [rows[least].ratio, low].map((bound) => excerpt(formatFraction(bound)));
  if (compare(rows[least].ratio, low) !== 0) {
    throw refuted(`The lower bound is given as ${claimed}, but the least ratio, in row ${least + 1}, is ${proved}.`);
  }
  if (compare(high, low) < 0) throw refuted(`The upper bound is below the lower bound ${claimed}.`);
  return [low, high];
}

/** Throws an `InputError` unless the rows prove that no rule beats `ratio.low`. The upper bound is not verified. */
export function checkProof(saved: unknown): { lowerBound: string; rows: number; depth: number } {
  if (field(saved, 'kind') !== 'best') throw damaged('The kind of result', '"best"', field(saved, 'kind'));
  if (field(saved, 'version') !== 1) throw damaged('The version', '1', field(saved, 'version'));
  const [goal, s] = [readGoal(saved), readSpeed(saved)];
  const rows = Array.from(readRows(saved), (row, at) => checkRow(row, at + 1, goal, s));
  checkCoverage(rows);
  checkJobLimit(rows, field(saved, 'n'));
  const [low, high] = checkClaim(rows, field(saved, 'ratio'));
  const depth = rows.reduce((most, { prefix }) => Math.max(most, prefix.length), 0);
  checkRule(field(saved, 'rule'), rows, depth, high);
  return { lowerBound: formatFraction(low), rows: rows.length, depth };
}
