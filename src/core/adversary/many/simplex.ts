import type { Budget } from '../../budget';
import { fillerColumn, type SimplexBasis, type HarmColumn } from './basis';
import { allows } from './offline-limits';
import { enteringColumn, type Programme } from './pricing';

/** Rounding can make a float basis cycle. */
const MOST_FLOAT_PIVOTS_A_ROW = 100;

/** With this many ranks to read, one pivot takes long enough to ask the clock each time. */
const MANY_RANKS = 1000;

/** Takes a basis, such as that of the case above, to an optimum of the programme. False if it had to give up. */
export function optimise(programme: Programme, basis: SimplexBasis, budget: Budget): boolean {
  const { sign, profile, limits } = programme;
  basis.columns.forEach(({ kind, rank, counts }, row) => {
    if (kind === 'jobs' && !allows(limits, rank, counts)) basis.replace(row, fillerColumn(counts, sign, profile.n));
  });
  const mostPivots = basis.isExact ? Infinity : MOST_FLOAT_PIVOTS_A_ROW * basis.columns.length;
  for (let pivots = 1; pivots <= mostPivots; pivots++) {
    const asksClock = profile.ranks.length > MANY_RANKS || pivots % 16 === 0;
    if (asksClock && budget.expired()) return false;
    const column = enteringColumn(programme, basis);
    if (!column) return true;
    basis.enter(column);
  }
  return false;
}

export interface UsedColumn extends HarmColumn {
  amount: number;
}

/** The columns of jobs that the basis uses, by rising rank. */
export function jobsInUse(basis: SimplexBasis): UsedColumn[] {
  const used: UsedColumn[] = [];
  basis.amounts().forEach((amount, row) => {
    const { kind, rank, counts, harm } = basis.columns[row];
    if (kind === 'jobs' && amount > 0) used.push({ kind, rank, counts, harm, amount });
  });
  return used.sort((a, b) => a.rank - b.rank);
}
