// One type for each kind of result. Results are stored in notebooks: no field ever changes meaning.
import type { Common, JobRow, RuleSummary, Schedule, Verdict } from './parts';
import type { Brief, Quantity, Range } from './quantity';

export interface EvaluationResult extends Common {
  kind: 'evaluation';
  jobCount: number;
  total: Quantity;
  loads: Quantity[];
  value: Quantity;
  optimum: Range;
  ratio: Range;
  /** Whether `optimalSchedule` is proven optimal. If not, it is the best found. */
  proven: boolean;
  verdict: Verdict;
  /** Where the literature has no bound: the rule's own worst case on this many jobs. The verdict then uses it. */
  computedBound: Range | null;
  rule: RuleSummary;
  schedule: Schedule;
  /** Null in the first picture of a long search. */
  optimalSchedule: Schedule | null;
  /** Rows by rank: the first ones, or those asked for. Fewer than `jobCount` where cut. */
  jobs: JobRow[];
  /** Lemmas 3.2 and 3.3 on this instance; empty unless covering with Procedure(k), k ≥ 1. */
  estimates: Estimate[];
}

export interface Estimate {
  /** Such as "Lemma 3.2 (1)". */
  source: string;
  /** Such as "p₁ ≥ (p₂ + p₃)/s"; null where there is none. */
  condition: string | null;
  /** Whether the condition holds here. */
  applies: boolean;
  /** Such as "OPT ≥ (p₂ + p₃)/s". */
  claim: string;
  /** The claim's left side, and its right side. */
  actual: Range;
  estimate: Quantity;
}

/** `evaluate` on names alone. */
export interface AssignmentResult extends Common {
  kind: 'assignment';
  jobCount: number;
  rule: RuleSummary;
  jobs: JobRow[];
  /** The rule's computed worst case on this many jobs, whatever their sizes. */
  guarantee: Range;
}

export interface BoundResult extends Common {
  kind: 'bound';
  /** The rule that has this ratio; null where there is no bound. */
  rule: RuleSummary | null;
}

export interface ComparisonResult extends Common {
  kind: 'comparison';
  jobCount: number;
  total: Quantity;
  optimum: Range;
  proven: boolean;
  optimalSchedule: Schedule | null;
  entries: { rule: RuleSummary; schedule: Schedule; ratio: Range; verdict: Verdict }[];
}

export interface WorstResult extends Common {
  kind: 'worst';
  /** At most this many jobs; null for any number. */
  n: number | null;
  ratio: Range;
  /** True for an l_p norm: the ratio comes from a floating-point search and is no proof. */
  numerical: boolean;
  /** The rule's competitive ratio against the tight bound. */
  verdict: Verdict;
  rule: RuleSummary;
  witness: { size: Quantity; count: number }[];
  /** Less than `ratio.low` only where that is a limit, or takes more than 5 million jobs to reach. */
  witnessRatio: Quantity;
  schedule: Schedule;
  optimalSchedule: Schedule;
  /** The ratio on up to n jobs, where it rises, up to `searchedTo`: at every rise to n = 200, then at some. */
  growth: { n: number; ratio: Brief }[];
  searchedTo: number;
}

export interface SavedProofRow {
  /** The partial assignment, one machine digit a rank: `2112`. */
  prefix: string;
  /** The adversary's instance, largest first, as a cell would declare it: `15 x 3, 8 x 3`. `x 1` is left out. */
  jobs: string;
  /** The offline schedule: each machine's jobs, written likewise; '' for none. */
  offline: string[];
  ratio: Quantity;
}

export interface BestResult extends Common {
  kind: 'best';
  n: number | null;
  /** `low` holds for every rule, by the proof; `high` holds for `rule`. */
  ratio: Range;
  numerical: boolean;
  rule: string;
  /** Fewer rows than `proofRowCount` where cut; a submission with `whole` gets them all. */
  proof: SavedProofRow[];
  proofRowCount: number;
}

/** One value, an unclosed low and high, or null where the point is not computed or does not exist. */
export type SweepValue = Brief | [Brief, Brief] | null;

/** The common fields hold the cell's own s and p, and no bound. */
export interface SweepResult extends Common {
  kind: 'sweep';
  over: 's' | 'p';
  of: 'evaluate' | 'bound' | 'worst' | 'best';
  n: number | null;
  numerical: boolean;
  /** Exact and rising. Fewer than `pointCount` where thinned to fit. */
  points: string[];
  /** `values[i]` is the ratio at `points[i]`. */
  series: { label: string; ordinal: boolean; values: SweepValue[] }[];
  pointCount: number;
  pointsDone: number;
}

/** Statistics are floats over the finite ratios; an unproven trial counts with the low end of its range. */
export interface SampleSeries {
  rule: RuleSummary;
  mean: number | null;
  quantiles: { share: number; ratio: number }[];
  /** Counts over equal bins from `histogramRange[0]` to `histogramRange[1]`. */
  histogram: number[];
  /** `seed` makes the generator give this trial's true sizes. */
  worst: { trial: number; seed: number; ratio: Range } | null;
  /** Trials whose ratio is ∞, and trials proven to be above the tight bound. */
  infinite: number;
  aboveBound: number;
}

export interface SampleResult extends Common {
  kind: 'sample';
  jobCount: number;
  trials: number;
  trialsDone: number;
  /** Trials whose optimum was not proven within the budget. */
  unproven: number;
  noise: Quantity;
  keepOrder: boolean;
  histogramRange: [number, number];
  series: SampleSeries[];
}

export type Result =
  | EvaluationResult
  | AssignmentResult
  | BoundResult
  | ComparisonResult
  | WorstResult
  | BestResult
  | SweepResult
  | SampleResult;
