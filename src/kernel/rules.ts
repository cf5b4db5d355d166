import { bestRule } from '../core/adversary/adversary';
import { excerpt, InputError } from '../core/errors';
import { formatRational, ONE } from '../core/numbers/rational';
import { compareReals } from '../core/numbers/real';
import { ranksByPosition, type RankedJobs } from '../core/model/rank';
import { greedy } from '../core/rules/greedy';
import { layOut, type Pattern } from '../core/model/pattern';
import { formatPattern } from '../core/model/pattern-text';
import { printedProcedure, procedure, provenProcedure } from '../core/rules/procedure';
import type { Rule } from '../core/rules/rule';
import type { Assignment } from '../core/model/work';
import { formatRule } from '../language/values';
import { isNumerical } from './judge';
import type { RuleSummary } from '../results/parts';
import type { Task } from './task';

/** A rule made definite by the task's speed and objective. */
export interface ChosenRule {
  rule: Rule;
  summary: RuleSummary;
  /** Undefined for a rule that sees sizes. */
  pattern?: Pattern;
  /** Where the rule is Procedure(k). */
  k?: bigint;
  notes: string[];
  /** Whether it stands in for a best rule that the search did not reach. */
  unproven?: boolean;
}

const LONGEST_PATTERN = 4000;
const NUMERICAL_BEST = 'This rule is best by a floating-point search, which is no proof.';

export function ruleName(rule: Rule): string {
  return excerpt(formatRule(rule), 60);
}

export function seesSizes(rule: Rule): boolean {
  return rule.name === 'lpt' || rule.name === 'list';
}

export function chooseRule(task: Task, rule: Rule = task.settings.rule): ChosenRule {
  const { s } = task.settings;
  const chosen = (title: string, pattern?: Pattern, notes: string[] = []): ChosenRule => {
    const text = pattern ? excerpt(formatPattern(pattern), LONGEST_PATTERN) : null;
    return { rule, summary: { name: ruleName(rule), title, pattern: text }, pattern, notes };
  };
  const numbered = (k: bigint, notes?: string[]): ChosenRule => {
    const title = k === 1n && s.equals(ONE) ? 'P(1)' : procedureTitle(k);
    return { ...chosen(title, procedure(k), notes), k };
  };
  switch (rule.name) {
    case 'qom':
      return numbered(provenProcedure(s), selectionNotes(task));
    case 'qom-printed':
      return numbered(printedProcedure(s), selectionNotes(task));
    case 'procedure':
      return numbered(rule.k);
    case 'pattern':
      return chosen('Given pattern', rule.pattern);
    case 'lpt':
      return chosen('Largest job first');
    case 'list':
      return chosen('List scheduling');
    case 'best': {
      const { pattern, closed } = searchBest(task);
      if (closed && isNumerical(task.objective)) return chosen('Best rule', pattern, [NUMERICAL_BEST]);
      if (closed) return chosen('Best rule', pattern);
      const note = 'The search did not prove this rule best. Run best to see the gap.';
      return { ...chosen('Best rule found', pattern, [note]), unproven: true };
    }
  }
}

/** The rule in force, for a question that only an ordinal rule can answer. */
export function ordinalRule(task: Task, question: string): ChosenRule & { pattern: Pattern } {
  const chosen = chooseRule(task);
  if (!chosen.pattern) throw notOrdinal(chosen.rule, question);
  return { ...chosen, pattern: chosen.pattern };
}

export function notOrdinal(rule: Rule, question: string): InputError {
  return new InputError(
    'not-ordinal',
    `${question} needs an ordinal rule, and ${rule.name} is not one: it sees the sizes. Use qom, procedure(k) or pattern("…").`,
  );
}

/** The rule's machines by rank, and the ranks in the order that it takes them, where that is not 1, 2, 3, …. */
export function applyRule(
  task: Task,
  { rule, pattern }: ChosenRule,
  { sizes, order }: RankedJobs,
): { assignment: Assignment; sequence?: Uint32Array } {
  if (pattern) return { assignment: layOut(pattern, order.length) };
  const sequence = rule.name === 'list' ? ranksByPosition(order) : undefined;
  return { assignment: greedy(sizes.scaled, task.settings.s, task.objective.name, sequence), sequence };
}

function procedureTitle(k: bigint): string {
  return `Procedure(${excerpt(String(k))})`;
}

function selectionNotes({ settings: { s }, objective }: Task): string[] {
  const [proven, printed] = [provenProcedure(s), printedProcedure(s)];
  if (proven === printed) return [];
  const choice = `At this speed qom takes ${procedureTitle(proven)}, as Lemmas 3.4 and 3.5 prove; qom-printed takes ${procedureTitle(printed)}, as Section 3 of the manuscript prints it`;
  return [objective.name === 'cover' ? `${choice}, and can exceed c(s).` : `${choice}.`];
}

function searchBest(task: Task): { pattern: Pattern; closed: boolean } {
  const { objective, settings, session } = task;
  const p = objective.name === 'norm' && objective.p !== 'inf' ? formatRational(objective.p) : '';
  const key = `${objective.name} ${p} ${formatRational(settings.s)}`;
  const known = session.bestRules.get(key);
  if (!known || (!known.closed && known.budget < settings.budget)) {
    const { rule, ratio } = bestRule({ objective, machines: settings.machines, n: undefined, budget: task.budget() });
    const closed = compareReals(ratio.low, ratio.high) === 0;
    session.bestRules.set(key, { pattern: rule, closed, budget: settings.budget });
  }
  return session.bestRules.get(key)!;
}
