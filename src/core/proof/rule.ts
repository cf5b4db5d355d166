// The rows also bound the result's own rule from below, so they can refute its upper bound, though never prove it.
import { excerpt } from '../errors';
import { refuted, type CheckedRow } from './row';
import { compare, damaged, formatFraction, type Fraction } from './saved';

/** The machines of at least the first `length` ranks under a pattern such as `211([21]^5000 1)`. */
function startOf(rule: unknown, length: number): string {
  const match = typeof rule === 'string' ? /^([12]*)\(([^()]+)\)$/.exec(rule) : null;
  const runs = (match?.[2] ?? '')
    .split(/ |(?<=.)(?=\[)/)
    .map((run) => /^(?:\[([12]+)\]\^([1-9]\d*)|([12]+))$/.exec(run));
  if (!match || runs.includes(null)) throw damaged('The rule', 'a pattern such as 211(21211)', rule);
  let machines = match[1];
  for (let at = 0; machines.length < length; at++) {
    const [, repeated, times = '1', plain] = runs[at % runs.length]!;
    const block = repeated ?? plain;
    machines += block.repeat(Math.min(Number(times), Math.ceil(length / block.length)));
  }
  return machines;
}

/** The rows cover every assignment, so just one of them is about the rule. */
export function checkRule(rule: unknown, rows: CheckedRow[], depth: number, high: Fraction): void {
  const machines = startOf(rule, depth);
  const at = rows.findIndex(({ prefix }) => machines.startsWith(prefix));
  if (compare(rows[at].ratio, high) <= 0) return;
  const [shown, claimed] = [rows[at].ratio, high].map((ratio) => excerpt(formatFraction(ratio)));
  throw refuted(`The rule is said to have the ratio ${claimed}, but row ${at + 1} gives it ${shown}.`);
}
