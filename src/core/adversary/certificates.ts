// What a search hands over so that its answer can be checked without it. Machines count from 0, and ranks from 1.
import type { Rational } from '../numbers/rational';
import type { CountBound } from '../proof/counts';

export type { CountBound };

/** Jobs of one size, with the number of them that the offline schedule puts on each machine. */
export interface InstanceGroup {
  size: Rational;
  count: number;
  offline: number[];
}

/** An adversary's instance with its offline schedule, largest size first. No size and no count is 0. */
export type Instance = InstanceGroup[];

/**
 * An instance that cannot be laid out: jobs in any number, largest first, and then dust. Dust is work in ever finer
 * jobs, of which a rule gives each machine the share that it has of the period. Both lists go by offline machine.
 */
export interface LimitInstance {
  groups: { size: Rational; offline: (number | bigint)[] }[];
  dust: Rational[];
}

/** That a rule's ratio is at most some value: for each machine, cases that cover every offline schedule. */
export type UpperProof = OfflineCase[];

export type OfflineCase = WeightedCase | OfflineSplit;

/**
 * Weights y ≥ 0, one for each machine. Let the rule give x(k) of the first k jobs to the machine in question, and let
 * c count them on each machine offline. At every critical rank k, each c that this case allows has y·c ≥ x(k) for the
 * makespan, or y·c ≤ x(k) for covering. So that machine's work is at most, or at least, OPT times y·speeds.
 *
 * For the makespan, the critical ranks are those that the rule gives to the machine. For covering, they are the ranks
 * just before those, and n. A split's `atMost` limits c at its rank and all earlier ones, and its `more` at its rank and
 * all later ones. A case that allows no c at some rank is empty, and may have any weights.
 */
export interface WeightedCase {
  weights: Rational[];
}

/**
 * Offline, either each of `machines` has at most `count` of the first `rank` jobs, or the first of them has more.
 * Several machines go together only where they have one speed, and the splits above leave them the same limits.
 */
export interface OfflineSplit {
  machines: number[];
  rank: number;
  count: number;
  atMost: OfflineCase;
  more: OfflineCase;
}

/** On `instance`, every rule that is still allowed has at least the claimed ratio, by its load on `machine`. */
export interface Attack {
  machine: number;
  instance: Instance;
}

/** A rule that beats the claim must keep `bound`, since `attack` defeats one that does not. */
export interface ProofStep {
  bound: CountBound;
  attack: Attack;
}

/**
 * That no rule beats some ratio. The proof keeps a least and a most for each machine's count of the first k jobs, and
 * after each new fact tightens them all: a count rises by 0 or 1 from rank to rank, and the counts at rank k sum to k.
 * At the start, machines of one speed are named in the order of their first jobs, so the j-th has none of the first j − 1.
 */
export interface LowerProof {
  steps: ProofStep[];
  /** `impossible`: no counts are left at that rank. */
  end:
    | { kind: 'impossible'; rank: number }
    | { kind: 'attack'; attack: Attack }
    | { kind: 'split'; bound: CountBound; holds: LowerProof; fails: LowerProof };
}
