// Bounds on a rule's ratio that take one pass over its ranks, on any number of machines.
import { fastestFirst } from '../../model/machines';
import { max, ONE, rational, toNumber, type Rational } from '../../numbers/rational';
import type { Instance } from '../certificates';
import type { Contest } from './contest';
import { countUpTo, criticalRank, rankOfJob, type Profile } from './profile';
import { inWholeSizes, witnessOf, type Witness } from './witness';
import type { Defender } from './defender';

/** A score that `machine` cannot pass, and the rank that keeps it from being lower. */
interface Ceiling {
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

/** The most harmful slope from the point (`fromRank`, `fromCount`) to a later critical rank, or that of the period. */
function steepest(profile: Profile, { sign }: Contest, fromRank: number, fromCount: number): Slope {
  const { perPeriod, period, n } = profile;
  let slope =
    perPeriod > 0 ? { jobs: perPeriod, ranks: period, rank: n } : { jobs: sign > 0 ? 0 : 1, ranks: 1, rank: 1 };
  for (let count = fromCount + 1; count <= profile.ranks.length; count++) {
    const rank = criticalRank(profile, sign, count);
    const jobs = count - fromCount;
    const ranks = rank - fromRank;
    if (sign * (jobs * slope.ranks - slope.jobs * ranks) >= 0) slope = { jobs, ranks, rank };
  }
  return slope;
}

/**
 * If x(k) ≤ a + b·k, the machine's work is at most a times the largest job and b times all of them. Those are at most
 * OPT times the fastest speed, and OPT times the total speed.
 */
function makespanCeilings({ contest, profiles }: Defender, speeds: bigint[]): Ceiling[] {
  const total = speeds.reduce((sum, speed) => sum + speed);
  return profiles.map((profile, machine) => {
    const early = Math.min(profile.ranks.length, countUpTo(profile, Number(total / speeds[0])));
    const { jobs, ranks, rank } = steepest(profile, contest, early === 0 ? 0 : rankOfJob(profile, early), early);
    let head = 0;
    for (let count = 1; count <= early; count++)
      head = Math.max(head, count * ranks - jobs * rankOfJob(profile, count));
    const work = BigInt(head) * speeds[0] + BigInt(jobs) * total;
    return { machine, rank, score: rational(work, BigInt(ranks) * contest.speeds[machine]) };
  });
}

/**
 * Let j jobs come before the machine's first, and let x(k) ≥ b·(k − j). Then it has the share b of the work after those
 * j. Offline, m − j machines have none of the j, so that work is at least OPT times the sum of the m − j slowest speeds.
 */
function coverCeilings({ contest, profiles }: Defender, speeds: bigint[]): Ceiling[] {
  const slowest = [0n];
  for (const speed of speeds.toReversed()) slowest.push(slowest[slowest.length - 1] + speed);
  return profiles.map((profile, machine) => {
    const before = rankOfJob(profile, 1) - 1;
    const { jobs, ranks, rank } = steepest(profile, contest, before, 0);
    const work = BigInt(jobs) * slowest[speeds.length - before];
    return { machine, rank, score: rational(-work, BigInt(ranks) * contest.speeds[machine]) };
  });
}

/** Equal jobs on the machines in `order`, in proportion to their speeds. */
function spread({ sign, floatSpeeds }: Contest, order: number[], jobCount: number): number[] {
  const total = order.reduce((sum, machine) => sum + floatSpeeds[machine], 0);
  const counts = floatSpeeds.map(() => 0);
  let left = jobCount;
  for (const machine of order) {
    counts[machine] = Math.min(left, Math.floor((jobCount * floatSpeeds[machine]) / total) || 0);
    left -= counts[machine];
  }
  const load = (machine: number): number => (counts[machine] + (sign > 0 ? 1 : 0)) / floatSpeeds[machine];
  const neediest = order.toSorted((a, b) => load(a) - load(b));
  for (let at = 0; at < left; at++) counts[neediest[at % neediest.length]]++;
  return counts;
}

/** `large` equal jobs fill the fastest machines, one each, and the others share the rest. `harm` is a float's guess. */
function twoSizes(
  defender: Defender,
  order: number[],
  machine: number,
  large: number,
  jobCount: number,
): { jobs: Instance; harm: number } {
  const { sign, speeds, floatSpeeds } = defender.contest;
  const others = order.slice(large);
  const small = spread(defender.contest, others, jobCount - large);
  const load = (other: number): number => small[other] / floatSpeeds[other];
  const decisive = others.reduce((a, b) => (sign * load(b) > sign * load(a) ? b : a));
  const holder = order[sign > 0 ? Math.max(0, large - 1) : 0];
  const size = max(ONE, rational(BigInt(small[decisive]) * speeds[holder], speeds[decisive]));

  const alone = speeds.map(() => 0);
  for (const other of order.slice(0, large)) alone[other] = 1;
  const ownLarge = countUpTo(defender.profiles[machine], large);
  const ownSmall = countUpTo(defender.profiles[machine], jobCount) - ownLarge;
  return {
    jobs: [
      { size, count: large, offline: alone },
      { size: ONE, count: jobCount - large, offline: small },
    ],
    harm: (sign * (ownLarge * toNumber(size) + ownSmall)) / load(decisive),
  };
}

/** This comes close to any limit, and keeps within the limit on jobs. */
const MOST_JOBS_A_MACHINE = 400;

/** Needs n ≥ 1, and under covering a finite ratio and n ≥ m. */
export function simpleBounds(defender: Defender): { witness: Witness; ceiling: Rational } {
  const { contest, profiles, machines } = defender;
  const order = fastestFirst(machines);
  const speeds = order.map((machine) => contest.speeds[machine]);
  const ceilings = contest.sign > 0 ? makespanCeilings(defender, speeds) : coverCeilings(defender, speeds);
  const { machine, score, rank } = ceilings.reduce((a, b) => (b.score.gt(a.score) ? b : a));

  const m = order.length;
  const mostJobs = Math.min(profiles[0].n, MOST_JOBS_A_MACHINE * m);
  const first = rankOfJob(profiles[machine], 1);
  const jobCounts = new Set([m, 2 * m, rank, mostJobs].map((jobCount) => Math.min(jobCount, mostJobs)));
  const trials = [...jobCounts].flatMap((jobCount) =>
    [0, contest.sign > 0 ? first : first - 1]
      .filter((large) => large < Math.min(m, jobCount))
      .map((large) => twoSizes(defender, order, machine, large, jobCount)),
  );
  const { jobs } = trials.reduce((a, b) => (b.harm > a.harm ? b : a));
  return { witness: witnessOf(defender, { jobs: inWholeSizes(jobs) }), ceiling: score };
}
