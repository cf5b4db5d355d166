// Every kind of result. Results are stored in notebooks: no field ever changes meaning.
import type * as v from 'valibot';
import { BestResult } from './kinds/best';
import { BoundResult } from './kinds/bound';
import { ComparisonResult } from './kinds/comparison';
import { AssignmentResult, EvaluationResult } from './kinds/evaluation';
import { FormulaResult } from './kinds/formula';
import { SampleResult } from './kinds/sample';
import { SweepResult } from './kinds/sweep';
import { ValueResult } from './kinds/value';
import { WorstResult } from './kinds/worst';

export type * from './kinds/best';
export type * from './kinds/bound';
export type * from './kinds/comparison';
export type * from './kinds/evaluation';
export type * from './kinds/formula';
export type * from './kinds/sample';
export type * from './kinds/sweep';
export type * from './kinds/value';
export type * from './kinds/worst';

export const RESULT_SHAPES = {
  evaluation: EvaluationResult,
  assignment: AssignmentResult,
  bound: BoundResult,
  comparison: ComparisonResult,
  worst: WorstResult,
  best: BestResult,
  sweep: SweepResult,
  sample: SampleResult,
  value: ValueResult,
  formula: FormulaResult,
};

export type Result = v.InferOutput<(typeof RESULT_SHAPES)[keyof typeof RESULT_SHAPES]>;
