// What a saved formula asserts: at every s of its range, the ratio is that of a piece, or within the bounds of a gap.
import type { Budget } from '../../budget';
import { excerpt } from '../../errors';
import { field, readCount, readList, readQuantity } from '../fields';
import { isBelow } from '../fractions';
import { clockOf, cutShort, malformed, refuted, type Clock } from '../refusals';
import { isAlwaysPositive, isNeverNegative, orderOf, readStretch, type Ends, type Stretch } from './points';
import {
  isNothing,
  ratioOfFraction,
  readCoefficients,
  readLinear,
  subtractTerms,
  type Ratio,
  type Terms,
} from './terms';

/** A piece, whose two bounds are one, or a gap. */
export interface Section extends Stretch, Ends {
  name: string;
  isGap: boolean;
  low: Ratio;
  high: Ratio;
  /** As they are written. */
  rules: unknown[];
  saved: unknown;
}

export interface FormulaClaim extends Stretch {
  of: 'best' | 'worst';
  objective: 'cover' | 'makespan';
  speeds: Terms[];
  /** ∞ for any number of jobs. */
  n: number;
  pieces: Section[];
  gaps: Section[];
  clock: Clock;
}

const MOST_MACHINES = 10_000;

export function readFormulaClaim(saved: unknown, budget: Budget): FormulaClaim {
  const clock = clockOf(budget);
  readCount(field(saved, 'version'), 'The version', 2, 2);
  const of = field(saved, 'of');
  if (of !== 'best' && of !== 'worst') throw malformed('The field of', 'best or worst', of);
  const objective = field(saved, 'objective');
  if (objective !== 'cover' && objective !== 'makespan')
    throw malformed('The objective', 'cover or makespan', objective);
  const n = field(saved, 'n') === null ? Infinity : readCount(field(saved, 'n'), 'n');

  const range = readStretch(saved, 'The range');
  if (orderOf(range.from, range.to) >= 0) throw refuted('The range does not rise.');
  const speeds = readList(field(saved, 'speedsInS'), 'The speeds').map((text) => readLinear(text, 'A speed'));
  readCount(speeds.length, 'The number of speeds', 2, MOST_MACHINES);
  readCount(field(saved, 'machineCount') ?? 2, 'The number of machines', speeds.length, speeds.length);
  if (!speeds.every((speed) => isAlwaysPositive(speed, range)))
    throw refuted('A speed is not above 0 on the whole range.');

  const readAll = (name: string, read: (entry: unknown, number: number) => Section): Section[] =>
    readList(field(saved, name), `The ${name}`).map((entry, at) => {
      clock();
      return read(entry, at + 1);
    });
  const pieces = readAll('pieces', readPiece);
  const pieceCount = readCount(field(saved, 'pieceCount'), 'The count of pieces', pieces.length);
  if (pieceCount > pieces.length) throw cutShort(`Only ${pieces.length} of the ${pieceCount} pieces were saved.`);
  const gaps = withEndsOfGaps(range, pieces, readAll('gaps', readGap));
  return { ...range, of, objective, speeds, n, pieces, gaps, clock };
}

export function readOpenEnds(saved: unknown, name: string): Ends {
  const open = field(saved, 'open');
  if (open !== undefined && open !== 'from' && open !== 'to' && open !== 'both') {
    throw malformed(`${name}: the open ends`, 'from, to or both', open);
  }
  return { includesFrom: open === undefined || open === 'to', includesTo: open === undefined || open === 'from' };
}

function readPiece(saved: unknown, number: number): Section {
  const name = `Piece ${number}`;
  const stretch = readStretch(saved, name);
  const top = readCoefficients(field(saved, 'numerator'), 2, `${name}: the numerator`);
  const bottom = readCoefficients(field(saved, 'denominator'), 2, `${name}: the denominator`);
  if (!isAlwaysPositive(isNothing(bottom) ? top : bottom, stretch))
    throw refuted(`${name}: its formula is not always defined.`);
  if (!isNeverNegative(subtractTerms(top, bottom), stretch)) throw refuted(`${name}: its formula falls below 1.`);
  const ratio = { top, bottom };
  const rules = [field(saved, 'rule')];
  return { ...stretch, ...readOpenEnds(saved, name), name, isGap: false, low: ratio, high: ratio, rules, saved };
}

function readGap(saved: unknown, number: number): Section {
  const name = `Gap ${number}`;
  const low = readQuantity(field(saved, 'low'), `${name}: the lower bound`);
  const high = readQuantity(field(saved, 'high'), `${name}: the upper bound`);
  if (isBelow(high, low) || high.top < high.bottom)
    throw refuted(`${name}: its upper bound is below its lower bound, or 1.`);
  return {
    ...readStretch(saved, name),
    includesFrom: true,
    includesTo: true,
    name,
    isGap: true,
    low: ratioOfFraction(low),
    high: ratioOfFraction(high),
    rules: readList(field(saved, 'rules'), `${name}: the rules`),
    saved,
  };
}

/** Throws unless the two lists, each in its order, tile the range. A gap includes each end that no piece does. */
function withEndsOfGaps(range: Stretch, pieces: Section[], gaps: Section[]): Section[] {
  const gapsWithEnds: Section[] = [];
  let reached = range.from;
  let isCovered = false;
  // The sections so far cover the range up to `reached`, and that point too if `isCovered`.
  for (let next = 0; next <= pieces.length; next++) {
    const piece: Section | undefined = pieces[next];
    const start = piece?.from ?? range.to;
    const order = orderOf(reached, start);
    if (order > 0)
      throw refuted(`${piece?.name ?? 'The end of the range'} comes before the end of the piece before it.`);
    if (order < 0 || !(isCovered || piece?.includesFrom)) {
      const gap: Section | undefined = gaps[gapsWithEnds.length];
      if (!gap || orderOf(gap.from, reached) !== 0 || orderOf(gap.to, start) !== 0) {
        throw refuted(
          `No piece or gap covers just the speeds from ${excerpt(reached.text)} to ${excerpt(start.text)}.`,
        );
      }
      gapsWithEnds.push({ ...gap, includesFrom: !isCovered, includesTo: !piece?.includesFrom });
    }
    if (!piece) break;
    const length = orderOf(piece.to, piece.from);
    if (length < 0 || (length === 0 && !(piece.includesFrom && piece.includesTo)))
      throw refuted(`${piece.name} is empty.`);
    reached = piece.to;
    isCovered = piece.includesTo;
  }
  if (gapsWithEnds.length < gaps.length) throw refuted(`${gaps[gapsWithEnds.length].name} is not between pieces.`);
  return gapsWithEnds;
}

/** For each machine, the first that has its speed all through the stretch. */
export function classesOn({ speeds, clock }: FormulaClaim, stretch: Stretch): number[] {
  const isAtLeast = (a: Terms, b: Terms): boolean => isNeverNegative(subtractTerms(a, b), stretch);
  return speeds.map((speed) => {
    clock();
    return speeds.findIndex((other) => isAtLeast(speed, other) && isAtLeast(other, speed));
  });
}

/** A load of `work` on a machine, as a ratio to an optimum of 1. */
export function ratioOfWork({ objective, speeds }: FormulaClaim, machine: number, work: Terms): Ratio {
  return objective === 'cover' ? { top: speeds[machine], bottom: work } : { top: work, bottom: speeds[machine] };
}
