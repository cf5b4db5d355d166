// The proof of one piece or gap, as tables.
import type { SavedCase } from '../../results/certificates';
import type {
  FormulaResult,
  IntervalProof,
  SavedLinearAttack,
  SavedLinearStep,
  SavedLowerPart,
} from '../../results/types';
import { boundWords } from '../proof/steps';
import { tableOf, type Column, type Table } from '../report/types';
import { formatCount } from '../words/numbers';
import { expressionText, pointExpression } from './expression';
import { isSavedGap, type SavedSection } from './report';

const ATTACK_COLUMNS: Column[] = [
  ['Jobs', 'text'],
  ['Offline, by size', 'text'],
  ['Decided by', 'text'],
];

export const HOW_TO_READ_ATTACKS =
  'An offline schedule lists, for each size, the numbers of those jobs on M1, M2 and so on. Its value is 1 or better, ' +
  "so the load of the machine that decides gives the rule's ratio.";

function attackCells(attack: SavedLinearAttack | undefined): string[] {
  if (!attack) return ['', '', ''];
  const dust = attack.dust === undefined ? [] : [`dust, with the offline work ${attack.dust}`];
  const jobs = [attack.jobs.replaceAll(' x ', ' × '), ...dust].filter(Boolean).join(', ');
  return [jobs, attack.offline, `M${attack.machine}`];
}

/** '' where one part spans the whole piece. */
function partWords(parts: { upTo?: string }[], at: number): string {
  if (parts.length === 1) return '';
  const end = parts[at].upTo ?? parts[at - 1]?.upTo ?? '';
  return `, ${at < parts.length - 1 ? 'up to' : 'from'} s = ${expressionText(pointExpression(end))}`;
}

function stepWords(step: SavedLinearStep): string {
  switch (step.kind) {
    case 'bound':
      return `${boundWords(step.bound)}.`;
    case 'split':
      return `Suppose first that ${boundWords(step.bound)}. The other case follows once this one ends.`;
    case 'attack':
      return 'No rule that is left does better on these jobs, so this case ends.';
    case 'impossible':
      return 'No rule keeps all of these claims, so this case ends.';
  }
}

function lowerTable(part: SavedLowerPart, where: string): Table {
  if ('rows' in part) {
    const caption = `No rule is better${where}. Every rule starts as one row does, and does no better on that row's jobs`;
    return tableOf(caption, [['Assignment', 'text'], ...ATTACK_COLUMNS], part.rows, (row) => [
      row.prefix,
      ...attackCells(row),
    ]);
  }
  const caption = `No rule is better${where}. A better one keeps each claim, or else does no better on that step's jobs`;
  return tableOf(caption, [['Claim', 'text'], ...ATTACK_COLUMNS], part.steps, (step) => [
    stepWords(step),
    ...attackCells('attack' in step ? step.attack : undefined),
  ]);
}

/** One row for each case that is not split further. */
function weightRows(cases: SavedCase[], machine: number): string[][] {
  const rows: string[][] = [];
  // The case in hand is last.
  const waiting: string[][] = [[]];
  for (const entry of cases) {
    const assumed = waiting.pop() ?? [];
    if ('weights' in entry) {
      rows.push([`M${machine + 1}`, assumed.join('; ') || 'any', entry.weights]);
      continue;
    }
    const jobs = `${formatCount(entry.count)} of the first ${formatCount(entry.rank)}`;
    const atMost = `${entry.machines.map((number) => `M${number}`).join(', ')}: at most ${jobs}`;
    waiting.push([...assumed, `M${entry.machines[0]}: more than ${jobs}`], [...assumed, atMost]);
  }
  return rows;
}

function upperTable({ objective }: FormulaResult, trees: SavedCase[][], subject: string): Table {
  const side = objective === 'cover' ? 'at least' : 'at most';
  const caption = `${subject}. In each case, the machine's work is ${side} the optimum times the weighted sum of the speeds`;
  const columns: Column[] = [
    ['Machine', 'text'],
    ['Offline schedules', 'text'],
    ['Weights', 'text'],
  ];
  return tableOf(caption, columns, trees.flatMap(weightRows), (row) => row);
}

export function proofTables(
  result: FormulaResult,
  section: SavedSection,
  { witnesses, lower, upper }: IntervalProof,
): Table[] {
  const witnessTables = witnesses.map((witness, at) =>
    tableOf(
      `${isSavedGap(section) ? 'A bad' : 'A worst'} instance${partWords(witnesses, at)}`,
      ATTACK_COLUMNS,
      [witness],
      attackCells,
    ),
  );
  const upperTables = upper.map(({ cases }, at) => {
    const subject = isSavedGap(section)
      ? `The rule ${section.rules[at]} keeps the upper bound`
      : `The rule is no worse${partWords(upper, at)}`;
    return upperTable(result, cases, subject);
  });
  const lowerTables = lower.map((part, at) => lowerTable(part, partWords(lower, at)));
  return [...witnessTables, ...lowerTables, ...upperTables].filter(({ length }) => length > 0);
}
