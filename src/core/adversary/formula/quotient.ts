// A ratio as a function of s: a quotient of linear polynomials. Where it is used, neither of them is negative.
import { rational, type Rational } from '../../numbers/rational';
import { isRational, type Real } from '../../numbers/real';
import { coefficient, degreeOf, inLowestTerms, minus, product, scaledValueAt, type Polynomial } from './polynomial';

/** `bottom` is 0 for ∞. */
export interface Quotient {
  top: Polynomial;
  bottom: Polynomial;
}

/** `value` is rational or ∞. */
export function constantQuotient(value: Real): Quotient {
  return isRational(value) ? { top: [value.n], bottom: [value.d] } : { top: [1n], bottom: [0n] };
}

export function quotientAt({ top, bottom }: Quotient, s: Rational): Real {
  const divisor = scaledValueAt(bottom, s);
  return divisor === 0n ? Infinity : rational(scaledValueAt(top, s), divisor);
}

/** A polynomial that has the sign of `first` − `second`. */
export function excessOf(first: Quotient, second: Quotient): Polynomial {
  return minus(product(first.top, second.bottom), product(second.top, first.bottom));
}

export function areSameQuotient(first: Quotient, second: Quotient): boolean {
  return degreeOf(excessOf(first, second)) < 0;
}

/** In lowest terms. `s` is a point at which it is in use. */
export function reduceQuotient(quotient: Quotient, s: Rational): Quotient {
  const [top, bottom] = inLowestTerms([quotient.top, quotient.bottom]);
  const isConstant = coefficient(top, 0) * coefficient(bottom, 1) === coefficient(top, 1) * coefficient(bottom, 0);
  return isConstant ? constantQuotient(quotientAt(quotient, s)) : { top, bottom };
}
