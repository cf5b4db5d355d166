// How long the two halves of a proof are.
import type { BestResult } from '../../results/types';
import { countOf } from '../words/numbers';
import type { ClaimResult } from './theorem';

export function proofTitle({ numerical }: BestResult): string {
  return numerical ? 'Evidence' : 'Proof';
}

/** `43 steps`, `8 rows`; undefined where the lower proof was not saved, or is not needed. */
export function lowerExtent({ lowerProof, proofRowCount }: BestResult): string | undefined {
  if (lowerProof?.length) return countOf(lowerProof.length, 'step');
  return proofRowCount > 0 ? countOf(proofRowCount, 'row') : undefined;
}

/** The cases of the upper proof that are not split further. */
export function upperCaseCount({ upperProof }: ClaimResult): number {
  return (upperProof ?? []).reduce((sum, tree) => sum + tree.filter((entry) => 'weights' in entry).length, 0);
}
