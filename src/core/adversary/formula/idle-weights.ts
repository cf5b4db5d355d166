// Under covering, a case whose schedules leave a machine without jobs has the optimum 0. That machine may have any
// weight. The search gives it one that just suffices at its own s, and this raises it to suffice on the whole range.
import { ceil, max, rational, ZERO } from '../../numbers/rational';
import { anyCounts, oppositeOf, rangeAt, withBounds, type CountBound, type CountTable } from '../../proof/counts';
import type { OfflineCase, UpperProof } from '../certificates';
import { machinesAt } from './speeds';
import type { FormulaQuestion } from './types';

export function withIdleWeights({ objective, speeds, from, to, n }: FormulaQuestion, proof: UpperProof): UpperProof {
  if (objective !== 'cover' || n === undefined) return proof;
  const atEnds = [from, to].map((s) => machinesAt(speeds, s).speeds);
  const assuming = (table: CountTable, bounds: CountBound[]): CountTable | undefined =>
    withBounds(table, bounds, () => undefined);

  const raised = (tree: OfflineCase, machine: number, table: CountTable | undefined): OfflineCase => {
    if (!table) return tree;
    if ('weights' in tree) {
      const idle = rangeAt(table, n).most.indexOf(0);
      if (idle < 0) return tree;
      const weight = rational(ceil(atEnds.map((end) => end[machine].div(end[idle])).reduce(max)));
      return { weights: tree.weights.map((_, other) => (other === idle ? weight : ZERO)) };
    }
    const { rank, count } = tree;
    const bounds = tree.machines.map((other): CountBound => ({ machine: other, rank, side: 'most', count }));
    const atMost = raised(tree.atMost, machine, assuming(table, bounds));
    return { ...tree, atMost, more: raised(tree.more, machine, assuming(table, [oppositeOf(bounds[0])])) };
  };
  return proof.map((tree, machine) => raised(tree, machine, anyCounts(proof.length)));
}
