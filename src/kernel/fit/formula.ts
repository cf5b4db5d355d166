// Keeps a saved formula small. Its proofs go first, those of the widest pieces last; then the thinnest pieces.
import type { FormulaResult, SavedGap, SavedPiece } from '../../results/types';

/** A formula's picture and text are small, so with them a result of this size stays under the limit of 200 kB. */
const MOST_BYTES = 150_000;
/** A piece lies two levels deeper than a result, which adds this part to its size. */
const INDENTATION = 1.15;

type Section = SavedPiece | SavedGap;

function widestFirst<One extends Section>(sections: One[]): One[] {
  return sections.toSorted((a, b) => b.to.approx - b.from.approx - (a.to.approx - a.from.approx));
}

function withoutProof<One extends Section>(section: One): One {
  const bare = { ...section };
  delete bare.proof;
  return bare;
}

export function fitFormula(result: FormulaResult, bytesOf: (value: object) => number): FormulaResult {
  const rest = result.status === 'running' ? '' : ' Check, an opened piece and the JSON export have them all.';
  const keeping = (pieces: Set<Section>, proofs: Set<Section>, note: string): FormulaResult => {
    const fitted = <One extends Section>(section: One): One => (proofs.has(section) ? section : withoutProof(section));
    const listed = result.pieces.filter((piece) => pieces.has(piece));
    return {
      ...result,
      pieces: listed.map(fitted),
      gaps: result.gaps.map(fitted),
      notes: [...result.notes, note + rest],
      cut: true,
    };
  };
  const pieces = widestFirst(result.pieces);
  const proofsNote = 'Only the proofs of the widest pieces fit in a notebook.';
  let room = MOST_BYTES - bytesOf(keeping(new Set(pieces), new Set(), proofsNote));

  for (let count = pieces.length; room < 0;) {
    count = Math.floor(0.9 * count);
    const fitted = keeping(
      new Set(pieces.slice(0, count)),
      new Set(),
      `Only the ${count} widest of the ${pieces.length} pieces fit in a notebook.`,
    );
    if (count === 0 || bytesOf(fitted) <= MOST_BYTES) return fitted;
  }

  const proofs = new Set<Section>();
  for (const section of [...pieces, ...widestFirst(result.gaps)]) {
    room -= INDENTATION * bytesOf({ proof: section.proof });
    if (room < 0) return keeping(new Set(pieces), proofs, proofsNote);
    proofs.add(section);
  }
  return result;
}
