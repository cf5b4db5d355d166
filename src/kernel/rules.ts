// A rule as the user names it, made definite by the machines and the objective.
import { mirrorPattern } from '../core/adversary/mirror';
import { excerpt, InputError } from '../core/errors';
import { areIdentical, fastestFirst, pairOf } from '../core/model/machines';
import { finiteExponent } from '../core/model/objective';
import { layOut, renameMachines, type Pattern } from '../core/model/pattern';
import { formatPattern } from '../core/model/pattern-text';
import { ranksByPosition, type RankedJobs } from '../core/model/rank';
import type { Assignment } from '../core/model/work';
import { ONE, type Rational } from '../core/numbers/rational';
import { greedy } from '../core/rules/greedy';
import { lsv, lsvRatio } from '../core/rules/lsv';
import { printedProcedure, procedure, provenProcedure } from '../core/rules/procedure';
import { proportional } from '../core/rules/proportional';
import { quota } from '../core/rules/quota';
import { checkRuleFits, defaultRule, type Rule } from '../core/rules/rule';
import { formatRule } from '../language/values';
import type { RuleSummary } from '../results/parts';
import { toQuantity } from '../results/quantity';
import { searchBest } from './bounds';
import { isNumerical } from './judge';
import type { Task } from './task';

interface Definition {
  title: string;
  /** Undefined for a rule that sees sizes. */
  pattern?: Pattern;
  /** A ratio that it is proven never to exceed under this objective. */
  guarantee?: Rational;
  /** Where the rule is Procedure(k). */
  k?: bigint;
  notes?: string[];
  /** Whether it stands in for a best rule that the search did not reach. */
  unproven?: boolean;
}

export interface ChosenRule extends Definition {
  /** Never `auto`. */
  rule: Rule;
  summary: RuleSummary;
  notes: string[];
}

const LONGEST_PATTERN = 4000;

export function ruleName(rule: Rule): string {
  return excerpt(formatRule(rule), 60);
}

/** `jobCount` is the most jobs that the rule will have to place; undefined for any number. */
export function chooseRule(task: Task, named: Rule, jobCount: number | undefined): ChosenRule {
  const { machines } = task.settings;
  const rule = named.name === 'auto' ? defaultRule(machines, task.objective.name) : named;
  checkRuleFits(rule, machines);
  const definition = define(task, rule, jobCount);
  const { title, pattern, guarantee, notes = [] } = definition;
  const summary = {
    name: ruleName(rule),
    title,
    pattern: pattern ? excerpt(formatPattern(pattern), LONGEST_PATTERN) : null,
    ...(guarantee && { guarantee: toQuantity(guarantee) }),
  };
  return { ...definition, rule, summary, notes };
}

/** The rule in force, for a question that only an ordinal rule can answer. */
export function ordinalRule(task: Task, question: string, jobCount?: number): ChosenRule & { pattern: Pattern } {
  const chosen = chooseRule(task, task.settings.rule, jobCount);
  if (!chosen.pattern) throw notOrdinal(chosen.rule, question);
  return { ...chosen, pattern: chosen.pattern };
}

export function notOrdinal(rule: Rule, question: string): InputError {
  return new InputError(
    'not-ordinal',
    `${question} needs an ordinal rule, and ${rule.name} is not one: it sees the sizes. Write rule = auto, or give a pattern.`,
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
  return { assignment: greedy(sizes.scaled, task.settings.machines, task.objective.name, sequence), sequence };
}

function define(task: Task, rule: Rule, jobCount: number | undefined): Definition {
  const { machines } = task.settings;
  switch (rule.name) {
    case 'auto':
    case 'qom':
      return selectedProcedure(task, provenProcedure);
    case 'qom-printed':
      return selectedProcedure(task, printedProcedure);
    case 'procedure':
      return numberedProcedure(task, rule.k);
    case 'pattern':
      return { title: 'Given pattern', pattern: rule.pattern };
    case 'lsv':
      return defineLsv(task);
    case 'quota': {
      const { pattern, guarantee } = quota(machines);
      return { title: 'Quota rule', pattern, guarantee: task.objective.name === 'cover' ? guarantee : undefined };
    }
    case 'proportional':
      return { title: 'Proportional rule', pattern: proportional(machines, jobCount) };
    case 'lpt':
      return { title: 'Largest job first' };
    case 'list':
      return { title: 'List scheduling' };
    case 'best':
      return defineBest(task);
  }
}

function procedureTitle(k: bigint): string {
  return `Procedure(${excerpt(String(k))})`;
}

/** The paper's M2 is the faster machine, whichever of the two that is. */
function numberedProcedure({ settings }: Task, k: bigint): Definition {
  const { s, mirrored } = pairOf(settings.machines)!;
  const title = k === 1n && s.equals(ONE) ? 'P(1)' : procedureTitle(k);
  return { title, pattern: mirrored ? mirrorPattern(procedure(k)) : procedure(k), k };
}

function selectedProcedure(task: Task, select: (s: Rational) => bigint): Definition {
  const { s } = pairOf(task.settings.machines)!;
  const definition = numberedProcedure(task, select(s));
  const proven = provenProcedure(s);
  const printed = printedProcedure(s);
  if (proven === printed) return definition;
  const choice = `At this speed qom takes ${procedureTitle(proven)}, as Lemmas 3.4 and 3.5 prove; qom-printed takes ${procedureTitle(printed)}, as Section 3 of the manuscript prints it`;
  return { ...definition, notes: [task.objective.name === 'cover' ? `${choice}, and can exceed c(s).` : `${choice}.`] };
}

/** On unequal speeds the rule's first machine is the fastest, and its guarantee does not hold. */
function defineLsv({ settings: { machines }, objective }: Task): Definition {
  const m = machines.speeds.length;
  const isMakespan = objective.name !== 'cover' && !finiteExponent(objective);
  return {
    title: 'LSV rule, reconstructed',
    pattern: renameMachines(lsv(m), fastestFirst(machines)),
    guarantee: isMakespan && areIdentical(machines) ? lsvRatio(m) : undefined,
  };
}

function defineBest(task: Task): Definition {
  const { pattern, closed } = searchBest(task, task.settings.budget);
  if (!closed) {
    const notes = ['The search did not prove this rule best. Run best to see the gap.'];
    return { title: 'Best rule found', pattern, notes, unproven: true };
  }
  const notes = isNumerical(task.objective) ? ['This rule is best by a floating-point search, which is no proof.'] : [];
  return { title: 'Best rule', pattern, notes };
}
