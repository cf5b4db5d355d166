import { InputError } from '../errors';
import { newAssignment, type Assignment } from './work';

/**
 * The machines of consecutive ranks, one character each. M1 to M9 are their digits, and later machines are the
 * characters that follow 9. A string is compact and quick to join; `formatPattern` gives the text that people read.
 */
export type Sequence = string;

const CODE_OF_M1 = '1'.charCodeAt(0);

/** From machine indices, where 0 is M1. */
export function sequenceOf(machines: Iterable<number>): Sequence {
  return Array.from(machines, (machine) => String.fromCharCode(CODE_OF_M1 + machine)).join('');
}

export function machineAt(sequence: Sequence, at: number): number {
  return sequence.charCodeAt(at) - CODE_OF_M1;
}

export function machinesIn(sequence: Sequence): number[] {
  return Array.from({ length: sequence.length }, (_, at) => machineAt(sequence, at));
}

/** `block`, written `times` times. */
export interface Run {
  block: Sequence;
  times: bigint;
}

/**
 * An ordinal rule: a prefix, then a period repeated for ever, as in `211(21211)`. The period is kept as runs because
 * it can be far too long to lay out. With no period, the rule is defined on the prefix alone.
 */
export interface Pattern {
  prefix: Sequence;
  period: Run[];
}

export function patternOf(prefix: Sequence, period: Sequence): Pattern {
  return { prefix, period: period === '' ? [] : [{ block: period, times: 1n }] };
}

export function periodLength(pattern: Pattern): bigint {
  return pattern.period.reduce((sum, run) => sum + BigInt(run.block.length) * run.times, 0n);
}

/** How many machines the pattern needs: the highest number that it names. */
export function machinesNeeded({ prefix, period }: Pattern): number {
  let highest = -1;
  for (const block of [prefix, ...period.map((run) => run.block)]) {
    for (let at = 0; at < block.length; at++) highest = Math.max(highest, machineAt(block, at));
  }
  return highest + 1;
}

/** The same rule with machine `names[i]` in the place of machine i. */
export function renameMachines({ prefix, period }: Pattern, names: number[]): Pattern {
  const rename = (block: Sequence): Sequence => sequenceOf(machinesIn(block).map((machine) => names[machine]));
  return { prefix: rename(prefix), period: period.map(({ block, times }) => ({ block: rename(block), times })) };
}

/** The machines of ranks 1 to `jobCount`. */
export function layOut(pattern: Pattern, jobCount: number): Assignment {
  const { prefix, period } = pattern;
  if (period.length === 0 && jobCount > prefix.length) {
    const message = `The pattern places ${prefix.length} jobs, not ${jobCount}. End it with a period, as in 211(21).`;
    throw new InputError('pattern-too-short', message);
  }
  const assignment = newAssignment(jobCount, machinesNeeded(pattern));
  let rank = 0;
  const write = (block: Sequence): void => {
    for (let at = 0; at < block.length && rank < jobCount; at++) assignment[rank++] = machineAt(block, at);
  };
  write(prefix);
  while (rank < jobCount) {
    for (const { block, times } of period)
      for (let left = Number(times); left > 0 && rank < jobCount; left--) write(block);
  }
  return assignment;
}

/** The part of the pattern that places a rank. `place` and `round` count from 1. */
export type PatternPart = { part: 'prefix'; place: number } | { part: 'period'; place: number; round: number };

export function partAt(pattern: Pattern, rank: number): PatternPart {
  if (rank <= pattern.prefix.length) return { part: 'prefix', place: rank };
  const offset = BigInt(rank - pattern.prefix.length - 1);
  const length = periodLength(pattern);
  return { part: 'period', place: Number(offset % length) + 1, round: Number(offset / length) + 1 };
}
