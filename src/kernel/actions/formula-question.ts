// What `formula` asks of the search, or why it cannot be asked.
import {
  fixedChoice,
  lsvChoice,
  pairChoice,
  procedureChoice,
  proportionalChoice,
  type RuleChoice,
} from '../../core/adversary/formula/rule-choice';
import { linearSpeeds, machinesAt, type LinearSpeeds } from '../../core/adversary/formula/speeds';
import type { FormulaQuestion } from '../../core/adversary/formula/types';
import { MOST_MACHINES_TO_SEARCH } from '../../core/adversary/many/contest';
import { jobLimit } from '../../core/adversary/many/defender';
import { excerpt, InputError } from '../../core/errors';
import { fastestFirst, pairOf } from '../../core/model/machines';
import { formatRational, type Rational } from '../../core/numbers/rational';
import { PRINTED_SELECTION, procedure, PROVEN_SELECTION } from '../../core/rules/procedure';
import { defaultRule, type Rule } from '../../core/rules/rule';
import { settingsOf } from '../../language/program';
import type { Settings } from '../../language/request';
import { savedRule } from '../../results/claims/save-formula';
import type { FormulaResult } from '../../results/types';
import { ordinalRule } from '../rules';
import type { TaskFor } from '../task';

export type FormulaTask = TaskFor<'formula'>;

/** The makespan's piles on two machines shrink slowest. With this many pieces, under 1% of 1..4 is left. */
const MOST_PIECES = { makespanOnTwo: 280, other: 100 };
/** Each job adds a condition, and a point at which `proportional` changes. */
const MOST_JOBS_FOR_PROPORTIONAL = 1000;

/** A corner has up to four times as many, and a saved formula has hundreds of corners. */
const MOST_DIGITS = 40;

export interface Asked {
  question: FormulaQuestion;
  rule: FormulaResult['rule'];
}

function settingsAt({ session, index }: FormulaTask, s: Rational): Settings {
  try {
    return settingsOf(session.program, { ...session.outside, overrides: { ...session.outside.overrides, s } }, index);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(error.code, `At s = ${excerpt(formatRational(s))}: ${error.message}`, error.place);
  }
}

function checkMachines({ machines, machinesOrigin: origin, rounded }: Settings): void {
  const refusal = (code: string, message: string): InputError => new InputError(code, message, origin?.place);
  if (origin && !origin.followsS) {
    throw refusal(
      'speeds-without-s',
      'These speeds do not depend on s, so there is no formula in s. Write speeds = 1, 1, s, or use best.',
    );
  }
  if (origin && !origin.linearInS) {
    const mend = 'Write each as a + b*s, as in speeds = 1, (s + 1)/2, s. For other speeds, use sweep.';
    throw refusal('not-linear', `formula needs a fixed number of speeds that are linear in s. ${mend}`);
  }
  if (rounded.machines) {
    throw refusal(
      'rounded-speeds',
      'formula needs exact speeds, and these hold a rounded number. Write a fraction in its place.',
    );
  }
  if (machines.speeds.length > MOST_MACHINES_TO_SEARCH) {
    throw refusal(
      'too-many-machines',
      `formula takes at most ${MOST_MACHINES_TO_SEARCH} machines, as the exact search does.`,
    );
  }
}

export function askedBy(task: FormulaTask): Asked {
  const { from, to, of, n, pieces } = task.action;
  const objective = task.objective.name;
  if (objective === 'norm') {
    const mend = 'Write objective = cover or objective = makespan, or use sweep for the norm.';
    throw new InputError(
      'no-formula-for-norm',
      `The ratio under the norm is numerical, and no quotient of linear functions. ${mend}`,
    );
  }
  // The task's own settings are those at the start of the range.
  const { settings } = task;
  checkMachines(settings);
  const speeds = linearSpeeds(from, settings.machines, to, settingsAt(task, to).machines);
  const numbers = [from.d, to.d, speeds.divisor, ...speeds.lines.flat()];
  if (numbers.some((number) => String(number).length > MOST_DIGITS)) {
    throw new InputError(
      'too-many-digits',
      `formula takes speeds and a range of at most ${MOST_DIGITS} digits. Write shorter fractions.`,
    );
  }
  const mostPieces =
    pieces ?? MOST_PIECES[objective === 'makespan' && speeds.lines.length === 2 ? 'makespanOnTwo' : 'other'];
  const question = { objective, speeds, from, to, n, rule: undefined, mostPieces, seconds: settings.budget };
  // The worst case of the best rule at each s is the best ratio.
  if (of === 'best' || settings.rule.name === 'best') return { question, rule: null };

  const followed = followRule(task, speeds);
  return { question: { ...question, n: followed.n, rule: followed.choice }, rule: followed.rule };
}

function followRule(
  task: FormulaTask,
  speeds: LinearSpeeds,
): { choice: RuleChoice; n: number | undefined; rule: Asked['rule'] } {
  const { settings, objective } = task;
  const { n } = task.action;
  const place = settings.origins.rule.place;
  const rule = settings.rule.name === 'auto' ? defaultRule(settings.machines, objective.name) : settings.rule;
  const giveOnePattern = 'Give one pattern, as in rule = pattern("(21)"), or write of = best.';
  if (settings.reach.rule.has('s')) {
    throw new InputError(
      'rule-follows-s',
      `formula cannot tell where a rule that mentions s changes. ${giveOnePattern}`,
      place,
    );
  }
  if (rule.name === 'quota') {
    throw new InputError(
      'rule-follows-s',
      `quota is found anew at each s, so it has no formula. ${giveOnePattern}`,
      place,
    );
  }
  if (rule.name === 'proportional' && (n === undefined || n > MOST_JOBS_FOR_PROPORTIONAL)) {
    const mend = `Limit the jobs to at most 1,000, as in formula(of = worst, n = 10). ${giveOnePattern}`;
    throw new InputError(
      'rule-follows-s',
      `On ever more jobs, proportional changes at every rational s. ${mend}`,
      place,
    );
  }

  const { pattern, summary } = ordinalRule(task, 'formula(of = worst)', n);
  const changing = changingChoice(task, rule, speeds);
  if (changing) return { choice: changing, n, rule: { name: summary.name, pattern: null } };
  const limit = jobLimit(pattern, n);
  return {
    choice: fixedChoice(pattern),
    n: limit === Infinity ? undefined : limit,
    rule: { name: summary.name, pattern: savedRule(pattern) },
  };
}

/** Undefined for a rule that has one pattern on the whole range. */
function changingChoice({ action }: FormulaTask, rule: Rule, speeds: LinearSpeeds): RuleChoice | undefined {
  const [firstOrder, lastOrder] = [action.from, action.to].map((s) => String(fastestFirst(machinesAt(speeds, s))));
  const [firstPair, lastPair] = [action.from, action.to].map((s) => pairOf(machinesAt(speeds, s)));
  switch (rule.name) {
    case 'qom':
      return procedureChoice(speeds, PROVEN_SELECTION, action.n);
    case 'qom-printed':
      return procedureChoice(speeds, PRINTED_SELECTION, action.n);
    case 'procedure':
      return firstPair!.mirrored === lastPair!.mirrored ? undefined : pairChoice(speeds, procedure(rule.k));
    case 'lsv':
      return firstOrder === lastOrder ? undefined : lsvChoice(speeds);
    case 'proportional':
      return proportionalChoice(speeds, action.n!);
    default:
      return undefined;
  }
}
