// All that a `bound` result knows of the best ordinal rule's ratio, where no theorem gives it.
import { isClosed, type Quantity, type Range } from '../../results/quantity';
import type { BoundResult } from '../../results/types';
import { formatBoth, formatRange } from '../words/numbers';
import { isNumericalResult } from '../words/phrases';

/** By this source, the ratio lies in this range. */
export interface KnownRange {
  source: string;
  range: Range;
}

const LEAST_RATIO: Quantity = { exact: '1', approx: 1 };

export function knownRanges(result: BoundResult): KnownRange[] {
  const { bound, boundSource, bestRatio, knownBounds, rule } = result;
  if (bound) return [{ source: boundSource ?? 'Published', range: { low: bound, high: bound } }];
  const known: KnownRange[] = [];
  if (bestRatio && !saysNothing(bestRatio))
    known.push({ source: isNumericalResult(result) ? 'Numerical search' : 'Computed', range: bestRatio });
  if (rule?.guarantee) {
    known.push({ source: `Guarantee of ${rule.name}`, range: { low: LEAST_RATIO, high: rule.guarantee } });
  }
  if (knownBounds) {
    known.push({ source: knownBounds.source, range: { low: knownBounds.low ?? LEAST_RATIO, high: knownBounds.high } });
  }
  return known;
}

export function saysNothing({ low, high }: Range): boolean {
  return low.exact === '1' && high.exact === 'inf';
}

/** Every ratio is at least 1, so that end says nothing. */
export function knownRangeText(range: Range): string {
  if (isClosed(range) || range.low.exact !== '1') return formatRange(range, formatBoth);
  return saysNothing(range) ? 'nothing known' : `at most ${formatBoth(range.high)}`;
}
