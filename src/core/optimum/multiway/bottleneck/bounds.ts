// Levels that no schedule beats, found without a search.
import TinyQueue from 'tinyqueue';
import { relativeSizes } from '../../../model/sizes';
import { sumOf } from '../../../numbers/sum';
import { compareLoads, divideUp, runningSums, type Load, type WholeProblem } from '../problem';
import { isBetter, limitsAt, MAKESPAN, type Sense } from './levels';

export function firstBound(problem: WholeProblem, sense: Sense): Load {
  const parts = [{ from: 0, to: problem.sizes.length, machines: problem.speeds.length }, hardestPart(problem, sense)];
  const [whole, hardest] = parts.map((part) => boundOf(problem, sense, part));
  return isBetter(sense, whole, hardest) ? hardest : whole;
}

/**
 * Under the makespan, some `machines` machines hold at least as much as the jobs of the ranks `from` up to `to`.
 * Under the cover, some hold at most as much as all jobs but those; an empty range then stands for all the work.
 */
interface Part {
  from: number;
  to: number;
  machines: number;
}

/** At best, the part falls on the fastest machines under the makespan, and on the slowest under the cover. */
function boundOf({ sizes, total, speeds }: WholeProblem, sense: Sense, { from, to, machines }: Part): Load {
  const inRange = sumOf(sizes, from, to);
  if (sense === MAKESPAN) return spread(sense, inRange, speeds.slice(0, machines));
  return spread(sense, machines === speeds.length ? total : total - inRange, speeds.slice(-machines));
}

/**
 * Take the qm + r largest jobs, with 0 < r < m. The r machines with most of them have at least r(q + 1), which are at
 * best the smallest. The other m − r have at most (m − r)q, which are at best the largest, and perhaps all later jobs.
 * Floats choose among these parts, and any choice gives a true bound.
 */
function hardestPart({ sizes, speeds }: WholeProblem, sense: Sense): Part {
  const m = speeds.length;
  const rough = relativeSizes(sizes);
  const sums = new Float64Array(rough.length + 1);
  for (let job = 0; job < rough.length; job++) sums[job + 1] = sums[job] + rough[job];
  const fromTheEnd = sense === MAKESPAN ? speeds : [...speeds].reverse();
  const speedSums = relativeSizes(runningSums(fromTheEnd));

  let hardest = { from: 0, to: 0, machines: m };
  let hardestLevel = -Infinity;
  for (let q = 0; q * m < rough.length; q++) {
    for (let r = 1; r < m && q * m + r <= rough.length; r++) {
      const from = (m - r) * q;
      const to = q * m + r;
      const machines = sense === MAKESPAN ? r : m - r;
      const inRange = sums[to] - sums[from];
      const level = (sense === MAKESPAN ? inRange : inRange - sums[rough.length]) / speedSums[machines];
      if (level <= hardestLevel) continue;
      hardestLevel = level;
      hardest = { from, to, machines };
    }
  }
  return hardest;
}

/** The best value if `work` could be cut into whole units at will. */
function spread(sense: Sense, work: bigint, speeds: bigint[]): Load {
  if (speeds[0] === speeds[speeds.length - 1]) {
    const count = BigInt(speeds.length);
    return { work: sense === MAKESPAN ? divideUp(work, count) : work / count, speed: speeds[0] };
  }
  const step = BigInt(sense);
  let level = { work, speed: sumOf(speeds) };
  const limits = limitsAt(sense, level, speeds);
  const next = limits.map((limit, machine) => ({ work: limit + step, speed: speeds[machine] }));
  const queue = new TinyQueue(next, (a, b) => sense * compareLoads(a, b));
  // Rounding the limits lost less than one unit a machine. Each unit is made up where that worsens the level least.
  for (let lost = step * (work - sumOf(limits)); lost > 0n; lost--) {
    level = queue.pop()!;
    queue.push({ work: level.work + step, speed: level.speed });
  }
  return level;
}
