// Decimal digits straight from a numerator and a denominator, so that no value is too large, small or long for them.

/** Not negative, and not always in lowest terms: reducing a long fraction costs more than printing it. */
export interface Parts {
  n: bigint;
  d: bigint;
}

export type RoundingDirection = 'nearest' | 'down' | 'up';

export interface Digits {
  text: string;
  /** Whether `text` is the value itself. If not, its trailing zeros are kept: they are significant. */
  exact: boolean;
}

/** To `digits` significant digits, or to a whole number where that is hardly longer. */
export function toDigits(value: Parts, digits: number, rounding: RoundingDirection = 'nearest'): Digits {
  if (value.n === 0n) return { text: '0', exact: true };
  const magnitude = magnitudeOf(value);
  const plain = magnitude >= -5 && magnitude < digits + 3;
  const places = plain ? Math.max(digits - 1 - magnitude, 0) : digits - 1 - magnitude;
  const { n, d } = shiftedByTens(value, places);
  const rest = n % d;
  const up = rounding === 'up' ? rest > 0n : rounding === 'nearest' && 2n * rest >= d;
  const figures = `${n / d + (up ? 1n : 0n)}`;
  const exact = rest === 0n;
  if (plain) return { text: withPoint(figures, places, exact), exact };
  // Rounding 9.99 up gives one figure more, which belongs to the exponent.
  const power = magnitude + figures.length - digits;
  return { text: `${withPoint(figures.slice(0, digits), digits - 1, exact)}e${power}`, exact };
}

/** The power of ten of the first digit. */
export function magnitudeOf(value: Parts): number {
  const estimate = `${value.n}`.length - `${value.d}`.length;
  const { n, d } = shiftedByTens(value, -estimate);
  return n >= d ? estimate : estimate - 1;
}

/** The value times 10^places. */
export function shiftedByTens({ n, d }: Parts, places: number): Parts {
  const scale = 10n ** BigInt(Math.abs(places));
  return places >= 0 ? { n: n * scale, d } : { n, d: d * scale };
}

function withPoint(figures: string, places: number, trim: boolean): string {
  if (places === 0) return figures;
  const padded = figures.padStart(places + 1, '0');
  const text = `${padded.slice(0, -places)}.${padded.slice(-places)}`;
  return trim ? text.replace(/\.?0+$/, '') : text;
}
