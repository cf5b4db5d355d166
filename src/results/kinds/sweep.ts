import * as v from 'valibot';
import { Common } from '../common';
import { SEARCH_FIELDS } from '../parts';
import { Brief, isAtMost, SignedFractionText } from '../quantity';
import { Count, described, Flag, Text } from '../shape';

export type SweepValue = v.InferOutput<typeof SweepValue>;
const SweepValue = described(
  'One value, the low and high of an open range, or null where the point is not computed or has no value.',
  v.nullable(v.union([Brief, v.strictTuple([Brief, Brief])], 'a ratio or a pair of ratios')),
);

function rises(points: string[]): boolean {
  return points.every((point, at) => at === 0 || isAtMost(points[at - 1], point));
}

function isName(text: string): boolean {
  return /^[\p{L}_][\p{L}\p{M}\d_]*$/u.test(text);
}

export type SweepResult = v.InferOutput<typeof SweepFields>;
const SweepFields = v.object({
  kind: described("The common fields hold the cell's own machines and p, and no bound.", v.literal('sweep')),
  ...Common.entries,
  ...SEARCH_FIELDS,
  over: described(
    's, p, m, or the name of a variable. Over a variable, the common fields hold the machines and p of one point.',
    v.pipe(Text, v.check(isName, 'should be s, p, m or the name of a variable')),
  ),
  varying: described(
    'The settings that follow what is swept, and n if that does. Their entries in settings give the formulas. ' +
      'Over s only m and p are listed, and over p only m, s and speeds.',
    v.optional(v.array(Text)),
  ),
  of: v.picklist(['evaluate', 'bound', 'worst', 'best']),
  points: described(
    'Rising, and at least 1 unless over is a variable. An irrational point is given as it was rounded. Fewer than pointCount if cut.',
    v.pipe(v.array(SignedFractionText), v.check(rises, 'should rise')),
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
