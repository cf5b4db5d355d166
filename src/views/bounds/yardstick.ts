// The one bound that every view measures a ratio against: the best that we can stand behind, named for what it is.
import { compareToBound } from '../../core/bounds/compare';
import type { Common } from '../../results/common';
import type { RuleSummary } from '../../results/parts';
import { fromBrief, isClosed, toBrief, type Quantity, type Range } from '../../results/quantity';
import { isNumericalResult } from '../words/phrases';

/** A result of any kind, with the bounds that some kinds have. Older results lack `bestRatio`. */
export type Bounded = Common & { bestRatio?: Range | null; computedBound?: Range | null };

/**
 * The first four are the ratio of the best ordinal rule: by a theorem, by a finished exact search, by a floating-point
 * search, or as the range of an unfinished one. The last two are one rule's own, so no instance can exceed them.
 */
export type BoundBasis = 'theorem' | 'computation' | 'numerical' | 'range' | 'worst-case' | 'guarantee';

export interface Yardstick {
  basis: BoundBasis;
  /** For a label, before the value. */
  name: string;
  /** Open only where the search for the best rule is. */
  value: Range;
}

const NAMES: Record<BoundBasis, string> = {
  theorem: 'tight bound',
  computation: 'computed tight bound',
  numerical: 'numerical bound',
  range: "bound's proven range",
  'worst-case': "this rule's worst case",
  guarantee: "this rule's guarantee",
};

/** Without `rule`, only a bound on the best ordinal rule counts. */
export function yardstickOf(result: Bounded, rule?: RuleSummary): Yardstick | undefined {
  return bestRuleBound(result) ?? (rule && ownBound(result, rule));
}

function bestRuleBound(result: Bounded): Yardstick | undefined {
  const { bound, bestRatio, knownBounds } = result;
  if (bound) return yardstick('theorem', bound);
  if (!bestRatio || bestRatio.high.exact === 'inf') return undefined;
  if (isNumericalResult(result)) return yardstick('numerical', bestRatio.low, bestRatio.high);
  if (isClosed(bestRatio)) return yardstick('computation', bestRatio.low);
  const published = knownBounds ? [{ low: knownBounds.low ?? bestRatio.low, high: knownBounds.high }] : [];
  const { low, high } = intersectionOf([bestRatio, ...published]);
  return yardstick('range', low, high);
}

/** Of one or more ranges that all hold one ratio. */
export function intersectionOf(ranges: Range[]): Range {
  const lows = ranges.map(({ low }) => low).sort(compareRatios);
  const highs = ranges.map(({ high }) => high).sort(compareRatios);
  return { low: lows.at(-1)!, high: highs[0] };
}

/** What the rule never exceeds on this many jobs. */
export function ownBound({ computedBound }: Bounded, { guarantee }: RuleSummary): Yardstick | undefined {
  if (computedBound) return yardstick(isClosed(computedBound) ? 'worst-case' : 'guarantee', computedBound.high);
  return guarantee && yardstick('guarantee', guarantee);
}

export function isOwnBound({ basis }: Yardstick): boolean {
  return basis === 'worst-case' || basis === 'guarantee';
}

function yardstick(basis: BoundBasis, low: Quantity, high = low): Yardstick {
  return { basis, name: NAMES[basis], value: { low, high } };
}

/** -1, 0 or 1, as the kernel judges: exactly, or to 12 digits where one is an approximation. */
export function compareRatios(first: Quantity, second: Quantity): number {
  return compareToBound(fromBrief(toBrief(first) ?? 'inf'), fromBrief(toBrief(second) ?? 'inf'));
}
