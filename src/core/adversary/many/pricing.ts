// The column that should enter a basis next. The cheapest counts at a rank are found greedily: start from the least
// allowed, and fill the machines in the order of their prices.
import { onOneMachine, slackColumn, type SimplexBasis, type HarmColumn } from './basis';
import type { Sign } from './contest';
import { FLOAT_NOISE } from './float-basis';
import { cutAt, type OfflineLimits } from './offline-limits';
import { criticalRank, firstCriticalCount, type Profile } from './profile';

/** One case of the attack on one machine. */
export interface Programme {
  sign: Sign;
  profile: Profile;
  limits: OfflineLimits;
}

/** The critical ranks, named by their counts, that gain the most for each job at the prices. */
interface Scan {
  best: number;
  gain: number;
  /** Those whose gain floats cannot tell from 0. They are all listed if no gain is clearly positive. */
  doubtful: number[];
}

/** Undefined if the basis is optimal. */
export function enteringColumn(programme: Programme, basis: SimplexBasis): HarmColumn | undefined {
  const { sign, profile } = programme;
  const prices = basis.prices();
  const order = basis.cheapestFirst();
  const cheapest = order[0];
  const dearest = order[order.length - 1];

  const slackMachine = sign > 0 ? cheapest : dearest;
  if (sign * prices[slackMachine] < (basis.isExact ? 0 : -FLOAT_NOISE)) {
    return slackColumn(order.length, slackMachine, sign);
  }

  // The rounding error of a gain is thousands of times less than this.
  const doubt = (FLOAT_NOISE / 10) * (1 + Math.abs(prices[cheapest]) + Math.abs(prices[dearest]));
  const { best, gain, doubtful } = scanRanks(programme, prices, order, doubt);
  if (profile.n === Infinity) {
    const harm = sign * profile.perPeriod;
    const dust: HarmColumn = {
      kind: 'dust',
      rank: 0,
      counts: onOneMachine(order.length, cheapest, profile.period),
      harm,
    };
    // Dust wins a tie, since it fits any chain.
    const gainsMost = gain <= doubt || harm / profile.period - prices[cheapest] > gain - doubt;
    if (gainsMost && basis.isImprovedBy(dust)) return dust;
  }
  if (gain > doubt) return cheapestColumn(programme, best, order);
  if (!basis.isExact) return undefined;
  for (const count of doubtful) {
    const column = cheapestColumn(programme, count, order);
    if (basis.isImprovedBy(column)) return column;
  }
  return undefined;
}

function cheapestColumn({ sign, profile, limits }: Programme, count: number, order: number[]): HarmColumn {
  const rank = criticalRank(profile, sign, count);
  const { least, most } = cutAt(limits, rank);
  const counts = least.slice();
  let left = least.reduce((rest, taken) => rest - taken, rank);
  for (const machine of order) {
    const added = Math.min(left, most[machine] - least[machine]);
    counts[machine] += added;
    left -= added;
  }
  return { kind: 'jobs', rank, counts, harm: sign * count };
}

/**
 * While the greedy fill stays on one machine, the cost is linear in the rank, and so is the gain from period to period.
 * So only the first and the last period of such a stretch are read. Where it never ends, dust stands for the last.
 */
function scanRanks({ sign, profile, limits }: Programme, prices: number[], order: number[], doubt: number): Scan {
  const { period, perPeriod } = profile;
  const scan: Scan = { best: 0, gain: -Infinity, doubtful: [] };
  const firstPeriodic = profile.ranks.length - perPeriod + 1;
  let count = firstCriticalCount(profile, sign);
  let rank = criticalRank(profile, sign, count);

  // Each round reads the ranks up to `last`, which share their limits.
  while (rank < Infinity) {
    let next = 1;
    while (limits[next].rank < rank) next++;
    const isCut = limits[next].rank === rank;
    const { least } = limits[isCut ? next : next - 1];
    const { most } = limits[next];
    const last = Math.min(profile.n, isCut ? rank : limits[next].rank - 1);

    // The cheapest counts that sum to `filled` cost `cost`.
    let filled = 0;
    let cost = 0;
    for (let machine = 0; machine < least.length; machine++) {
      filled += least[machine];
      cost += least[machine] * prices[machine];
    }
    for (let at = 0; rank <= last; at++) {
      const price = prices[order[at]];
      const room = most[order[at]] - least[order[at]];
      const end = Math.min(last, filled + room);
      const skipAt = Math.max(count, firstPeriodic) + perPeriod;
      while (rank <= end) {
        if (rank === Infinity || (count === skipAt && end === Infinity)) return scan;
        const gain = (sign * count - cost - (rank - filled) * price) / rank;
        if (gain > scan.gain) {
          scan.best = count;
          scan.gain = gain;
        }
        if (scan.gain <= doubt && gain >= -doubt) scan.doubtful.push(count);
        if (count === skipAt && end - rank > 3 * period) count += perPeriod * (Math.floor((end - rank) / period) - 2);
        count++;
        rank = criticalRank(profile, sign, count);
      }
      filled += room;
      cost += room * price;
    }
  }
  return scan;
}
