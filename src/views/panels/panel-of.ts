import { excerpt } from '../../core/errors';
import type { Result } from '../../results/types';
import { histograms } from '../figures/histograms';
import { sweepCurves } from '../figures/sweep-curves';
import { formulaFigure } from '../formula/figure';
import { reportOf } from '../report/report';
import { sampleReport } from '../report/sample';
import type { Fact } from '../report/types';
import { bestParts, worstParts } from './adversary';
import { boundParts } from './bound';
import { LONGEST_PATTERN_SHOWN } from './details';
import { assignmentParts, comparisonParts, evaluationParts } from './instance';
import type { Headline, Panel, PanelParts } from './panel';

/** The words come from the report that the text form is made of, so the two never claim different things. */
export function panelOf(result: Result): Panel {
  // The notes have a place of their own, under the figures.
  const { title, theorem, facts, sentences } = reportOf({ ...result, notes: [] });
  const { without = [], headline, ...parts } = partsOf(result);
  return {
    title,
    theorem,
    sentences,
    facts: facts.filter(([label]) => !without.includes(label)).map(withShortPattern),
    figures: [],
    tables: [],
    ...parts,
    ...(headline && { headline: withRoundingBadge(headline, result) }),
  };
}

/** A verdict beside it holds for the rounded number. */
function withRoundingBadge(headline: Headline, { rounded }: Result): Headline {
  return rounded ? { ...headline, badges: [...headline.badges, { words: 'rounded input', tone: 'muted' }] } : headline;
}

/** The renderer has a long pattern in a fold. */
function withShortPattern([label, value]: Fact): Fact {
  return [label, value.replace(/(?<=, pattern ).*/, (pattern) => excerpt(pattern, LONGEST_PATTERN_SHOWN))];
}

function partsOf(result: Result): PanelParts {
  switch (result.kind) {
    case 'evaluation':
      return evaluationParts(result);
    case 'assignment':
      return assignmentParts(result);
    case 'bound':
      return boundParts(result);
    case 'comparison':
      return comparisonParts(result);
    case 'worst':
      return worstParts(result);
    case 'best':
      return bestParts(result);
    case 'sweep':
      return { figures: [sweepCurves(result)] };
    case 'formula':
      return { figures: [formulaFigure(result)] };
    case 'sample':
      return { figures: [histograms(result)], tables: sampleReport(result).tables };
    case 'value':
      return {};
  }
}
