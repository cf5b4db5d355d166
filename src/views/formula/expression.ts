// Just enough mathematics to write a formula in cases. Text, LaTeX and the picture are three layouts of these tokens.
import {
  polynomialText,
  quotientText,
  sumText,
  termsOfPolynomial,
  type SignedTerm,
} from '../../results/polynomial-text';
import type { SavedQuotient } from '../../results/types';

/** A string holds digits, signs and variables, and never a user's text. */
export type MathToken =
  | string
  | { words: string }
  | { top: MathToken[]; bottom: MathToken[] }
  | { radicand: string }
  | { name: string; index: string };

export type Expression = MathToken[];

function over(top: Expression, bottom: string): Expression {
  return bottom === '1' ? top : [{ top, bottom: [bottom] }];
}

/** From `5/4`, `(1+sqrt(5))/2` and their like. */
export function pointExpression(exact: string): Expression {
  if (exact === 'inf') return ['∞'];
  const [top, bottom = '1'] = exact.split('/');
  const root = /^\(?(?:(-?\d+)([+-]))?(?:(\d+)\*)?sqrt\((\d+)\)/.exec(top);
  if (!root) return over([top], bottom);
  const [, whole, sign, factor = '', radicand] = root;
  return over([`${whole ? `${whole} ${sign} ` : ''}${factor}`, { radicand }], bottom);
}

export function quotientExpression({ numerator, denominator }: SavedQuotient, variable = 's'): Expression {
  const bottom = polynomialText(denominator, variable);
  return bottom === '0' ? ['∞'] : over([polynomialText(numerator, variable)], bottom);
}

/** `(2k + 1)s + k`, from a constant and a factor of s that are polynomials in k. */
function linearInK([constant, slope]: string[][]): string {
  const slopeTerms = termsOfPolynomial(slope, 'k');
  const bracketed: SignedTerm = { isNegative: false, factor: `(${sumText(slopeTerms)})`, power: 's' };
  const withS = slopeTerms.length > 1 ? [bracketed] : slopeTerms.map((term) => ({ ...term, power: `${term.power}s` }));
  return sumText([...withS, ...termsOfPolynomial(constant, 'k')]);
}

export function familyExpression(line: { numerator: string[][]; denominator: string[][] }): Expression {
  return over([linearInK(line.numerator)], linearInK(line.denominator));
}

/** As a cell would have it, apart from the signs of comparison. */
export function expressionText(expression: Expression): string {
  const textOf = (token: MathToken): string => {
    if (typeof token === 'string') return token;
    if ('words' in token) return token.words;
    if ('radicand' in token) return `sqrt(${token.radicand})`;
    if ('name' in token) return `${token.name}(${token.index})`;
    return quotientText(expressionText(token.top), expressionText(token.bottom));
  };
  return expression.map(textOf).join('');
}
