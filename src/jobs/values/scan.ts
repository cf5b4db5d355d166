// The quick ways to read a size. Whatever they turn down goes to `parseValue`, which reads all that they do.
import { POWERS, type Decimals } from './scale';

/** Longer text, or a larger exponent, is left to the exact parser, which knows the limit on digits. */
const LONGEST = 64;
const EXPONENT = /^[eE][+-]?[0-2]?\d\d?$/;

/**
 * Stores `12`, `0.5` or `1.5e-3` as job `job`, without making a string or a BigInt of it unless its digits pass 2^53.
 * False for any other text. `mark` is the decimal mark's character code.
 */
export function scanDecimal(
  text: string,
  start: number,
  end: number,
  mark: number,
  into: Decimals,
  job: number,
): boolean {
  if (end - start > LONGEST) return false;
  // The digits so far are mantissa × 10^zeros. Trailing zeros stay out, so that `1.500000000000000000` is narrow.
  let mantissa = 0;
  let zeros = 0;
  let point = -1;
  let last = start;
  let at = start;
  for (; at < end; at++) {
    const code = text.charCodeAt(at);
    if (code === 48) zeros++;
    else if (code > 48 && code <= 57) {
      if (mantissa !== 0) mantissa *= zeros + 1 < POWERS.length ? POWERS[zeros + 1] : Infinity;
      mantissa += code - 48;
      zeros = 0;
      last = at;
    } else if (code === mark && point < 0) point = at;
    else break;
  }
  if (at - start === (point < 0 ? 0 : 1)) return false;
  let exponent = point < 0 ? zeros : zeros - (at - point - 1);
  if (at < end) {
    if (!EXPONENT.test(text.slice(at, end))) return false;
    exponent += Number(text.slice(at + 1, end));
  }
  into.exponents[job] = mantissa === 0 ? 0 : exponent;
  if (mantissa <= Number.MAX_SAFE_INTEGER) into.mantissas[job] = mantissa;
  else {
    const split = point >= 0 && point < last;
    const digits = split ? text.slice(start, point) + text.slice(point + 1, last + 1) : text.slice(start, last + 1);
    if (into.wide.length === 0) into.wide = new Array<bigint>(into.mantissas.length);
    into.wide[job] = BigInt(digits);
  }
  return true;
}

/** Stores `1:30:00` as job `job`, in seconds. False for any other text. */
export function scanClock(text: string, start: number, end: number, into: Decimals, job: number): boolean {
  const clock = /^(\d{1,9}):([0-5]\d):([0-5]\d)$/.exec(text.slice(start, end));
  if (clock) into.mantissas[job] = 3600 * Number(clock[1]) + 60 * Number(clock[2]) + Number(clock[3]);
  return clock !== null;
}
