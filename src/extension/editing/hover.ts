import * as vscode from 'vscode';
import type { HoverFact } from '../../language/assist/facts';
import { explain } from '../../language/assist/hover';
import { countOf, formatBoth } from '../../views/words/numbers';
import { harmless } from '../../views/words/plain';
import { LANGUAGE } from '../notebook/sources';
import { cellOf, documentsSeenBy, rangeOf, type ParsedCells } from './documents';

export function hoverAt(
  parsed: ParsedCells,
  document: vscode.TextDocument,
  position: vscode.Position,
): vscode.Hover | undefined {
  const documents = documentsSeenBy(document);
  const cells = parsed.of(documents);
  const explanation = cells && explain(cells, document.offsetAt(position));
  if (!explanation) return undefined;
  const { span, word, facts, replaces } = explanation;
  const lines = facts.map((fact) => lineOf(fact, documents));
  if (replaces) lines.push(`# in place of ${replaces.text}, ${originOf(replaces, documents)}`);
  const parameters = word?.parameters.map(({ name, doc }) => `- \`${name}\`: ${doc}`) ?? [];
  const parts = [
    lines.length > 0 && codeBlock(lines.join('\n')),
    word && [`**${word.signature}**: ${word.doc}`, parameters.join('\n')].join('\n\n'),
  ];
  const contents = parts.filter((part) => typeof part === 'string').map((part) => new vscode.MarkdownString(part));
  return new vscode.Hover(contents, rangeOf(document, span));
}

/** The user's text appears only here, behind a fence that is longer than any run of backticks in it. */
function codeBlock(text: string): string {
  const fence = '`'.repeat(Math.max(2, ...(text.match(/`+/g) ?? []).map(({ length }) => length)) + 1);
  return `${fence}${LANGUAGE}\n${text.split('\n').map(harmless).join('\n')}\n${fence}`;
}

function lineOf(fact: HoverFact, documents: vscode.TextDocument[]): string {
  const { jobCount, broken, origin, overruledBy } = fact;
  const remarks = [
    jobCount !== undefined && countOf(jobCount, 'job'),
    origin !== undefined && originOf(fact, documents),
    fact.yieldsToFile && 'unless the job file declares it',
    overruledBy && `but ${overruledBy} is later, and holds`,
    fact.rounded && 'rounded to 30 digits',
    broken && 'with a mistake',
  ].filter(Boolean);
  return remarks.length > 0 ? `${statementOf(fact)}  # ${remarks.join(', ')}` : statementOf(fact);
}

function statementOf({ text, value, rounded, speeds }: HoverFact): string {
  if (rounded !== undefined) return `${text} ≈ ${rounded}`;
  if (speeds !== undefined) return text.endsWith(` = ${speeds}`) ? text : `${text} = ${speeds}`;
  return value === undefined ? text : equation(text, value);
}

/** `s = b(2) = 5/4 = 1.25`, without saying any form twice. */
function equation(text: string, value: string): string {
  const forms = ` = ${formatBoth(value)}`.replace('= ≈', '≈').split(/(?= [=≈] )/);
  const written = text.split(' = ').at(-1);
  return text + forms.filter((form) => form !== ` = ${written}`).join('');
}

/** Cells are numbered as the notebook's status bar numbers them, Markdown cells included. */
function originOf({ origin }: HoverFact, documents: vscode.TextDocument[]): string {
  if (!origin) return 'the default';
  if (origin.cell === documents.length - 1) return `from line ${origin.line}`;
  return `from cell ${cellOf(documents[origin.cell])!.index + 1}, line ${origin.line}`;
}
