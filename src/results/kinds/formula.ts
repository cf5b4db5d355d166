// docs/formulas.md says what each part of a formula proves.
import * as v from 'valibot';
import { SavedBound, SavedCase } from '../certificates';
import { Common } from '../common';
import { Quantity } from '../quantity';
import { Count, described, Flag, Float, MachineNumber, Text } from '../shape';

const LONGEST_NUMBER = 50_000;

function textLike(form: RegExp, what: string): v.GenericSchema<string> {
  return v.pipe(v.string(what), v.maxLength(LONGEST_NUMBER, what), v.regex(form, what));
}

const CornerText = textLike(
  /^(\d+|\(?(-?\d+[+-])?(\d+\*)?sqrt\(\d+\)\)?)(\/\d+)?$/,
  'a number such as "(1+sqrt(5))/2"',
);

export type FormulaPoint = v.InferOutput<typeof FormulaPoint>;
const FormulaPoint = v.object({ exact: CornerText, approx: Float });

const Coefficients = described(
  'Whole numbers, the constant first.',
  v.pipe(v.array(textLike(/^-?\d+$/, 'a whole number as text')), v.minLength(1), v.maxLength(4)),
);

export type SavedQuotient = v.InferOutput<typeof SavedQuotient>;
const SavedQuotient = v.object({ numerator: Coefficients, denominator: Coefficients });

const ENDS = { from: FormulaPoint, to: FormulaPoint };
export type OpenEnds = v.InferOutput<typeof OpenEnds>;
const OpenEnds = described(
  'The ends that are left out, where the rule in force has another pattern. Absent if both are included.',
  v.optional(v.picklist(['from', 'to', 'both'])),
);

export type SavedLinearAttack = v.InferOutput<typeof SavedLinearAttack>;
const SavedLinearAttack = v.object({
  machine: described('The machine whose load under the rule gives the ratio.', MachineNumber),
  jobs: described('Largest first, as a cell would declare them: (2s + 1)/3 x 2, 1/2.', Text),
  offline: described("For each size, every machine's number of those jobs offline: 0+2, 1+0.", Text),
  dust: described("Each machine's offline work in ever finer jobs, which follow the others.", v.optional(Text)),
});

export type SavedLinearStep = v.InferOutput<typeof SavedLinearStep>;
const SavedLinearStep = v.variant('kind', [
  v.object({ kind: v.literal('bound'), bound: SavedBound, attack: SavedLinearAttack }),
  v.object({ kind: v.literal('split'), bound: SavedBound }),
  v.object({ kind: v.literal('attack'), attack: SavedLinearAttack }),
  v.object({ kind: v.literal('impossible') }),
]);

const UP_TO = {
  upTo: described('Where this part ends, and the next begins. Absent on the last.', v.optional(CornerText)),
};

export type SavedLowerPart = v.InferOutput<typeof SavedLowerPart>;
const SavedLowerPart = v.union([
  v.object({ ...UP_TO, rows: v.array(v.object({ prefix: Text, ...SavedLinearAttack.entries })) }),
  v.object({ ...UP_TO, steps: v.array(SavedLinearStep) }),
]);

export type IntervalProof = v.InferOutput<typeof IntervalProof>;
const IntervalProof = v.object({
  witnesses: described(
    'Instances on which the rule has the low end.',
    v.array(v.object({ ...UP_TO, ...SavedLinearAttack.entries })),
  ),
  lower: described('That no rule beats the low end.', v.array(SavedLowerPart)),
  upper: described(
    'That the rule keeps the high end: a tree of cases for each machine. A gap has one entry for each of its rules.',
    v.array(v.object({ ...UP_TO, cases: v.array(v.array(SavedCase)) })),
  ),
});
const PROOF = { proof: described('Absent where it was cut.', v.optional(IntervalProof)) };

export type SavedPiece = v.InferOutput<typeof SavedPiece>;
const SavedPiece = v.object({
  ...ENDS,
  open: OpenEnds,
  numerator: Coefficients,
  denominator: described('["0"] for the ratio ∞.', Coefficients),
  rule: described('A pattern that has just this ratio all through the piece.', Text),
  instance: described("The jobs of the proof's witnesses. Empty where the ratio is 1.", Text),
  ...PROOF,
});

export type SavedGap = v.InferOutput<typeof SavedGap>;
const SavedGap = v.object({
  ...ENDS,
  low: Quantity,
  high: Quantity,
  rules: described('They have at most the high end. Those of the rule in force bracket it.', v.array(Text)),
  ...PROOF,
});

export type SavedFamilyLine = v.InferOutput<typeof SavedFamilyLine>;
const SavedFamilyLine = v.object({
  numerator: described(
    'The constant, and the factor of s. Each is a polynomial in k.',
    v.tuple([Coefficients, Coefficients]),
  ),
  denominator: v.tuple([Coefficients, Coefficients]),
  open: OpenEnds,
  cornerName: described('A letter for the end at which the next piece follows.', textLike(/^[a-z]$/, 'a letter')),
  corner: described('That end, in k. Null where it is just where the two formulas meet.', v.nullable(SavedQuotient)),
});

export type SavedFamily = v.InferOutput<typeof SavedFamily>;
const SavedFamily = v.object({
  ...ENDS,
  pieceCount: described('The pieces between the ends. They take the lines in turn, and k rises after the last.', Count),
  falls: described('Whether s falls as k rises, so that the first piece is at the end `to`.', Flag),
  firstK: Count,
  lines: v.pipe(v.array(SavedFamilyLine), v.minLength(1)),
  limit: described('Where the pieces pile up if the pattern goes on, which is a conjecture.', v.nullable(FormulaPoint)),
});

export type SavedExcess = v.InferOutput<typeof SavedExcess>;
const SavedExcess = v.object({ ...ENDS, ...SavedQuotient.entries });

export type FormulaResult = v.InferOutput<typeof FormulaResult>;
export const FormulaResult = v.object({
  kind: v.literal('formula'),
  ...Common.entries,
  of: v.picklist(['best', 'worst']),
  n: described('Null for any number of jobs.', v.nullable(Count)),
  ...ENDS,
  speedsInS: described(
    'Such as "1" and "(s + 1)/2". The field speeds has them at the start of the range.',
    v.array(Text),
  ),
  rule: described(
    'The rule in force, with its pattern if that is the same at every s. Null for the best rule.',
    v.nullable(v.object({ name: Text, pattern: v.nullable(Text) })),
  ),
  pieces: described('In rising order. With the gaps, they cover the range.', v.array(SavedPiece)),
  pieceCount: described('More than are listed where the thinnest were cut.', Count),
  provenLength: described('The total length of the pieces, approximately.', Float),
  gaps: described('A gap includes just those ends that no piece includes.', v.array(SavedGap)),
  families: v.array(SavedFamily),
  excesses: described(
    "By how much the rule's ratio is above c(s), between the ends, on the intervals of Theorem 2.1 to k = 20.",
    v.array(SavedExcess),
  ),
});
