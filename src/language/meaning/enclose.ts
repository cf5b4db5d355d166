// A formula with an irrational step, by interval arithmetic. The whole formula is rounded once, so all 30 digits hold.
import { magnitudeOf } from '../../core/numbers/digits';
import { InputError } from '../../core/errors';
import { LIMITS, tooManyDigits } from '../../core/limits';
import { enclosePi, encloseRealPower, powerOfTen, roundToDigits, type Enclosure } from '../../core/numbers/irrational';
import { max, min, ONE, rational, toNumber, ZERO, type Rational } from '../../core/numbers/rational';
import { written } from '../syntax/cursor';
import { Mistake, pinned } from '../syntax/mistake';
import type { Call, Node, Operator } from '../syntax/nodes';
import { withinDigitLimit } from './arithmetic';
import { bindFunction, exactValue } from './exact';
import { spend } from './meter';
import { recordFormula, ROUNDED_DIGITS, roundedDecimal } from './rounding';
import type { Scope } from './scope';

/** Tried in turn, until both ends of the enclosure round alike. */
const WORKING_DIGITS = [40, 120, 400, 1200];
const LIMIT = powerOfTen(LIMITS.numberDigits);
const LEAST = powerOfTen(-2 * LIMITS.numberDigits);
const HALF = rational(1, 2);

/** Exact where the irrational part drops out, as in `floor(sqrt(10))`. Else rounded, and recorded in the scope. */
export function roundedValue(node: Node, scope: Scope): Rational {
  const { value, isExact } = pinned(node, () => settle(node, scope));
  if (!isExact) recordFormula(scope.rounding, written(scope, node), roundedDecimal(value));
  return value;
}

function settle(node: Node, scope: Scope): { value: Rational; isExact: boolean } {
  let last: Enclosure | undefined;
  for (const digits of WORKING_DIGITS) {
    last = enclose(node, scope, digits);
    if (!last) continue;
    if (last.low.equals(last.high)) return { value: withinDigitLimit(last.low), isExact: true };
    const value = roundToDigits(last.low, ROUNDED_DIGITS, 'nearest');
    if (value.equals(roundToDigits(last.high, ROUNDED_DIGITS, 'nearest'))) {
      return { value: withinDigitLimit(value), isExact: false };
    }
  }
  // No number of digits parts `sqrt(2)^2 - 2` from 0, but it is below every number that a cell can hold.
  if (last && max(last.low.abs(), last.high.abs()).mul(LIMIT).lt(ONE)) return { value: ZERO, isExact: false };
  const message = `"${written(scope, node)}" cannot be rounded: a part of it lies on a whole number or on 0, or too near to tell. Simplify that part.`;
  throw new Mistake('unsettled', message, node);
}

/** Undefined where so many digits do not tell a divisor or a base from 0. */
function enclose(node: Node, scope: Scope, digits: number): Enclosure | undefined {
  const exact = exactValue(node, scope);
  if (exact) return { low: exact, high: exact };
  const found = pinned(node, () => encloseStep(node, scope, digits));
  return found && shortened(found, scope, digits);
}

function encloseStep(node: Node, scope: Scope, digits: number): Enclosure | undefined {
  const part = (child: Node): Enclosure | undefined => enclose(child, scope, digits);
  switch (node.kind) {
    case 'negation':
      return combined({ low: ZERO, high: ZERO }, '-', part(node.operand));
    case 'chain':
      return node.operators.reduce((left, operator, index) => {
        const next = combined(left, operator, part(node.operands[index + 1]));
        return next && shortened(next, scope, digits);
      }, part(node.operands[0]));
    case 'power':
      return raised(part(node.base), part(node.exponent), scope, digits);
    case 'call':
      return encloseCall(node, scope, digits);
    case 'list':
      return part(node.items[0]);
    default:
      return enclosePi(digits);
  }
}

/** Rounds outwards, so that fractions stay short. Every step passes through here, and pays. */
function shortened({ low, high }: Enclosure, scope: Scope, digits: number): Enclosure {
  spend(scope.meter, 4 * digits + Math.floor(digits ** 2 / 100));
  if (low.equals(high)) return { low: withinDigitLimit(low), high };
  if (max(low.abs(), high.abs()).gte(LIMIT)) throw tooManyDigits();
  // An end that has all but vanished is moved out, or its digits would grow without limit.
  const vanishes = (end: Rational): boolean => end.n !== 0n && end.d > LEAST.d * end.n;
  return {
    low: vanishes(low) ? LEAST.neg() : roundToDigits(low, digits, 'down'),
    high: vanishes(high) ? LEAST : roundToDigits(high, digits, 'up'),
  };
}

function spanOf(values: Rational[]): Enclosure {
  return { low: values.reduce(min), high: values.reduce(max) };
}

function holdsZero({ low, high }: Enclosure): boolean {
  return low.lte(ZERO) && high.gte(ZERO);
}

function endsOf({ low, high }: Enclosure): Rational[] {
  return low.equals(high) ? [low] : [low, high];
}

function combined(
  left: Enclosure | undefined,
  operator: Operator,
  right: Enclosure | undefined,
): Enclosure | undefined {
  if (!left || !right) return undefined;
  if (operator === '+') return { low: left.low.add(right.low), high: left.high.add(right.high) };
  if (operator === '-') return { low: left.low.sub(right.high), high: left.high.sub(right.low) };
  if (operator === '/' && holdsZero(right)) {
    if (right.low.equals(right.high)) throw new InputError('division-by-zero', 'This divides by zero.');
    return undefined;
  }
  const factors = endsOf(right).map((end) => (operator === '/' ? end.inverse() : end));
  return spanOf(endsOf(left).flatMap((end) => factors.map((factor) => end.mul(factor))));
}

/** On either side of 0 a power is monotone in its base and in its exponent, so the corners enclose it. */
function raised(
  base: Enclosure | undefined,
  exponent: Enclosure | undefined,
  scope: Scope,
  digits: number,
): Enclosure | undefined {
  if (!base || !exponent) return undefined;
  const isWhole = exponent.low.equals(exponent.high) && exponent.low.d === 1n;
  if (!isWhole && base.high.lt(ZERO)) {
    throw new InputError('not-real', 'A negative number has no root here, and no power but a whole one.');
  }
  if ((!isWhole && base.low.lt(ZERO)) || (holdsZero(base) && exponent.low.lte(ZERO))) return undefined;

  const values = holdsZero(base) ? [ZERO] : [];
  for (const end of endsOf(base).filter(({ n }) => n !== 0n)) {
    for (const power of endsOf(exponent)) {
      const { low, high } = positivePower(end.abs(), power, scope, digits);
      const isNegative = end.s < 0n && power.n % 2n === 1n;
      values.push(...(isNegative ? [low.neg(), high.neg()] : [low, high]));
    }
  }
  return spanOf(values);
}

function positivePower(base: Rational, exponent: Rational, scope: Scope, digits: number): Enclosure {
  if (base.equals(ONE)) return { low: ONE, high: ONE };
  if (Math.abs(digitsOfPower(base, exponent)) > 4 * LIMITS.numberDigits) throw tooManyDigits();
  const allDigits = digits + `${exponent.n / exponent.d}`.length;
  spend(scope.meter, Math.floor(allDigits ** 2 / 20));
  return encloseRealPower(base, exponent, digits);
}

/** About log₁₀ of the power, even where a float can hold neither the exponent nor the base's distance from 1. */
function digitsOfPower(base: Rational, exponent: Rational): number {
  const fromOne = base.sub(ONE);
  if (fromOne.abs().lt(HALF)) return toNumber(exponent.mul(fromOne)) / Math.LN10;
  const power = magnitudeOf(base);
  return toNumber(exponent) * (power + Math.log10(toNumber(base.div(powerOfTen(power)))));
}

/** Every function but `sqrt` is rational, and never falls as an argument rises. */
function encloseCall(call: Call, scope: Scope, digits: number): Enclosure | undefined {
  const { term, operands } = bindFunction(call, scope);
  const parts = operands.map((operand) => enclose(operand, scope, digits));
  if (!parts.every((part) => part !== undefined)) return undefined;
  if (term.name === 'sqrt') return raised(parts[0], { low: HALF, high: HALF }, scope, digits);
  const at = (end: keyof Enclosure): Rational =>
    term.apply(
      parts.map((part) => part[end]),
      scope.meter,
    )!;
  return { low: at('low'), high: at('high') };
}
