// That a family in k agrees with the pieces that it stands for. That it goes on past them is a conjecture, and unchecked.
import { field, readCount, readList } from '../fields';
import { malformed, refuted } from '../refusals';
import { readOpenEnds, type FormulaClaim, type Section } from './claim';
import { orderOf, readPoint, readStretch, signOfTerms } from './points';
import { differenceOf, isNothing, readCoefficients, subtractTerms, wholeTerms, type Ratio, type Terms } from './terms';

/** A line of a family, at any k. */
interface Line {
  saved: unknown;
  ratioAt(k: bigint): Ratio;
  /** A polynomial in s that is 0 at the corner; undefined where the corner is just where two formulas meet. */
  cornerAt: ((k: bigint) => Terms) | undefined;
}

/** The highest degree in k of any corner's equation. */
const HIGHEST_DEGREE = 3;

function readInK(saved: unknown, most: number, what: string): (k: bigint) => bigint {
  const { tops } = readCoefficients(saved, most, what);
  return (k) => tops.reduce((sum, top, power) => sum + top * k ** BigInt(power), 0n);
}

function readLine(saved: unknown, name: string): Line {
  const what = `${name}: a coefficient`;
  const [top, bottom] = ['numerator', 'denominator'].map((part) => {
    const coefficients = readList(field(saved, part), what).map((inK) => readInK(inK, 2, what));
    readCount(coefficients.length, `${name}: the number of coefficients`, 2, 2);
    return (k: bigint): Terms => wholeTerms(...coefficients.map((valueAt) => valueAt(k)));
  });
  const ratioAt = (k: bigint): Ratio => ({ top: top(k), bottom: bottom(k) });
  const corner = field(saved, 'corner');
  if (corner === null) return { saved, ratioAt, cornerAt: undefined };
  const cornerTop = readInK(field(corner, 'numerator'), HIGHEST_DEGREE + 1, what);
  const cornerBottom = readInK(field(corner, 'denominator'), HIGHEST_DEGREE + 1, what);
  return { saved, ratioAt, cornerAt: (k) => wholeTerms(-cornerTop(k), cornerBottom(k)) };
}

function cornerEquation(lines: Line[], line: number, k: bigint): Terms {
  const { ratioAt, cornerAt } = lines[line];
  if (cornerAt) return cornerAt(k);
  return differenceOf(ratioAt(k), lines[line + 1]?.ratioAt(k) ?? lines[0].ratioAt(k + 1n));
}

/** The factor of the highest power of k in the first corner's equation, up to a multiple: its last finite difference. */
function limitEquation(lines: Line[]): Terms {
  let differences = Array.from({ length: HIGHEST_DEGREE + 2 }, (_, k) => cornerEquation(lines, 0, BigInt(k)));
  for (;;) {
    const next = differences.slice(1).map((terms, at) => subtractTerms(terms, differences[at]));
    if (next.every(isNothing)) return differences[0];
    differences = next;
  }
}

function membersOf({ pieces }: FormulaClaim, saved: unknown, name: string): Section[] {
  const { from, to } = readStretch(saved, name);
  const inside = pieces.filter((piece) => orderOf(from, piece.from) <= 0 && orderOf(piece.to, to) <= 0);
  const members = inside.filter((piece) => orderOf(piece.from, piece.to) < 0);
  const starts = [from, ...members.map((piece) => piece.to)];
  const follows = [...members.map((piece) => piece.from), to].every((point, at) => orderOf(point, starts[at]) === 0);
  if (!follows || members.length !== field(saved, 'pieceCount'))
    throw refuted(`${name} does not span just its pieces.`);
  return members;
}

export function checkFamily(claim: FormulaClaim, saved: unknown, name: string): void {
  claim.clock();
  const falls = field(saved, 'falls');
  if (typeof falls !== 'boolean') throw malformed(`${name}: the field falls`, 'true or false', falls);
  const firstK = readCount(field(saved, 'firstK'), `${name}: the first k`);
  const lines = readList(field(saved, 'lines'), `${name}: the lines`).map((line) => readLine(line, name));
  const members = membersOf(claim, saved, name);
  readCount(lines.length, `${name}: the number of lines`, 1, members.length);

  for (const [at, piece] of (falls ? members.toReversed() : members).entries()) {
    const line = at % lines.length;
    const k = BigInt(firstK + Math.floor(at / lines.length));
    const ratio = lines[line].ratioAt(k);
    const { includesFrom, includesTo } = readOpenEnds(lines[line].saved, name);
    const equation = cornerEquation(lines, line, k);
    const hasFormula = !isNothing(ratio.top) && isNothing(differenceOf(ratio, piece.low));
    const hasEnds = includesFrom === piece.includesFrom && includesTo === piece.includesTo;
    const hasCorner = !isNothing(equation) && signOfTerms(equation, falls ? piece.from : piece.to) === 0;
    if (!hasFormula || !hasEnds || !hasCorner)
      throw refuted(`${name} does not give ${piece.name.toLowerCase()} at k = ${k}.`);
  }

  if (field(saved, 'limit') === null) return;
  const limit = readPoint(field(saved, 'limit'), `${name}: the limit`);
  const isBeyond = falls ? orderOf(limit, members[0].from) < 0 : orderOf(limit, members.at(-1)!.to) > 0;
  if (!isBeyond || signOfTerms(limitEquation(lines), limit) !== 0) throw refuted(`${name} does not tend to its limit.`);
}
