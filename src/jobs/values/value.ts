import { InputError } from '../../core/errors';
import { tooManyDigits } from '../../core/limits';
import type { Rational } from '../../core/numbers/rational';
import { parseDuration, type Duration } from './duration';
import { LONGEST_VALUE, parseQuotient, type DecimalMark } from './number';

export interface Value {
  size: Rational;
  form: 'number' | Duration['form'];
}

const FULL_WIDTH = /[＋-：]/g;
const FAILED = /^(?:[+-]?(?:nan|inf|infinity)$|#(?:DIV\/0!|N\/A|NAME\?|NULL!|NUM!|REF!|VALUE!))/i;
const MISSING = /^(?:|[-–—]+|#?n\/?a|<na>|na[nt]|null|none|\\N)$/i;

/** A size in any of the ways that files write one; undefined for other text. */
export function parseValue(text: string, mark: DecimalMark): Value | undefined {
  if (text.length > LONGEST_VALUE) {
    if (/[^\d.,]/.test(text)) return undefined;
    throw tooManyDigits();
  }
  // An apostrophe in front keeps a spreadsheet from taking 3/2 for a date.
  text = text.replace(/^'/, '').replace(FULL_WIDTH, (character) => character.normalize('NFKC'));
  const size = parseQuotient(text, mark);
  if (size) return { size, form: 'number' };
  const duration = parseDuration(text, mark);
  return duration && { size: duration.seconds, form: duration.form };
}

/** Whether the text is a number or a duration under either decimal mark, if only one that is out of range. */
export function isValue(text: string): boolean {
  if (!/[\d０-９]/.test(text)) return false;
  if (/^\d+(?:[.,]\d+)?$/.test(text)) return true;
  try {
    return (parseValue(text, '.') ?? parseValue(text, ',')) !== undefined;
  } catch (error) {
    if (error instanceof InputError) return true;
    throw error;
  }
}

/** What a program or a spreadsheet leaves where a computation failed. It is a bad size, never a title or a comment. */
export function isFailure(text: string): boolean {
  return FAILED.test(text);
}

/** How tables say that there is no value. */
export function isMissing(text: string): boolean {
  return MISSING.test(text);
}
