import { excerpt } from '../../core/errors';
import type { Result } from '../../results/types';
import { CASES_PREAMBLE, formulaLatexParts, formulaPlot } from '../formula/latex';
import { isExactClaim } from '../proof/theorem';
import { hasGrowth, witnessSchedules } from '../report/adversary';
import { schedulesOf } from '../report/instance';
import { reportOf } from '../report/report';
import type { Report } from '../report/types';
import { settingWords, statusSentence } from '../words/phrases';
import { boundPlot, growthPlot, samplePlot, sweepPlot, type Captioned } from './curves';
import { escapeText } from './escape';
import { ganttFigures } from './gantt';
import { proseLatex, proseWithCodeLatex } from './math';
import { plotLatex } from './plot';
import { proofLatex } from './proof';
import { tableLatex } from './table';
import { THEOREM_PREAMBLE, theoremLatex } from './theorem';
import { weightTableLatex } from './upper-bound';

const LONGEST_SENTENCE = 2500;

const PREAMBLE = String.raw`% Made by Ordinal Scheduling. It compiles as it is with pdflatex.
% Each table and figure can be pasted into another document that loads these packages.
\documentclass[a4paper]{article}
\usepackage[T1]{fontenc}
\IfFileExists{lmodern.sty}{\usepackage{lmodern}}{}
\usepackage[margin=22mm]{geometry}
\usepackage{array, booktabs, longtable} % for the tables
\usepackage{pgfplots} % for the figures; it loads TikZ
\pgfplotsset{compat=1.16}
\setlength{\belowcaptionskip}{6pt}
\setlength{\LTcapwidth}{\textwidth}`;

/** A whole document, in ASCII. It defines no commands, so that its parts can be pasted. */
export function resultLatex(result: Result): string {
  const report = reportOf(result);
  const figures = figuresOf(result).map(([picture, caption]) =>
    ['\\begin{figure}[!htbp]', '\\centering', picture, `\\caption{${caption}}`, '\\end{figure}'].join('\n'),
  );
  if (result.kind === 'formula') {
    const summary = summaryOf(result, { ...report, sentences: [statusSentence(result) ?? '', ...result.notes] });
    const body = [...formulaLatexParts(result, report.theorem!), ...figures, summary];
    return documentOf([THEOREM_PREAMBLE, CASES_PREAMBLE], report, body);
  }
  const tables = result.kind === 'best' ? proofLatex(result) : report.tables.flatMap(tableLatex);
  const proven = (result.kind === 'worst' || result.kind === 'best') && isExactClaim(result) ? result : undefined;
  return documentOf(proven ? [THEOREM_PREAMBLE] : [], report, [
    ...(proven ? [theoremLatex(proven)] : statementOf(report)),
    summaryOf(result, proven ? withoutStatedFacts(report) : report),
    ...figures,
    ...tables,
    ...(proven ? weightTableLatex(proven) : []),
  ]);
}

function documentOf(packages: string[], { title }: Report, body: string[]): string {
  const parts = [
    [PREAMBLE, ...packages].join('\n'),
    '\\begin{document}',
    `\\subsection*{\\boldmath\\raggedright ${prose(title)}}`,
    ...body,
    '\\end{document}',
  ];
  return `${parts.join('\n\n')}\n`;
}

function prose(text: string): string {
  return proseLatex(excerpt(text, LONGEST_SENTENCE));
}

/** The theorem and its proof have said these. */
function withoutStatedFacts(report: Report): Report {
  return { ...report, facts: report.facts.filter(([label]) => !['Ratio', 'Rule', 'Proof', 'Witness'].includes(label)) };
}

/** A claim that is no theorem. */
function statementOf({ theorem }: Report): string[] {
  return theorem ? [`\\noindent\\textbf{${theorem.label}.} ${prose(theorem.sentence)}`] : [];
}

function summaryOf({ settings }: Result, { facts, sentences }: Report): string {
  const sentence = (text: string): string => proseWithCodeLatex(excerpt(text, LONGEST_SENTENCE));
  const items = facts.map(([label, value]) => `\\item[${label}] ${prose(value)}`);
  const written = excerpt(settings.map(settingWords).join('; '), LONGEST_SENTENCE);
  if (written) items.push(`\\item[Settings] \\texttt{${escapeText(written)}}`);
  const list = items.length ? ['\\begin{description}\\itemsep=0pt', ...items, '\\end{description}'] : [];
  return ['\\begin{flushleft}', ...list, '\\medskip', ...sentences.map(sentence), '\\end{flushleft}'].join('\n');
}

function figuresOf(result: Result): [picture: string, caption: string][] {
  switch (result.kind) {
    case 'evaluation':
    case 'comparison':
      return ganttFigures(result, schedulesOf(result));
    case 'worst':
      return [
        ...ganttFigures(result, witnessSchedules(result)),
        ...(hasGrowth(result) ? plotted(growthPlot(result)) : []),
      ];
    case 'bound':
      return plotted(boundPlot(result));
    case 'sweep':
      return plotted(sweepPlot(result));
    case 'formula':
      return plotted(formulaPlot(result));
    case 'sample':
      return plotted(samplePlot(result));
    case 'assignment':
    case 'value':
    case 'best':
      return [];
  }
}

function plotted(plot: Captioned | undefined): [string, string][] {
  const picture = plot && plotLatex(plot);
  return picture ? [[picture, plot.caption]] : [];
}
