import { savedProofRow } from '../../../../../src/results/proof-row';
import { toQuantity, toRange } from '../../../../../src/results/quantity';
import { ONE } from '../../../../../src/core/numbers/rational';
import { formatPattern } from '../../../../../src/core/model/pattern-text';

/** The fields of a saved `best` result that the checker reads, as they come back from a file. */
export function savedBest({ objective, s, n }, { ratio, rule, proof }) {
  const p = objective.p === 'inf' ? Infinity : objective.p;
  const saved = {
    version: 1,
    kind: 'best',
    objective: objective.name,
    speeds: [ONE, s].map(toQuantity),
    p: p ? toQuantity(p) : null,
    n: n ?? null,
    ratio: toRange(ratio),
    numerical: typeof ratio.low === 'number',
    rule: formatPattern(rule),
    proof: proof.map(savedProofRow),
    proofRowCount: proof.length,
  };
  return JSON.parse(JSON.stringify(saved));
}
