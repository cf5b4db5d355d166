// What the pieces of a stored result must be, for every view to draw them in good time.
import { LIMITS } from '../core/limits';
import { quotientToNumber } from '../core/numbers/rational';
import { parsePattern } from '../core/model/pattern-text';
import type { Common, JobRow, MachineSchedule, RuleSummary, Schedule, Segment, SettingInForce } from './parts';
import type { Brief, Quantity, Range } from './quantity';
import { between, listOf, oneOf, optional, orNull, pairOf, record, such, text, where, whole } from './read-shape';
import type { Fields, Shape } from './read-shape';

/** Room for a ratio of two sums over the longest common denominator. */
const LONGEST_EXACT = 6 * LIMITS.denominatorDigits;
/** Floats that should agree may differ by this much, relative to their size. */
const SLACK = 1e-9;

function isFraction(value: unknown): value is string {
  return typeof value === 'string' && value.length <= LONGEST_EXACT && /^\d+(\/[1-9]\d*)?$/.test(value);
}

function isPattern(value: unknown): boolean {
  try {
    return typeof value === 'string' && Boolean(parsePattern(value));
  } catch {
    return false;
  }
}

function termsOf(fraction: string): [bigint, bigint] {
  const [top, bottom = '1'] = fraction.split('/');
  return [BigInt(top), BigInt(bottom)];
}

export function isAtMost(first: string, second: string): boolean {
  const [[a, b], [c, d]] = [first, second].map(termsOf);
  return a * d <= c * b;
}

function isAtLeastOne({ exact }: Quantity): boolean {
  return exact === 'inf' || (exact !== null && isAtMost('1', exact));
}

/** Figures are drawn from `approx` and labelled from `exact`, so an edit to one alone would make them disagree. */
function agrees({ exact, approx }: Quantity): boolean {
  if (exact === null) return true;
  const float = exact === 'inf' ? Infinity : quotientToNumber(...termsOf(exact));
  if (approx === null) return float === Infinity || (float === 0 && exact !== '0');
  return Math.abs(float - approx) <= SLACK * approx;
}

function isOrdered({ low, high }: Range): boolean {
  if (low.exact === 'inf') return high.exact === 'inf';
  return low.approx === null || high.approx === null || low.approx * (1 - SLACK) <= high.approx;
}

export const tally = whole(0, Number.MAX_SAFE_INTEGER);
export const jobCount = whole(0, LIMITS.jobs);
export const float = between(0, Number.MAX_VALUE);
export const share = between(0, 1 + SLACK);
export const fraction = such<string>('an exact number such as "39/23"', isFraction);
const exact: Shape<string> = (value, path) => (value === 'inf' ? value : fraction(value, path));
export const brief: Shape<Brief> = (value, path) => (typeof value === 'number' ? float : exact)(value, path);

export const quantity = where(
  record<Quantity>({ exact: orNull(exact), approx: orNull(float) }),
  agrees,
  'has an exact and an approximate value that differ',
);
export const range = where(record<Range>({ low: quantity, high: quantity }), isOrdered, 'ends below its start');
export const finite = where(quantity, (value) => value.exact !== 'inf', 'is infinite');
export const verdict = oneOf('optimal', 'within', 'meets', 'exceeds', 'no-bound', 'undecided');
export const pattern = such<string>('a pattern such as "211(21)"', isPattern);
export const rule = record<RuleSummary>({ name: text, title: text, pattern: orNull(text) });

const rank = whole(1, LIMITS.jobs);
const machine = whole(1, 2);
const segment = record<Segment>({ rank, count: rank, share, name: optional(text), size: optional(text) });

export const schedule = record<Schedule>({
  machines: pairOf(record<MachineSchedule>({ load: finite, extent: share, jobCount, segments: listOf(segment) })),
  value: finite,
});

export const jobRow = record<JobRow>({
  rank,
  position: rank,
  name: orNull(text),
  size: orNull(fraction),
  machine,
  optimalMachine: orNull(machine),
});

const setting = record<SettingInForce>({
  name: text,
  text,
  value: orNull(text),
  origin: oneOf('cell', 'inherited', 'file', 'override', 'default'),
});
const oneOrMore = where(quantity, isAtLeastOne, 'should be exact and at least 1');

export const COMMON: Fields<Common> = {
  version: oneOf(1),
  objective: oneOf('cover', 'norm', 'makespan'),
  speeds: where(pairOf(oneOrMore), ([a, b]) => a.exact === '1' && b.exact !== 'inf', 'should be 1 and a finite s'),
  notes: listOf(text),
  p: orNull(oneOrMore),
  settings: listOf(setting),
  cut: optional(oneOf(true)),
  inputs: text,
  file: optional(record({ path: text, digest: text })),
  action: tally,
  status: oneOf('done', 'running', 'stopped'),
  bound: orNull(where(quantity, ({ approx }) => approx !== null, 'is out of range')),
  boundSource: orNull(text),
};
