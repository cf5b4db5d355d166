// What an action is to the reader, and the actions that others take as their `of`.
import type { Rational } from '../core/numbers/rational';
import { chooseTerm, type BoundArguments } from './meaning/arguments';
import { JOB_LIMIT, readJobLimit } from './meaning/jobs';
import type { Rounding } from './meaning/rounding';
import { RULES } from './meaning/rules';
import type { Scope } from './meaning/scope';
import { nearestTerm, termNamed, type Parameter, type Term } from './meaning/vocabulary';
import type { Action } from './request';
import { isSetting, SETTINGS } from './settings';
import { Mistake } from './syntax/mistake';
import { asCall, type Node } from './syntax/nodes';

export interface ActionScope extends Scope {
  hasJobs: boolean;
  /** The scope at one point of a sweep. */
  at(name: string, point: Rational): ActionScope;
  /** The same scope, but recording its rounded numbers elsewhere. */
  apart(rounding: Rounding): ActionScope;
}

export interface ActionTerm<Read = Action> extends Term {
  read(args: BoundArguments, scope: ActionScope, call: Node): Read;
}

/** The actions that give one ratio, and so can be swept. */
export const MEASURES: ActionTerm<Extract<Action, { name: 'evaluate' | 'bound' } | { name: 'worst' | 'best' }>>[] = [
  {
    name: 'evaluate',
    doc: 'The assignment, loads, optimum, ratio and bound for the jobs in force. For names alone: the assignment and its guarantee.',
    guesses: ['eval', 'run', 'schedule', 'solve'],
    read: () => ({ name: 'evaluate' }),
  },
  {
    name: 'bound',
    doc: 'The tight bound for the machines and the objective in force, or what is known of it.',
    read: () => ({ name: 'bound' }),
  },
  {
    name: 'worst',
    doc: 'The competitive ratio of the rule in force, on up to `n` jobs or on any number, with a worst instance.',
    parameters: [JOB_LIMIT],
    guesses: ['adversary', 'witness'],
    read: ({ n }, scope) => ({ name: 'worst', n: readJobLimit(n, scope) }),
  },
  {
    name: 'best',
    doc: 'The best ordinal rule, for up to `n` jobs or for any number, with the proof that none is better.',
    parameters: [JOB_LIMIT],
    read: ({ n }, scope) => ({ name: 'best', n: readJobLimit(n, scope) }),
  },
];

export const rulesParameter = (fallback: string): Parameter => ({
  name: 'rules',
  doc: `The rules, as in \`[qom, lpt]\`. Default: ${fallback}.`,
  values: RULES,
});

/** `worst(rule = qom)`: the list of the action's options would not say where a setting goes. */
function refuseSettings(terms: Term[], node: Node): void {
  const call = asCall(node);
  const term = call && termNamed(terms, call.name.text);
  if (!term) return;
  for (const { name } of call.args) {
    if (!name || !isSetting(name.text) || nearestTerm(term.parameters ?? [], name.text)) continue;
    const message = `"${name.text}" is a setting, not an option of ${term.name}. Declare it on a line of its own, as in ${name.text} = ${SETTINGS[name.text].example}.`;
    throw new Mistake('unknown-argument', message, name);
  }
}

/** `whole` is the call as written, where `node` lacks an argument that the term reads for itself. */
export function readAmong<Read>(
  terms: ActionTerm<Read>[],
  node: Node,
  what: string,
  scope: ActionScope,
  whole = node,
): Read {
  refuseSettings(terms, node);
  const [term, args] = chooseTerm(node, terms, 'unknown-action', what, scope);
  return term.read(args, scope, whole);
}
