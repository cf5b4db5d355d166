// The points of a sweep.
import { floor, max, ONE, rational, type Rational } from '../../core/numbers/rational';
import type { SweepAxis } from '../request';
import { written } from '../syntax/cursor';
import { Mistake, pinned } from '../syntax/mistake';
import { itemsOf, type Node } from '../syntax/nodes';
import type { BoundArguments } from './arguments';
import { combine } from './arithmetic';
import { readNumber, readWhole } from './formula';
import { readMachineCount } from './machines';
import { spend } from './meter';
import { readFiniteExponent, readSpeed } from './scalars';
import { describeValue, type Scope } from './scope';

const MOST_POINTS = 10_000;
const MOST_DEFAULT_STEPS = 100;
/** Points are kept, so they cost more than their arithmetic. A cell has room for ten of the longest sweeps. */
const STEPS_PER_POINT = 15;

const POINT_READERS = { s: readSpeed, p: readFiniteExponent, m: readMachineCount };

/** Exact, rising and distinct. With no range given, s runs from 1 to 3. */
export function readPoints(over: SweepAxis, args: BoundArguments, call: Node, scope: Scope): Rational[] {
  const [axis, spacing] = [args[over], args.step ?? args.points];
  const read = (node: Node): Rational => POINT_READERS[over](node, scope);
  if (args.step && args.points)
    throw new Mistake('conflicting-arguments', 'Give step or points, not both.', args.points);
  if (axis && /^[spm]$/.test(written(scope, axis))) {
    const name = written(scope, axis);
    throw new Mistake(
      'missing-value',
      `Give the values to sweep over, as in sweep(${name} = ${exampleRange(name)}).`,
      axis,
    );
  }
  if (axis && axis.kind !== 'range') {
    if (spacing)
      throw new Mistake(
        'conflicting-arguments',
        `step and points divide a range, such as ${over} = ${exampleRange(over)}. A list needs neither.`,
        spacing,
      );
    const items = itemsOf(axis);
    if (items.length === 0)
      throw new Mistake(
        'missing-value',
        `The list of points is empty. Write ${over} = ${over === 'm' ? '[2, 3, 4]' : '[1, 1.5, 2]'}.`,
        axis,
      );
    if (items.length > MOST_POINTS) throw tooManyPoints(axis, 'List fewer.');
    const sorted = items.map(read).sort((left, right) => left.compare(right));
    return sorted.filter((point, index) => index === 0 || !point.equals(sorted[index - 1]));
  }
  const [from, to] = axis ? [read(axis.from), read(axis.to)] : [ONE, rational(3)];
  if (axis && from.gt(to)) {
    throw new Mistake(
      'bad-range',
      `The range ${written(scope, axis)} falls. Write ${written(scope, axis.to)}..${written(scope, axis.from)}.`,
      axis,
    );
  }
  const length = to.sub(from);
  const step = over === 'm' && !spacing ? max(ONE, roundStep(length)) : readStep(length, args, scope);
  if (over === 'm' && step.d !== 1n) {
    throw new Mistake(
      'bad-step',
      'The numbers of machines must be whole. Write a whole step, as in step = 2.',
      spacing!,
    );
  }
  if (length.n === 0n) return [from];
  const steps = floor(length.div(step));
  if (steps >= MOST_POINTS) throw tooManyPoints(spacing ?? call, 'Take a longer step.');
  const points = [from];
  pinned(call, () => {
    spend(scope.meter, Number(steps) * STEPS_PER_POINT);
    while (points.length <= steps) points.push(combine(scope.meter, points.at(-1)!, '+', step));
  });
  // Only a step that the user chose may stop short of the range's end.
  return args.step || points.at(-1)!.equals(to) ? points : [...points, to];
}

function exampleRange(axis: string): string {
  return axis === 'm' ? '2..6' : '1..3';
}

function readStep(length: Rational, { step, points }: BoundArguments, scope: Scope): Rational {
  if (points) {
    const count = readWhole(points, 'points', 2, undefined, scope);
    if (count > MOST_POINTS) throw tooManyPoints(points, 'Ask for fewer.');
    return length.div(rational(count - 1n));
  }
  if (!step) return roundStep(length);
  const value = readNumber(step, scope);
  if (value.s > 0n && value.n > 0n) return value;
  throw new Mistake(
    'bad-step',
    `step must be above 0, not ${describeValue(scope, step, value)}. Try step = 1/20.`,
    step,
  );
}

/** The least of 1, 2 and 5 times a power of ten that needs no more than a hundred steps. */
function roundStep(length: Rational): Rational {
  const least = length.div(rational(MOST_DEFAULT_STEPS));
  const digits = `${least.n}`.length - `${least.d}`.length - 1;
  const unit = digits < 0 ? rational(1, 10n ** BigInt(-digits)) : rational(10n ** BigInt(digits));
  return [1, 2, 5, 10, 20, 50, 100].map((factor) => unit.mul(rational(factor))).find((step) => step.gte(least))!;
}

function tooManyPoints(node: Node, mend: string): Mistake {
  return new Mistake('too-many-points', `Too many points: the limit for a sweep is 10,000. ${mend}`, node);
}
