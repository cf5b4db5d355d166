// Exact arithmetic within the limits: no number grows past 1,000 digits.
import { InputError } from '../../core/errors';
import { LIMITS, tooManyDigits } from '../../core/limits';
import { bitLength, integerRoot } from '../../core/numbers/integers';
import { numerator, ONE, rational, type Rational } from '../../core/numbers/rational';
import type { Operator } from '../syntax/nodes';
import { charge, type Meter } from './meter';

const TOO_LONG = 10n ** BigInt(LIMITS.numberDigits);
const LIMIT_BITS = bitLength(TOO_LONG);

/** Every computed number passes through here. 1e-1000 may be typed, so its denominator is allowed. */
export function withinDigitLimit(value: Rational): Rational {
  if (value.n >= TOO_LONG || value.d > TOO_LONG) throw tooManyDigits();
  return value;
}

export function combine(meter: Meter, left: Rational, operator: Operator, right: Rational): Rational {
  if (operator === '/' && right.n === 0n) throw divisionByZero();
  charge(meter, left);
  charge(meter, right);
  const method = ({ '+': 'add', '-': 'sub', '*': 'mul', '/': 'div' } as const)[operator];
  return withinDigitLimit(left[method](right));
}

function divisionByZero(): InputError {
  return new InputError('division-by-zero', 'This divides by zero.');
}

/** Undefined where the power is not a rational number. */
export function power(meter: Meter, base: Rational, exponent: Rational): Rational | undefined {
  if (exponent.n === 0n) return ONE;
  if (base.n === 0n && exponent.s < 0n) throw divisionByZero();
  if (base.s < 0n && exponent.d !== 1n) return undefined;
  charge(meter, base);
  const top = integerRoot(base.n, exponent.d);
  const bottom = integerRoot(base.d, exponent.d);
  const exact = (root: bigint, whole: bigint): boolean => (root < 2n ? root === whole : root ** exponent.d === whole);
  if (!exact(top, base.n) || !exact(bottom, base.d)) return undefined;
  const raise = (root: bigint): bigint => {
    if (root < 2n) return root;
    if (BigInt(bitLength(root) - 1) * exponent.n > LIMIT_BITS) throw tooManyDigits();
    return root ** exponent.n;
  };
  const sign = numerator(base) < 0n && exponent.n % 2n === 1n ? -1n : 1n;
  const result =
    exponent.s < 0n ? rational(sign * raise(bottom), raise(top)) : rational(sign * raise(top), raise(bottom));
  charge(meter, result);
  return withinDigitLimit(result);
}
