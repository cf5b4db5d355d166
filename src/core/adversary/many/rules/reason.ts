// Why a bound on a rule's counts holds. Reasons point back to those that they rest on, so that a contradiction leads to
// just the steps that it needs.
import type { Weapon } from './weapon';

/** The harm of `machine` at `rank` is at most `harm`. */
export interface HarmCap {
  machine: number;
  rank: number;
  harm: number;
}

/** `weapon` scores above the target on a rule that has at least these harms at its ranks. */
export interface Blow {
  weapon: Weapon;
  harms: number[];
}

/** A rule that broke `cap` would meet `blow`. */
export interface CapStep {
  cap: HarmCap;
  blow: Blow;
}

export interface Reason {
  parents: Reason[];
  /** One bit for each split, by its depth, on whose branch this rests. */
  splits: bigint;
  /** The length of the longest line of steps that ends here. */
  level: number;
  step?: CapStep;
}

/** What holds for every rule from the start. */
export const GIVEN: Reason = { parents: [], splits: 0n, level: 0, step: undefined };

export function assumedAt(depth: number): Reason {
  return { parents: [], splits: 1n << BigInt(depth), level: 0, step: undefined };
}

export function following(parents: Reason[], step?: CapStep): Reason {
  let splits = 0n;
  let level = 0;
  for (const parent of parents) {
    if (parent.splits !== 0n) splits |= parent.splits;
    level = Math.max(level, parent.level);
  }
  return { parents, splits, level: step ? level + 1 : level, step };
}

/** That no rule is left. `splits` is as in a `Reason`, and leaves out the splits inside the refutation. */
export type Refutation = { splits: bigint } & (
  | { kind: 'impossible'; rank: number; reason: Reason }
  | { kind: 'attack'; blow: Blow; reason: Reason }
  | { kind: 'split'; depth: number; cap: HarmCap; holds: Refutation; fails: Refutation }
);
