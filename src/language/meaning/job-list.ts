// Jobs that are written out in the cell: sizes, repeats and names.
import { checkJobCount } from '../../core/limits';
import { ONE } from '../../core/numbers/rational';
import { commonDenominator, type SizeGroup } from '../../core/model/sizes';
import type { JobSource } from '../request';
import { written } from '../syntax/cursor';
import { Mistake, pinned } from '../syntax/mistake';
import { isSpeedOrExponent, type Node } from '../syntax/nodes';
import { readJobCount, readNumber } from './formula';
import { charge } from './meter';
import { describeValue, type Scope } from './scope';

/** `s, s` is two sizes, but `p, q, r, s` is four names. */
function namesAlone(items: Node[]): string[] | undefined {
  const words = items.every((item) => item.kind === 'string' || item.kind === 'name');
  if (!words || items.every((item) => item.kind === 'name' && isSpeedOrExponent(item.text))) return undefined;
  return items.map(({ text }) => text);
}

export function readJobList(items: Node[], scope: Scope): JobSource {
  const names = namesAlone(items);
  if (names) return { kind: 'names', names };
  let [jobCount, denominator] = [0, 1n];
  const groups = items.map((item) => {
    const group = readGroup(item, scope);
    jobCount += group.count;
    pinned(item, () => {
      checkJobCount(jobCount);
      // A list that mentions s is read again for every action.
      charge(scope.meter, ONE);
      denominator = commonDenominator(denominator, group.size.d);
    });
    return group;
  });
  return { kind: 'list', groups: groups.filter(({ count }) => count > 0) };
}

function readGroup(item: Node, scope: Scope): SizeGroup & { name?: string } {
  if (item.kind === 'named') return { ...readGroup(item.size, scope), name: item.name.text };
  const formula = item.kind === 'repeat' ? item.size : item;
  if (formula.kind === 'string') {
    const text = written(scope, formula);
    throw new Mistake(
      'missing-size',
      `${text} has no size. Give every job one, as in ${text}: 5, or list names alone.`,
      formula,
    );
  }
  const inner = formula.kind === 'chain' ? formula.operands[0] : formula;
  if (inner.kind === 'list' && (inner.items.length !== 1 || scope.source[inner.start] === '[')) {
    const message = `"${written(scope, item)}" has a list inside the list of jobs. Write one list, and repeat each size on its own: 5 x 3, 4 x 3.`;
    throw new Mistake('nested-list', message, item);
  }
  const size = readNumber(formula, scope);
  if (size.s < 0n)
    throw new Mistake(
      'negative-size',
      `A size must be at least 0, not ${describeValue(scope, formula, size)}.`,
      formula,
    );
  return { size, count: item.kind === 'repeat' ? readJobCount(item.count, 'The count after x', 0, scope) : 1 };
}
