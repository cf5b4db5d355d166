import * as v from 'valibot';
import { SavedLimit, SavedUpperProof } from '../certificates';
import { Common } from '../common';
import { RuleSummary, Schedule, SEARCH_FIELDS, Verdict } from '../parts';
import { Brief, FiniteQuantity, Quantity, Range } from '../quantity';
import { described, JobCount, Text } from '../shape';

const WitnessGroup = v.object({
  size: FiniteQuantity,
  count: JobCount,
  offline: described('How many of these jobs each machine has offline.', v.optional(v.array(JobCount))),
});

export type WorstResult = v.InferOutput<typeof WorstResult>;
export const WorstResult = v.object({
  kind: v.literal('worst'),
  ...Common.entries,
  ...SEARCH_FIELDS,
  rule: RuleSummary,
  ratio: described("The rule's competitive ratio.", Range),
  verdict: Verdict,
  witness: described('A worst instance, largest first.', v.array(WitnessGroup)),
  witnessRatio: described('Less than ratio.low only where that is a limit, or takes over 5 million jobs.', Quantity),
  schedule: described("The rule's schedule of the witness.", Schedule),
  optimalSchedule: described('The offline schedule of the witness.', Schedule),
  growth: described(
    'The ratio on up to n jobs, at values of n where it rises, up to searchedTo.',
    v.array(v.object({ n: JobCount, ratio: Brief })),
  ),
  searchedTo: JobCount,
  wholePattern: described('Present where rule.pattern is shortened, unless it was cut.', v.optional(Text)),
  limitProof: described(
    'The proof of a ratio.low that the witness does not reach. Otherwise null.',
    v.optional(v.nullable(SavedLimit)),
  ),
  upperProof: SavedUpperProof,
});
