// The norm if jobs could be cut. A machine of speed s has the weight g = s^(p/(p−1)), and work w costs it
// (w/s)^p = g · (w/g)^p. So the cost is least when the work is in proportion to the weights.
import { rational, type Rational } from '../../../numbers/rational';
import { enclosePower } from '../../enclose-power';
import { compareLoads, type Load } from '../problem';

const BITS = 96;
/** The weight of the fastest machine. */
export const FULL_WEIGHT = 1n << BigInt(BITS);

/** Rounded up, which can only lower a cost. */
export function weightsOf(speeds: bigint[], p: Rational): bigint[] {
  return powersOfSpeeds(speeds, rational(p.n, p.n - p.d), 'high');
}

function powersOfSpeeds(speeds: bigint[], exponent: Rational, end: 'low' | 'high'): bigint[] {
  const powers = new Map([[speeds[0], FULL_WEIGHT]]);
  for (const speed of speeds) {
    if (!powers.has(speed)) powers.set(speed, enclosePower(speed, speeds[0], exponent, BITS)[end]);
  }
  return speeds.map((speed) => powers.get(speed)!);
}

/** Neighbouring machines that share their work in proportion to their weights. */
export interface Pool {
  work: bigint;
  weight: bigint;
  machines: number;
}

/**
 * Some optimal schedule gives no machine more work than a faster one, and then the k fastest hold at least as much as
 * the k largest jobs. These pools cost least under that condition alone. `largest` holds the largest sizes, falling.
 */
export function poolsOf(largest: bigint[], total: bigint, weights: bigint[]): Pool[] {
  const pools: Pool[] = [];
  let left = total;
  // The work for each unit of weight falls from each pool to the next.
  weights.forEach((weight, machine) => {
    const work = machine === weights.length - 1 ? left : (largest[machine] ?? 0n);
    left -= work;
    const pool = { work, weight, machines: 1 };
    while (pools.length > 0 && compareLoads(densityOf(pools[pools.length - 1]), densityOf(pool)) <= 0) {
      const before = pools.pop()!;
      pool.work += before.work;
      pool.weight += before.weight;
      pool.machines += before.machines;
    }
    pools.push(pool);
  });
  return pools;
}

function densityOf({ work, weight }: Pool): Load {
  return { work, speed: weight };
}

/** Loads whose norm is no more than that of the pools: a machine's load is its pool's density times s^(1/(p−1)). */
export function fluidLoads(pools: Pool[], speeds: bigint[], p: Rational): Load[] {
  const factors = powersOfSpeeds(speeds, rational(p.d, p.n - p.d), 'low');
  const poolOfMachine = pools.flatMap((pool) => new Array<Pool>(pool.machines).fill(pool));
  return poolOfMachine.map(({ work, weight }, machine) => ({
    work: work * factors[machine],
    speed: weight * speeds[0],
  }));
}
