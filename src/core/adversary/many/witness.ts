// Instances with the ratio that a rule has on them.
import { fastestFirst } from '../../model/machines';
import { ratioOf } from '../../model/objective';
import { loadsOf } from '../../model/work';
import { gcd, lcm } from '../../numbers/integers';
import { ONE, rational, ZERO, type Rational } from '../../numbers/rational';
import { compareReals, type Real } from '../../numbers/real';
import type { Instance } from '../certificates';
import { onOneMachine } from './basis';
import type { DustyInstance } from './chain';
import type { Defender } from './defender';
import { countUpTo, type Profile } from './profile';

/** `ratio` is against the instance's own offline schedule, so the true one is no less. */
export interface Witness extends DustyInstance {
  ratio: Real;
}

export function jobCountOf(jobs: Instance): number {
  return jobs.reduce((sum, { count }) => sum + count, 0);
}

export function workUnderRule(profile: Profile, jobs: Instance): Rational {
  let work = ZERO;
  let rank = 0;
  for (const { size, count } of jobs) {
    work = work.add(size.mul(countUpTo(profile, rank + count) - countUpTo(profile, rank)));
    rank += count;
  }
  return work;
}

export function witnessOf({ objective, machines, profiles }: Defender, instance: DustyInstance): Witness {
  const { jobs, dust } = instance;
  const allDust = dust?.reduce((sum, work) => sum.add(work)) ?? ZERO;
  const ruleWork = profiles.map((profile) => {
    const work = workUnderRule(profile, jobs);
    return dust ? work.add(allDust.mul(rational(profile.perPeriod, profile.period))) : work;
  });
  const offlineWork = profiles.map((_, machine) =>
    jobs.reduce((work, { size, offline }) => work.add(size.mul(offline[machine])), dust?.[machine] ?? ZERO),
  );
  return { ...instance, ratio: ratioOf(objective, loadsOf(ruleWork, machines), loadsOf(offlineWork, machines)) };
}

/** One job, which the optimum gives to a fastest machine. */
export function oneJob(defender: Defender): Witness {
  const offline = onOneMachine(defender.profiles.length, fastestFirst(defender.machines)[0], 1);
  return witnessOf(defender, { jobs: [{ size: ONE, count: 1, offline }] });
}

/** The one with the higher ratio; in a tie the one with fewer jobs, and then the first. */
export function worseWitness(a: Witness, b: Witness): Witness {
  const length = ({ jobs, dust }: Witness): number => (dust ? Infinity : jobCountOf(jobs));
  const order = compareReals(a.ratio, b.ratio);
  return order < 0 || (order === 0 && length(b) < length(a)) ? b : a;
}

/** The same jobs, scaled to the least whole sizes. Empty groups go, and neighbours of one size merge. */
export function inWholeSizes(groups: Instance): Instance {
  const kept = groups.filter(({ count }) => count > 0);
  const top = kept.reduce((common, { size }) => gcd(common, size.n), 0n);
  const bottom = kept.reduce((common, { size }) => lcm(common, size.d), 1n);
  const jobs: Instance = [];
  for (const group of kept) {
    const size = group.size.mul(rational(bottom, top));
    const twin = jobs.at(-1)?.size.equals(size) ? jobs.pop() : undefined;
    const offline = group.offline.map((count, machine) => count + (twin?.offline[machine] ?? 0));
    jobs.push({ size, count: group.count + (twin?.count ?? 0), offline });
  }
  return jobs;
}
