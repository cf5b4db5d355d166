// The best evenly spread period to follow a prefix. The period of density σ has floor(σt) of its first t jobs on M1, so
// the worst case on one side rises with σ and on the other falls. Their crossing is found by bisection in the
// Stern–Brocot tree, where the period of a mediant is the two periods joined.
import type { Budget } from '../../budget';
import { bitLength } from '../../numbers/integers';
import type { Pattern, Run } from '../../model/pattern';
import { compareScores, worstOnSide, type Judge, type Score } from './judge';
import { pathOf } from './path';

export interface RatedRule {
  rule: Pattern;
  score: Score;
}

interface Fitting {
  judge: Judge;
  n: bigint | undefined;
  /** A rule this good ends the search. */
  enough: Score;
  budget: Budget;
}

/** The longest block that is laid out. A period may repeat it any number of times. */
const LONGEST_BLOCK = 2000;

const run = (block: string, times = 1n): Run => ({ block, times });

export function rateRule(judge: Judge, rule: Pattern, n: bigint | undefined): RatedRule & { sides: [Score, Score] } {
  const path = pathOf(rule);
  const [over, under] = [worstOnSide(judge, path, 1, n).score, worstOnSide(judge, path, -1, n).score];
  return { rule, score: compareScores(over, under) > 0 ? over : under, sides: [over, under] };
}

/** The least k ≥ 1 at which `holds` fails, given that it holds at 1; undefined if it still holds past `most`. */
function firstFailure(holds: (k: bigint) => boolean, most: bigint): bigint | undefined {
  let [low, high] = [1n, 2n];
  for (; holds(high); [low, high] = [high, 2n * high]) if (high > most) return undefined;
  while (high - low > 1n) {
    const middle = (low + high) / 2n;
    if (holds(middle)) low = middle;
    else high = middle;
  }
  return high;
}

/** The best rule found that starts with `prefix`, if it beats `rival`; otherwise `rival`. */
export function fitPeriod(prefix: string, rival: RatedRule, { judge, n, enough, budget }: Fitting): RatedRule {
  let best = rival;
  /** Which way the density has to go from this period: up (1), down (−1), or nowhere, as nothing is to be gained. */
  const direction = (period: Run[], lead = ''): number => {
    if (budget.expired()) return 0;
    const rated = rateRule(judge, { prefix: prefix + lead, period }, n);
    const suffices = compareScores(rated.score, enough) <= 0;
    // The probes for one that suffices close in on the shortest, so the latest is kept.
    if (compareScores(rated.score, best.score) < 0 || (suffices && lead === '')) best = rated;
    if (suffices) return 0;
    const [over, under] = rated.sides;
    const order = compareScores(under, over);
    // The better side only gets worse in that direction.
    return compareScores(order > 0 ? over : under, best.score) >= 0 && compareScores(best.score, enough) > 0
      ? 0
      : order;
  };

  let [sparse, dense] = ['2', '1'];
  if (direction([run(sparse)]) <= 0 || direction([run(dense)]) >= 0) return best;
  const mostRepeats = n ?? 1n << BigInt(bitLength(judge.ideal.d) + 16);
  for (let way = direction([run(sparse + dense)]); way !== 0; way = -way) {
    const [left, right, up] = [sparse, dense, way > 0];
    const period = (k: bigint): Run[] => (up ? [run(left), run(right, k)] : [run(left, k), run(right)]);
    // Periods that near `right` from below tend to this rule. If even it is too sparse, so are they all.
    if (up && direction([run(right)], left) > 0) break;
    const k = firstFailure((times) => direction(period(times)) === way, mostRepeats);
    if (k === undefined || direction(period(k)) === 0) break;
    if (Number(k) * (up ? right : left).length > LONGEST_BLOCK) break;
    if (up) sparse = left + right.repeat(Number(k) - 1);
    else dense = left.repeat(Number(k) - 1) + right;
  }
  return best;
}
