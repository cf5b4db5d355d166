// Jobs that are written out in the cell: sizes, repeats, ranges, series and names.
import { checkJobCount } from '../../core/limits';
import { commonDenominator } from '../../core/model/sizes';
import { ONE, rational, ZERO } from '../../core/numbers/rational';
import type { JobGroup, JobSource } from '../request';
import { written } from '../syntax/cursor';
import { Mistake, pinned } from '../syntax/mistake';
import type { Node } from '../syntax/nodes';
import { readJobCount, readNumber } from './formula';
import { charge } from './meter';
import { describeValue, type Scope } from './scope';
import { forEachItem, readRange } from './series';

export function readJobList(list: Node, listScope: Scope): JobSource {
  const groups: JobGroup[] = [];
  let jobCount = 0;
  let denominator = 1n;
  forEachItem(list, listScope, (item, scope) => {
    const group = readGroup(item, scope);
    jobCount += group.count;
    pinned(item, () => {
      checkJobCount(jobCount);
      // A list that mentions s is read again for every action.
      charge(scope.meter, ONE);
      denominator = commonDenominator(denominator, group.size.d);
    });
    if (group.count > 0) groups.push(group);
  });
  return { kind: 'list', groups };
}

function readGroup(item: Node, scope: Scope): JobGroup {
  if (item.kind === 'named') return { ...readGroup(item.size, scope), name: item.name.text };
  const formula = item.kind === 'repeat' ? item.size : item;
  refuseOtherThanSizes(item, formula, scope);
  const readCopies = (): number =>
    item.kind === 'repeat' ? readJobCount(item.count, 'The count after x', 0, scope) : 1;
  if (formula.kind === 'range') return readRangeGroup(formula, readCopies(), scope);
  const size = readNumber(formula, scope);
  if (size.s < 0n) {
    throw new Mistake(
      'negative-size',
      `A size must be at least 0, not ${describeValue(scope, formula, size)}.`,
      formula,
    );
  }
  return { size, count: readCopies() };
}

function readRangeGroup(range: Node & { kind: 'range' }, copies: number, scope: Scope): JobGroup {
  const { first, step, count } = readRange(range, scope);
  if (count === 0n) return { size: ZERO, count: 0 };
  if (first < 0n) throw new Mistake('negative-size', `A size must be at least 0, not ${first}.`, range.from);
  pinned(range, () => checkJobCount(count));
  const largest = step > 0n ? first + count - 1n : first;
  return { size: rational(largest), count: Number(count) * copies, range: { first, step, copies } };
}

function refuseOtherThanSizes(item: Node, formula: Node, scope: Scope): void {
  if (formula.kind === 'string') {
    const text = written(scope, formula);
    const message = `${text} has no size. Give every job one, as in ${text}: 5, or list names alone.`;
    throw new Mistake('missing-size', message, formula);
  }
  const inner = formula.kind === 'chain' ? formula.operands[0] : formula;
  if (inner.kind === 'list' && (inner.items.length !== 1 || scope.source[inner.start] === '[')) {
    const message = `"${written(scope, item)}" has a list inside the list of jobs. Repeat each size on its own, as in jobs = 5 x 3, 4 x 3.`;
    throw new Mistake('nested-list', message, item);
  }
}
