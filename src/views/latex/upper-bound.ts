// Why a certificate of weights proves the upper bound, and its cases where they are few enough to print.
import { oppositeOf } from '../../core/proof/counts';
import type { SavedBound, SavedCase } from '../../results/certificates';
import { allowedCounts } from '../proof/allowed-counts';
import { upperCaseCount } from '../proof/extent';
import type { ClaimResult } from '../proof/theorem';
import { countOf } from '../words/numbers';
import { ratioLatex } from './proof-parts';
import { gridLatex, rowLatex } from './table';

const MOST_CASES_PRINTED = 120;
const BY_CHECKER = 'The command \\texttt{ordinal check} verifies this from the JSON export, in exact arithmetic.';

export function upperBoundLatex(result: ClaimResult): string {
  const { ratio, upperProof, objective, n } = result;
  if (ratio.high.exact === 'inf') return 'None is claimed.';
  if (!upperProof) {
    return 'It comes from a search in exact arithmetic. No certificate was saved with this result, so it is not proven here.';
  }
  if (upperProof.length === 0) return withoutCases(result);

  const covers = objective === 'cover';
  const atLeast = covers ? '\\leq' : '\\geq';
  const atMost = covers ? '\\geq' : '\\leq';
  const quotient = covers ? 's_i / (y \\cdot s)' : 'y \\cdot s / s_i';
  const caseCount = upperCaseCount(result);
  const cases =
    caseCount <= MOST_CASES_PRINTED
      ? 'The cases in the table of weights'
      : `The certificate's ${countOf(caseCount, 'case')}`;
  return [
    'Fix a machine $M_i$, and let the rule give it $x(k)$ of the first $k$ jobs.',
    'Let $c_b(k)$ count the first $k$ jobs that an optimal schedule puts on $M_b$, and let $s_b$ be the speed of $M_b$.',
    `Suppose that some weights $y \\geq 0$ have $y \\cdot c(k) ${atLeast} x(k)$ for ${n === null ? 'all $k$' : `$k \\leq ${n}$`}.`,
    'Multiply by $p_k - p_{k+1}$, with size 0 after the last job, and sum over $k$: the work $W_i$ of $M_i$ has',
    `$W_i ${atMost} \\mathrm{OPT} \\, (y \\cdot s)$. So $M_i$ allows a ratio of at most $${quotient}$.`,
    `${cases} cover every machine and every optimal schedule, up to the order of`,
    `machines of one speed. Each case has such weights, with $${quotient} \\leq {}$${ratioLatex(ratio.high)}.`,
    BY_CHECKER,
  ].join('\n');
}

function withoutCases({ objective, p, ratio }: ClaimResult): string {
  if (objective !== 'norm' || p?.exact !== '1') return 'With so few jobs, every schedule has the value 0.';
  return `The optimum has every job on a fastest machine, so equal jobs are worst. No number of them gives more than ${ratioLatex(ratio.high)}.`;
}

export function weightTableLatex(result: ClaimResult): string[] {
  const caseCount = upperCaseCount(result);
  if (caseCount === 0 || caseCount > MOST_CASES_PRINTED) return [];
  const rows = result.upperProof!.flatMap((tree, machine) => caseRows(tree, machine + 1, result.speeds.length));
  const widthOf = (column: number): number =>
    Math.max(8, ...rows.map((row) => row[column].replace(/\\[a-z]+|[${}_]/g, '').length));
  const columns = [0, 1, 2].map((column) => ({ align: 'l' as const, width: widthOf(column) }));
  const head = [rowLatex(['Machine', 'Optimal schedules', 'Weights $y$'])];
  const caption = 'The weights for the upper bound. Cases that no schedule meets are left out.';
  return [gridLatex({ caption, columns, head, rows })];
}

function caseRows(tree: SavedCase[], machine: number, machineCount: number): string[][] {
  const rows: string[][] = [];
  /** The bounds of each case that is not yet settled. The case in hand is last. */
  const open: SavedBound[][] = [[]];
  for (const entry of tree) {
    const bounds = open.pop() ?? [];
    if ('weights' in entry) {
      const fromZero = bounds.map((bound) => ({ ...bound, machine: bound.machine - 1 }));
      if (allowedCounts(machineCount, fromZero) === 'none') continue;
      const weights = entry.weights.split(', ').map(ratioLatex).join(', ');
      rows.push([`$M_{${machine}}$`, tightest(bounds).map(boundLatex).join(', ') || 'all', weights]);
    } else {
      const { rank, count } = entry;
      const atMost = entry.machines.map((number): SavedBound => ({ machine: number, rank, side: 'most', count }));
      open.push([...bounds, ...atMost.slice(0, 1).map(oppositeOf)], [...bounds, ...atMost]);
    }
  }
  return rows;
}

/** Without a bound that a later one on the same count replaces. */
function tightest(bounds: SavedBound[]): SavedBound[] {
  const replaces = (later: SavedBound, { machine, rank, side, count }: SavedBound): boolean => {
    const isTighter = side === 'most' ? later.count <= count : later.count >= count;
    return later.machine === machine && later.rank === rank && later.side === side && isTighter;
  };
  return bounds.filter((bound, at) => !bounds.slice(at + 1).some((later) => replaces(later, bound)));
}

function boundLatex({ machine, rank, side, count }: SavedBound): string {
  return `\\mbox{$c_{${machine}}(${rank}) ${side === 'most' ? '\\leq' : '\\geq'} ${count}$}`;
}
