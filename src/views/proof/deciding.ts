// The rows or steps that decide the ratio: those that give just the lower bound, and no more.
import type { BestResult } from '../../results/types';
import { formatCount } from '../words/numbers';

export const DECIDES = 'decides';

const MOST_NAMED = 8;

/** `ratio` is the exact text of a row's or a step's ratio, if it has one. */
export function decidesRatio({ ratio: { low } }: BestResult, ratio: string | null | undefined): boolean {
  return low.exact !== null && ratio === low.exact;
}

/** For each row or step, whether it decides. */
export function decidingLines(result: BestResult): boolean[] {
  if (!result.lowerProof) return result.proof.map((row) => decidesRatio(result, row.ratio.exact));
  return result.lowerProof.map((step) => 'attack' in step && decidesRatio(result, step.attack.ratio));
}

/** Empty if none does, as in a numerical result. */
export function decidingSentence(result: BestResult): string {
  const noun = result.lowerProof ? 'Step' : 'Row';
  const numbers = decidingLines(result).flatMap((decides, at) => (decides ? [formatCount(at + 1)] : []));
  if (numbers.length === 0) return '';
  if (numbers.length === 1) return `${noun} ${numbers[0]} decides the ratio: it gives just the lower bound.`;
  const named = numbers.slice(0, Math.min(MOST_NAMED, numbers.length - 1));
  const unnamed = numbers.length - named.length;
  const last = unnamed === 1 ? numbers.at(-1) : `${formatCount(unnamed)} more`;
  return `${noun}s ${named.join(', ')} and ${last} decide the ratio: they give just the lower bound.`;
}
