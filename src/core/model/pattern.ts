import { excerpt, InputError } from '../errors';
import type { Assignment } from './work';

/** `block`, a string of the machine digits 1 and 2, written `times` times. */
export interface Run {
  block: string;
  times: bigint;
}

/**
 * An ordinal rule: a prefix, then a period repeated for ever, as in `211(21211)`. The period is kept as runs because
 * it can be far too long to lay out. With no period, the rule is defined on the prefix alone.
 */
export interface Pattern {
  prefix: string;
  period: Run[];
}

export function patternOf(prefix: string, period: string): Pattern {
  return { prefix, period: period === '' ? [] : [{ block: period, times: 1n }] };
}

export function periodLength(pattern: Pattern): bigint {
  return pattern.period.reduce((sum, run) => sum + BigInt(run.block.length) * run.times, 0n);
}

/** The machines of ranks 1 to `jobCount`. */
export function layOut(pattern: Pattern, jobCount: number): Assignment {
  const { prefix, period } = pattern;
  if (period.length === 0 && jobCount > prefix.length) {
    const message = `The pattern places ${prefix.length} jobs, not ${jobCount}. End it with a period, as in 211(21).`;
    throw new InputError('pattern-too-short', message);
  }
  const machines = new Uint8Array(jobCount);
  let rank = 0;
  const write = (block: string): void => {
    for (let at = 0; at < block.length && rank < jobCount; at++) machines[rank++] = block[at] === '1' ? 0 : 1;
  };
  write(prefix);
  while (rank < jobCount) {
    for (const { block, times } of period)
      for (let left = Number(times); left > 0 && rank < jobCount; left--) write(block);
  }
  return machines;
}

/** The part of the pattern that places a rank. `place` and `round` count from 1. */
export type PatternPart = { part: 'prefix'; place: number } | { part: 'period'; place: number; round: number };

export function partAt(pattern: Pattern, rank: number): PatternPart {
  if (rank <= pattern.prefix.length) return { part: 'prefix', place: rank };
  const offset = BigInt(rank - pattern.prefix.length - 1);
  const length = periodLength(pattern);
  return { part: 'period', place: Number(offset % length) + 1, round: Number(offset / length) + 1 };
}

const LONGEST_PLAIN_RUN = 2000n;

/** `211(21211)`. A run of more than `longestPlainRun` digits is written `[21]^5000`. */
export function formatPattern(pattern: Pattern, longestPlainRun = LONGEST_PLAIN_RUN): string {
  const runs = pattern.period.map(({ block, times }) =>
    times > 1n && BigInt(block.length) * times > longestPlainRun ? `[${block}]^${times} ` : block.repeat(Number(times)),
  );
  return runs.length === 0 ? pattern.prefix : `${pattern.prefix}(${runs.join('').trim()})`;
}

/** The inverse of `formatPattern`. */
export function parsePattern(text: string): Pattern {
  const refuse = (): InputError =>
    new InputError(
      'bad-pattern',
      `"${excerpt(text)}" is not a pattern. Write the machines 1 and 2 by rank, with the period in brackets: 211(21211).`,
    );
  const whole = /^([12\s]*)(?:\(([^()]+)\))?$/.exec(text.trim());
  if (!whole || whole[0] === '') throw refuse();
  const period: Run[] = [];
  const body = whole[2] ?? '';
  const run = /\s*(?:\[([12]+)\]\^([1-9]\d{0,1100})|([12]+))\s*/y;
  while (run.lastIndex < body.length) {
    const match = run.exec(body);
    if (!match) throw refuse();
    period.push({ block: match[1] ?? match[3], times: BigInt(match[2] ?? 1) });
  }
  return { prefix: whole[1].replace(/\s/g, ''), period };
}
