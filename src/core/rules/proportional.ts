// `proportional`: each rank goes where it would finish first if all jobs were equal.
import TinyQueue from 'tinyqueue';
import { InputError } from '../errors';
import { wholeSpeeds, type Machines } from '../model/machines';
import { patternOf, sequenceOf, type Pattern, type Sequence } from '../model/pattern';
import { compareIntegers, gcd } from '../numbers/integers';

const LONGEST_PERIOD = 100_000n;

/**
 * The rule repeats once all machines finish together. Where that takes too many ranks to lay out, the pattern has no
 * period, and places just `jobCount` jobs.
 */
export function proportional(machines: Machines, jobCount: number | undefined): Pattern {
  const speeds = wholeSpeeds(machines);
  const period = speeds.reduce((sum, speed) => sum + speed) / speeds.reduce(gcd);
  if (period <= LONGEST_PERIOD) return patternOf('', firstRanks(speeds, Number(period)));
  if (jobCount !== undefined) return patternOf(firstRanks(speeds, Math.max(1, jobCount)), '');
  throw new InputError(
    'period-too-long',
    'At these speeds, proportional takes more than 100,000 ranks to repeat. Limit the jobs, as in worst(n = 50).',
  );
}

/** A tie goes to the faster machine, and then to the first. */
function firstRanks(speeds: bigint[], count: number): Sequence {
  const withNextJob = speeds.map(() => 1n);
  const finishesFirst = (a: number, b: number): number =>
    compareIntegers(withNextJob[a] * speeds[b], withNextJob[b] * speeds[a]) ||
    compareIntegers(speeds[b], speeds[a]) ||
    a - b;
  const queue = new TinyQueue([...speeds.keys()], finishesFirst);
  const ranks = new Uint16Array(count);
  for (let rank = 0; rank < count; rank++) {
    const machine = queue.pop()!;
    ranks[rank] = machine;
    withNextJob[machine]++;
    queue.push(machine);
  }
  return sequenceOf(ranks);
}
