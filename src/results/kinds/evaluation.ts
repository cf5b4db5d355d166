import * as v from 'valibot';
import { Common } from '../common';
import { BestRatio, INSTANCE_FIELDS, JobRow, RuleSummary, Schedule, Verdict } from '../parts';
import { FiniteQuantity, Quantity, Range } from '../quantity';
import { described, Flag, JobCount, Text } from '../shape';

const Jobs = described(
  'Rows by rank: the first ones, or those asked for. Fewer than jobCount if cut.',
  v.array(JobRow),
);

export type Estimate = v.InferOutput<typeof Estimate>;
const Estimate = v.object({
  source: described('Such as "Lemma 3.2 (1)".', Text),
  condition: described('Such as "p₁ ≥ (p₂ + p₃)/s".', v.nullable(Text)),
  applies: described('Whether the condition holds here.', Flag),
  claim: described('Such as "OPT ≥ (p₂ + p₃)/s".', Text),
  actual: described("The claim's left side.", Range),
  estimate: described("The claim's right side.", Quantity),
});

export type EvaluationResult = v.InferOutput<typeof EvaluationResult>;
export const EvaluationResult = v.object({
  kind: v.literal('evaluation'),
  ...Common.entries,
  ...INSTANCE_FIELDS,
  rule: RuleSummary,
  schedule: Schedule,
  loads: described('M1 first. Only the first ones where a result on many machines is cut.', v.array(FiniteQuantity)),
  value: FiniteQuantity,
  ratio: Range,
  verdict: Verdict,
  computedBound: described("Where bound is null: the rule's own worst case on this many jobs.", v.nullable(Range)),
  bestRatio: BestRatio,
  jobs: Jobs,
  estimates: described('Lemmas 3.2 and 3.3 here. Empty unless Procedure(k) covers, with k ≥ 1.', v.array(Estimate)),
});

export type AssignmentResult = v.InferOutput<typeof AssignmentResult>;
export const AssignmentResult = v.object({
  kind: described('evaluate on names alone.', v.literal('assignment')),
  ...Common.entries,
  jobCount: JobCount,
  rule: RuleSummary,
  jobs: Jobs,
  guarantee: described("The rule's worst case on this many jobs, whatever their sizes.", Range),
});
