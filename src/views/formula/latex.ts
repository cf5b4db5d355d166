// A formula for a paper: a theorem with a display in cases, the conjectures, and the curve.
import { excerpt } from '../../core/errors';
import type { FormulaResult } from '../../results/types';
import { pointAt } from '../chart/curve';
import type { Captioned } from '../latex/curves';
import { escapeText } from '../latex/escape';
import { proseLatex } from '../latex/math';
import { BOUND_STYLE, seriesStyle, type Line } from '../latex/plot';
import type { Theorem } from '../report/types';
import { caseBlocks, intervalExpression, type CaseLine } from './cases';
import { cornersOf, curvePoints, gapPoints, paperPoints } from './curve';
import { quotientExpression, type Expression, type MathToken } from './expression';
import { conjectureOf } from './report';

export const CASES_PREAMBLE = String.raw`\usepackage{amsmath} % for the cases`;

/** A display cannot be broken across pages. */
const LINES_IN_DISPLAY = 12;
const LONGEST_RUN = 60;
const CORNERS_ACROSS = 120;
const SIGNS: Record<string, string> = { '≤': '\\leq', '≥': '\\geq', '∞': '\\infty', '…': '\\dots ' };

function mathLatex(expression: Expression, fraction = 'dfrac'): string {
  const latexOf = (token: MathToken): string => {
    if (typeof token === 'string') return excerpt(token, LONGEST_RUN).replace(/[≤≥∞…]/g, (sign) => SIGNS[sign]);
    if ('words' in token) return `\\textup{${escapeText(token.words)}}`;
    if ('radicand' in token) return `\\sqrt{${latexOf(token.radicand)}}`;
    if ('name' in token) return `${token.name}_{${token.index}}`;
    return `\\${fraction}{${mathLatex(token.top)}}{${mathLatex(token.bottom)}}`;
  };
  return expression.map(latexOf).join('');
}

/** Words as running text, with the mathematics between them in line. */
function sentenceLatex(expression: Expression): string {
  const parts = expression.map((token) =>
    typeof token === 'object' && 'words' in token ? escapeText(token.words) : `$${mathLatex([token], 'frac')}$`,
  );
  return parts.join('').replaceAll('$$', '');
}

/** Further displays go on with the same function. */
function casesLatex(name: string, lines: CaseLine[]): string[] {
  const rows = lines.map(
    ({ value, condition, counter }) =>
      `  ${mathLatex(value)}, & ${mathLatex(condition)}${counter ? `,\\quad ${mathLatex(counter)}` : ''}`,
  );
  const displays: string[] = [];
  for (let start = 0; start < rows.length; start += LINES_IN_DISPLAY) {
    const body = rows.slice(start, start + LINES_IN_DISPLAY).join(', \\\\[2.8ex]\n');
    displays.push(`\\[\n${name} = \\begin{cases}\n${body}.\n\\end{cases}\n\\]`);
  }
  return displays;
}

export function formulaLatexParts(result: FormulaResult, { sentence }: Theorem): string[] {
  const blocks = caseBlocks(result);
  const definitions = blocks
    .filter((block) => block.definitions.length > 0)
    .map((block) => `Here ${block.definitions.map(sentenceLatex).join('; ')}.`);
  const statement = proseLatex(sentence).replace(/r\(s\)|(?<= )s(?=,)/g, (symbol) => `$${symbol}$`);
  const displays = casesLatex(
    'r(s)',
    blocks.flatMap((block) => block.lines),
  );
  const conjectures = result.families
    .map(conjectureOf)
    .flatMap((parts) => (parts ? `\\noindent ${sentenceLatex(parts)}\\medskip` : []));
  const excesses = result.excesses.map((excess) => ({
    value: quotientExpression(excess),
    condition: intervalExpression(excess, 'both'),
  }));
  return [
    ['\\begin{theorem}', statement, displays.join('\n\n'), ...definitions, '\\end{theorem}'].join('\n'),
    '\\noindent The proof is by computation. Its certificates are in the JSON export, and \\texttt{ordinal check} verifies them for every real $s$.\\medskip',
    ...conjectures,
    ...(excesses.length > 0
      ? ['\\noindent The ratio exceeds $c(s)$ of Theorem 2.1 by', ...casesLatex('r(s) - c(s)', excesses)]
      : []),
  ];
}

export function formulaPlot(result: FormulaResult): Captioned {
  const corners = cornersOf(result, (result.to.approx - result.from.approx) / CORNERS_ACROSS);
  const [gapColour] = seriesStyle(1);
  const lines: Line[] = [
    { label: '$c(s)$', style: BOUND_STYLE, points: paperPoints(result) },
    { label: '$r(s)$', style: seriesStyle(0), points: curvePoints(result) },
    { label: 'gap', style: [gapColour], points: gapPoints(result) },
    {
      label: 'corner',
      style: ['black', 'only marks', 'mark=*', 'mark size=1pt'],
      points: corners.map(({ point, value }) => pointAt(point.approx, value)),
    },
  ];
  const band = result.gaps.length > 0 ? ' In a gap, the ratio lies in the band.' : '';
  return { xTitle: 'speed $s$', lines, caption: `The ${result.of} ratio $r(s)$, with its corners.${band}` };
}
