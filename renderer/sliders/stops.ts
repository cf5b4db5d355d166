// The values that a slider can take. Each is a formula, so that a(k) and b(k) are met exactly.
import { coverCorners } from '../../src/core/bounds/cover';
import { formatRational, parseRational, rational, toNumber, type Rational } from '../../src/core/numbers/rational';
import type { Common } from '../../src/results/common';
import { onPaperMachines } from '../../src/results/machines';
import type { Quantity } from '../../src/results/quantity';
import { formatAmount, formatQuantity } from '../../src/views/words/numbers';

export interface Stop {
  /** What is written to the cell. Undefined for the cell's own value. */
  formula?: string;
  label: string;
  /** Along the track, from 0 to 1. */
  place: number;
  /** A corner of c(s), or a round value: it draws the thumb to itself. */
  landmark: boolean;
  /** Written under the track, whose scale is not always even. */
  numeral?: string;
}

/** A stop before it is placed. `exact` is written as in a `Quantity`, or else starts with ≈. */
type Candidate = Omit<Stop, 'place'> & { exact: string; value: number };

const LAST_CORNER = 8;
const SNAP = 0.012;

/** The corners of c(s) matter only to covering on speeds 1 and s. Speeds such as `1, 2s` are the paper's, at another s. */
export function speedStopsFor(result: Common): (own: Quantity) => Stop[] {
  const speeds = result.settings.find(({ name }) => name === 'speeds')?.text ?? '1, s';
  const isPapersSpeed = onPaperMachines(result) && /^\[?1, ?s\]?$/.test(speeds);
  return result.objective === 'cover' && isPapersSpeed ? coverSpeedStops : evenSpeedStops;
}

/** Most of the track is for 1 ≤ s ≤ 2, where c(s) changes. The cell's own speed ends it, if that is past 4. */
export function coverSpeedStops(own: Quantity): Stop[] {
  const corners = coverCorners(LAST_CORNER).map(({ name, k, s }) => ({
    ...plain(s, true),
    formula: `${name}(${k})`,
    label: `${name}(${k}) = ${formatRational(s)}`,
  }));
  return speedsWith(corners, own, (s) => (s <= 2 ? 0.75 * (s - 1) : 0.75 + (s - 2) / 8));
}

export function evenSpeedStops(own: Quantity): Stop[] {
  return speedsWith([], own, (s) => (s - 1) / 3);
}

function speedsWith(corners: Candidate[], own: Quantity, scale: (s: number) => number): Stop[] {
  const whole = [1, 2, 3, 4].map((s) => plain(rational(s), true));
  const grid = [...between(101, 199, 1), ...between(205, 400, 5)].map((s) => plain(s, false));
  const end = (own.approx ?? Infinity) > 4 ? 0.95 : 1;
  return placed([...corners, ...whole, ...grid], own, (s) => (s > 4 ? 1 : end * scale(s)));
}

/** Linear in 1 − 1/p, as the bound's curve is. */
export function exponentStops(own: Quantity): Stop[] {
  const whole = [1, 2, 3, 4, 5, 6, 8, 10, 15, 20, 30, 50, 100].map((p) => plain(rational(p), p <= 3));
  const infinite = { formula: 'inf', label: '∞', exact: 'inf', value: Infinity, landmark: true };
  const grid = [...between(105, 195, 5), ...between(210, 290, 10), ...between(325, 475, 25)].map((p) =>
    plain(p, false),
  );
  return placed([...whole, infinite, ...grid], own, (p) => 1 - 1 / p);
}

export function stopNear(stops: Stop[], place: number): Stop {
  const distance = (stop: Stop): number => Math.abs(stop.place - place);
  const magnets = stops.filter((stop) => (stop.landmark || stop.formula === undefined) && distance(stop) <= SNAP);
  return (magnets.length > 0 ? magnets : stops).reduce((best, stop) => (distance(stop) < distance(best) ? stop : best));
}

/** Arrows go to the next stop, Page Up and Page Down to the next landmark. Undefined for any other key. */
export function stopAfterKey(stops: Stop[], current: Stop, key: string): Stop | undefined {
  const at = stops.indexOf(current);
  if (key === 'ArrowRight' || key === 'ArrowUp') return stops[at + 1] ?? current;
  if (key === 'ArrowLeft' || key === 'ArrowDown') return stops[at - 1] ?? current;
  if (key === 'PageUp') return stops.slice(at + 1).find((stop) => stop.landmark) ?? stops.at(-1);
  if (key === 'PageDown') return stops.slice(0, at).findLast((stop) => stop.landmark) ?? stops[0];
  if (key === 'Home') return stops[0];
  return key === 'End' ? stops.at(-1) : undefined;
}

function between(from: number, to: number, step: number): Rational[] {
  return Array.from({ length: (to - from) / step + 1 }, (_, index) => rational(from + index * step, 100));
}

function plain(value: Rational, landmark: boolean): Candidate {
  const exact = formatRational(value);
  return { formula: formatAmount(exact), label: formatAmount(exact), exact, value: toNumber(value), landmark };
}

/** In rising order. Of equal candidates the first is kept, and the cell's own value takes its place. */
function placed(candidates: Candidate[], own: Quantity, place: (value: number) => number): Stop[] {
  const byValue = new Map(candidates.toReversed().map((candidate) => [candidate.exact, candidate]));
  const exact = own.exact ?? `≈${own.approx}`;
  const known = byValue.get(exact) ?? {
    label: formatQuantity(own, 6),
    exact,
    value: own.approx ?? Infinity,
    landmark: false,
  };
  byValue.set(exact, { ...known, formula: undefined });
  return [...byValue.values()].sort(inOrder).map(({ formula, label, exact, value, landmark }) => ({
    formula,
    label,
    landmark,
    place: place(value),
    numeral: landmark ? numeralOf(exact) : undefined,
  }));
}

function numeralOf(exact: string): string | undefined {
  if (exact === 'inf') return '∞';
  return exact.includes('/') ? undefined : exact;
}

/** Floats decide, but for a value such as 2 − 1e-30. */
function inOrder(a: Candidate, b: Candidate): number {
  if (a.value !== b.value) return a.value - b.value;
  const first = parseRational(a.exact);
  const second = parseRational(b.exact);
  if (first && second) return first.compare(second);
  return first ? -1 : 1;
}
