// The JSON Schema of a saved result, made from the shapes that the reader uses.
import { toJsonSchema, type JsonSchema } from '@valibot/to-json-schema';
import * as v from 'valibot';
import { Common } from '../src/results/common';
import { JobRow, MachineSchedule, RuleSummary, Schedule } from '../src/results/parts';
import { FiniteQuantity, Quantity, Range } from '../src/results/quantity';
import { RESULT_SHAPES } from '../src/results/types';

type Shapes = Record<string, v.GenericSchema>;

function prefixed(prefix: string, shapes: Shapes): Shapes {
  return Object.fromEntries(Object.entries(shapes).map(([name, shape]) => [`${prefix}-${name}`, shape]));
}

export function resultSchema(): JsonSchema {
  const parts = { Quantity, FiniteQuantity, Range, RuleSummary, MachineSchedule, Schedule, JobRow };
  const definitions = { ...parts, ...prefixed('field', Common.entries), ...prefixed('kind', RESULT_SHAPES) };
  const anyResult = v.pipe(v.union(Object.values(RESULT_SHAPES)), v.title('A result of Ordinal Scheduling'));
  // A `check` relates several fields, which JSON Schema cannot express.
  return toJsonSchema(anyResult, { definitions, ignoreActions: ['check'] });
}
