// The whole attack on a rule: probes for bad instances, and the exact tree of cases that bounds them all.
import type { Budget } from '../../budget';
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

function worseByChain(defender: Defender, known: Witness, chain: Chain | undefined): Witness {
  if (!chain?.score.gt(scoreAtRatio(defender.contest, known.ratio))) return known;
  return worseWitness(known, witnessOf(defender, instanceOfChain(chain)));
}

/** The worst instance that a probe of each machine finds, or else `known`. */
export function probeRule(defender: Defender, known: Witness, casesEach: number, budget: Budget): Witness {
  const { contest, profiles } = defender;
  let witness = known;
  for (const [machine, profile] of profiles.entries()) {
    if (budget.expired()) break;
    const target = scoreAtRatio(contest, witness.ratio);
    witness = worseByChain(
      defender,
      witness,
      probe(contest, { machine, profile, target, mostCases: casesEach, budget }),
    );
  }
  return witness;
}

export function attackRule(defender: Defender, known: Witness, options: AttackOptions): Attacked {
  const { budget, mostCases = Infinity, onProgress } = options;
  const { contest, profiles } = defender;
  const tree = new CaseTree(contest, profiles, scoreAtRatio(contest, known.ratio));
  let witness = known;
  let probeAt = FIRST_PROBES_AT;
  // On many machines the first probes are seconds away, and a Stop before them must leave a range too.
  onProgress?.({ witness, tree });
  while (tree.canGrow() && tree.solvedCases < mostCases && !budget.expired()) {
    tree.grow(budget);
    witness = worseByChain(defender, witness, tree.worst);
    if (tree.solvedCases >= probeAt) {
      witness = probeRule(defender, witness, probeAt / profiles.length, budget);
      onProgress?.({ witness, tree });
      probeAt *= 2;
    }
    tree.floor = scoreAtRatio(contest, witness.ratio);
  }
  return { witness, tree };
}
