import { rational, ZERO, type Rational } from '../../core/numbers/rational';
import { parseNumber, type DecimalMark } from './number';

export interface Duration {
  seconds: Rational;
  /** `short-clock` is `1:30`, which could be minutes or hours. `seconds` is `90 s`, `units` any other unit. */
  form: 'clock' | 'short-clock' | 'seconds' | 'units';
}

const UNITS: [spellings: string, seconds: Rational][] = [
  ['d|days?|tage|jours?', rational(86_400)],
  ['h|hrs?|hours?|std\\.|stunden?|heures?|horas?', rational(3600)],
  ['m|mins?|minute[sn]?|minutos?', rational(60)],
  ['s|secs?|seconde?s?|sek|sekunden?|segundos?', rational(1)],
  ['ms|msecs?|millis|milliseconds?', rational(1, 1000)],
  ['[uµμ]s|usecs?|microseconds?', rational(1, 1_000_000)],
  ['ns|nanoseconds?', rational(1, 1_000_000_000)],
];
const SECONDS = 3;
const UNIT = new RegExp(`^(?:${UNITS.map(([spellings]) => `(${spellings})`).join('|')})\\.?$`, 'i');
/** Slurm's `1-02:03:04`, Python's `1 day, 2:03:04`, and `2:03:04`. */
const CLOCK = /^(?:(\d+)(?:-|\s*days?,?\s+))?(\d+):([0-5]\d):([0-5]\d(?:[.,]\d+)?)$/i;
const SHORT_CLOCK = /^(\d+):([0-5]\d(?:[.,]\d+)?)$/;

/** The unit's place in `UNITS`, or −1. A lone capital M is as likely a million as a minute. */
function unitIndex(word: string): number {
  const match = word === 'M' ? null : UNIT.exec(word);
  return match ? match.indexOf(match.slice(1).find(Boolean) ?? '', 1) - 1 : -1;
}

export function isUnit(word: string): boolean {
  return unitIndex(word) >= 0;
}

/** `1:30:00`, `1:30`, `90 s`, `1h 30m` or ISO 8601's `PT1H30M`; undefined for other text. */
export function parseDuration(text: string, mark: DecimalMark): Duration | undefined {
  if (text.includes(':')) return parseClock(text);
  const iso = /^P(\d+D)?(?:T(\d.*))?$/.exec(text);
  return parseUnits(iso ? `${iso[1] ?? ''}${iso[2] ?? ''}`.toLowerCase() : text, mark);
}

function parseClock(text: string): Duration | undefined {
  const long = CLOCK.exec(text);
  const parts = (long ?? SHORT_CLOCK.exec(text))?.slice(1);
  if (!parts) return undefined;
  const units = UNITS.slice(SECONDS + 1 - parts.length);
  const seconds = parts.reduce(
    (sum, part = '0', index) => sum.add((parseNumber(part.replace(',', '.'), '.') ?? ZERO).mul(units[index][1])),
    ZERO,
  );
  // Nobody writes fractions of a minute after hours, so `1:30.5` is minutes and seconds.
  return { seconds, form: long || /[.,]/.test(text) ? 'clock' : 'short-clock' };
}

/** Units must fall from left to right: `5s 3s` is two values, not one. */
function parseUnits(text: string, mark: DecimalMark): Duration | undefined {
  const term = /([\d.,'’\s]+(?:e[+-]?\d+)?\s*)([a-zµμ]+\.?)/iy;
  const units: number[] = [];
  let seconds = ZERO;
  while (term.lastIndex < text.length) {
    const match = term.exec(text);
    if (!match) return undefined;
    const count = parseNumber(match[1].trim(), mark);
    const unit = unitIndex(match[2]);
    if (!count || unit <= (units.at(-1) ?? -1)) return undefined;
    units.push(unit);
    seconds = seconds.add(count.mul(UNITS[unit][1]));
  }
  if (units.length === 0) return undefined;
  return { seconds, form: units.every((unit) => unit === SECONDS) ? 'seconds' : 'units' };
}
