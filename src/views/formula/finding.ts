// A verified formula in words. They come from what the checker read, and from nothing else in the result.
import { excerpt } from '../../core/errors';
import type { FormulaText } from '../../core/proof/formula/check';
import { countOf } from '../words/numbers';
import { jobScope } from '../words/phrases';

const LONGEST_TEXT = 160;

export function formulaFinding(formula: FormulaText): string {
  const { objective, speeds, n, from, to, pieceCount, gapCount, familyCount } = formula;
  const options = [
    ...(pieceCount > 0 ? [`is that of the ${countOf(pieceCount, 'piece')}`] : []),
    ...(gapCount > 0 ? [`lies within the bounds of the ${countOf(gapCount, 'gap')}`] : []),
  ];
  const question = `${objective}, speeds ${excerpt(speeds.join(', '), LONGEST_TEXT)}; ${jobScope(n)}`;
  const families = familyCount > 0 ? ' Each family in k agrees with its pieces; that it goes on is not proven.' : '';
  return `for every real s from ${excerpt(from)} to ${excerpt(to)}, ${subjectOf(formula)} ${options.join(', or ')} (${question}).${families}`;
}

function subjectOf({ of, rule }: FormulaText): string {
  if (of === 'best') return 'the least ratio of any ordinal rule';
  return rule === null
    ? 'the ratio of the pattern named there'
    : `the ratio of the rule ${excerpt(rule, LONGEST_TEXT)}`;
}
