// The spans that a format found become exact sizes.
import { InputError } from '../../core/errors';
import type { Sizes } from '../../core/model/sizes';
import { flag, mistake, quote, type FileReading } from '../reading';
import { spanAt } from '../spans';
import { textAt } from '../text';
import type { Span } from '../types';
import type { Notation } from './decimal-mark';
import { scale, type Decimals } from './scale';
import { scanClock, scanDecimal } from './scan';
import { isValue, parseValue, type Value } from './value';

/** The first size of each form. `grouped` is a number with its thousands set apart. */
type Examples = Partial<Record<Value['form'] | 'grouped', Span>>;

export function readSizes(reading: FileReading, notation: Notation): Sizes {
  const { text } = reading;
  const { starts, ends, count } = reading.sizes;
  const mark = notation.mark.charCodeAt(0);
  const decimals: Decimals = {
    mantissas: new Float64Array(count),
    exponents: new Int16Array(count),
    wide: [],
    divisors: [],
  };
  const examples: Examples = {};
  for (let job = 0; job < count; job++) {
    if (scanDecimal(text, starts[job], ends[job], mark, decimals, job)) {
      if (!examples.number && (decimals.mantissas[job] > 0 || decimals.wide[job])) {
        examples.number = spanAt(reading.sizes, job);
      }
      continue;
    }
    const span = spanAt(reading.sizes, job);
    if (scanClock(text, span.start, span.end, decimals, job)) {
      examples.clock ??= span;
      continue;
    }
    const value = checkedValue(reading, span, notation);
    if (!value) continue;
    if (decimals.wide.length === 0) decimals.wide = new Array<bigint>(count);
    if (decimals.divisors.length === 0) decimals.divisors = new Array<bigint>(count);
    decimals.wide[job] = value.size.n;
    decimals.divisors[job] = value.size.d;
    examples[value.form] ??= span;
    if (!examples.grouped && isGrouped(textAt(text, span), notation)) examples.grouped = span;
  }
  noteNotation(reading, notation, examples);
  noteDurations(reading, examples);
  return scale(decimals);
}

function checkedValue(reading: FileReading, span: Span, { mark, evidence }: Notation): Value | undefined {
  const written = textAt(reading.text, span);
  const shown = (): string => quote(reading, span);
  let value: Value | undefined;
  try {
    value = parseValue(written, mark);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return void flag(reading, span, error.code, error.message);
  }
  if (value && value.size.s > 0n) return value;
  if (value) {
    flag(reading, span, 'negative-size', `The size ${shown()} is negative. A size is at least 0.`);
  } else if (evidence && isValue(written)) {
    const name = mark === '.' ? 'point' : 'comma';
    const message = `${shown()} does not fit the decimal ${name} that ${evidence}. Write all sizes alike.`;
    flag(reading, span, 'mixed-decimal-marks', message);
  } else {
    const message = `${shown()} is not a size. Write a number or a duration: 12.5, 1/3, 1:30:00, 90 s.`;
    flag(reading, span, 'bad-size', message);
  }
  return undefined;
}

function isGrouped(written: string, { mark }: Notation): boolean {
  return (mark === '.' ? /\d[,'’_\s]\d{3}/ : /\d[.'’_\s]\d{3}/).test(written);
}

function noteNotation(reading: FileReading, { mark, evidence }: Notation, { grouped }: Examples): void {
  if (mark === ',') reading.notes.push(`The decimal mark is a comma, as ${evidence}.`);
  if (!grouped) return;
  const reason = mark === '.' && evidence ? `, as ${evidence}` : '';
  reading.notes.push(`Digits are grouped in thousands in sizes such as ${quote(reading, grouped)}${reason}.`);
}

function noteDurations(reading: FileReading, examples: Examples): void {
  const { number, clock, seconds, units, 'short-clock': short } = examples;
  const other = seconds ?? units ?? number;
  if (short && !clock && other) {
    const message = `${quote(reading, short)} could be minutes or hours beside ${quote(reading, other)}. Write it with hours, minutes and seconds, as in 0:01:30.`;
    throw mistake(reading, short, 'ambiguous-duration', message);
  }
  if (number && units) {
    const message = `${quote(reading, number)} has no unit, while ${quote(reading, units)} has one. Give every size its unit, or none.`;
    throw mistake(reading, number, 'ambiguous-duration', message);
  }
  if (short) {
    const reason = clock
      ? `as ${quote(reading, clock)} suggests`
      : 'which gives sizes in seconds. If it is hours and minutes, the sizes are in minutes, and no ratio changes';
    reading.notes.push(`${quote(reading, short)} was read as minutes and seconds, ${reason}.`);
  }
  if (!(clock ?? seconds ?? units)) return;
  const bare = number ? `, and so are bare numbers such as ${quote(reading, number)}` : '';
  reading.notes.push(`Durations are counted in seconds${bare}.`);
}
