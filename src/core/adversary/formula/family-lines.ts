// The corners of a family of pieces, and the point to which they tend.
import { numerator } from '../../numbers/rational';
import { fitPolynomials, fitsAt } from './fit';
import {
  coefficient,
  degreeOf,
  minus,
  plus,
  product,
  scaled,
  movedBy,
  valueAtWhole,
  type Polynomial,
} from './polynomial';
import { compareSurds, rationalOf, signAt, signChanges, type Surd } from './surd';

/** One piece for each k. */
export interface FamilyLine {
  /** The constant and the slope of the top, then those of the bottom, each a polynomial in k. */
  coefficients: Polynomial[];
  /** Where the piece ends as k rises: a top and a bottom in k. Undefined where it is just where the next one meets it. */
  corner: Polynomial[] | undefined;
}

const CORNER_DEGREES = [1, 2, 3];

function cornerVector(corner: Surd): bigint[] | undefined {
  const value = rationalOf(corner);
  return value && [numerator(value), value.d];
}

/** A quotient of polynomials in a counter that starts at 0. */
export function fitCorner(corners: Surd[]): Polynomial[] | undefined {
  const vectors = corners.slice(0, 2 * Math.max(...CORNER_DEGREES) + 2).map(cornerVector);
  if (vectors.includes(undefined)) return undefined;
  return CORNER_DEGREES.map((degree) => fitPolynomials(vectors as bigint[][], degree)).find(Boolean);
}

/** The coefficients of the piece after that of `line`, in the counter of the latter. */
function nextCoefficients(lines: FamilyLine[], line: number): Polynomial[] {
  return lines[line + 1]?.coefficients ?? lines[0].coefficients.map((polynomial) => movedBy(polynomial, 1n));
}

/** A polynomial in s that is 0 where a line meets the next. Each of its coefficients is a polynomial in the counter. */
function meetingOf(lines: FamilyLine[], line: number): Polynomial[] {
  const crossed = ([a, b]: Polynomial[], [, , c, d]: Polynomial[]): Polynomial[] => [
    product(a, c),
    plus(product(a, d), product(b, c)),
    product(b, d),
  ];
  const own = lines[line].coefficients;
  const next = nextCoefficients(lines, line);
  const subtracted = crossed(next, own);
  return crossed(own, next).map((term, power) => minus(term, subtracted[power]));
}

/** Whether the piece at this place in the family, from 0, ends at `point`. */
export function isCorner(point: Surd, lines: FamilyLine[], at: number): boolean {
  const line = at % lines.length;
  const counter = Math.floor(at / lines.length);
  const { corner } = lines[line];
  if (corner) {
    const vector = cornerVector(point);
    return vector !== undefined && fitsAt(corner, counter, vector);
  }
  const meeting = meetingOf(lines, line).map((term) => valueAtWhole(term, BigInt(counter)));
  return degreeOf(meeting) > 0 && signAt(meeting, point) === 0;
}

/** For large k only the highest power of k counts, in the first line's corner or in its equation. */
export function limitOf(lines: FamilyLine[], last: Surd, falls: boolean): Surd | undefined {
  const { corner } = lines[0];
  const equation = corner ? [scaled(corner[0], -1n), corner[1]] : meetingOf(lines, 0);
  const highest = Math.max(...equation.map(degreeOf));
  const roots = signChanges(equation.map((term) => coefficient(term, highest)));
  if (falls) return roots.findLast((root) => compareSurds(root, last) < 0 && signAt([0n, 1n], root) > 0);
  return roots.find((root) => compareSurds(root, last) > 0);
}
