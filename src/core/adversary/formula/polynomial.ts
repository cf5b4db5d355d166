// Polynomials in one variable, with whole coefficients.
import { gcd } from '../../numbers/integers';
import { numerator, rational, type Rational } from '../../numbers/rational';

/** The constant comes first. The list may end in zeros. */
export type Polynomial = bigint[];

export function coefficient(polynomial: Polynomial, power: number): bigint {
  return polynomial[power] ?? 0n;
}

/** −1 for the polynomial 0. */
export function degreeOf(polynomial: Polynomial): number {
  return polynomial.findLastIndex((term) => term !== 0n);
}

export function plus(first: Polynomial, second: Polynomial): Polynomial {
  const longer = first.length >= second.length ? first : second;
  return longer.map((_, power) => coefficient(first, power) + coefficient(second, power));
}

export function scaled(polynomial: Polynomial, factor: bigint): Polynomial {
  return polynomial.map((term) => term * factor);
}

export function minus(first: Polynomial, second: Polynomial): Polynomial {
  return plus(first, scaled(second, -1n));
}

export function product(first: Polynomial, second: Polynomial): Polynomial {
  const terms = new Array<bigint>(Math.max(1, first.length + second.length - 1)).fill(0n);
  for (const [power, term] of first.entries()) {
    for (const [otherPower, otherTerm] of second.entries()) terms[power + otherPower] += term * otherTerm;
  }
  return terms;
}

/** The polynomial at x + `shift`. */
export function movedBy(polynomial: Polynomial, shift: bigint): Polynomial {
  const moved = polynomial.reduceRight((sum, term) => plus(product(sum, [shift, 1n]), [term]), [0n]);
  return moved.slice(0, Math.max(1, degreeOf(moved) + 1));
}

/** Divided by the greatest common divisor of all their coefficients, and with no zeros at their ends but one for 0. */
export function inLowestTerms(polynomials: Polynomial[]): Polynomial[] {
  const divisor = polynomials.flat().reduce(gcd, 0n) || 1n;
  return polynomials.map((polynomial) => {
    const length = Math.max(1, degreeOf(polynomial) + 1);
    return Array.from({ length }, (_, power) => coefficient(polynomial, power) / divisor);
  });
}

export function valueAtWhole(polynomial: Polynomial, point: bigint): bigint {
  return polynomial.reduceRight((value, term) => value * point + term, 0n);
}

/** The value of a linear polynomial, times the denominator of `point`. */
export function scaledValueAt(linear: Polynomial, point: Rational): bigint {
  return coefficient(linear, 0) * point.d + coefficient(linear, 1) * numerator(point);
}

export function linearValueAt(linear: Polynomial, point: Rational): Rational {
  return rational(scaledValueAt(linear, point), point.d);
}
