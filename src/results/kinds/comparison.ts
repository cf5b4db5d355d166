import * as v from 'valibot';
import { Common } from '../common';
import { BestRatio, INSTANCE_FIELDS, RuleSummary, Schedule, Verdict } from '../parts';
import { Range } from '../quantity';

export type ComparisonResult = v.InferOutput<typeof ComparisonResult>;
export const ComparisonResult = v.object({
  kind: v.literal('comparison'),
  ...Common.entries,
  ...INSTANCE_FIELDS,
  entries: v.array(v.object({ rule: RuleSummary, schedule: Schedule, ratio: Range, verdict: Verdict })),
  bestRatio: BestRatio,
});
