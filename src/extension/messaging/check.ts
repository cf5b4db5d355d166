// The Check button. The result is checked as it is saved, and made whole only if that does not settle it.
import type * as vscode from 'vscode';
import { isPointClaim } from '../../kernel/fit/proofs';
import type { ExtensionReply } from '../../results/messages';
import type { Result } from '../../results/types';
import type { Services } from '../services';
import { isPartOfFormula } from './formula';
import { wholeSource } from './whole';

export async function checkResult(
  editor: vscode.NotebookEditor,
  result: Result,
  services: Services,
): Promise<ExtensionReply> {
  const asSaved = await services.check(result);
  if (asSaved.verdict !== 'not checked' || !result.cut) return { type: 'checked', examination: asSaved };

  const whole = await wholeSource(editor, result, services)();
  if (!makeSameClaim(result, whole)) {
    const reason =
      'Its certificates were too long to save, and a new search ended with another claim. Run the cell again.';
    return { type: 'checked', examination: { verdict: 'not checked', reason } };
  }
  const steps = whole.kind === 'best' ? whole.lowerProof : undefined;
  return { type: 'checked', examination: await services.check(whole), steps };
}

/** In so far as `saved` still has the claim: a cut may have left the first speeds alone, or an end as a decimal. */
export function makeSameClaim(saved: Result, whole: Result): boolean {
  if (saved.kind === 'formula' && whole.kind === 'formula') return isPartOfFormula(saved, whole);
  if (!isPointClaim(saved) || !isPointClaim(whole)) return saved.kind === whole.kind;
  const ends = (['low', 'high'] as const).filter((end) => saved.ratio[end].exact !== null);
  const claimOf = ({ kind, objective, p, machineCount, speeds, n, rule, ratio }: typeof saved): string => {
    const pattern = typeof rule === 'string' ? rule : rule.pattern;
    const numbers = [p, ...speeds.slice(0, saved.speeds.length), ...ends.map((end) => ratio[end])];
    return JSON.stringify([kind, objective, machineCount, n, pattern, numbers.map((number) => number?.exact)]);
  };
  return claimOf(saved) === claimOf(whole);
}
