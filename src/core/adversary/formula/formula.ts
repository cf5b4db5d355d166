// A competitive ratio as a formula in s, piece by piece. docs/formulas.md gives the method.
import { memoized } from '../../memoized';
import { gapBounder } from './gaps';
import { fewestParts } from './interval';
import type { Formula, FormulaQuestion, Piece } from './types';
import { Walk } from './walk';

export function deriveFormula(question: FormulaQuestion): Formula {
  const walk = new Walk(question);
  const trim = memoized(withFewestParts);
  const boundGap = gapBounder(question);
  const soFar = (): Formula => ({
    pieces: walk.pieces.map(trim),
    gaps: walk.gaps().map(({ gap }) => boundGap(gap, walk.solved)),
    isOver: false,
    reachedLimit: walk.reachedLimit,
    ranOutOfTime: walk.ranOutOfTime,
  });
  do question.onProgress?.(soFar);
  while (walk.advance());
  return { ...soFar(), isOver: true };
}

function withFewestParts(piece: Piece): Piece {
  return {
    ...piece,
    witnesses: fewestParts(piece.witnesses, piece),
    lowerProofs: fewestParts(piece.lowerProofs, piece),
    upperProofs: fewestParts(piece.upperProofs, piece),
  };
}
