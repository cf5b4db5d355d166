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
/** A slider shows nothing until its run ends, so it gives a bound beside the answer no more than this. */
const SLIDER_SECONDS = 0.1;
const MOST_REMEMBERED = 1000;

function wantsRowsAlone({ session: { submission } }: Task): boolean {
  return submission.rows !== undefined && !submission.whole;
}

/** The time for a bound that only stands beside the answer. */
function sideSeconds(task: Task): number {
  const { machines, budget } = task.settings;
  if (machines.speeds.length > MOST_MACHINES_TO_SEARCH || wantsRowsAlone(task)) return 0;
  const { overrides, whole } = task.session.submission;
  const followsSlider = !whole && (overrides?.s ?? overrides?.p) !== undefined;
  return followsSlider ? Math.min(budget, SLIDER_SECONDS) : budget;
}

/** A first picture has less time than any setting says. */
function budgetWithin(task: Task, seconds: number): Budget {
  return budgetOf(Math.min(seconds, task.budget().remaining() / 1000));
}

export function sideBudget(task: Task): Budget {
  return budgetWithin(task, sideSeconds(task));
}

function keyOf({ objective, settings }: Task): string {
  const p = finiteExponent(objective);
  return [objective.name, p ? formatRational(p) : '', ...settings.machines.speeds.map(formatRational)].join(' ');
}

/** Searches once for each objective and set of machines, and again only with more time. */
export function searchBest(task: Task, seconds: number): KnownBest {
  const { bestRules } = task.session.memory;
  const key = keyOf(task);
  const known = bestRules.get(key);
  if (known && (known.closed || seconds <= known.seconds)) return known;

  const { objective, settings } = task;
  const budget = budgetWithin(task, seconds);
  const { rule, ratio } = bestRule({ objective, machines: settings.machines, n: undefined, budget });
  const found = { pattern: rule, ratio, closed: compareReals(ratio.low, ratio.high) === 0, seconds };
  if (bestRules.size >= MOST_REMEMBERED) bestRules.clear();
  bestRules.set(key, found);
  return found;
}

/** The tight bound as `best` computes it; undefined where the literature has one, or it is out of reach. */
export function bestRatioOf(task: Task): RealRange | undefined {
  const { objective, settings } = task;
  const count = settings.machines.speeds.length;
  const canSearch = count === 2 || (count <= MOST_MACHINES_TO_SEARCH && !finiteExponent(objective));
  if (!canSearch || wantsRowsAlone(task) || tightBound(objective, settings.machines)) return undefined;
  return searchBest(task, sideSeconds(task)).ratio;
}

/** A rule's worst case on up to n jobs, with its high end no higher than what the rule guarantees on any number. */
export function worstOnJobs(task: Task, rule: OrdinalRule, n: number | undefined, budget: Budget): RealRange {
  const { objective, settings } = task;
  const { low, high } = worstRatio(rule.pattern, { objective, machines: settings.machines, n, budget });
  const isTighter = rule.guarantee !== undefined && compareReals(rule.guarantee, high) < 0;
  return { low, high: isTighter ? rule.guarantee! : high };
}
