// A rule, read from its text. The checker has a reader of its own, so what it verifies is the rule as it is printed.
import { malformed, undecided } from './refusals';

/** `prefix`, then `period` for ever. Each block of the period is written `repeats` times. Machines count from 0. */
export interface WrittenRule {
  prefix: number[];
  period: { block: number[]; repeats: bigint }[];
}

/** The machines of ranks 1 to `n`: `prefix`, then `period` as often as it takes. `n` is ∞ for any number of jobs. */
export interface RuleLayout {
  prefix: number[];
  period: number[];
  n: number;
}

/** The most ranks that are laid out. No claim about n jobs needs more. */
export const LONGEST_LAYOUT = 5_000_000;

const MOST_BLOCKS = 100_000;

/** `211(21211)`, `2([21]^5000 1)`, or with commas `1,2(10,11)`. */
export function readRuleText(text: unknown, machineCount: number): WrittenRule {
  const refusal = malformed('The rule', `a pattern for ${machineCount} machines, such as 211(21211)`, text);
  if (typeof text !== 'string') throw refusal;
  if (text.length > 2 * LONGEST_LAYOUT) throw undecided('The rule is too long to check.');
  const parts = /^([\d,]*)(?:\(([^()]+)\))?$/.exec(text);
  if (!parts) throw refusal;

  const machineNumber = text.includes(',') ? /\d+/g : /\d/g;
  const readBlock = (block: string): number[] => {
    const machines = Array.from(block.matchAll(machineNumber), ([number]) => Number(number) - 1);
    if (machines.some((machine) => machine < 0 || machine >= machineCount)) throw refusal;
    return machines;
  };

  const [, prefixText, periodText = ''] = parts;
  const period: WrittenRule['period'] = [];
  const run = /[ ,]*(?:\[(\d[\d,]*)\]\^([1-9]\d{0,9999})(?!\d)|(\d[\d,]*))[ ,]*/y;
  while (run.lastIndex < periodText.length) {
    const match = run.exec(periodText);
    if (!match) throw refusal;
    if (period.length === MOST_BLOCKS) throw undecided('The rule is too long to check.');
    const [, repeated, repeats = '1', plain] = match;
    period.push({ block: readBlock(repeated ?? plain), repeats: BigInt(repeats) });
  }
  return { prefix: readBlock(prefixText), period };
}

export function ranksInPeriod({ period }: WrittenRule): bigint {
  return period.reduce((sum, { block, repeats }) => sum + BigInt(block.length) * repeats, 0n);
}

/** The machines of the first `length` ranks, which the rule must place. */
export function firstMachines({ prefix, period }: WrittenRule, length: number): number[] {
  const machines = prefix.slice(0, length);
  for (let at = 0; machines.length < length; at++) {
    const { block, repeats } = period[at % period.length];
    const ranks = Math.min(block.length * Number(repeats), length - machines.length);
    for (let done = 0; done < ranks; done++) machines.push(block[done % block.length]);
  }
  return machines;
}

/** Where n ends before the first period does, all n ranks count as the prefix. */
export function layOutRule(rule: WrittenRule, n: number): RuleLayout {
  const firstRound = rule.prefix.length + Number(ranksInPeriod(rule));
  const length = Math.min(n, firstRound);
  if (length > LONGEST_LAYOUT) {
    throw undecided("The rule's period is too long to certify: it ends after more than 5 million jobs.");
  }
  const machines = firstMachines(rule, length);
  if (n <= firstRound) return { prefix: machines, period: [], n };
  return { prefix: rule.prefix, period: machines.slice(rule.prefix.length), n };
}

/** How many of the first `jobs` jobs each machine gets, however many they are. The rule must place them. */
export function jobsPerMachine(rule: WrittenRule, machineCount: number, jobs: bigint): bigint[] {
  const counts = new Array<bigint>(machineCount).fill(0n);
  let left = jobs;
  const deal = (block: number[], repeats: bigint): void => {
    for (const machine of block) counts[machine] += repeats;
    left -= BigInt(block.length) * repeats;
  };
  /** As many whole repeats as there are jobs for, and then the start of one more. */
  const dealWhileJobsLast = (block: number[], repeats: bigint): void => {
    if (BigInt(block.length) * repeats <= left) return deal(block, repeats);
    deal(block, left / BigInt(block.length));
    deal(block.slice(0, Number(left)), 1n);
  };

  dealWhileJobsLast(rule.prefix, 1n);
  if (left === 0n) return counts;
  const rounds = left / ranksInPeriod(rule);
  for (const { block, repeats } of rule.period) deal(block, repeats * rounds);
  for (const { block, repeats } of rule.period) dealWhileJobsLast(block, repeats);
  return counts;
}
