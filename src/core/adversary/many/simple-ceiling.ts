// An upper bound on a rule's ratio that takes a few passes over its ranks, on any number of machines.
import { fastestFirst } from '../../model/machines';
import { rational, type Rational } from '../../numbers/rational';
import type { Sign } from './contest';
import type { Defender } from './defender';
import { countUpTo, criticalRank, rankOfJob, type Profile } from './profile';

/** A score that `machine` cannot pass, and the rank that keeps it from being lower. */
export interface Ceiling {
  machine: number;
  score: Rational;
  rank: number;
}

/** So many jobs for so many ranks, as seen at `rank`. Products of two of these numbers are exact as floats. */
interface Slope {
  jobs: number;
  ranks: number;
  rank: number;
}

/** The machine has `count` of the first `rank` jobs. */
interface Point {
  rank: number;
  count: number;
}

/** The most harmful slope from `from` to a critical rank with more than `pastCount` jobs, or that of the period. */
function steepest(profile: Profile, sign: Sign, from: Point, pastCount: number): Slope {
  const { perPeriod, period, n } = profile;
  const harmless = { jobs: sign > 0 ? 0 : 1, ranks: 1, rank: 1 };
  let slope = perPeriod > 0 ? { jobs: perPeriod, ranks: period, rank: n } : harmless;
  for (let count = pastCount + 1; count <= profile.ranks.length; count++) {
    const rank = criticalRank(profile, sign, count);
    const jobs = count - from.count;
    const ranks = rank - from.rank;
    if (sign * (jobs * slope.ranks - slope.jobs * ranks) >= 0) slope = { jobs, ranks, rank };
  }
  return slope;
}

/** How far a point lies above the line through the origin, times the slope's ranks. */
function heightOf({ rank, count }: Point, { jobs, ranks }: Slope): number {
  return count * ranks - jobs * rank;
}

/** The line that lies above all of x(k), and is lowest at the rank `middle`. */
function tangentAt(profile: Profile, middle: number): { slope: Slope; through: Point } {
  const earlyCount = Math.min(profile.ranks.length, countUpTo(profile, middle));
  const early = [{ rank: 0, count: 0 }];
  for (let count = 1; count <= earlyCount; count++) early.push({ rank: rankOfJob(profile, count), count });

  // Each line clears the later points. It moves to the early point that is furthest above it, and so grows flatter.
  let through = early[earlyCount];
  for (;;) {
    const slope = steepest(profile, 1, through, earlyCount);
    const highest = early.reduce((a, b) => (heightOf(b, slope) > heightOf(a, slope) ? b : a), through);
    if (highest === through) return { slope, through };
    through = highest;
  }
}

/**
 * If x(k) ≤ a + b·k, the machine's work is at most a times the largest job plus b times all of them. Those are at most
 * OPT times the fastest speed, and OPT times the total speed.
 */
function makespanCeilings({ contest, profiles }: Defender, fallingSpeeds: bigint[]): Ceiling[] {
  const [fastest] = fallingSpeeds;
  const total = fallingSpeeds.reduce((sum, speed) => sum + speed);
  return profiles.map((profile, machine) => {
    const { slope, through } = tangentAt(profile, Number(total / fastest));
    const work = BigInt(heightOf(through, slope)) * fastest + BigInt(slope.jobs) * total;
    return { machine, rank: slope.rank, score: rational(work, BigInt(slope.ranks) * contest.speeds[machine]) };
  });
}

/**
 * Let j jobs come before the machine's first, and let x(k) ≥ b·(k − j). Then it has the share b of the work after those
 * j. Offline, m − j machines have none of the j, so that work is at least OPT times the sum of the m − j slowest speeds.
 */
function coverCeilings({ contest, profiles }: Defender, fallingSpeeds: bigint[]): Ceiling[] {
  const sumOfSlowest = [0n];
  for (const speed of fallingSpeeds.toReversed()) sumOfSlowest.push(sumOfSlowest[sumOfSlowest.length - 1] + speed);
  return profiles.map((profile, machine) => {
    const before = rankOfJob(profile, 1) - 1;
    const { jobs, ranks, rank } = steepest(profile, -1, { rank: before, count: 0 }, 0);
    const work = BigInt(jobs) * sumOfSlowest[profiles.length - before];
    return { machine, rank, score: rational(-work, BigInt(ranks) * contest.speeds[machine]) };
  });
}

/** The highest of the machines' ceilings. Under covering, each machine must have one of the first m jobs. */
export function simpleCeiling(defender: Defender): Ceiling {
  const { contest, machines } = defender;
  const speeds = fastestFirst(machines).map((machine) => contest.speeds[machine]);
  const ceilings = contest.sign > 0 ? makespanCeilings(defender, speeds) : coverCeilings(defender, speeds);
  return ceilings.reduce((a, b) => (b.score.gt(a.score) ? b : a));
}
