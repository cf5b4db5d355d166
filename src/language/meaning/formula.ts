// The value of a formula.
import { checkJobCount } from '../../core/limits';
import { formatRational, rational, type Rational } from '../../core/numbers/rational';
import { Mistake, pinned } from '../syntax/mistake';
import type { Node } from '../syntax/nodes';
import { roundedValue } from './enclose';
import { exactValue } from './exact';
import { describeValue, type Scope } from './scope';

/** Exact, unless `scope.rounding` then lists it. */
export function readNumber(node: Node, scope: Scope): Rational {
  const { rounding } = scope;
  const usesBefore = rounding.uses;
  const value = exactValue(node, scope) ?? roundedValue(node, scope);
  if (rounding.uses > usesBefore) rounding.values.add(formatRational(value));
  return value;
}

/** A whole number from `least` to `most`. */
export function readWhole(node: Node, what: string, least: number, most: number | undefined, scope: Scope): bigint {
  const value = readNumber(node, scope);
  if (value.d === 1n && value.gte(rational(least)) && (most === undefined || value.n <= most)) return value.n;
  const range = most === undefined ? `, at least ${least}` : ` from ${least} to ${most.toLocaleString('en-US')}`;
  const message = `${what} must be a whole number${range}, not ${describeValue(scope, node, value)}.`;
  throw new Mistake('bad-value', message, node);
}

/** A number of jobs, within the limit. */
export function readJobCount(node: Node, what: string, least: number, scope: Scope): number {
  const count = readWhole(node, what, least, undefined, scope);
  pinned(node, () => checkJobCount(count));
  return Number(count);
}
