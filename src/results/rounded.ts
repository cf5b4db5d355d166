// Irrational inputs are rounded, and a result says which.
import * as v from 'valibot';
import { described, Text } from './shape';

export type RoundedNumber = v.InferOutput<typeof RoundedNumber>;
export const RoundedNumber = v.object({
  formula: described('As the user wrote it, shortened: sqrt(2).', Text),
  decimal: described('The 30 digits that stood in for it. Null where it took several values.', v.nullable(Text)),
});

interface Annotated {
  version: number;
  notes: string[];
  rounded?: RoundedNumber[];
}

const MOST_SAVED = 20;
const MOST_NAMED = 3;

/** Adds to the result's list of rounded numbers, and keeps its note on them in step. */
export function withRoundedNumbers<Result extends Annotated>(result: Result, numbers: RoundedNumber[]): Result {
  if (numbers.length === 0) return result;
  const rounded = mergeRoundedNumbers(result.rounded ?? [], numbers);
  const outdated = result.rounded && roundingNote(result.rounded);
  const notes = [roundingNote(rounded), ...result.notes.filter((note) => note !== outdated)];
  return { ...result, version: 2, rounded, notes };
}

export function mergeRoundedNumbers(known: RoundedNumber[], more: RoundedNumber[]): RoundedNumber[] {
  const decimals = new Map<string, string | null>();
  for (const { formula, decimal } of [...known, ...more]) {
    const varies = decimals.has(formula) && decimals.get(formula) !== decimal;
    decimals.set(formula, varies ? null : decimal);
  }
  return [...decimals].slice(0, MOST_SAVED).map(([formula, decimal]) => ({ formula, decimal }));
}

function roundingNote(numbers: RoundedNumber[]): string {
  const named = numbers
    .slice(0, MOST_NAMED)
    .map(({ formula, decimal }) => (decimal ? `${formula} ≈ ${decimal}` : formula));
  const others = numbers.length > MOST_NAMED ? '; and others' : '';
  const subject = numbers.length > 1 || !numbers[0].decimal ? 'numbers' : 'number';
  return `Rounded to 30 digits: ${named.join('; ')}${others}. What depends on that is marked ≈, and any verdict holds for the rounded ${subject} only.`;
}
