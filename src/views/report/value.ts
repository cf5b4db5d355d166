import type { ValueResult } from '../../results/types';
import { formatFull } from '../words/numbers';
import { equation } from '../words/phrases';
import type { Report } from './types';

export function valueReport(result: ValueResult): Report {
  return { title: valueEquation(result), facts: [], sentences: [], tables: [] };
}

/** `c(1.5) = 9/5 = 1.8`, or `sqrt(2) ≈ 1.41421356237309504880168872421`. */
export function valueEquation({ formula, value, decimal }: ValueResult): string {
  if (decimal !== undefined) return `${formula} ≈ ${decimal}`;
  const forms = formatFull(value);
  // A formula that is its own value is not said twice.
  const repeatsFormula = forms === formula || forms.startsWith(`${formula} `);
  return repeatsFormula ? forms : equation(formula, forms);
}
