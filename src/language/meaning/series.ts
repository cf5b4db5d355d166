// Ranges and series in a list: `1..10` and `[1/i for i in 1..n]`.
import { numerator, rational, type Rational } from '../../core/numbers/rational';
import { written } from '../syntax/cursor';
import { Mistake, pinned } from '../syntax/mistake';
import { itemsOf, type Node } from '../syntax/nodes';
import { readNumber } from './formula';
import { spend } from './meter';
import { isRounded } from './rounding';
import { describeValue, type Scope } from './scope';

/** `count` whole numbers, from `first` on. */
export interface WholeRange {
  first: bigint;
  step: 1n | -1n;
  count: bigint;
}

const STEPS_PER_INDEX = 5;

/** It counts down only to a plain number, as in `n..1`. So `1..n` is empty at n = 0, as in mathematics. */
export function readRange({ from, to }: Node & { kind: 'range' }, scope: Scope): WholeRange {
  const first = readRangeEnd(from, scope);
  const last = readRangeEnd(to, scope);
  if (first <= last) return { first, step: 1n, count: last - first + 1n };
  return { first, step: -1n, count: to.kind === 'number' ? first - last + 1n : 0n };
}

function readRangeEnd(node: Node, scope: Scope): bigint {
  const value = readNumber(node, scope);
  if (value.d === 1n) return numerator(value);
  const message = `A range in a list has whole ends, not ${describeValue(scope, node, value)}. For other steps, write a series, as in [i/2 for i in 1..10].`;
  throw new Mistake('bad-range', message, node);
}

/** Visits the items of a list in order. The item of a series comes once for each index, which its scope then holds. */
export function forEachItem(list: Node, scope: Scope, visit: (item: Node, scope: Scope) => void): void {
  for (const item of itemsOf(list)) {
    if (item.kind === 'series') {
      forEachNumber(item.values, scope, (index) =>
        forEachItem(item.item, withIndex(scope, item.name.text, index), visit),
      );
    } else if (item.kind === 'list' && item.items.length === 1 && ['series', 'range'].includes(item.items[0].kind)) {
      forEachItem(item, scope, visit);
    } else {
      visit(item, scope);
    }
  }
}

function forEachNumber(values: Node, outer: Scope, visit: (value: Rational) => void): void {
  if (values.kind !== 'range' && values.kind !== 'list') {
    const message = `A series runs over a range or a list, not "${written(outer, values)}". Write [1/i for i in 1..10].`;
    throw new Mistake('bad-series', message, values);
  }
  forEachItem(values, outer, (item, scope) => {
    if (item.kind !== 'range') {
      pinned(item, () => spend(scope.meter, STEPS_PER_INDEX));
      return visit(readNumber(item, scope));
    }
    const { first, step, count } = readRange(item, scope);
    // Paid in advance, so that a range of a trillion is refused at once.
    const digits = `${first}`.length;
    pinned(item, () => spend(scope.meter, Number(count) * (STEPS_PER_INDEX + Math.floor(digits / 20))));
    for (let done = 0n; done < count; done++) visit(rational(first + done * step));
  });
}

function withIndex(scope: Scope, name: string, index: Rational): Scope {
  const variable: Scope['variable'] = (word) => {
    // A formula of many names costs as much at every index.
    pinned(word, () => spend(scope.meter, 1));
    if (word.text !== name) return scope.variable(word);
    if (isRounded(scope.rounding, index)) scope.rounding.uses++;
    return index;
  };
  return { ...scope, variable, variableNames: () => [name, ...scope.variableNames()] };
}
