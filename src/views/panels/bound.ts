import { machineCountOf } from '../../results/machines';
import { isClosed } from '../../results/quantity';
import type { BoundResult } from '../../results/types';
import { knownRanges, knownRangeText } from '../bounds/known';
import { intersectionOf } from '../bounds/yardstick';
import type { Figure } from '../chart/drawing';
import { boundCurve } from '../figures/bound-curve';
import { rangeBars } from '../figures/range-bars';
import { isNumericalResult } from '../words/phrases';
import { headlineOf, numericalBadges, type Headline, type PanelParts } from './panel';

const CURVE_HEIGHT = 210;

export function boundParts(result: BoundResult): PanelParts {
  return { headline: boundHeadline(result), figures: [boundFigure(result)] };
}

function boundHeadline(result: BoundResult): Headline {
  const known = knownRanges(result);
  if (known.length === 0) return { label: 'Tight bound', value: 'none known', aside: '', badges: [] };
  const range = intersectionOf(known.map((one) => one.range));
  if (result.bound) return headlineOf('Tight bound', range, []);
  if (isNumericalResult(result)) return headlineOf('Best ratio', range, numericalBadges(true));
  if (isClosed(range)) return headlineOf('Tight bound', range, [{ words: 'computed', tone: 'muted' }]);
  const headline = headlineOf('Best ratio', range, [{ words: 'proven range', tone: 'muted' }]);
  return range.low.exact === '1' ? { ...headline, value: knownRangeText(range), aside: '' } : headline;
}

/** The paper's curves are for two machines. */
function boundFigure(result: BoundResult): Figure {
  const { bound, bestRatio } = result;
  if (machineCountOf(result) > 2 || bestRatio) return rangeBars(knownRanges(result));
  return bound ? boundCurve(result, { ratio: { low: bound, high: bound } }, CURVE_HEIGHT) : boundCurve(result);
}
