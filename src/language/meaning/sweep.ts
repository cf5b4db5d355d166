// The points of a sweep.
import { powerOfTen } from '../../core/numbers/irrational';
import { floor, formatRational, max, ONE, rational, TWO, type Rational } from '../../core/numbers/rational';
import { written } from '../syntax/cursor';
import { Mistake, pinned, replacing } from '../syntax/mistake';
import type { Node } from '../syntax/nodes';
import type { BoundArguments } from './arguments';
import { combine } from './arithmetic';
import { readNumber, readWhole } from './formula';
import { readMachineCount } from './machines';
import { spend } from './meter';
import { isRounded } from './rounding';
import { readFiniteExponent, readSpeed } from './scalars';
import { describeValue, type Scope } from './scope';
import { forEachItem } from './series';

const MOST_POINTS = 10_000;
const MOST_DEFAULT_STEPS = 100;
/** Points are kept, so they cost more than their arithmetic. A cell has room for ten of the longest sweeps. */
const STEPS_PER_POINT = 15;

const POINT_READERS = new Map([
  ['s', readSpeed],
  ['p', readFiniteExponent],
  ['m', readMachineCount],
]);

function readPoint(over: string, node: Node, scope: Scope): Rational {
  return (POINT_READERS.get(over) ?? readNumber)(node, scope);
}

/** Rising and distinct. `axis` gives the values of `over`; without it, s runs from 1 to 3. */
export function readPoints(
  over: string,
  axis: Node | undefined,
  args: BoundArguments,
  call: Node,
  scope: Scope,
): Rational[] {
  if (args.step && args.points) {
    throw new Mistake('conflicting-arguments', 'Give step or points, not both.', args.points);
  }
  const isUnnamed = call.kind === 'call' && call.args.some(({ name, value }) => !name && value === axis);
  if (axis?.kind === 'name' && (isUnnamed || /^[spm]$/.test(axis.text))) {
    const name = written(scope, axis);
    const message = `Give the values to sweep over, as in sweep(${name} = ${exampleRange(name)}).`;
    throw new Mistake('missing-value', message, axis);
  }
  if (!axis || axis.kind === 'range') return dividedRange(over, axis, args, call, scope);
  const spacing = args.step ?? args.points;
  if (spacing) {
    const message = `step and points divide a range, as in sweep(${over} = ${exampleRange(over)}, step = 1). A list needs neither.`;
    throw new Mistake('conflicting-arguments', message, spacing);
  }
  return listedPoints(over, axis, scope);
}

function listedPoints(over: string, list: Node, listScope: Scope): Rational[] {
  const points: Rational[] = [];
  forEachItem(list, listScope, (item, scope) => {
    if (points.length === MOST_POINTS) throw tooManyPoints(list, 'List fewer.');
    points.push(readPoint(over, item, scope));
  });
  if (points.length === 0) {
    throw new Mistake('missing-value', `The list of points is empty. Write sweep(${over} = [2, 3, 4]).`, list);
  }
  points.sort((left, right) => left.compare(right));
  return points.filter((point, index) => index === 0 || !point.equals(points[index - 1]));
}

type RangeNode = Node & { kind: 'range' };

function dividedRange(
  over: string,
  axis: RangeNode | undefined,
  args: BoundArguments,
  call: Node,
  scope: Scope,
): Rational[] {
  const from = axis ? readPoint(over, axis.from, scope) : ONE;
  const to = axis ? readPoint(over, axis.to, scope) : rational(3);
  if (axis && from.gt(to)) throw fallingRange(axis, scope);
  const spacing = args.step ?? args.points;
  const length = to.sub(from);
  const step = readStep(length, args, scope) ?? defaultStep(over, from, to);
  if (over === 'm' && step.d !== 1n) {
    throw new Mistake(
      'bad-step',
      'The numbers of machines must be whole. Take a whole step, as in step = 2.',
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
  const { rounding } = scope;
  if (isRounded(rounding, from) || isRounded(rounding, args.points ? to : step)) {
    for (const point of points.slice(1)) rounding.values.add(formatRational(point));
  }
  // Only a step that the user chose may stop short of the range's end.
  return args.step || points.at(-1)!.equals(to) ? points : [...points, to];
}

export function fallingRange(axis: RangeNode, scope: Scope): Mistake {
  const textOf = ({ start, end }: Node): string => scope.source.slice(start, end);
  const message = `The range ${written(scope, axis)} falls. Write ${written(scope, axis.to)}..${written(scope, axis.from)}.`;
  return new Mistake('bad-range', message, axis, replacing(axis, `${textOf(axis.to)}..${textOf(axis.from)}`));
}

function exampleRange(axis: string): string {
  return axis === 'm' ? '2..6' : '1..3';
}

function readStep(length: Rational, { step, points }: BoundArguments, scope: Scope): Rational | undefined {
  if (points) {
    const count = readWhole(points, 'points', 2, undefined, scope);
    if (count > MOST_POINTS) throw tooManyPoints(points, 'Ask for fewer.');
    return length.div(rational(count - 1n));
  }
  if (!step) return undefined;
  const value = readNumber(step, scope);
  if (value.s > 0n && value.n > 0n) return value;
  throw new Mistake('bad-step', `step must be above 0, not ${describeValue(scope, step, value)}. Try step = 1.`, step);
}

/** A variable with whole ends is most likely a count, unless the ends are neighbours, as in `eps = 0..1`. */
function defaultStep(over: string, from: Rational, to: Rational): Rational {
  const length = to.sub(from);
  const isVariable = !POINT_READERS.has(over);
  const counts = over === 'm' || (isVariable && from.d === 1n && to.d === 1n && length.gte(TWO));
  return counts ? max(ONE, roundStep(length)) : roundStep(length);
}

/** The least of 1, 2 and 5 times a power of ten that needs no more than a hundred steps. */
function roundStep(length: Rational): Rational {
  const least = length.div(rational(MOST_DEFAULT_STEPS));
  const unit = powerOfTen(`${least.n}`.length - `${least.d}`.length - 1);
  return [1, 2, 5, 10, 20, 50, 100].map((factor) => unit.mul(rational(factor))).find((step) => step.gte(least))!;
}

function tooManyPoints(node: Node, mend: string): Mistake {
  return new Mistake('too-many-points', `Too many points: the limit for a sweep is 10,000. ${mend}`, node);
}
