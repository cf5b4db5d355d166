// The JSON Schema of a saved result, made from the shapes that the reader uses.
import { toJsonSchema, type JsonSchema } from '@valibot/to-json-schema';
import * as v from 'valibot';
import { JobRow, MachineSchedule, RuleSummary, Schedule } from '../src/results/parts';
import { Quantity, Range } from '../src/results/quantity';
import { RESULT_SHAPES } from '../src/results/types';

export function resultSchema(): JsonSchema {
  const definitions = { Quantity, Range, RuleSummary, MachineSchedule, Schedule, JobRow, ...RESULT_SHAPES };
  const anyResult = v.pipe(v.union(Object.values(RESULT_SHAPES)), v.title('A result of Ordinal Scheduling'));
  // A `check` relates several fields, which JSON Schema cannot express.
  return toJsonSchema(anyResult, { definitions, ignoreActions: ['check'] });
}
