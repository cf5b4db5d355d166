// A search's answer as the fields of a saved result that the checker reads.
import type { LimitInstance, OfflineCase } from '../../core/adversary/certificates';
import type { BestRule, ProofRow, Question, WorstCase } from '../../core/adversary/types';
import { finiteExponent } from '../../core/model/objective';
import { formatPattern } from '../../core/model/pattern-text';
import { formatRational, ONE } from '../../core/numbers/rational';
import { compareReals } from '../../core/numbers/real';
import type { SavedCase, SavedLimit, SavedStep } from '../certificates';
import { toQuantity, toRange } from '../quantity';
import type { BestResult, SavedProofRow, WorstResult } from '../types';
import { savedInstance } from './save-instance';
import { savedSteps } from './save-steps';

type Asked = Pick<Question<never>, 'objective' | 'machines' | 'n'>;

type WorstFields = Pick<WorstResult, 'n' | 'ratio' | 'witness' | 'witnessRatio' | 'limitProof' | 'upperProof'>;
type BestFields = Pick<BestResult, 'n' | 'ratio' | 'rule' | 'proof' | 'proofRowCount' | 'lowerProof' | 'upperProof'>;

export function savedWorstCase(found: WorstCase, asked: Asked): WorstFields {
  return {
    n: asked.n ?? null,
    ratio: toRange(found.ratio),
    witness: found.witness.map(({ size, count, offline }) => ({ size: toQuantity(size), count, offline })),
    witnessRatio: toQuantity(found.witnessRatio),
    limitProof: found.limit ? savedLimit(found.limit) : null,
    upperProof: savedUpperProof(found, asked),
  };
}

export function savedBestRule(found: BestRule, asked: Asked): BestFields {
  return {
    n: asked.n ?? null,
    ratio: toRange(found.ratio),
    rule: formatPattern(found.rule),
    proof: found.proof.map(savedProofRow),
    proofRowCount: found.proof.length,
    lowerProof: savedLowerProof(found, asked),
    upperProof: savedUpperProof(found, asked),
  };
}

export function savedProofRow({ prefix, instance, ratio }: ProofRow): SavedProofRow {
  return { prefix, ...savedInstance(instance, 2), ratio: toQuantity(ratio) };
}

function savedLimit({ groups, dust }: LimitInstance): SavedLimit {
  return { ...savedInstance(groups, dust.length), dust: dust.map(formatRational) };
}

function savedLowerProof({ ratio, lowerProof }: BestRule, { objective, machines }: Asked): SavedStep[] | null {
  if (!lowerProof) return null;
  return compareReals(ratio.low, ONE) === 0 ? [] : savedSteps(lowerProof, objective, machines);
}

function savedUpperProof(found: WorstCase | BestRule, { objective, machines, n }: Asked): SavedCase[][] | null {
  const exponent = finiteExponent(objective);
  if (exponent?.gt(1)) return null;
  const optimumIsZero = (n ?? Infinity) < (objective.name === 'cover' ? machines.speeds.length : 1);
  // The checker settles these by itself.
  if (exponent || optimumIsZero || found.ratio.high === Infinity) return [];
  return found.upperProof?.map(savedCases) ?? null;
}

/** Depth first, and in each split the case `atMost` first. */
export function savedCases(root: OfflineCase): SavedCase[] {
  const saved: SavedCase[] = [];
  const waiting = [root];
  while (waiting.length > 0) {
    const next = waiting.pop()!;
    if ('weights' in next) {
      saved.push({ weights: next.weights.map(formatRational).join(', ') });
    } else {
      saved.push({ machines: next.machines.map((machine) => machine + 1), rank: next.rank, count: next.count });
      waiting.push(next.more, next.atMost);
    }
  }
  return saved;
}
