// The steps of a lower proof in words. The panel, the text and the LaTeX export are layouts of these.
import { excerpt } from '../../core/errors';
import { oppositeOf } from '../../core/proof/counts';
import type { SavedAttack, SavedBound, SavedStep } from '../../results/certificates';
import { isClosed } from '../../results/quantity';
import type { BestResult } from '../../results/types';
import { tableOf, type Column, type Table } from '../report/types';
import { formatCount, formatQuantity } from '../words/numbers';
import { contradictionWords } from './contradiction';
import { DECIDES, decidesRatio } from './deciding';
import { endText } from './theorem';

export interface WordedStep {
  /** Whole sentences. They are made on demand, since that of a contradiction takes some work. */
  statement(): string;
  /** Defeats every rule that breaks the statement, or, if `isLast`, every rule that is left. */
  attack?: SavedAttack;
  /** Whether it settles its case. */
  isLast: boolean;
  /** Whether its attack gives just the claimed ratio, and no more. */
  decides: boolean;
}

/** The bounds that hold in one case, the latest first. */
interface Kept {
  bound: SavedBound;
  earlier: Kept | undefined;
}

const LONGEST_INSTANCE = 90;
const HOW_TO_READ =
  "Each claim then follows from those above it: else the rule has at least the step's ratio on the step's instance";

export function wordedSteps(result: BestResult): WordedStep[] {
  /** The second case of each split whose first is not yet settled. */
  const waiting: { opening: string; kept: Kept }[] = [];
  let kept: Kept | undefined;
  let opening = '';
  return (result.lowerProof ?? []).map((step, at) => {
    const lead = opening;
    const keptBefore = kept;
    const attack = 'attack' in step ? step.attack : undefined;
    if (step.kind === 'split') {
      const other = oppositeOf(step.bound);
      const otherOpening = `In the other case of step ${formatCount(at + 1)}, ${boundWords(other)}. `;
      waiting.push({ opening: otherOpening, kept: { bound: other, earlier: kept } });
    }
    const next = 'bound' in step ? { opening: '', kept: { bound: step.bound, earlier: kept } } : waiting.pop();
    opening = next?.opening ?? '';
    kept = next?.kept;
    return {
      statement: () => lead + statementOf(step, result, keptBefore),
      attack,
      isLast: !('bound' in step),
      decides: decidesRatio(result, attack?.ratio),
    };
  });
}

function statementOf(step: SavedStep, result: BestResult, kept: Kept | undefined): string {
  switch (step.kind) {
    case 'bound':
      return `${boundWords(step.bound)}.`;
    case 'split':
      return `Suppose first that ${boundWords(step.bound)}.`;
    case 'attack':
      return `Every rule that is left gives M${step.attack.machine} too ${result.objective === 'cover' ? 'little' : 'much'}.`;
    case 'impossible':
      return contradictionWords(result, boundsIn(kept));
  }
}

function boundsIn(latest: Kept | undefined): SavedBound[] {
  const bounds: SavedBound[] = [];
  for (let kept = latest; kept; kept = kept.earlier) bounds.push(kept.bound);
  return bounds.reverse();
}

/** `M3 has at most 9 of the first 35 jobs`. */
export function boundWords({ machine, rank, side, count }: SavedBound): string {
  if (rank === 1 && side === 'most' && count === 0) return `M${machine} does not have the first job`;
  if (rank === 1 && side === 'least' && count === 1) return `M${machine} has the first job`;
  const amount = side === 'most' && count === 0 ? 'none' : `at ${side} ${formatCount(count)}`;
  return `M${machine} has ${amount} of the first ${formatCount(rank)} jobs`;
}

/** What the steps start from. */
export function suppositionOf(result: BestResult): string {
  const { low } = result.ratio;
  const beaten = endText(low).startsWith('≈') ? 'the lower bound' : endText(low);
  const someAreAlike = result.speeds.some((speed, at) =>
    result.speeds.slice(0, at).some((earlier) => isClosed({ low: earlier, high: speed })),
  );
  const naming = someAreAlike ? ', and name machines of one speed in the order of their first jobs' : '';
  return `Suppose that a rule has a ratio below ${beaten}${naming}`;
}

/** `jobsText` writes an instance. The last column marks the steps that decide the ratio. */
export function stepTable(result: BestResult, jobsText = shortJobs): Table {
  const columns: Column[] = [
    ['Claim', 'text'],
    ['Adversary instance', 'text'],
    ['Ratio', 'number'],
    ['', 'text'],
  ];
  const caption = `${suppositionOf(result)}. ${HOW_TO_READ}`;
  return tableOf(caption, columns, wordedSteps(result), ({ statement, attack, decides }) => [
    statement(),
    attack ? jobsText(attack.jobs) : '',
    attack ? formatQuantity(attack.ratio) : '',
    decides ? DECIDES : '',
  ]);
}

/** `15 × 3, 8`. */
export function shortJobs(jobs: string): string {
  return excerpt(jobs, LONGEST_INSTANCE).replaceAll(' x ', ' × ') || 'no jobs';
}

/** The same table with its rows' numbers as a first column. */
export function numbered(table: Table, title: string): Table {
  return { ...table, columns: [[title, 'count'], ...table.columns], row: (at) => [`${at + 1}`, ...table.row(at)] };
}
