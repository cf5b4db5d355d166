// The best evenly spread period to follow a prefix. The period of density σ has floor(σt) of its first t jobs on M1, so
// the worst case on one side rises with σ and on the other falls. Their crossing is found by bisection in the
// Stern–Brocot tree, where the period of a mediant is the two periods joined.
import type { Budget } from '../../budget';
import type { Pattern, Run } from '../../model/pattern';
import { bitLength } from '../../numbers/integers';
import { compareScores, worstOnSide, type Judge, type Score } from './judge';
import { pathOf } from './path';

export interface RatedRule {
  rule: Pattern;
  score: Score;
}

interface SidedRule extends RatedRule {
  /** The worst case in which M1 gets too much work. */
  overScore: Score;
  /** The worst case in which it gets too little. */
  underScore: Score;
}

interface Fitting {
  judge: Judge;
  n: bigint | undefined;
  /** A rule this good ends the search. */
  enough: Score;
  budget: Budget;
}

/** Whether a better period must have more of its jobs on M1, or fewer. `stop`: nothing is to be gained. */
type Advice = 'denser' | 'sparser' | 'stop';

/** The longest block that is laid out. A period may repeat it any number of times. */
const LONGEST_BLOCK = 2000;

function runOf(block: string, times = 1n): Run {
  return { block, times };
}

export function rateRule(judge: Judge, rule: Pattern, n: bigint | undefined): SidedRule {
  const path = pathOf(rule);
  const overScore = worstOnSide(judge, path, 1, n).score;
  const underScore = worstOnSide(judge, path, -1, n).score;
  const score = compareScores(overScore, underScore) > 0 ? overScore : underScore;
  return { rule, score, overScore, underScore };
}

/** The best rule found that starts with `prefix`, if it beats `rival`; otherwise `rival`. */
export function fitPeriod(prefix: string, rival: RatedRule, { judge, n, enough, budget }: Fitting): RatedRule {
  let best = rival;

  /** Rates the rule that has `lead` between the prefix and `period`, and keeps it if it is the best so far. */
  function tryPeriod(period: Run[], lead = ''): Advice {
    if (budget.expired()) return 'stop';
    const rated = rateRule(judge, { prefix: prefix + lead, period }, n);
    const suffices = compareScores(rated.score, enough) <= 0;
    // The tries that suffice close in on the shortest period, so the latest is kept.
    if (compareScores(rated.score, best.score) < 0 || (suffices && lead === '')) best = rated;
    return suffices ? 'stop' : adviceAfter(rated, best, enough);
  }

  const mostRepeats = n ?? 1n << BigInt(bitLength(judge.ideal.d) + 16);
  bisectDensities(tryPeriod, mostRepeats);
  return best;
}

function adviceAfter({ overScore, underScore }: SidedRule, best: RatedRule, enough: Score): Advice {
  const order = compareScores(underScore, overScore);
  if (order === 0) return 'stop';
  // Mending the worse side makes the milder one worse, so that one must still be below the best, or else suffice.
  const milderScore = order > 0 ? overScore : underScore;
  if (compareScores(milderScore, enough) > 0 && compareScores(milderScore, best.score) >= 0) return 'stop';
  return order > 0 ? 'denser' : 'sparser';
}

function bisectDensities(tryPeriod: (period: Run[], lead?: string) => Advice, mostRepeats: bigint): void {
  let sparse = '2';
  let dense = '1';
  if (tryPeriod([runOf(sparse)]) !== 'denser') return;
  if (tryPeriod([runOf(dense)]) !== 'sparser') return;

  // The crossing lies between `sparse` and `dense`, and `advice` is that of the two joined. Each turn follows it for as
  // long as it stays the same, by repeating one of the two.
  let advice = tryPeriod([runOf(sparse + dense)]);
  while (advice !== 'stop') {
    const goesDenser = advice === 'denser';
    const periodAt = (repeats: bigint): Run[] =>
      goesDenser ? [runOf(sparse), runOf(dense, repeats)] : [runOf(sparse, repeats), runOf(dense)];
    // With ever more repeats, the denser periods tend to this rule. If even it is too sparse, so are they all.
    if (goesDenser && tryPeriod([runOf(dense)], sparse) === 'denser') return;
    const turn = firstFailure((repeats) => tryPeriod(periodAt(repeats)) === advice, mostRepeats);
    if (turn === undefined) return;

    advice = tryPeriod(periodAt(turn));
    const repeated = goesDenser ? dense : sparse;
    if (Number(turn) * repeated.length > LONGEST_BLOCK) return;
    if (goesDenser) sparse += dense.repeat(Number(turn) - 1);
    else dense = sparse.repeat(Number(turn) - 1) + dense;
  }
}

/** The least k at which `holds` fails, given that it holds at 1; undefined if it still holds past `most`. */
function firstFailure(holds: (k: bigint) => boolean, most: bigint): bigint | undefined {
  let holdsAt = 1n;
  let failsAt = 2n;
  while (holds(failsAt)) {
    if (failsAt > most) return undefined;
    holdsAt = failsAt;
    failsAt *= 2n;
  }
  while (failsAt - holdsAt > 1n) {
    const middle = (holdsAt + failsAt) / 2n;
    if (holds(middle)) holdsAt = middle;
    else failsAt = middle;
  }
  return failsAt;
}
