// A file's own s and p. Formulas belong to cells; a file takes the forms that name one number.
import { a, b } from '../core/bounds/cover';
import { InputError } from '../core/errors';
import { formatRational, ONE, type Rational } from '../core/numbers/rational';
import { flag, lineOf, quote, type FileReading } from './reading';
import { textAt } from './text';
import type { FileSetting, FileSettingName, Span } from './types';
import { LONGEST_VALUE, parseQuotient } from './values/number';

const FORMS = {
  s: 'a decimal, a fraction or a corner of the bound: 1.3, 13/10, b(2)',
  p: 'a decimal, a fraction, inf or none',
};

/** Records where a setting is declared. Undefined, after a flag, if it was declared before. */
export function claimSetting(reading: FileReading, name: FileSettingName, whole: Span): FileSetting | undefined {
  const earlier = reading.settings[name];
  if (earlier) {
    const message = `${name} is already set on line ${lineOf(reading, earlier)}. Keep one of the two.`;
    flag(reading, whole, 'repeated-setting', message);
    return undefined;
  }
  reading.settings[name] = { ...whole };
  return reading.settings[name];
}

export function declareSetting(reading: FileReading, name: 's' | 'p', value: Span, whole: Span): void {
  const setting = claimSetting(reading, name, whole);
  if (!setting) return;
  const written = textAt(reading.text, value);
  if (name === 'p' && /^(?:none|null|inf|infinity|∞)$/i.test(written)) {
    reading.p = /^n/i.test(written) ? undefined : 'inf';
    setting.formula = reading.p ?? 'none';
    return;
  }
  const number = parseSetting(written);
  const shown = quote(reading, value);
  const span = written === '' ? whole : value;
  if (!number) return flag(reading, span, `bad-${name}`, `${shown} is not a value for ${name}. Write ${FORMS[name]}.`);
  if (number.lt(ONE)) {
    const reason = name === 's' ? 'M2 is the faster machine' : 'below 1 there is no norm';
    return flag(reading, span, `bad-${name}`, `${name} is ${shown}, but must be at least 1: ${reason}.`);
  }
  if (written.includes(',')) reading.notes.push(`The comma in ${name} = ${shown} was read as a decimal mark.`);
  reading[name] = number;
  setting.formula = formatRational(number);
}

export function parseSetting(written: string): Rational | undefined {
  if (written.length > LONGEST_VALUE) return undefined;
  const corner = /^([ab])\s*\(\s*([1-9]\d{0,100})\s*\)$/i.exec(written);
  if (corner) return (corner[1].toLowerCase() === 'a' ? a : b)(BigInt(corner[2]));
  try {
    // `p = 1,000` could be one or a thousand.
    return /^[1-9]\d{0,2},\d{3}$/.test(written) ? undefined : parseQuotient(written.replace(',', '.'), '.');
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
