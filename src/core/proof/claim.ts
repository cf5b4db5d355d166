// What a saved `worst` or `best` asserts. The verdict is worded from these values alone.
import type { Budget } from '../budget';
import { InputError } from '../errors';
import { field, readCount, readFiniteQuantity, readList, readQuantity } from './fields';
import { areEqual, isBelow, quoteFraction, whole, type Fraction } from './fractions';
import { clockOf, cutShort, malformed, refuted, type Clock } from './refusals';
import { readRuleText, type WrittenRule } from './rule';

/** The objectives that have exact answers. `sum` is the l_1 norm, and the l_∞ norm is the makespan. */
export type ExactObjective = 'cover' | 'makespan' | 'sum';

/**
 * On up to n jobs, the ratio of `rule` is at most `high`. It is at least `low`, and for a `best` so is the ratio of
 * every other ordinal rule.
 */
export interface Claim {
  kind: 'worst' | 'best';
  objective: ExactObjective;
  speeds: Fraction[];
  /** ∞ for any number of jobs. */
  n: number;
  rule: WrittenRule;
  ruleText: string;
  low: Fraction;
  high: Fraction;
  clock: Clock;
}

const MOST_MACHINES = 10_000;

export function readClaim(saved: unknown, budget: Budget): Claim {
  const kind = field(saved, 'kind');
  if (kind !== 'worst' && kind !== 'best') throw malformed('The kind of result', '"worst" or "best"', kind);
  const version = readCount(field(saved, 'version'), 'The version', 1, 2);
  const objective = readObjective(saved);
  // An infinite ratio keeps its exact text, whatever it rests on.
  const lowText = field(field(field(saved, 'ratio'), 'low'), 'exact');
  if (field(saved, 'rounded') !== undefined && (lowText === null || lowText === 'inf')) {
    throw new InputError('rounded-proof', 'This result rests on a rounded number, and so makes no exact claim.');
  }
  const speeds = readSpeeds(saved, version);
  const n = field(saved, 'n') === null ? Infinity : readCount(field(saved, 'n'), 'n');

  const ruleText = kind === 'best' ? field(saved, 'rule') : patternOfWorst(saved);
  const rule = readRuleText(ruleText, speeds.length);
  if (rule.period.length === 0 && n > rule.prefix.length) throw refuted('The rule does not place all of the jobs.');

  const low = readQuantity(field(field(saved, 'ratio'), 'low'), 'The lower bound');
  const high = readQuantity(field(field(saved, 'ratio'), 'high'), 'The upper bound');
  if (isBelow(high, low)) throw refuted(`The upper bound is below the lower bound ${quoteFraction(low)}.`);
  if (isBelow(high, whole(1))) throw refuted('The upper bound is below 1.');

  return { kind, objective, speeds, n, rule, ruleText: String(ruleText), low, high, clock: clockOf(budget) };
}

function readObjective(saved: unknown): ExactObjective {
  const name = field(saved, 'objective');
  const p = field(field(saved, 'p'), 'exact');
  if (name !== 'cover' && name !== 'makespan' && name !== 'norm') {
    throw malformed('The objective', 'cover, makespan or norm', name);
  }
  if (name === 'norm' && p !== 'inf' && p !== '1') {
    throw new InputError('numerical-proof', 'This result is numerical, and so has no proof.');
  }
  if (field(saved, 'numerical') === true) throw malformed('The field numerical', 'false for this objective', true);
  if (name !== 'norm') return name;
  return p === '1' ? 'sum' : 'makespan';
}

function readSpeeds(saved: unknown, version: number): Fraction[] {
  const list = readList(field(saved, 'speeds'), 'The speeds');
  const machineCount = readCount(field(saved, 'machineCount') ?? 2, 'The number of machines', 2, MOST_MACHINES);
  if (list.length < machineCount) throw cutShort(`Only ${list.length} of the ${machineCount} speeds were saved.`);
  if (list.length > machineCount) throw malformed('The speeds', `a list of ${machineCount}`, undefined);
  const speeds = list.map((speed) => readFiniteQuantity(speed, 'A speed'));
  if (speeds.some(({ top }) => top === 0n)) throw malformed('A speed', 'above 0', 0);
  const arePapers = speeds.length === 2 && areEqual(speeds[0], whole(1)) && !isBelow(speeds[1], whole(1));
  if (version === 1 && !arePapers) throw malformed('The speeds', '1 and an s of at least 1 in version 1', undefined);
  return speeds;
}

/** A long pattern is shown shortened, and saved whole beside that. */
function patternOfWorst(saved: unknown): unknown {
  const shown = field(field(saved, 'rule'), 'pattern');
  if (typeof shown !== 'string' || !shown.endsWith('…')) return shown;
  const pattern = field(saved, 'wholePattern');
  if (typeof pattern !== 'string') throw cutShort('Only the start of the rule was saved.');
  if (!pattern.startsWith(shown.slice(0, -1)))
    throw refuted('The rule that is shown is not the start of the whole one.');
  return pattern;
}

/** For each machine, the first machine that has its speed. */
export function speedClasses({ speeds, clock }: Claim): number[] {
  return speeds.map((speed) => {
    clock();
    return speeds.findIndex((other) => areEqual(other, speed));
  });
}
