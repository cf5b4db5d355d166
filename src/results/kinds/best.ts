import * as v from 'valibot';
import { SavedStep, SavedUpperProof } from '../certificates';
import { Common } from '../common';
import { countJobs } from '../job-groups';
import { PatternText, SEARCH_FIELDS } from '../parts';
import { Quantity, Range } from '../quantity';
import { Count, described, Text } from '../shape';

function jobsMatch({ prefix, jobs, offline }: SavedProofRow): boolean {
  const count = countJobs(jobs);
  return count <= prefix.length && count === countJobs(offline[0]) + countJobs(offline[1]);
}

export type SavedProofRow = v.InferOutput<typeof RowFields>;
const RowFields = v.object({
  prefix: described('A partial assignment, one machine a rank.', v.pipe(Text, v.regex(/^[12]*$/, 'machine digits'))),
  jobs: described('The instance, largest first, as a cell would declare it: 15 x 3, 8.', Text),
  offline: described("Each machine's jobs offline.", v.pipe(v.array(Text), v.length(2, 'a list of 2'))),
  ratio: Quantity,
});
const SavedProofRow = v.pipe(RowFields, v.check(jobsMatch, 'has jobs that do not match its assignments'));

export type BestResult = v.InferOutput<typeof BestResult>;
export const BestResult = v.object({
  kind: v.literal('best'),
  ...Common.entries,
  ...SEARCH_FIELDS,
  ratio: described('low holds for every ordinal rule, and high for rule.', Range),
  rule: PatternText,
  proof: described('The proof of ratio.low on two machines. Fewer than proofRowCount if cut.', v.array(SavedProofRow)),
  proofRowCount: Count,
  lowerProof: described(
    'The proof of ratio.low on more machines. Null on two, and where it was cut.',
    v.optional(v.nullable(v.array(SavedStep))),
  ),
  upperProof: SavedUpperProof,
});
