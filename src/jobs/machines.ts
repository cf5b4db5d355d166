// The machines of a file. Those that it declares are in force; a count that it only states waits for `m = file`.
import { excerpt } from '../core/errors';
import { LIMITS } from '../core/limits';
import { formatRational, type Rational } from '../core/numbers/rational';
import { amount } from './notes';
import { flag, quote, type FileReading } from './reading';
import { claimSetting, parseSetting } from './settings';
import { textAt } from './text';
import type { Span } from './types';

/** A speed, and perhaps how many machines have it: `1.5`, `1 x 3`. */
const SPEED = /([^\s,;x×"[\]]+)(?:\s*[x×]\s*(\d+)(?![^\s,;"[\]]))?|[x×]/gi;

/** For a count in a header, as benchmark files have one. */
export function stateMachines(reading: FileReading, count: number): void {
  reading.statedMachines = count;
  if (count === 2) return;
  const use = countFault(count) ? `, but ${countFault(count)}` : ', which m = file (or --m file) selects';
  reading.notes.push(`The file is meant for ${amount(count, 'machine')}${use}.`);
}

export function declareCount(reading: FileReading, value: Span, whole: Span): void {
  const setting = claimSetting(reading, 'm', whole);
  if (!setting) return;
  const written = textAt(reading.text, value);
  const place = written === '' ? whole : value;
  if (!/^\d+(?:\.0+)?$/.test(written)) {
    const message = `${quote(reading, value)} is not a value for m. Write a whole number, as in m = 4.`;
    return flag(reading, place, 'bad-m', message);
  }
  const count = Number(written);
  const fault = countFault(count);
  if (fault) return flag(reading, place, 'bad-m', `m is ${quote(reading, value)}, but ${fault}.`);
  setting.formula = `${count}`;
  delete reading.settings.speeds?.formula;
  reading.m = count;
  reading.speeds = undefined;
  reading.statedMachines = count;
}

/** `value` is a list such as `1, 1.5`, `1 x 2, 3` or JSON's `[1, "3/2"]`. */
export function declareSpeeds(reading: FileReading, value: Span, whole: Span): void {
  const setting = claimSetting(reading, 'speeds', whole);
  if (!setting || /^(?:none|null)$/i.test(textAt(reading.text, value))) return;
  const speeds: Rational[] = [];
  const terms: string[] = [];
  const written = textAt(reading.text, value);
  const refuse = (message: string): void => flag(reading, written === '' ? whole : value, 'bad-speeds', message);
  if (hasDecimalComma(written)) {
    return refuse(`A comma in ${quote(reading, value)} could be a decimal mark. Write speeds as in 1, 1.5, 2.`);
  }
  for (const [term, number = '', repeats = '1'] of written.replace(/\s*\/\s*/g, '/').matchAll(SPEED)) {
    const speed = parseSetting(number);
    if (!speed) return refuse(`"${excerpt(term)}" is not a speed. Write decimals or fractions, as in 1 x 2, 1.5, 7/3.`);
    if (speed.lte(0)) return refuse(`A speed is "${excerpt(number)}", but each must be above 0.`);
    const copies = Math.min(Number(repeats), LIMITS.machines + 1);
    for (let copy = 0; copy < copies; copy++) speeds.push(speed);
    if (speeds.length > LIMITS.machines) return refuse(`There are too many speeds: ${countFault(speeds.length)}.`);
    if (copies > 0) terms.push(copies === 1 ? formatRational(speed) : `${formatRational(speed)} x ${copies}`);
  }
  const fault = countFault(speeds.length);
  if (fault) return refuse(`The file gives ${amount(speeds.length, 'speed')}, but ${fault}.`);
  setting.formula = terms.join(', ');
  delete reading.settings.m?.formula;
  reading.m = undefined;
  reading.speeds = speeds;
  reading.statedMachines = speeds.length;
}

/** In `1,5 2` and `1; 1,5` something else parts the speeds, so the comma does not. JSON's commas always do. */
function hasDecimalComma(list: string): boolean {
  return !list.startsWith('[') && /\d,\d/.test(list) && /;|\d,?\s+\d/.test(list);
}

/** Completes "…, but". Undefined for a count that can be scheduled. */
function countFault(count: number): string | undefined {
  if (count < 2) return 'a schedule needs at least two machines';
  return count > LIMITS.machines ? `the limit is ${amount(LIMITS.machines, 'machine')}` : undefined;
}
