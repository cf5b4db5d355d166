// The whole attack on a rule: probes for bad instances, and the exact tree of cases that bounds them all.
import type { Budget } from '../../budget';
import type { Rational } from '../../numbers/rational';
import { CaseTree } from './case-tree';
import { instanceOfChain, type Chain } from './chain';
import { scoreAtRatio } from './contest';
import { probe } from './probe';
import { witnessOf, worseWitness, type Witness } from './witness';
import type { Defender } from './defender';

export interface Attacked {
  /** The worst instance found. */
  witness: Witness;
  tree: CaseTree;
}

export interface AttackOptions {
  budget: Budget;
  mostCases?: number;
  onProgress?: (soFar: Attacked) => void;
}

/** Small trees settle by themselves. Larger ones reach an instance late, so probes help each time that they double. */
const FIRST_PROBES_AT = 200;

export function attackRule(defender: Defender, known: Witness, options: AttackOptions): Attacked {
  const { budget, mostCases = Infinity, onProgress } = options;
  const { contest, profiles } = defender;
  let witness = known;
  const toBeat = (): Rational => scoreAtRatio(contest, witness.ratio);
  const tree = new CaseTree(contest, profiles, toBeat());

  const take = (chain: Chain | undefined): void => {
    if (!chain?.score.gt(toBeat())) return;
    witness = worseWitness(witness, witnessOf(defender, instanceOfChain(chain)));
    tree.floor = toBeat();
  };

  let probeAt = FIRST_PROBES_AT;
  while (tree.canGrow() && tree.solvedCases < mostCases && !budget.expired()) {
    tree.grow(budget);
    take(tree.worst);
    if (tree.solvedCases < probeAt) continue;
    const casesEach = probeAt / profiles.length;
    profiles.forEach((profile, machine) =>
      take(probe(contest, { machine, profile, target: toBeat(), mostCases: casesEach, budget }).chain),
    );
    onProgress?.({ witness, tree });
    probeAt *= 2;
  }
  return { witness, tree };
}
