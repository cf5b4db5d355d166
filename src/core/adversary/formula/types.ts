import type { Pattern } from '../../model/pattern';
import type { Rational } from '../../numbers/rational';
import type { Real } from '../../numbers/real';
import type { UpperProof } from '../certificates';
import type { ListedStep } from '../list-steps';
import type { Interval, ProofPart } from './interval';
import type { Polynomial } from './polynomial';
import type { Quotient } from './quotient';
import type { RuleChoice } from './rule-choice';
import type { LinearSpeeds } from './speeds';

export interface FormulaQuestion {
  objective: 'cover' | 'makespan';
  /** All are above 0 on the whole range. */
  speeds: LinearSpeeds;
  from: Rational;
  to: Rational;
  /** At most this many jobs, and at least 1; any number when undefined. */
  n: number | undefined;
  /** The rule whose ratio is asked for; undefined asks for the best rule's. */
  rule: RuleChoice | undefined;
  mostPieces: number;
  /** The time for each search. */
  seconds: number;
  /** Hears of the start, and of each search. `soFar` gives what is proven by then. */
  onProgress?: (soFar: () => Formula) => void;
}

/**
 * An instance whose sizes are linear in s, aimed at one machine. Its offline schedule has the value 1, or a better one.
 * Sizes and dust are to be divided by `divisor`.
 */
export interface LinearAttack {
  machine: number;
  groups: { size: Polynomial; offline: number[] }[];
  /** Each machine's offline work in ever finer jobs; undefined where there is none. */
  dust: Polynomial[] | undefined;
  divisor: bigint;
}

/** That no rule does better: the rows or the steps of `best`, with attacks of another kind. */
export type AgainstAllRules<AnyAttack> =
  { rows: { prefix: string; attack: AnyAttack }[] } | { steps: ListedStep<AnyAttack>[] };

/** An interval of which each end may be left out. */
export interface Domain extends Interval {
  includesFrom: boolean;
  includesTo: boolean;
}

/** Each list covers the whole interval, or is empty where its bound is 1 or ∞ and so needs no proof. */
export interface Certificates {
  /** The rule has at least the low end on these instances. */
  witnesses: ProofPart<LinearAttack>[];
  /** So has every rule. Empty where one rule is asked about. */
  lowerProofs: ProofPart<AgainstAllRules<LinearAttack>>[];
  upperProofs: ProofPart<UpperProof>[];
}

export interface Piece extends Domain, Certificates {
  ratio: Quotient;
  rule: Pattern;
}

/** What lies between pieces. The ratio is from `low` to `high` all through it. */
export interface Gap extends Domain, Omit<Certificates, 'upperProofs'> {
  low: Real;
  high: Real;
  /** The rules that have at most `high`. If the rule in force changes in the gap, it stays between them. */
  bounding: { rule: Pattern; upperProof: UpperProof | undefined }[];
}

export interface Formula {
  /** In rising order, as are the gaps. Together they cover the range. */
  pieces: Piece[];
  gaps: Gap[];
  /** False while the searches go on. */
  isOver: boolean;
  /** Whether more pieces were there to be found, past `mostPieces`. */
  reachedLimit: boolean;
  /** Whether the time for all the searches together ended first. */
  ranOutOfTime: boolean;
}
