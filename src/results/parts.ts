// The pieces that several kinds of result share. Results are stored in notebooks: no field ever changes meaning.
import * as v from 'valibot';
import { parsePattern } from '../core/model/pattern-text';
import { FiniteQuantity, FractionText, Quantity, Range } from './quantity';
import { described, Flag, Float, JobCount, MachineNumber, Rank, Share, Text } from './shape';

export const RESULT_MIME = 'application/vnd.ordinal.result+json';

function isPattern(text: string): boolean {
  try {
    parsePattern(text);
    return true;
  } catch {
    return false;
  }
}

export const PatternText = v.pipe(Text, v.check(isPattern, 'should be a pattern such as "211(21)"'));

export type RuleSummary = v.InferOutput<typeof RuleSummary>;
export const RuleSummary = v.object({
  name: described('As it is written in a cell: qom, procedure(3), lpt.', Text),
  title: described('What it is here: Procedure(2), Largest job first.', Text),
  pattern: described('Null for a rule that sees sizes. It ends in … if it is too long to save.', v.nullable(Text)),
  guarantee: described(
    'A ratio that this rule is proven never to exceed, on any number of jobs. It need not be tight.',
    v.optional(FiniteQuantity),
  ),
});

export type Segment = v.InferOutput<typeof Segment>;
export const Segment = described(
  'One job, or a run of jobs too thin to draw apart, in the order that the machine takes them.',
  v.object({
    rank: described('The rank of its first job.', Rank),
    count: Rank,
    share: described("Its part of the machine's work.", Share),
    name: described('For a single job with a name.', v.optional(Text)),
    size: described('For a single job: its exact size, or ≈ and a rounded one where that is long.', v.optional(Text)),
  }),
);

export type MachineSchedule = v.InferOutput<typeof MachineSchedule>;
export const MachineSchedule = v.object({
  load: FiniteQuantity,
  extent: described(
    'A float to draw with: the load over the time that the slowest machine would need for all the jobs.',
    Share,
  ),
  jobCount: JobCount,
  segments: described('Empty where the schedule has an overview.', v.array(Segment)),
});

export type NumberedMachine = v.InferOutput<typeof NumberedMachine>;
const NumberedMachine = v.object({ machine: MachineNumber, speed: FiniteQuantity, ...MachineSchedule.entries });

export type Overview = v.InferOutput<typeof Overview>;
const Overview = v.object({
  extents: described(
    "The machines' extents in rising order. Past 200 machines, or if cut: some, evenly spaced, with the first and the last.",
    v.pipe(v.array(Share), v.minLength(2, 'a list of 2 or more')),
  ),
  deciding: described(
    'The machines that decide the value, the most decisive first: the least loaded under cover, else the most loaded.',
    v.array(NumberedMachine),
  ),
});

export type Schedule = v.InferOutput<typeof Schedule>;
export const Schedule = v.object({
  machines: described(
    'M1 first. Only the first ones where a result on many machines is cut.',
    v.array(MachineSchedule),
  ),
  value: FiniteQuantity,
  overview: described('Present past 24 machines, and where a comparison of many rules is cut.', v.optional(Overview)),
});

export type JobRow = v.InferOutput<typeof JobRow>;
export const JobRow = v.object({
  rank: Rank,
  position: described('Its place in the order given.', Rank),
  name: v.nullable(Text),
  size: described(
    'Null for names alone, and a float for a rounded size.',
    v.nullable(v.union([FractionText, Float], 'an exact number such as "39/23"')),
  ),
  machine: described('1 for M1.', MachineNumber),
  optimalMachine: described('Null for names alone.', v.nullable(MachineNumber)),
});

export type Verdict = v.InferOutput<typeof Verdict>;
export const Verdict = described(
  "optimal: the rule's schedule is as good as the optimum. within, meets, exceeds: against bound, or else against " +
    "computedBound. no-bound: there is neither. undecided: the ratio's range allows more than one verdict.",
  v.picklist(['optimal', 'within', 'meets', 'exceeds', 'no-bound', 'undecided']),
);

/** The fields of a result about one list of jobs. */
export const INSTANCE_FIELDS = {
  jobCount: JobCount,
  total: described('The sum of the sizes.', FiniteQuantity),
  optimum: Range,
  proven: described('Whether optimalSchedule is proven optimal. If not, it is the best found.', Flag),
  optimalSchedule: described('Null in the first picture of a long search.', v.nullable(Schedule)),
};

/** The fields of a result about all lists of jobs. */
export const SEARCH_FIELDS = {
  n: described('At most this many jobs; null for any number.', v.nullable(JobCount)),
  numerical: described('Whether the ratio comes from a floating-point search, and so is no proof.', Flag),
};

export const BestRatio = described(
  'The tight bound as best computes it, where the literature has none. Null where it has one, or none was computed.',
  v.optional(v.nullable(Range)),
);

export const BoundQuantity = v.pipe(
  Quantity,
  v.check(({ approx }) => approx !== null, 'is out of range'),
);
