// A lower-bound proof in the shape of the paper's Tables 1–3.
import type { BestResult, SavedProofRow } from '../../results/types';
import { proofTitle } from '../proof/extent';
import { ranksOn } from '../report/adversary';
import { formatCount } from '../words/numbers';
import { jobsLatex, LONGEST_RUN, ratioLatex, setLatex } from './proof-parts';
import { gridLatex, rowLatex } from './table';

const HEAD = [
  rowLatex(['', '\\multicolumn{2}{c}{Schedule by the rule}', '', '']),
  '\\cmidrule(lr){2-3}',
  rowLatex(['Row', '$M_1$', '$M_2$', 'Adversary instance', 'Ratio']),
];

export function proofLatex(result: BestResult): string[] {
  if (result.proof.length === 0) return [];
  const rows = result.proof.map((row, index) => [`${index + 1}`, ...cellsOf(row)]);
  const columns = [3, 2, 2, 18, 5].map((least, column) => ({
    align: column === 0 ? ('r' as const) : ('l' as const),
    width: rows.reduce((most, row) => Math.max(most, mathLength(row[column])), least),
  }));
  const repeats = rows.some((row) => row[3].includes('^'));
  return [gridLatex({ caption: captionOf(result, repeats), columns, head: HEAD, rows })];
}

function captionOf(result: BestResult, repeats: boolean): string {
  const { proof, proofRowCount } = result;
  const [shown, total] = [proof.length, proofRowCount].map(formatCount);
  return [
    `${proofTitle(result)} of the lower bound${result.numerical ? ', from a floating-point search' : ''}.`,
    proof.length < proofRowCount
      ? `Only ${shown} of its ${total} rows are shown.`
      : 'Every ordinal rule starts as one of these rows does.',
    "On a row's instance, such a rule has at least that row's ratio.",
    ...(repeats ? ['$x^{(k)}$ stands for $k$ jobs of size $x$.'] : []),
  ].join(' ');
}

function cellsOf({ prefix, jobs, ratio }: SavedProofRow): string[] {
  const machines = [1, 2].map((machine) => setLatex(rankTerms(ranksOn(prefix, machine))));
  return [...machines, jobsLatex(jobs), ratioLatex(ratio)];
}

/** A long run at equal steps keeps its first two ranks, which show the step, and its last. */
function rankTerms(ranks: number[]): string[] {
  const terms: string[] = [];
  for (let start = 0; start < ranks.length; start++) {
    let end = start + 1;
    while (ranks[end + 1] - ranks[end] === ranks[start + 1] - ranks[start]) end++;
    terms.push(`p_{${ranks[start]}}`);
    if (end - start < LONGEST_RUN) continue;
    terms.push(`p_{${ranks[start + 1]}}`, '\\dots', `p_{${ranks[end]}}`);
    start = end;
  }
  return terms;
}

function mathLength(latex: string): number {
  return latex.replace(/\\(dots|approx)/g, '...').replace(/\\[a-z]+|[${}_^]/g, '').length;
}
