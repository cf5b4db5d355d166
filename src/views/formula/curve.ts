// The points of a formula's true curve. Each piece is drawn from its own formula, from corner to corner.
import { fromFloat, toNumber } from '../../core/numbers/rational';
import { includesEnd } from '../../results/open-ends';
import type { FormulaPoint, FormulaResult, SavedPiece } from '../../results/types';
import { pointAt, type Point } from '../chart/curve';
import { clamp } from '../chart/drawing';
import { rangeFloats } from '../chart/floats';
import { coverOutline } from '../figures/bound-outline';

/** A bent piece as wide as the whole range gets this many steps. */
const STEPS_IN_RANGE = 120;
/** A step between two pieces is a jump if it is more than this part of the ratio. */
const LEAST_JUMP = 1e-9;

export function pieceValue({ numerator, denominator }: SavedPiece, s: number): number {
  // Both parts lose the same number of digits, so that long coefficients stay in the range of floats.
  const surplus = Math.max(0, ...[...numerator, ...denominator].map((text) => text.length - 100));
  const valueOf = ([constant, slope = '0']: string[]): number =>
    Number(`${constant}e-${surplus}`) + Number(`${slope}e-${surplus}`) * s;
  return valueOf(numerator) / valueOf(denominator);
}

/** Null stands at each gap and at each jump. */
export function curvePoints(result: FormulaResult): (Point | null)[] {
  const range = result.to.approx - result.from.approx;
  const points: (Point | null)[] = [];
  for (const piece of result.pieces) {
    const width = piece.to.approx - piece.from.approx;
    const isStraight = piece.denominator.length === 1 && piece.denominator[0] !== '0';
    const steps = isStraight ? 1 : clamp(Math.ceil((STEPS_IN_RANGE * width) / range) || 1, 1, STEPS_IN_RANGE);
    const own = Array.from({ length: steps + 1 }, (_, step) => {
      const s = step === steps ? piece.to.approx : piece.from.approx + (width * step) / steps;
      return pointAt(s, pieceValue(piece, s));
    });
    const last = points.at(-1);
    const goesOn = last?.x === own[0].x && Math.abs(last.low - own[0].low) <= LEAST_JUMP * last.low;
    points.push(...(goesOn ? own.slice(1) : [null, ...own]));
  }
  return points;
}

export function gapPoints({ gaps }: FormulaResult): (Point | null)[] {
  return gaps.flatMap((gap) => [...[gap.from, gap.to].map(({ approx }) => ({ x: approx, ...rangeFloats(gap) })), null]);
}

export interface MarkedCorner {
  point: FormulaPoint;
  value: number;
  /** The width of the wider piece beside it. */
  weight: number;
}

/** The included ends of the pieces, inside the range. Of those closer than `spacing`, the one of the widest piece stays. */
export function cornersOf({ pieces, from, to }: FormulaResult, spacing: number): MarkedCorner[] {
  const all = pieces.flatMap((piece) =>
    (['from', 'to'] as const)
      .filter((end) => includesEnd(piece.open, end) && piece[end].exact !== from.exact && piece[end].exact !== to.exact)
      .map((end) => ({
        point: piece[end],
        value: pieceValue(piece, piece[end].approx),
        weight: piece.to.approx - piece.from.approx,
      })),
  );
  const kept: MarkedCorner[] = [];
  for (const corner of all.sort((a, b) => b.weight - a.weight)) {
    const isApart = kept.every(({ point }) => Math.abs(point.approx - corner.point.approx) > spacing);
    if (isApart && Number.isFinite(corner.value)) kept.push(corner);
  }
  return kept.sort((a, b) => a.point.approx - b.point.approx);
}

/** The paper's c(s), where the rule exceeds it. */
export function paperPoints({ excesses, from, to }: FormulaResult): Point[] {
  if (excesses.length === 0 || from.approx < 1) return [];
  const outline = coverOutline(fromFloat(from.approx), fromFloat(to.approx));
  return outline.map(({ s, bound }) => pointAt(toNumber(s), toNumber(bound)));
}
