// By how much a rule's formula exceeds Theorem 2.1. This comes after the search, which knows no formula for c(s).
import { overlapOf, type Interval } from '../../core/adversary/formula/interval';
import { degreeOf, inLowestTerms, product } from '../../core/adversary/formula/polynomial';
import { constantQuotient, excessOf, type Quotient } from '../../core/adversary/formula/quotient';
import { compareSurds, surdOf } from '../../core/adversary/formula/surd';
import type { Piece } from '../../core/adversary/formula/types';
import { a, b } from '../../core/bounds/cover';
import { max, TWO, type Rational } from '../../core/numbers/rational';
import { savedEnds, savedQuotient } from '../../results/claims/save-formula';
import type { SavedExcess } from '../../results/types';

const LAST_K = 20n;

function theoremPieces(end: Rational): (Interval & { ratio: Quotient })[] {
  const pieces = [];
  for (let k = 2n; k <= LAST_K; k++) {
    pieces.push(
      { from: surdOf(a(k - 1n)), to: surdOf(b(k)), ratio: { top: [0n, 4n * k - 2n], bottom: [2n * k - 2n, k] } },
      { from: surdOf(b(k)), to: surdOf(a(k)), ratio: { top: [2n * k + 1n], bottom: [k + 1n] } },
    );
  }
  return [...pieces, { from: surdOf(TWO), to: surdOf(max(TWO, end)), ratio: constantQuotient(TWO) }];
}

/** `end` is that of the range. */
export function excessesOverTheorem(pieces: Piece[], end: Rational): SavedExcess[] {
  const finite = pieces.filter((piece) => degreeOf(piece.ratio.bottom) >= 0);
  return theoremPieces(end).flatMap((theorem) =>
    finite.flatMap((piece) => {
      const shared = overlapOf(piece, theorem);
      const excess = excessOf(piece.ratio, theorem.ratio);
      if (compareSurds(shared.from, shared.to) >= 0 || degreeOf(excess) < 0) return [];
      const [top, bottom] = inLowestTerms([excess, product(piece.ratio.bottom, theorem.ratio.bottom)]);
      return { ...savedEnds(shared), ...savedQuotient(top, bottom) };
    }),
  );
}
