// The two-machine searches take M1 for the slower machine. Where it is the faster, the two change places.
import { patternOf, renameMachines, type Pattern } from '../model/pattern';
import type { Instance, LimitInstance, OfflineCase, UpperProof } from './certificates';
import type { BestRule, ProofRow, WorstCase } from './types';

export function mirrorPattern(pattern: Pattern): Pattern {
  return renameMachines(pattern, [1, 0]);
}

function mirrorInstance(instance: Instance): Instance {
  return instance.map((group) => ({ ...group, offline: group.offline.toReversed() }));
}

function mirrorLimit({ groups, dust }: LimitInstance): LimitInstance {
  return {
    groups: groups.map(({ size, offline }) => ({ size, offline: offline.toReversed() })),
    dust: dust.toReversed(),
  };
}

function mirrorCase(offlineCase: OfflineCase): OfflineCase {
  if ('weights' in offlineCase) return { weights: offlineCase.weights.toReversed() };
  return {
    ...offlineCase,
    machines: offlineCase.machines.map((machine) => 1 - machine),
    atMost: mirrorCase(offlineCase.atMost),
    more: mirrorCase(offlineCase.more),
  };
}

function mirrorUpperProof(proof: UpperProof | undefined): UpperProof | undefined {
  return proof?.map(mirrorCase).reverse();
}

function mirrorRow({ prefix, instance, ratio }: ProofRow): ProofRow {
  return { prefix: mirrorPattern(patternOf(prefix, '')).prefix, instance: mirrorInstance(instance), ratio };
}

export function mirrorWorstCase(worst: WorstCase): WorstCase {
  return {
    ...worst,
    witness: mirrorInstance(worst.witness),
    limit: worst.limit && mirrorLimit(worst.limit),
    upperProof: mirrorUpperProof(worst.upperProof),
  };
}

export function mirrorBestRule(best: BestRule): BestRule {
  return {
    ratio: best.ratio,
    rule: mirrorPattern(best.rule),
    proof: best.proof.map(mirrorRow),
    upperProof: mirrorUpperProof(best.upperProof),
  };
}
