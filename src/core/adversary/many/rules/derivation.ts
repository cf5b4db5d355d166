// From a refutation to the proof of a lower bound, with only the steps that its ends need.
import { min, type Rational } from '../../../numbers/rational';
import type { Attack, CountBound, LowerProof } from '../../certificates';
import { instanceOfChain } from '../chain';
import type { Sign } from '../contest';
import type { Blow, HarmCap, Reason, Refutation, CapStep } from './reason';
import { scoreOf } from './weapon';

/** A `LowerProof` in the search's own terms. */
export interface Derivation {
  steps: CapStep[];
  end:
    | { kind: 'impossible'; rank: number }
    | { kind: 'attack'; blow: Blow }
    | { kind: 'split'; cap: HarmCap; holds: Derivation; fails: Derivation };
}

/** The steps of one branch, as they are gathered. `split` is the bit of the split that opens it, or 0 at the root. */
interface Branch {
  split: bigint;
  reasons: Reason[];
}

/** Each step that a contradiction rests on goes into the outermost branch in which it holds. */
export function derivationOf(refutation: Refutation): Derivation {
  const seen = new Set<Reason>();
  const gather = (clash: Reason, path: Branch[]): void => {
    const pending = [clash];
    for (let reason = pending.pop(); reason; reason = pending.pop()) {
      if (seen.has(reason)) continue;
      seen.add(reason);
      pending.push(...reason.parents);
      const { splits } = reason;
      if (reason.step) path.findLast(({ split }) => split <= splits)!.reasons.push(reason);
    }
  };

  const endOf = (node: Refutation, path: Branch[]): Derivation['end'] => {
    if (node.kind === 'split') {
      const split = 1n << BigInt(node.depth);
      return {
        kind: 'split',
        cap: node.cap,
        holds: branchOf(node.holds, split, path),
        fails: branchOf(node.fails, split, path),
      };
    }
    gather(node.reason, path);
    return node.kind === 'attack' ? { kind: 'attack', blow: node.blow } : { kind: 'impossible', rank: node.rank };
  };

  const branchOf = (node: Refutation, split: bigint, above: Branch[]): Derivation => {
    const reasons: Reason[] = [];
    const end = endOf(node, [...above, { split, reasons }]);
    reasons.sort((a, b) => a.level - b.level || a.step!.cap.rank - b.step!.cap.rank);
    return { steps: reasons.map((reason) => reason.step!), end };
  };
  return branchOf(refutation, 0n, []);
}

function blowsOf({ steps, end }: Derivation): Blow[] {
  const blows = steps.map((step) => step.blow);
  if (end.kind === 'split') return [...blows, ...blowsOf(end.holds), ...blowsOf(end.fails)];
  return end.kind === 'attack' ? [...blows, end.blow] : blows;
}

/** Every rule scores at least this. */
export function scoreProven(derivation: Derivation): Rational {
  return blowsOf(derivation)
    .map(({ weapon, harms }) => scoreOf(weapon, harms))
    .reduce(min);
}

export function lowerProofOf({ steps, end }: Derivation, sign: Sign): LowerProof {
  const attackOf = ({ weapon }: Blow): Attack => ({
    machine: weapon.chain.machine,
    instance: instanceOfChain(weapon.chain).jobs,
  });
  const boundOf = ({ machine, rank, harm }: HarmCap): CountBound => ({
    machine,
    rank,
    side: sign > 0 ? 'most' : 'least',
    count: Math.abs(harm),
  });
  const proofSteps = steps.map(({ cap, blow }) => ({ bound: boundOf(cap), attack: attackOf(blow) }));
  switch (end.kind) {
    case 'impossible':
      return { steps: proofSteps, end };
    case 'attack':
      return { steps: proofSteps, end: { kind: 'attack', attack: attackOf(end.blow) } };
    case 'split': {
      const holds = lowerProofOf(end.holds, sign);
      const fails = lowerProofOf(end.fails, sign);
      return { steps: proofSteps, end: { kind: 'split', bound: boundOf(end.cap), holds, fails } };
    }
  }
}
