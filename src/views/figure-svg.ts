// A result's charts alone, for a paper that has a caption of its own.
import { isClosed } from '../results/quantity';
import type { BestResult, Result, WorstResult } from '../results/types';
import { INKS } from './chart/ink';
import { pictureOf } from './chart/picture';
import { paragraphs, stack } from './chart/stack';
import { estimateWidth } from './chart/type';
import { sideBySide } from './panels/columns';
import { panelOf } from './panels/panel-of';
import { unprovenTrialsSentence } from './report/sample';
import { valueEquation } from './report/value';
import { formatCount, formatRange } from './words/numbers';
import { isNumericalResult, jobScope, NUMERICAL_SENTENCE, statusSentence } from './words/phrases';

/** Across a text block of 16 cm, the lettering of one chart comes to 9 points, and that of two to 7. */
const ONE_CHART = 600;
const TWO_CHARTS = 780;

export function figureSvg(result: Result): string {
  const { title, figures } = panelOf(result);
  const canvas = { width: figures.length > 1 ? TWO_CHARTS : ONE_CHART, ink: INKS.light, measure: estimateWidth };
  const caveats = [statusSentence(result), ...caveatsOf(result), roundingCaveat(result)].filter(Boolean).join(' ');
  const drawing = stack([sideBySide(canvas, figures), paragraphs(canvas, [caveats], canvas.ink.muted)], 8);
  const description = [`${title}.`, ...figures.map((figure) => figure.description), caveats].join(' ').trim();
  return pictureOf(drawing, canvas, { description, margin: 6, opaque: true });
}

/** What must travel with a chart, lest it be taken for more than was shown. */
function caveatsOf(result: Result): (string | false | undefined)[] {
  switch (result.kind) {
    case 'evaluation':
      return [
        !result.proven && `The optimum is not proven: the ratio is ${formatRange(result.ratio)}.`,
        result.computedBound !== null && isNumericalResult(result) && 'The worst case is numerical, and is no proof.',
      ];
    case 'comparison':
      return [!result.proven && 'The optimum is not proven.'];
    case 'worst':
      return [searchCaveat(result)];
    case 'best':
      return [result.n !== null && `For ${jobScope(result.n)}.`, searchCaveat(result)];
    case 'sweep': {
      const drawn = Math.min(result.points.length, result.pointsDone);
      return [
        result.numerical && NUMERICAL_SENTENCE,
        drawn < result.pointCount && `Drawn from ${formatCount(drawn)} of ${formatCount(result.pointCount)} points.`,
      ];
    }
    case 'formula':
      return [result.n !== null && `For ${jobScope(result.n)}.`];
    case 'sample':
      return [unprovenTrialsSentence(result)];
    case 'bound':
      return [result.bestRatio && isNumericalResult(result) ? NUMERICAL_SENTENCE : undefined];
    case 'value':
      return [valueEquation(result)];
    case 'assignment':
      return [];
  }
}

function roundingCaveat({ rounded }: Result): string | undefined {
  return (
    rounded &&
    `Computed with ${rounded
      .map(({ formula }) => formula)
      .slice(0, 3)
      .join(', ')} rounded to 30 digits.`
  );
}

function searchCaveat({ numerical, ratio }: WorstResult | BestResult): string | undefined {
  if (numerical) return NUMERICAL_SENTENCE;
  return isClosed(ratio) ? undefined : `The search did not finish: the ratio is ${formatRange(ratio)}.`;
}
