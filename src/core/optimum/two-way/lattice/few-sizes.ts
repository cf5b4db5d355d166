// Many jobs of a few sizes: a packing is just a count for each size. The counts whose sum lies in a thin window under
// the cap are lattice points in a box, and a reduced basis lists them in a time that hardly depends on how many jobs
// there are, or how long the numbers.
import { smaller } from '../../../numbers/order';
import { choiceBits, choose, groupsOf, type Group } from '../packing/bundles';
import { allowance, withLimit, withSum, type Packing, type PackingTask } from '../packing/packing';
import { visitBall } from './ball';
import { dot, reduceBasis, type Vector } from './basis';

const MOST_SIZES = 32;
/** With fewer choices than this for each size, in bits, meeting in the middle does better. */
const FEWEST_BITS = 2;
/** An exact method ends the search, so it may take this many times the effort. */
const OVERRUN = 16;
const STEPS_PER_SIZE = 32;

export function searchLattice(task: PackingTask, known: Packing): Packing {
  const { jobs, total, unit, effort, search } = task;
  const groups = groupsOf(jobs, MOST_SIZES);
  if (!groups || choiceBits(groups) < FEWEST_BITS * groups.length) return known;
  const mayGoOn = allowance(search, OVERRUN * effort);
  // Wide enough for a few sums, if they were evenly spread.
  let width = (total / unit) >> BigInt(Math.floor(choiceBits(groups)));
  for (let growth = 4n; known.sum < known.limit && mayGoOn();) {
    width = smaller(width, (known.limit - known.sum) / unit - 1n);
    const low = known.limit - width * unit;
    const { found, finished } = searchWindow(task, groups, known, low, allowance(search, (OVERRUN * effort) / 2));
    if (finished) {
      known = withLimit(found, low - unit);
      [width, growth] = [(width + 1n) * growth, growth * growth];
    } else {
      if (found === known && width === 0n) break;
      [known, width, growth] = [found, width / 16n, 2n];
    }
  }
  return known;
}

/** Finds the fullest packing from `low` up to the limit, if there is one and `mayGoOn` allows. */
function searchWindow(
  { jobs, unit, search }: PackingTask,
  groups: Group[],
  known: Packing,
  low: bigint,
  mayGoOn: () => boolean,
): { found: Packing; finished: boolean } {
  const mayStep = (): boolean => {
    search.spent += STEPS_PER_SIZE * groups.length;
    return mayGoOn();
  };
  const most = groups.map(({ each, count }) => smaller(known.limit / each, BigInt(count)));
  const { vectors, centre, radiusSquared } = embed(groups, most, low, known.limit, unit);
  const basis = reduceBasis(vectors, mayStep);
  if (!basis) return { found: known, finished: false };

  const sizes = groups.map(({ each }) => each);
  const moves = basis.vectors.map((vector) => sizes.map((_, group) => vector[group] / vectors[group][group]));
  const gains = moves.map((move) => dot(move, sizes));
  // The moves before this one leave the sum as it is, so here it is final.
  const lastGain = gains.findIndex((gain) => gain !== 0n);
  const multiples = sizes.map(() => 0n);
  const sums = [...multiples, 0n];
  let found = known;
  const finished = visitBall(basis, centre, radiusSquared, (level, times) => {
    if (found.sum === known.limit || !mayStep()) return 'stop';
    multiples[level] = times;
    const sum = (sums[level] = sums[level + 1] + times * gains[level]);
    if (level <= lastGain && (sum < low || sum <= found.sum || sum > known.limit)) return 'skip';
    if (level > 0) return 'enter';
    const counts = sizes.map((_, group) => moves.reduce((count, move, at) => count + multiples[at] * move[group], 0n));
    if (counts.some((count, group) => count < 0n || count > most[group])) return 'skip';
    const runs = groups.map(({ start }, group) => ({ start, count: Number(counts[group]) }));
    found = withSum(found, sum, () => choose(jobs.length, runs));
    return 'skip';
  });
  return { found, finished };
}

/**
 * A lattice with a point for every list of counts, and a ball that holds all with counts from 0 to `most` and a sum
 * from `low` to `high`. Each count, and the sum, gets an axis on which its range lies within `half` of the centre;
 * rounding the sum's axis adds at most 1 for each job and 1 for the centre.
 */
function embed(
  groups: Group[],
  most: bigint[],
  low: bigint,
  high: bigint,
  unit: bigint,
): { vectors: Vector[]; centre: Vector; radiusSquared: bigint } {
  const rounding = most.reduce((sum, count) => sum + count, 1n);
  const half = 64n * rounding;
  const scales = most.map((count) => half / (count || 1n));
  const onSumAxis = (twiceSum: bigint): bigint => (8n * half * twiceSum) / (8n * (high - low) + unit);
  return {
    vectors: groups.map(({ each }, group) => [
      ...scales.map((scale, axis) => (axis === group ? 2n * scale : 0n)),
      onSumAxis(2n * each),
    ]),
    centre: [...scales.map((scale, group) => scale * most[group]), onSumAxis(low + high)],
    radiusSquared: BigInt(groups.length) * half ** 2n + (half + rounding) ** 2n,
  };
}
