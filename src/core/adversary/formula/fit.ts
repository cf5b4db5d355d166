// Polynomials in a counter whose values are in proportion to given lists of whole numbers.
import { gcd } from '../../numbers/integers';
import { inLowestTerms, scaled, valueAtWhole, type Polynomial } from './polynomial';

/** Whether the polynomials at `counter` are a positive multiple of `vector`, which is not all zeros. */
export function fitsAt(polynomials: Polynomial[], counter: number, vector: bigint[]): boolean {
  const values = polynomials.map((polynomial) => valueAtWhole(polynomial, BigInt(counter)));
  const lead = vector.findIndex((entry) => entry !== 0n);
  if (values[lead] * vector[lead] <= 0n) return false;
  return values.every((value, at) => value * vector[lead] === values[lead] * vector[at]);
}

/**
 * Polynomials of at most this degree that fit the first vectors at the counters 0, 1, 2, …. It takes one more vector
 * than could be fitted by chance, and gives undefined if there are fewer.
 */
export function fitPolynomials(vectors: bigint[][], degree: number): Polynomial[] | undefined {
  const used = vectors.slice(0, 2 * degree + 2);
  if (used.length < 2 * degree + 2) return undefined;
  const size = used[0].length;

  // The unknowns are the coefficients, one polynomial after another.
  const equations = used.flatMap((vector, counter) => {
    const lead = vector.findIndex((entry) => entry !== 0n);
    const powers = Array.from({ length: degree + 1 }, (_, power) => BigInt(counter ** power));
    const factorOf = (entry: number, other: number): bigint =>
      (other === entry ? vector[lead] : 0n) - (other === lead ? vector[entry] : 0n);
    return vector.map((_, entry) => vector.flatMap((__, other) => scaled(powers, factorOf(entry, other))));
  });
  const solution = nullVector(equations, size * (degree + 1));
  if (!solution) return undefined;

  const polynomials = used[0].map((_, entry) => solution.slice(entry * (degree + 1), (entry + 1) * (degree + 1)));
  const eitherSign = [1n, -1n].map((sign) => inLowestTerms(polynomials.map((polynomial) => scaled(polynomial, sign))));
  return eitherSign.find((signed) => used.every((vector, counter) => fitsAt(signed, counter, vector)));
}

/** A solution other than 0 of homogeneous equations. */
function nullVector(equations: bigint[][], unknowns: number): bigint[] | undefined {
  const units = Array.from({ length: unknowns }, (_, at) => at);
  // `basis` spans the solutions of the equations so far.
  let basis = units.map((at) => units.map((other) => (other === at ? 1n : 0n) as bigint));
  for (const equation of equations) {
    const errors = basis.map((vector) => vector.reduce((sum, entry, at) => sum + entry * equation[at], 0n));
    const spent = errors.findIndex((error) => error !== 0n);
    if (spent < 0) continue;
    const corrected = basis.map((vector, at) =>
      vector.map((entry, place) => entry * errors[spent] - basis[spent][place] * errors[at]),
    );
    basis = corrected.toSpliced(spent, 1).map((vector) => {
      const divisor = vector.reduce(gcd);
      return vector.map((entry) => entry / divisor);
    });
  }
  return basis[0];
}
