import type { VNode } from 'preact';
import type { Result } from '../../src/results/types';
import { hasBetterRule } from '../../src/views/bounds/advice';

/** One click from an evaluation to the same one under the best rule. */
export function BestOffer({ result, accept }: { result: Result; accept(): void }): VNode | null {
  if (result.kind !== 'evaluation' || result.status === 'running' || !hasBetterRule(result)) return null;
  const title = 'Writes rule = best into the cell, and runs it';
  return (
    <button type="button" class="ordinal-primary ordinal-offer" title={title} aria-disabled={false} onClick={accept}>
      Use the best rule
    </button>
  );
}
