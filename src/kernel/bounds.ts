// The bounds that we compute, where the literature has none.
import { bestRule, worstRatio } from '../core/adversary/adversary';
import { tightBound } from '../core/bounds/tight';
import { budgetOf, type Budget } from '../core/budget';
import { finiteExponent } from '../core/model/objective';
import type { Pattern } from '../core/model/pattern';
import { formatRational, type Rational } from '../core/numbers/rational';
import { compareReals, type RealRange } from '../core/numbers/real';
import type { KnownBest } from './session';
import type { Task } from './task';

interface OrdinalRule {
  pattern: Pattern;
  guarantee?: Rational;
}

/** On more machines than this, a search within the budget adds little to what is proven at once. */
const MOST_MACHINES_TO_SEARCH = 8;
/** A bound that nobody asked for takes at most this part of the budget. */
const SIDE_SEARCH_SHARE = 1 / 3;

function wantsRowsAlone({ session: { submission } }: Task): boolean {
  return submission.rows !== undefined && !submission.whole;
}

/** The time for a bound that only stands beside the answer. */
export function sideBudget(task: Task): Budget {
  if (task.settings.machines.speeds.length > MOST_MACHINES_TO_SEARCH || wantsRowsAlone(task)) return budgetOf(0);
  const seconds = task.budget().remaining() / 1000;
  return budgetOf(Math.min(seconds, task.settings.budget * SIDE_SEARCH_SHARE));
}

function keyOf({ objective, settings }: Task): string {
  const p = finiteExponent(objective);
  return [objective.name, p ? formatRational(p) : '', ...settings.machines.speeds.map(formatRational)].join(' ');
}

/** Searches once for each objective and set of machines, and again only with clearly more time. */
export function searchBest(task: Task, budget: Budget): KnownBest {
  const { bestRules } = task.session;
  const key = keyOf(task);
  const allowed = budget.remaining();
  const known = bestRules.get(key);
  if (known && (known.closed || allowed <= known.allowed * 1.1)) return known;

  const { objective, settings } = task;
  const { rule, ratio } = bestRule({ objective, machines: settings.machines, n: undefined, budget });
  const found = { pattern: rule, ratio, closed: compareReals(ratio.low, ratio.high) === 0, allowed };
  bestRules.set(key, found);
  return found;
}

/** The tight bound as `best` computes it; undefined where the literature has one, or it is out of reach. */
export function bestRatioOf(task: Task): RealRange | undefined {
  const { objective, settings } = task;
  const count = settings.machines.speeds.length;
  const canSearch = count === 2 || (count <= MOST_MACHINES_TO_SEARCH && !finiteExponent(objective));
  if (!canSearch || wantsRowsAlone(task) || tightBound(objective, settings.machines)) return undefined;
  return searchBest(task, sideBudget(task)).ratio;
}

/** A rule's worst case on up to n jobs, with its high end no higher than what the rule guarantees on any number. */
export function worstOnJobs(task: Task, rule: OrdinalRule, n: number | undefined, budget: Budget): RealRange {
  const { objective, settings } = task;
  const { low, high } = worstRatio(rule.pattern, { objective, machines: settings.machines, n, budget });
  const isTighter = rule.guarantee !== undefined && compareReals(rule.guarantee, high) < 0;
  return { low, high: isTighter ? rule.guarantee! : high };
}
