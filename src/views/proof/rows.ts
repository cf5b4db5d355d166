// A lower-bound proof in the shape of the paper's Tables 1–3.
import type { BestResult } from '../../results/types';
import { jobSymbol } from '../chart/type';
import { tableOf, type Column, type Table } from '../report/types';
import { countOf, formatQuantity } from '../words/numbers';
import { DECIDES, decidesRatio } from './deciding';
import { proofTitle } from './extent';
import { shortJobs } from './steps';

const LONGEST_SET = 8;

export function proofTable(result: BestResult): Table {
  const columns: Column[] = [
    ['M1', 'text'],
    ['M2', 'text'],
    ['Adversary instance', 'text'],
    ['Ratio', 'number'],
    ['', 'text'],
  ];
  const caption = `${proofTitle(result)}: every rule starts as one of these rows does, and has at least that row's ratio`;
  const table = tableOf(caption, columns, result.proof, (row) => [
    jobSet(row.prefix, '1'),
    jobSet(row.prefix, '2'),
    shortJobs(row.jobs),
    formatQuantity(row.ratio),
    decidesRatio(result, row.ratio.exact) ? DECIDES : '',
  ]);
  return { ...table, total: result.proofRowCount };
}

/** `{p₂, p₃}`. Rows of a long proof differ in their last ranks, so those are kept. */
function jobSet(prefix: string, machine: string): string {
  const ranks = [...prefix].flatMap((digit, index) => (digit === machine ? [index + 1] : []));
  const symbols = (some: number[]): string => some.map(jobSymbol).join(', ');
  if (ranks.length === 0) return '∅';
  if (ranks.length <= LONGEST_SET) return `{${symbols(ranks)}}`;
  return `{${symbols(ranks.slice(0, 2))}, …, ${symbols(ranks.slice(-2))}} (${countOf(ranks.length, 'job')})`;
}
