// A formula in words and tables.
import { excerpt } from '../../core/errors';
import type { FormulaResult, SavedFamily, SavedGap, SavedPiece } from '../../results/types';
import { tableOf, type Column, type Report, type Table, type Theorem } from '../report/types';
import { countOf, formatCount, formatDirected } from '../words/numbers';
import { jobScope, objectiveTitle } from '../words/phrases';
import { caseBlocks, gapBounds, intervalExpression, lastK, openEndsOfGap } from './cases';
import { expressionText, familyExpression, pointExpression, quotientExpression, type Expression } from './expression';

const LONGEST_SPEEDS = 80;
const LONGEST_RULE = 120;
const CASES_IN_BRIEF = 40;
const PIECES_IN_BRIEF = 6;
const EXCESSES_IN_BRIEF = 12;

export function formulaReport(result: FormulaResult): Report {
  return {
    title: `${objectiveTitle(result)}, speeds ${speedsText(result)}: the ${result.of} ratio as a formula in s`,
    theorem: formulaTheorem(result),
    facts: [
      ['Proven', provenText(result)],
      ['Gaps', result.gaps.length === 0 ? 'none' : formatCount(result.gaps.length)],
    ],
    sentences: result.families.flatMap((family) => {
      const parts = conjectureOf(family);
      return parts ? expressionText(parts) : [];
    }),
    tables: [
      { ...caseTable(result), brief: CASES_IN_BRIEF },
      definitionTable(result),
      { ...excessTable(result), brief: EXCESSES_IN_BRIEF },
      { ...sectionTable(result), brief: PIECES_IN_BRIEF },
    ],
  };
}

function speedsText({ speedsInS }: FormulaResult): string {
  return excerpt(speedsInS.join(speedsInS.length === 2 ? ' and ' : ', '), LONGEST_SPEEDS);
}

function provenText({ pieceCount, provenLength, from, to, gaps }: FormulaResult): string {
  const pieces = countOf(pieceCount, 'piece');
  if (gaps.length === 0) return `${pieces}, on the whole range`;
  const share = Math.min(99.99, Math.floor((1e4 * provenLength) / (to.approx - from.approx)) / 100) || 0;
  return `${pieces}, of total length ${formatDirected(provenLength, 5, 'down')}, or ${share}% of the range`;
}

function formulaTheorem(result: FormulaResult): Theorem {
  const name = excerpt(result.rule?.name ?? '', LONGEST_RULE);
  const subject =
    result.of === 'best' ? 'the least competitive ratio of any ordinal rule' : `the competitive ratio of ${name}`;
  const objective = result.objective === 'cover' ? 'machine covering' : 'the makespan';
  const setting = `For ${objective} on speeds ${speedsText(result)}, with ${jobScope(result.n)}`;
  const gaps = result.gaps.length > 0 ? ' Where a line gives two numbers, it lies between them.' : '';
  return { label: 'Theorem', sentence: `${setting}, ${subject} is r(s), as below.${gaps}` };
}

/** Undefined for a family that is not thought to go on. */
export function conjectureOf(family: SavedFamily): Expression | undefined {
  if (!family.limit) return undefined;
  const proved = `${countOf(family.pieceCount, 'piece')} proved, `;
  const formulas = family.lines.flatMap((line, at) => [
    ...(at > 0 ? [{ words: ', then ' }] : []),
    ...familyExpression(line),
  ]);
  return [
    { words: `Conjecture, which holds for the ${proved}` },
    `${family.firstK} ≤ k ≤ ${lastK(family, 0)}`,
    { words: ': the ratio is ' },
    ...formulas,
    { words: ', for every ' },
    `k ≥ ${family.firstK}`,
    { words: ', and these pieces pile up at ' },
    's = ',
    ...pointExpression(family.limit.exact),
    { words: '.' },
  ];
}

function textColumns(...titles: string[]): Column[] {
  return titles.map((title) => [title, 'text']);
}

function caseTable(result: FormulaResult): Table {
  const lines = caseBlocks(result).flatMap((block) => block.lines);
  return tableOf('The formula', textColumns('r(s)', 'For'), lines, ({ value, condition, counter }) => [
    expressionText(value),
    [condition, ...(counter ? [counter] : [])].map(expressionText).join(', '),
  ]);
}

function definitionTable(result: FormulaResult): Table {
  const definitions = caseBlocks(result).flatMap((block) => block.definitions);
  return tableOf('The corners of the families', textColumns('Corner'), definitions, (one) => [expressionText(one)]);
}

export function excessTable({ excesses }: FormulaResult): Table {
  return tableOf('The excess over c(s) of Theorem 2.1', textColumns('For', 'r(s) - c(s)'), excesses, (excess) =>
    [intervalExpression(excess, 'both'), quotientExpression(excess)].map(expressionText),
  );
}

export type SavedSection = SavedPiece | SavedGap;

export function isSavedGap(section: SavedSection): section is SavedGap {
  return !('numerator' in section);
}

/** The pieces and the gaps, in rising order. */
export function sectionsOf({ pieces, gaps }: FormulaResult): SavedSection[] {
  return [...pieces, ...gaps].sort((a, b) => a.from.approx - b.from.approx || a.to.approx - b.to.approx);
}

export function sectionInterval(result: FormulaResult, section: SavedSection): Expression {
  return intervalExpression(section, isSavedGap(section) ? openEndsOfGap(result, section) : section.open);
}

export function sectionValue(section: SavedSection): Expression {
  return isSavedGap(section) ? gapBounds(section) : quotientExpression(section);
}

export function sectionTable(result: FormulaResult): Table {
  const table = tableOf('Pieces and gaps', textColumns('For', 'r(s)', 'Rule'), sectionsOf(result), (section) => [
    expressionText(sectionInterval(result, section)),
    expressionText(sectionValue(section)),
    isSavedGap(section) ? 'a gap' : excerpt(section.rule, LONGEST_RULE),
  ]);
  return { ...table, total: result.pieceCount + result.gaps.length };
}
