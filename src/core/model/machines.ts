import { lcm } from '../numbers/integers';
import { ONE, type Rational } from '../numbers/rational';

/** Two or more machines, each with a positive speed. Index 0 is M1. */
export interface Machines {
  speeds: Rational[];
}

/** The paper's machines: M1 has speed 1, and M2 has speed s. */
export function twoMachines(s: Rational): Machines {
  return { speeds: [ONE, s] };
}

/** `count` machines, of which the last has speed s and the others speed 1. */
export function machinesEndingIn(count: number, s: Rational): Machines {
  return { speeds: Array.from({ length: count }, (_, machine) => (machine === count - 1 ? s : ONE)) };
}

/** Any two machines, in the paper's terms. No ratio changes when both speeds are scaled. */
export interface Pair {
  /** The faster speed over the slower. */
  s: Rational;
  /** Whether M1 is the faster one, so that the paper's M1 and M2 change places. */
  mirrored: boolean;
}

/** Undefined for more than two machines. */
export function pairOf({ speeds }: Machines): Pair | undefined {
  if (speeds.length !== 2) return undefined;
  const [first, second] = speeds;
  const mirrored = first.gt(second);
  return { s: mirrored ? first.div(second) : second.div(first), mirrored };
}

/** The s of machines that are just the paper's, with speeds 1 and s ≥ 1; undefined for any others. */
export function paperSpeed({ speeds }: Machines): Rational | undefined {
  const [first, second] = speeds;
  return speeds.length === 2 && first.equals(ONE) && second.gte(ONE) ? second : undefined;
}

export function areIdentical({ speeds }: Machines): boolean {
  return speeds.every((speed) => speed.equals(speeds[0]));
}

/** The machines' indices, the fastest first. Machines of one speed keep their order. */
export function fastestFirst({ speeds }: Machines): number[] {
  return speeds.map((_, machine) => machine).sort((a, b) => speeds[b].compare(speeds[a]));
}

/** Whole numbers in proportion to the speeds. */
export function wholeSpeeds({ speeds }: Machines): bigint[] {
  const denominator = speeds.reduce((common, speed) => lcm(common, speed.d), 1n);
  return speeds.map((speed) => speed.n * (denominator / speed.d));
}
