// Runs of pieces whose coefficients are linear in a counter k. That the pattern goes on is only a conjecture.
import { fitCorner, isCorner, limitOf, type FamilyLine } from './family-lines';
import { fitPolynomials, fitsAt } from './fit';
import { isPoint, intervalWidth } from './interval';
import { coefficient, degreeOf, movedBy, valueAtWhole, type Polynomial } from './polynomial';
import { compareSurds, type Surd } from './surd';
import type { Piece } from './types';

/** Its pieces take the lines in turn, and k rises by 1 after the last line. */
export interface Family {
  /** In the order of rising k. */
  members: Piece[];
  /** Whether s falls as k rises. */
  falls: boolean;
  firstK: number;
  lines: FamilyLine[];
  /** The point to which the corners tend, where nothing that is proven ends the pattern. */
  limit: Surd | undefined;
}

const MOST_LINES = 4;
const FEWEST_ROUNDS = 4;

/** `mayGoOn` is false where the pieces are known to be finitely many. */
export function findFamilies(pieces: Piece[], mayGoOn: boolean): Family[] {
  const families: Family[] = [];
  for (const run of runsOf(pieces.filter((piece) => !isPoint(piece)))) {
    let start = 0;
    while (start < run.length) {
      const found = patternAt(run, start);
      const family = found && familyOf(run, start, found, mayGoOn);
      if (family) families.push(family);
      start += family ? found.length : 1;
    }
  }
  return families;
}

/** The longest lists of pieces that have no gap between them. */
function runsOf(pieces: Piece[]): Piece[][] {
  const runs: Piece[][] = [];
  for (const [at, piece] of pieces.entries()) {
    const follows = at > 0 && compareSurds(pieces[at - 1].to, piece.from) === 0;
    if (follows) runs.at(-1)!.push(piece);
    else runs.push([piece]);
  }
  return runs;
}

function vectorOf({ ratio }: Piece): bigint[] {
  return [ratio.top, ratio.bottom].flatMap((line) => [coefficient(line, 0), coefficient(line, 1)]);
}

function everyNth<Item>(items: Item[], first: number, stride: number): Item[] {
  return items.filter((_, at) => at % stride === first);
}

/** For each line, its coefficients in a counter that starts at 0. */
function fitLines(pieces: Piece[], lineCount: number): Polynomial[][] | undefined {
  const lines: Polynomial[][] = [];
  for (let line = 0; line < lineCount; line++) {
    const fitted = fitPolynomials(everyNth(pieces, line, lineCount).map(vectorOf), 1);
    if (!fitted) return undefined;
    lines.push(fitted);
  }
  return lines;
}

/** The fewest lines that the pieces from `start` on follow, and how many of the pieces do. */
function patternAt(run: Piece[], start: number): { lineCount: number; length: number } | undefined {
  const pieces = run.slice(start);
  for (let lineCount = 1; lineCount <= MOST_LINES; lineCount++) {
    const lines = fitLines(pieces, lineCount);
    if (!lines) continue;
    const stray = pieces.findIndex(
      (piece, at) => !fitsAt(lines[at % lineCount], Math.floor(at / lineCount), vectorOf(piece)),
    );
    return { lineCount, length: stray < 0 ? pieces.length : stray };
  }
  return undefined;
}

function familyOf(
  run: Piece[],
  start: number,
  { lineCount, length }: { lineCount: number; length: number },
  mayGoOn: boolean,
): Family | undefined {
  const rising = run.slice(start, start + length);
  // The pieces at both ends may be cut short by the range, so their neighbours tell which way the pieces shrink.
  const falls = intervalWidth(rising[1]) < intervalWidth(rising[1 + lineCount]);
  const pieces = falls ? rising.toReversed() : rising;
  const innerEnd = (piece: Piece): Surd => (falls ? piece.from : piece.to);
  const fitted = fitLines(pieces, lineCount);
  if (!fitted) return undefined;
  const lines = fitted.map((coefficients, line) => ({
    coefficients,
    corner: fitCorner(everyNth(pieces, line, lineCount).map(innerEnd)),
  }));

  const isMember = (piece: Piece, at: number): boolean => {
    const { includesFrom, includesTo } = pieces[at % lineCount];
    const hasLikeEnds = piece.includesFrom === includesFrom && piece.includesTo === includesTo;
    return hasLikeEnds && isCorner(innerEnd(piece), lines, at);
  };
  const stray = pieces.findIndex((piece, at) => !isMember(piece, at));
  const members = stray < 0 ? pieces : pieces.slice(0, stray);
  if (members.length < FEWEST_ROUNDS * lineCount) return undefined;

  const isUnended = mayGoOn && pieces.at(-1) === run.at(falls ? 0 : -1) && members.length >= pieces.length - 1;
  const firstK = simplestFirstK(fitted.flat());
  const inK = (polynomials: Polynomial[]): Polynomial[] => polynomials.map((one) => movedBy(one, BigInt(-firstK)));
  return {
    members,
    falls,
    firstK,
    lines: lines.map(({ coefficients, corner }) => ({
      coefficients: inK(coefficients),
      corner: corner && inK(corner),
    })),
    limit: isUnended ? limitOf(lines, innerEnd(members.at(-1)!), falls) : undefined,
  };
}

/** The start of the count that leaves the least constants. The best one is next to a zero of some coefficient. */
function simplestFirstK(coefficients: Polynomial[]): number {
  const sizeAt = (firstK: bigint): bigint =>
    coefficients
      .map((line) => valueAtWhole(line, -firstK))
      .reduce((sum, value) => sum + (value < 0n ? -value : value), 0n);
  const zeros = coefficients.filter((line) => degreeOf(line) > 0).map(([constant, slope]) => constant / slope);
  const starts = zeros.flatMap((zero) => [zero, zero + 1n]).filter((start) => start > 0n && start < 1e9);
  return Number(starts.reduce((best, start) => (sizeAt(start) < sizeAt(best) ? start : best), 1n));
}
