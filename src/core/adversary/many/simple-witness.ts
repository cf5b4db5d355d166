// A bad instance that takes no search, on any number of machines: a few large jobs, and then equal small ones.
import { fastestFirst } from '../../model/machines';
import { max, ONE, rational, toNumber } from '../../numbers/rational';
import type { Instance } from '../certificates';
import type { Contest } from './contest';
import type { Defender } from './defender';
import { countUpTo, rankOfJob } from './profile';
import type { Ceiling } from './simple-ceiling';
import { inWholeSizes, oneJob, witnessOf, worseWitness, type Witness } from './witness';

interface Shape {
  /** The machine under attack. */
  machine: number;
  largeJobs: number;
  jobCount: number;
}

/** This comes close to any limit, and keeps within the limit on jobs. */
const MOST_JOBS_A_MACHINE = 100;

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

/** Offline, each large job fills one of the fastest machines, and the others share the rest. `score` is a float's guess. */
function trialOf({ contest, profiles }: Defender, order: number[], shape: Shape): { jobs: Instance; score: number } {
  const { sign, speeds, floatSpeeds } = contest;
  const { machine, largeJobs, jobCount } = shape;
  const others = order.slice(largeJobs);
  const small = spread(contest, others, jobCount - largeJobs);
  const load = (other: number): number => small[other] / floatSpeeds[other];
  const decisive = others.reduce((a, b) => (sign * load(b) > sign * load(a) ? b : a));
  const holder = order[sign > 0 ? Math.max(0, largeJobs - 1) : 0];
  const size = max(ONE, rational(BigInt(small[decisive]) * speeds[holder], speeds[decisive]));

  const large = speeds.map(() => 0);
  for (const other of order.slice(0, largeJobs)) large[other] = 1;
  const ownLarge = countUpTo(profiles[machine], largeJobs);
  const ownSmall = countUpTo(profiles[machine], jobCount) - ownLarge;
  const ownLoad = (ownLarge * toNumber(size) + ownSmall) / floatSpeeds[machine];
  return {
    jobs: [
      { size, count: largeJobs, offline: large },
      { size: ONE, count: jobCount - largeJobs, offline: small },
    ],
    score: (sign * ownLoad) / load(decisive),
  };
}

/** It attacks the machine that has the highest ceiling, and the one that takes the largest job. */
export function simpleWitness(defender: Defender, ceiling: Ceiling): Witness {
  const { contest, profiles, machines } = defender;
  const m = profiles.length;
  const mostJobs = Math.min(profiles[0].n, MOST_JOBS_A_MACHINE * m);
  const jobCounts = new Set([m, ceiling.rank, mostJobs].map((jobCount) => Math.min(jobCount, mostJobs)));
  const attacked = new Set([ceiling.machine, profiles.findIndex((profile) => rankOfJob(profile, 1) === 1)]);

  const shapes: Shape[] = [];
  for (const machine of attacked) {
    // The large jobs end with the machine's first job for the makespan, and just before it for covering.
    const firstRank = rankOfJob(profiles[machine], 1);
    for (const largeJobs of new Set([0, contest.sign > 0 ? firstRank : firstRank - 1])) {
      for (const jobCount of jobCounts)
        if (largeJobs < Math.min(m, jobCount)) shapes.push({ machine, largeJobs, jobCount });
    }
  }
  const order = fastestFirst(machines);
  const { jobs } = shapes.map((shape) => trialOf(defender, order, shape)).reduce((a, b) => (b.score > a.score ? b : a));
  return worseWitness(oneJob(defender), witnessOf(defender, { jobs: inWholeSizes(jobs) }));
}
