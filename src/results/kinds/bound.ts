import * as v from 'valibot';
import { Common } from '../common';
import { BestRatio, RuleSummary } from '../parts';
import { described } from '../shape';

export type BoundResult = v.InferOutput<typeof BoundResult>;
export const BoundResult = v.object({
  kind: v.literal('bound'),
  ...Common.entries,
  rule: described(
    'The rule that reaches bound. Without a tight bound: the default rule if it has a guarantee, or else null.',
    v.nullable(RuleSummary),
  ),
  bestRatio: BestRatio,
});
