// Enough exact points of c(s) to draw it on any stretch of speeds.
import { a, b, coverBound, indexOfA } from '../../core/bounds/cover';
import { rational, TWO, type Rational } from '../../core/numbers/rational';
import { subscript } from '../chart/type';

/** The corners crowd towards s = 2 without end. Past this many they are closer together than a pixel. */
const MOST_CORNERS = 24n;
const STEPS = 48;

/** In rising order. `label` is the paper's a₂, and `formula` a cell's a(2). */
export function cornersBetween(from: Rational, to: Rational): { s: Rational; label: string; formula: string }[] {
  if (from.gte(TWO)) return [];
  const corners = [];
  const first = indexOfA(from);
  for (let k = first; k < first + MOST_CORNERS; k++) {
    for (const [name, s] of [
      ['b', b(k)],
      ['a', a(k)],
    ] as const) {
      corners.push({ s, label: `${name}${subscript(k)}`, formula: `${name}(${k})` });
    }
  }
  return corners.filter(({ s }) => s.gte(from) && s.lte(to));
}

export function evenSteps(from: Rational, to: Rational): Rational[] {
  return Array.from({ length: STEPS + 1 }, (_, step) => from.add(to.sub(from).mul(rational(step, STEPS))));
}

export function coverOutline(from: Rational, to: Rational): { s: Rational; bound: Rational }[] {
  const bent = from.lt(TWO) ? evenSteps(from, to.lt(TWO) ? to : TWO) : [from];
  const speeds = [...bent, ...cornersBetween(from, to).map(({ s }) => s), to];
  return speeds.sort((x, y) => x.compare(y)).map((s) => ({ s, bound: coverBound(s) }));
}
