// A formula as the lines of a display in cases. A family of pieces takes one line for each of its formulas.
import { includesEnd, openEndsOf } from '../../results/open-ends';
import type { FormulaPoint, FormulaResult, OpenEnds, SavedFamily, SavedGap, SavedPiece } from '../../results/types';
import { formatDirected } from '../words/numbers';
import { familyExpression, pointExpression, quotientExpression, type Expression, type MathToken } from './expression';

export interface CaseLine {
  value: Expression;
  condition: Expression;
  /** The values of k, for the line of a family. */
  counter?: Expression;
}

/** The lines of one piece, gap or family, which stay together. */
export interface CaseBlock {
  kind: 'piece' | 'gap' | 'family';
  from: number;
  to: number;
  lines: CaseLine[];
  /** What a family's letters stand for, in parts that should not be broken. */
  definitions: Expression[];
}

type Interval = { from: FormulaPoint; to: FormulaPoint };

const BOUND_DIGITS = 5;

export function between(from: Expression, to: Expression, open: OpenEnds): Expression {
  const signAt = (end: 'from' | 'to'): string => (includesEnd(open, end) ? ' ≤ ' : ' < ');
  return [...from, `${signAt('from')}s${signAt('to')}`, ...to];
}

export function intervalExpression({ from, to }: Interval, open: OpenEnds): Expression {
  if (from.exact === to.exact) return ['s = ', ...pointExpression(from.exact)];
  return between(pointExpression(from.exact), pointExpression(to.exact), open);
}

/** A gap leaves out each end that a piece includes. */
export function openEndsOfGap({ pieces, from, to }: FormulaResult, gap: SavedGap): OpenEnds {
  const isTaken = (end: 'from' | 'to', facing: 'from' | 'to', rangeEnd: FormulaPoint): boolean => {
    const neighbour = pieces.findLast((piece) => piece[facing].exact === gap[end].exact);
    // A neighbour that is not listed was cut.
    return neighbour ? includesEnd(neighbour.open, facing) : gap[end].exact !== rangeEnd.exact;
  };
  return openEndsOf(!isTaken('from', 'to', from), !isTaken('to', 'from', to));
}

/** The bounds are rounded outwards. */
export function gapBounds({ low, high }: SavedGap): Expression {
  const highText = high.exact === 'inf' ? '∞' : formatDirected(high, BOUND_DIGITS, 'up');
  const lowText = low.exact === 'inf' ? '∞' : formatDirected(low, BOUND_DIGITS, 'down');
  return [lowText, { words: ' to ' }, highText];
}

function blockOf(kind: CaseBlock['kind'], { from, to }: Interval, lines: CaseLine[]): CaseBlock {
  return { kind, from: from.approx, to: to.approx, lines, definitions: [] };
}

export function lastK({ firstK, pieceCount, lines }: SavedFamily, line: number): number {
  return firstK + Math.floor((pieceCount - 1 - line) / lines.length);
}

function familyBlock(family: SavedFamily): CaseBlock {
  const { lines, falls, firstK } = family;
  const lastName = lines[lines.length - 1].cornerName;
  const caseLines = lines.map((line, at): CaseLine => {
    const outer: MathToken =
      at === 0 ? { name: lastName, index: 'k - 1' } : { name: lines[at - 1].cornerName, index: 'k' };
    const inner: MathToken = { name: line.cornerName, index: 'k' };
    return {
      value: familyExpression(line),
      condition: falls ? between([inner], [outer], line.open) : between([outer], [inner], line.open),
      counter: [`${firstK} ≤ k ≤ ${lastK(family, at)}`],
    };
  });

  const start = falls ? family.to : family.from;
  const corners = lines.flatMap(({ cornerName, corner }): Expression[] =>
    corner ? [[{ name: cornerName, index: 'k' }, ' = ', ...quotientExpression(corner, 'k')]] : [],
  );
  const meetings = lines
    .filter(({ corner }) => !corner)
    .map(({ cornerName }): MathToken => ({ name: cornerName, index: 'k' }));
  if (meetings.length > 0) {
    const listed = meetings.flatMap((name) => [{ words: ' and ' }, name]).slice(1);
    corners.push([{ words: 'at ' }, ...listed, { words: ', a formula meets the next' }]);
  }
  const first = [{ name: lastName, index: `${firstK - 1}` }, ' = ', ...pointExpression(start.exact)];
  return { ...blockOf('family', family, caseLines), definitions: [first, ...corners] };
}

function continues(before: SavedPiece, piece: SavedPiece): boolean {
  const formulaOf = ({ numerator, denominator }: SavedPiece): string => `${numerator}/${denominator}`;
  const leavesNoPoint = includesEnd(before.open, 'to') || includesEnd(piece.open, 'from');
  return before.to.exact === piece.from.exact && leavesNoPoint && formulaOf(before) === formulaOf(piece);
}

/** Neighbours with one formula, which differ only in their rule, share a line. */
function joinedPieces(pieces: SavedPiece[]): SavedPiece[] {
  const joined: SavedPiece[] = [];
  for (const piece of pieces) {
    const before = joined.at(-1);
    if (before && continues(before, piece)) {
      const open = openEndsOf(includesEnd(before.open, 'from'), includesEnd(piece.open, 'to'));
      joined[joined.length - 1] = { ...before, to: piece.to, open };
    } else {
      joined.push(piece);
    }
  }
  return joined;
}

/** In rising order. */
export function caseBlocks(result: FormulaResult): CaseBlock[] {
  const isInFamily = ({ from, to }: SavedPiece): boolean =>
    result.families.some(
      (family) => family.from.approx <= from.approx && to.approx <= family.to.approx && from.approx < to.approx,
    );
  const pieces = joinedPieces(result.pieces.filter((piece) => !isInFamily(piece))).map((piece) =>
    blockOf('piece', piece, [{ value: quotientExpression(piece), condition: intervalExpression(piece, piece.open) }]),
  );
  const gaps = result.gaps.map((gap) =>
    blockOf('gap', gap, [{ value: gapBounds(gap), condition: intervalExpression(gap, openEndsOfGap(result, gap)) }]),
  );
  return [...pieces, ...result.families.map(familyBlock), ...gaps].sort((a, b) => a.from - b.from || a.to - b.to);
}
