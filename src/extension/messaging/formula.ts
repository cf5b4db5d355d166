// The parts of a formula that were cut from its saved result.
import type * as vscode from 'vscode';
import { InputError } from '../../core/errors';
import type { ExtensionReply, RendererRequest } from '../../results/messages';
import type { FormulaResult } from '../../results/types';
import type { Services } from '../services';
import { wholeSource } from './whole';

/** Whether `whole` says all that `saved` does, whose proofs and thinnest pieces may have been cut. */
export function isPartOfFormula(saved: FormulaResult, whole: FormulaResult): boolean {
  const listed = new Set(saved.pieces.map(({ from }) => from.exact));
  const claimOf = (result: FormulaResult): string => {
    const { of, objective, n, from, to, speedsInS, rule, pieceCount, provenLength, gaps, families, excesses } = result;
    const pieces = result.pieces.filter((piece) => result === saved || listed.has(piece.from.exact));
    const claim = [
      of,
      objective,
      n,
      from,
      to,
      speedsInS,
      rule,
      pieces,
      pieceCount,
      provenLength,
      gaps,
      families,
      excesses,
    ];
    return JSON.stringify(claim, (name, value) => (name === 'proof' ? undefined : value));
  };
  return claimOf(saved) === claimOf(whole);
}

export async function pieceProof(
  editor: vscode.NotebookEditor,
  { result, from, to }: RendererRequest & { type: 'piece-proof' },
  services: Services,
): Promise<ExtensionReply> {
  const whole = await wholeSource(editor, result, services)();
  const isSame = result.kind === 'formula' && whole.kind === 'formula' && isPartOfFormula(result, whole);
  const sections = isSame ? [...whole.pieces, ...whole.gaps] : [];
  const proof = sections.find((section) => section.from.exact === from && section.to.exact === to)?.proof;
  if (proof) return { type: 'piece-proof', proof };
  throw new InputError(
    'no-proof',
    'Its proof was too long to save, and a new search found other pieces. Run the cell again.',
  );
}
