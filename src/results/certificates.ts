// The saved certificates of `worst` and `best`. docs/certificates.md says what each proves.
import * as v from 'valibot';
import { countJobs } from './job-groups';
import { ExactText, FractionText } from './quantity';
import { Count, described, MachineNumber, Text } from './shape';

const JobsText = v.pipe(
  Text,
  v.check((text) => !Number.isNaN(countJobs(text)), 'should be jobs such as "15 x 3, 8"'),
);

const SCHEDULED_JOBS = {
  jobs: described('The instance, largest first, as a cell would declare it: 15 x 3, 8.', JobsText),
  offline: described("Each machine's jobs offline, written likewise.", v.array(JobsText)),
};

export type SavedCase = v.InferOutput<typeof SavedCase>;
export const SavedCase = v.union(
  [
    v.object({ weights: described('One for each machine: 1/2, 2/3. Empty where the case is.', Text) }),
    described(
      'Offline, each of these machines has at most count of the first rank jobs, or the first of them has more.',
      v.object({ machines: v.array(MachineNumber), rank: Count, count: Count }),
    ),
  ],
  'weights or a split',
);

export const SavedUpperProof = described(
  'The proof of ratio.high: for each machine, a tree of cases listed depth first. Empty where no cases are needed. ' +
    'Null where there is no proof, or it was cut.',
  v.optional(v.nullable(v.array(v.array(SavedCase)))),
);

export type SavedLimit = v.InferOutput<typeof SavedLimit>;
export const SavedLimit = v.object({
  ...SCHEDULED_JOBS,
  dust: described("Each machine's offline work in ever finer jobs, which follow the others.", v.array(FractionText)),
});

export type SavedBound = v.InferOutput<typeof SavedBound>;
export const SavedBound = described(
  'The rule gives machine at most, or at least, count of the first rank jobs.',
  v.object({ machine: MachineNumber, rank: Count, side: v.picklist(['most', 'least']), count: Count }),
);

export type SavedAttack = v.InferOutput<typeof SavedAttack>;
const SavedAttack = v.object({
  ...SCHEDULED_JOBS,
  machine: MachineNumber,
  held: described('The rule gives machine at least the work of these jobs; under cover, at most.', JobsText),
  ratio: described('What that load gives against the offline schedule.', ExactText),
});

export type SavedStep = v.InferOutput<typeof SavedStep>;
export const SavedStep = v.variant('kind', [
  v.object({ kind: v.literal('bound'), bound: SavedBound, attack: SavedAttack }),
  v.object({ kind: v.literal('split'), bound: SavedBound }),
  v.object({ kind: v.literal('attack'), attack: SavedAttack }),
  v.object({ kind: v.literal('impossible') }),
]);
