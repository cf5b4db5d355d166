// The makespan and the cover are each the load of one machine, the bottleneck. To ask for a schedule whose value is
// some level or better is to give each machine a limit: the most work that it may take, or the least that it needs.
import { compareLoads, divideUp, loadsAt, type Load } from '../problem';

/** The sign of the change in a machine's work that makes it more of a bottleneck. */
export type Sense = 1 | -1;
export const MAKESPAN: Sense = 1;
export const COVER: Sense = -1;

export function isBetter(sense: Sense, a: Load, b: Load): boolean {
  return sense * compareLoads(a, b) < 0;
}

/** The value of a schedule with this work on each machine. */
export function levelOf(sense: Sense, work: bigint[], speeds: bigint[]): Load {
  return loadsAt(work, speeds).reduce((worst, load) => (isBetter(sense, worst, load) ? load : worst));
}

/** The limits that a schedule keeps just if its value is `level` or better. */
export function limitsAt(sense: Sense, level: Load, speeds: bigint[]): bigint[] {
  if (sense === MAKESPAN) return speeds.map((speed) => (level.work * speed) / level.speed);
  return speeds.map((speed) => divideUp(level.work * speed, level.speed));
}

/** The limits that a schedule keeps just if its value is better than `level`. */
export function limitsToBeat(sense: Sense, level: Load, speeds: bigint[]): bigint[] {
  return limitsAt(opposite(sense), level, speeds).map((limit) => limit - BigInt(sense));
}

/** The best value that a schedule can have if it breaks one of the limits. */
export function levelPast(sense: Sense, limits: bigint[], speeds: bigint[]): Load {
  const broken = limits.map((limit) => limit + BigInt(sense));
  return levelOf(opposite(sense), broken, speeds);
}

export function keepsLimits(sense: Sense, work: bigint[], limits: bigint[]): boolean {
  return work.every((amount, machine) => (sense === MAKESPAN ? amount <= limits[machine] : amount >= limits[machine]));
}

function opposite(sense: Sense): Sense {
  return sense === MAKESPAN ? COVER : MAKESPAN;
}
