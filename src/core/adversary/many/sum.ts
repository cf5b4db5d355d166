// The worst case under the l_1 norm. The optimum has every job on a fastest machine, so both values are linear in the
// sizes, and some number of equal jobs is a worst instance.
import { LIMITS } from '../../limits';
import { fastestFirst } from '../../model/machines';
import { layOut, type Pattern } from '../../model/pattern';
import { lcm } from '../../numbers/integers';
import { min, ONE, rational, ZERO, type Rational } from '../../numbers/rational';
import type { Question, WorstCase } from '../types';
import { onOneMachine } from './basis';
import { defenderOf } from './defender';
import { EVERY_RISE } from './growth';

/** The sum of the loads of so many equal jobs, in units that make it whole. */
interface Total {
  jobs: number;
  load: bigint;
}

const isWorse = (a: Total, b: Total): boolean => a.load * BigInt(b.jobs) > b.load * BigInt(a.jobs);

/** Where the ratio is a limit, the witness has up to this many jobs, or one period. */
const JOBS_NEAR_A_LIMIT = 1000;

/** So many ranks are read whatever the budget is. */
const RANKS_BETWEEN_CLOCKS = 4096;

export function worstSum(pattern: Pattern, question: Question<never>): WorstCase {
  const { machines, budget } = question;
  const { contest, profiles, isCutShort } = defenderOf(pattern, question);
  const { n, period } = profiles[0];
  const fastest = fastestFirst(machines)[0];
  const unit = contest.speeds.reduce(lcm);
  const costs = contest.speeds.map((speed) => unit / speed);
  const ratioAt = ({ jobs, load }: Total): Rational => rational(load, BigInt(jobs) * costs[fastest]);

  const periodLoad = profiles.reduce((sum, { perPeriod }, machine) => sum + BigInt(perPeriod) * costs[machine], 0n);
  const ranks = period > 0 ? pattern.prefix.length + period : n;
  const mostJobs = n === Infinity ? Math.max(ranks, JOBS_NEAR_A_LIMIT) : n;
  const assignment = layOut(pattern, ranks);
  const rises: Total[] = [];
  let worst: Total = { jobs: 1, load: 0n };
  let total: Total = { jobs: 0, load: 0n };

  // From period to period the ratio moves one way, so past the first ranks only the last round of each needs a look.
  const listedTo = Math.min(n, EVERY_RISE);
  while (total.jobs < Math.max(ranks, listedTo)) {
    const at = total.jobs < ranks ? total.jobs : ranks - period + ((total.jobs - ranks) % period);
    total = { jobs: total.jobs + 1, load: total.load + costs[assignment[at]] };
    if (total.jobs <= listedTo && isWorse(total, rises.at(-1) ?? { jobs: 1, load: 0n })) rises.push(total);
    const rounds = total.jobs > ranks - period ? Math.floor((mostJobs - total.jobs) / period) : 0;
    const lastRound = { jobs: total.jobs + rounds * period, load: total.load + BigInt(rounds) * periodLoad };
    for (const rival of [total, lastRound]) {
      if (isWorse(rival, worst) || (rival.jobs < worst.jobs && !isWorse(worst, rival))) worst = rival;
    }
    if (total.jobs % RANKS_BETWEEN_CLOCKS === 0 && budget.expired()) break;
  }

  const dust = { jobs: period, load: periodLoad };
  const isLimit = n === Infinity && isWorse(dust, worst);
  const low = ratioAt(isLimit ? dust : worst);
  const isClosed = total.jobs >= ranks && !isCutShort;
  const isLastRise = isClosed && worst.jobs > listedTo;
  const dustWork = machines.speeds.map((_, machine) => (machine === fastest ? ONE : ZERO));
  return {
    ratio: { low, high: isClosed ? low : machines.speeds[fastest].div(machines.speeds.reduce(min)) },
    witness: [{ size: ONE, count: worst.jobs, offline: onOneMachine(profiles.length, fastest, worst.jobs) }],
    witnessRatio: ratioAt(worst),
    limit: isLimit ? { groups: [], dust: dustWork } : undefined,
    growth: [...rises, ...(isLastRise ? [worst] : [])].map((rise) => ({ n: rise.jobs, ratio: ratioAt(rise) })),
    searchedTo: isClosed ? Math.min(LIMITS.jobs, mostJobs) : listedTo,
  };
}
