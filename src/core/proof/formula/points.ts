// Points of the form (p + q·√d)/r, and the sign of a quadratic at one of them or between two. Nothing is rounded.
import { field } from '../fields';
import { malformed } from '../refusals';
import { wholeTerms, type Terms } from './terms';

/** `d` is not negative, and `r` is above 0. */
export interface ExactPoint {
  p: bigint;
  q: bigint;
  d: bigint;
  r: bigint;
  text: string;
}

/** With both its ends. */
export interface Stretch {
  from: ExactPoint;
  to: ExactPoint;
}

const NUMBER = String.raw`\d{1,50000}`;
const ROOT = String.raw`(?:${NUMBER}\*)?sqrt\(${NUMBER}\)`;
const SUM = `-?${NUMBER}[+-]${ROOT}`;
const POINT = new RegExp(String.raw`^(?:(${SUM})|(${NUMBER}|${ROOT}|\(${SUM}\))(?:/([1-9]\d{0,50000}))?)$`);

export function readPointText(text: unknown, what: string): ExactPoint {
  const match = typeof text === 'string' ? POINT.exec(text) : null;
  if (!match) throw malformed(what, 'an exact number such as (1+sqrt(5))/2', text);
  const top = match[1] ?? match[2];
  const r = BigInt(match[3] ?? 1);
  const parts = /^\(?(?:(-?\d+)([+-]))?(?:(\d+)\*)?sqrt\((\d+)\)/.exec(top);
  if (!parts) return { p: BigInt(top), q: 0n, d: 0n, r, text: match[0] };
  const [, p = '0', sign = '+', q = '1', d] = parts;
  return { p: BigInt(p), q: BigInt(sign + q), d: BigInt(d), r, text: match[0] };
}

/** People read the decimal beside a point too, so that has to agree to nine digits. */
export function readPoint(saved: unknown, what: string): ExactPoint {
  const point = readPointText(field(saved, 'exact'), what);
  const approx = field(saved, 'approx');
  if (typeof approx === 'number' && approx > 1e-9 && approx < 1e15) {
    const scale = 10n ** 24n;
    const signAgainst = (factor: number): number =>
      signOfTerms(wholeTerms(-BigInt(Math.round(approx * factor * 1e24)), scale), point);
    if (signAgainst(1 - 1e-9) > 0 && signAgainst(1 + 1e-9) < 0) return point;
  }
  throw malformed(`${what}, as a decimal,`, 'that of its exact value', approx);
}

export function readStretch(saved: unknown, name: string): Stretch {
  return {
    from: readPoint(field(saved, 'from'), `${name}: the start`),
    to: readPoint(field(saved, 'to'), `${name}: the end`),
  };
}

/** The sign of p + q·√d: x·|x| keeps the order of any two numbers x. */
function signWithRoot(p: bigint, q: bigint, d: bigint): number {
  const signedSquare = (x: bigint): bigint => (x < 0n ? -x * x : x * x);
  const balance = signedSquare(p) + signedSquare(q) * d;
  return Number(balance > 0n) - Number(balance < 0n);
}

/** For a polynomial of degree at most 2. */
export function signOfTerms({ tops }: Terms, { p, q, d, r }: ExactPoint): number {
  const [c = 0n, b = 0n, a = 0n] = tops;
  return signWithRoot(a * (p * p + q * q * d) + b * p * r + c * r * r, 2n * a * p * q + b * q * r, d);
}

/** The sign of x − y. Both are compared with the rational part of y, and then by their distance from it. */
export function orderOf(x: ExactPoint, y: ExactPoint): number {
  const sideOfX = signOfTerms(wholeTerms(-y.p, y.r), x);
  const sideOfY = signWithRoot(0n, y.q, y.d);
  if (sideOfX !== sideOfY) return sideOfX > sideOfY ? 1 : -1;
  const squaredDistances = wholeTerms(y.p * y.p - y.q * y.q * y.d, -2n * y.p * y.r, y.r * y.r);
  return sideOfX * signOfTerms(squaredDistances, x) || 0;
}

/** Whether a polynomial of degree at most 2 is at least 0 at every point: it is least at an end, or at its vertex. */
export function isNeverNegative(terms: Terms, { from, to }: Stretch): boolean {
  if (signOfTerms(terms, from) < 0 || signOfTerms(terms, to) < 0) return false;
  const [c = 0n, b = 0n, a = 0n] = terms.tops;
  const slope = wholeTerms(b, 2n * a);
  const turnsInside = a > 0n && signOfTerms(slope, from) < 0 && signOfTerms(slope, to) > 0;
  return !turnsInside || b * b <= 4n * a * c;
}

export interface Ends {
  includesFrom: boolean;
  includesTo: boolean;
}

/** Whether a linear polynomial is above 0 at every point but those ends that are left out. */
export function isAlwaysPositive(
  linear: Terms,
  { from, to }: Stretch,
  ends: Ends = { includesFrom: true, includesTo: true },
): boolean {
  const atFrom = signOfTerms(linear, from);
  const atTo = signOfTerms(linear, to);
  return atFrom >= Number(ends.includesFrom) && atTo >= Number(ends.includesTo) && atFrom + atTo > 0;
}
