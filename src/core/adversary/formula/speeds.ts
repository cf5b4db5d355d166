import type { Machines } from '../../model/machines';
import { lcm } from '../../numbers/integers';
import { numerator, rational, type Rational } from '../../numbers/rational';
import { linearValueAt, type Polynomial } from './polynomial';

/** Machine b has the speed `lines[b]` / `divisor`. */
export interface LinearSpeeds {
  lines: Polynomial[];
  divisor: bigint;
}

/** The constant and the slope of the line through two points. */
export function lineThrough(from: Rational, atFrom: Rational, to: Rational, atTo: Rational): Rational[] {
  const slope = from.equals(to) ? rational(0) : atTo.sub(atFrom).div(to.sub(from));
  return [atFrom.sub(slope.mul(from)), slope];
}

export function overOneDivisor(lines: Rational[][]): { lines: Polynomial[]; divisor: bigint } {
  const divisor = lines.flat().reduce((common, term) => lcm(common, term.d), 1n);
  return { lines: lines.map((line) => line.map((term) => numerator(term) * (divisor / term.d))), divisor };
}

/** From the machines at two values of s. The speeds must be known to be linear. */
export function linearSpeeds(from: Rational, atFrom: Machines, to: Rational, atTo: Machines): LinearSpeeds {
  return overOneDivisor(atFrom.speeds.map((speed, machine) => lineThrough(from, speed, to, atTo.speeds[machine])));
}

export function machinesAt({ lines, divisor }: LinearSpeeds, s: Rational): Machines {
  return { speeds: lines.map((line) => linearValueAt(line, s).div(rational(divisor))) };
}

/** For each machine, the first that has its speed at every s. */
export function classesOfLines({ lines }: LinearSpeeds): number[] {
  const texts = lines.map(String);
  return texts.map((text) => texts.indexOf(text));
}

/** For each machine, the first that has its speed at this s. */
export function classesAt(speeds: LinearSpeeds, s: Rational): number[] {
  const texts = speeds.lines.map((line) => linearValueAt(line, s).toFraction());
  return texts.map((text) => texts.indexOf(text));
}
