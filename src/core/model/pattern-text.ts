// A pattern as people write it: one digit a rank, as in `211(21211)`, or with commas past M9, as in `1,2(10,11)`.
import { excerpt, InputError } from '../errors';
import { LIMITS } from '../limits';
import { machinesIn, machinesNeeded, sequenceOf, type Pattern, type Run, type Sequence } from './pattern';

const LONGEST_PLAIN_RUN = 2000n;
const MOST_MACHINES_IN_DIGITS = 9;

/** A run of more than `longestPlainRun` ranks is written `[21]^5000`. */
export function formatPattern(pattern: Pattern, longestPlainRun = LONGEST_PLAIN_RUN): string {
  const withCommas = machinesNeeded(pattern) > MOST_MACHINES_IN_DIGITS;
  const write = (block: Sequence): string => (withCommas ? commaList(block) : block);
  const runs = pattern.period.map(({ block, times }) => {
    const isLong = times > 1n && BigInt(block.length) * times > longestPlainRun;
    return isLong ? `[${write(block)}]^${times} ` : write(block.repeat(Number(times)));
  });
  const period = runs.join(withCommas ? ',' : '').trim();
  const text = write(pattern.prefix) + (runs.length === 0 ? '' : `(${period})`);
  // Without any comma, `(12)` would be M1 and M2.
  return withCommas && !text.includes(',') ? text.replace(/\d+/, '$&,') : text;
}

function commaList(block: Sequence): string {
  const numbers = machinesIn(block).map((machine) => machine + 1);
  return numbers.join(',');
}

/** The inverse of `formatPattern`. A text with a comma lists machines' numbers; any other has one digit a rank. */
export function parsePattern(text: string): Pattern {
  const whole = /^([\d\s,]*)(?:\(([^()]+)\))?$/.exec(text.trim());
  if (!whole) throw notAPattern(text);
  const [, prefixText, periodText = ''] = whole;

  const machineNumber = text.includes(',') ? /\d+/g : /\d/g;
  const read = (block: string): Sequence => {
    const numbers = (block.match(machineNumber) ?? []).map(Number);
    if (numbers.some((number) => number < 1 || number > LIMITS.machines)) throw notAPattern(text);
    return sequenceOf(numbers.map((number) => number - 1));
  };

  const period: Run[] = [];
  const run = /[\s,]*(?:\[(\d[\d\s,]*)\]\^([1-9]\d{0,1100})|(\d[\d,]*))[\s,]*/y;
  while (run.lastIndex < periodText.length) {
    const match = run.exec(periodText);
    if (!match) throw notAPattern(text);
    const [, repeated, times = '1', plain] = match;
    period.push({ block: read(repeated ?? plain), times: BigInt(times) });
  }
  const prefix = read(prefixText);
  if (prefix === '' && period.length === 0) throw notAPattern(text);
  return { prefix, period };
}

function notAPattern(text: string): InputError {
  const mend =
    'Write the machine of each rank, with the period in brackets, as in 211(21211). Past M9, put commas, as in (1,10,2).';
  return new InputError('bad-pattern', `"${excerpt(text)}" is not a pattern. ${mend}`);
}

/** Refuses a pattern that names a machine which is not there. */
export function checkPatternFits(pattern: Pattern, machineCount: number): void {
  const needed = machinesNeeded(pattern);
  if (needed <= machineCount) return;
  const message = `The pattern names M${needed}, but there are only ${machineCount} machines. Declare m = ${needed}, or change the pattern.`;
  throw new InputError('bad-pattern', message);
}
