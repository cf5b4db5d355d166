// The plainest shapes. A shape is declared once, and gives a type, a check of stored data, and a JSON Schema.
import * as v from 'valibot';
import { LIMITS } from '../core/limits';

/** Floats that should agree may differ by this much, relative to their size. */
export const SLACK = 1e-9;

/** The description goes into the JSON Schema, which is the reference for the format. */
export function described<Shape extends v.GenericSchema>(
  description: string,
  shape: Shape,
): v.SchemaWithPipe<readonly [Shape, v.DescriptionAction<v.InferOutput<Shape>, string>]> {
  return v.pipe(shape, v.description(description));
}

export function wholeNumber(least: number, most: number): v.GenericSchema<number> {
  const what = `a whole number from ${least} to ${most}`;
  return v.pipe(v.number(what), v.integer(what), v.minValue(least, what), v.maxValue(most, what));
}

function numberUpTo(most: number, what: string): v.GenericSchema<number> {
  return v.pipe(v.number(what), v.minValue(0, what), v.maxValue(most, what));
}

export const Text = v.string('text');
export const Flag = v.boolean('true or false');
export const Float = numberUpTo(Number.MAX_VALUE, 'a number of at least 0');
export const Share = numberUpTo(1 + SLACK, 'a number from 0 to 1');
export const Count = wholeNumber(0, Number.MAX_SAFE_INTEGER);
export const JobCount = wholeNumber(0, LIMITS.jobs);
export const Rank = wholeNumber(1, LIMITS.jobs);
export const MachineNumber = wholeNumber(1, LIMITS.machines);
