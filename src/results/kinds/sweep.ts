import * as v from 'valibot';
import { Common } from '../common';
import { SEARCH_FIELDS } from '../parts';
import { Brief, FractionText, isAtMost } from '../quantity';
import { Count, described, Flag, Text } from '../shape';

export type SweepValue = v.InferOutput<typeof SweepValue>;
const SweepValue = described(
  'One value, the low and high of an open range, or null where the point is not computed or has no value.',
  v.nullable(v.union([Brief, v.strictTuple([Brief, Brief])], 'a ratio or a pair of ratios')),
);

function risesFromOne(points: string[]): boolean {
  return points.every((point, at) => isAtMost(points[at - 1] ?? '1', point));
}

export type SweepResult = v.InferOutput<typeof SweepFields>;
const SweepFields = v.object({
  kind: described("The common fields hold the cell's own machines and p, and no bound.", v.literal('sweep')),
  ...Common.entries,
  ...SEARCH_FIELDS,
  over: v.picklist(['s', 'p', 'm']),
  of: v.picklist(['evaluate', 'bound', 'worst', 'best']),
  points: described(
    'Exact and rising. Fewer than pointCount if cut.',
    v.pipe(v.array(FractionText), v.check(risesFromOne, 'should rise from 1 or more')),
  ),
  series: described(
    'values[i] is the ratio at points[i].',
    v.array(v.object({ label: Text, ordinal: Flag, values: v.array(SweepValue) })),
  ),
  pointCount: Count,
  pointsDone: Count,
});

function hasEveryValue({ series, points }: SweepResult): boolean {
  return series.every(({ values }) => values.length === points.length);
}

export const SweepResult = v.pipe(SweepFields, v.check(hasEveryValue, 'has a series without one value for each point'));
