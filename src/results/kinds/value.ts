import * as v from 'valibot';
import { Common } from '../common';
import { SignedFractionText } from '../quantity';
import { described, Text } from '../shape';

export type ValueResult = v.InferOutput<typeof ValueResult>;
export const ValueResult = v.object({
  kind: described('A formula alone on a line. Its objective, machines and p say nothing about it.', v.literal('value')),
  ...Common.entries,
  formula: described('As the user wrote it, shortened.', Text),
  value: described(
    'Like any quantity, but it may be negative.',
    v.object({ exact: v.nullable(SignedFractionText), approx: v.nullable(v.number('a number')) }),
  ),
  decimal: described('Present where value.exact is null: its first 30 digits.', v.optional(Text)),
});
