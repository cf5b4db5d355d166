// Every action, once: this table feeds the parser, completion and hover.
import { rational, ZERO, type Rational } from '../core/numbers/rational';
import { chooseTerm, type BoundArguments } from './meaning/arguments';
import { readNumber, readWhole } from './meaning/formula';
import { JOB_LIMIT, readJobLimit } from './meaning/jobs';
import { readRules, RULES } from './meaning/rules';
import { describeValue, type Scope } from './meaning/scope';
import { readPoints } from './meaning/sweep';
import { nearestTerm, termNamed, type Parameter, type Term } from './meaning/vocabulary';
import type { Action } from './request';
import { isSetting } from './settings';
import { Mistake } from './syntax/mistake';
import { asCall, type Node } from './syntax/nodes';

interface ActionScope extends Scope {
  hasJobs: boolean;
}

interface ActionTerm<Read = Action> extends Term {
  read(args: BoundArguments, scope: ActionScope, call: Node): Read;
}

/** The actions that give one ratio, and so can be swept. */
const MEASURES: ActionTerm<Extract<Action, { name: 'evaluate' | 'bound' } | { name: 'worst' | 'best' }>>[] = [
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

const rulesParameter = (fallback: string): Parameter => ({
  name: 'rules',
  doc: `The rules, as in \`[qom, lpt]\`. Default: ${fallback}.`,
  values: RULES,
});

const ORDERS: Term[] = [
  { name: 'noisy', doc: 'Rules rank the jobs by the perturbed sizes.' },
  {
    name: 'kept',
    doc: 'The perturbed sizes keep the true order, so an ordinal rule is not misled.',
    guesses: ['keep', 'true', 'intact'],
  },
];

export const ACTIONS: ActionTerm[] = [
  ...MEASURES,
  {
    name: 'compare',
    doc: 'Several rules on the same jobs, beside the optimum.',
    parameters: [{ ...rulesParameter('`auto`, `lpt` and `list`, and `qom-printed` where it differs'), many: true }],
    read: ({ rules }, scope) => ({ name: 'compare', rules: readRules(rules, scope) }),
  },
  {
    name: 'sweep',
    doc: '`evaluate`, `bound`, `worst` or `best` as a curve over s, p or m: `sweep(s = 1..3, step = 1/20, of = worst)`.',
    guesses: ['plot', 'curve'],
    parameters: [
      {
        name: 's',
        doc: 'The speeds: a range `1..3`, which is the default, or a list `[1, b(2), a(2)]`.',
        numeric: true,
      },
      { name: 'p', doc: 'The exponents, in place of `s`: a range `1..10` or a list.', numeric: true },
      {
        name: 'step',
        doc: 'The distance between points. Default: a round step that gives up to 101 points.',
        numeric: true,
        guesses: ['by'],
      },
      {
        name: 'points',
        doc: 'In place of `step`: this many points, both ends among them. At most 10,000.',
        numeric: true,
        guesses: ['steps', 'count'],
      },
      {
        name: 'of',
        doc: 'What to compute at each point. Default: `evaluate` while jobs are in force, else `bound`.',
        values: MEASURES,
      },
      rulesParameter('the rule in force'),
      { name: 'm', doc: 'The numbers of machines, in place of `s`: a range `2..6` or a list.', numeric: true },
    ],
    read: readSweep,
  },
  {
    name: 'sample',
    doc: 'The spread of ratios over generated jobs. With `noise`, rules see wrong estimates and are scored on the true sizes.',
    guesses: ['simulate'],
    parameters: [
      {
        name: 'trials',
        doc: 'The number of instances, at most 1 million. Default: 1000.',
        numeric: true,
        guesses: ['n', 'runs', 'samples'],
      },
      {
        name: 'noise',
        doc: 'Each size is seen multiplied by exp(noise × a standard normal draw). From 0, the default, to 10.',
        numeric: true,
        guesses: ['sigma', 'error'],
      },
      { name: 'order', doc: 'Whether noise may change the ranking. Default: `noisy`.', values: ORDERS },
      rulesParameter('as for `compare`'),
    ],
    read: ({ trials, noise, order, rules }, scope) => ({
      name: 'sample',
      trials: trials ? Number(readWhole(trials, 'trials', 1, 1_000_000, scope)) : 1000,
      noise: noise ? readNoise(noise, scope) : ZERO,
      keepOrder: order !== undefined && chooseTerm(order, ORDERS, 'bad-value', 'an order', scope)[0].name === 'kept',
      rules: readRules(rules, scope),
    }),
  },
];

function readSweep(args: BoundArguments, scope: ActionScope, call: Node): Action {
  const [over = 's', second] = (['s', 'p', 'm'] as const).filter((axis) => args[axis]);
  if (second) {
    const message = `A sweep runs over ${over} or over ${second}, not both. Declare the other on a line of its own.`;
    throw new Mistake('conflicting-arguments', message, args[second]!);
  }
  const measure = args.of
    ? readAmong(MEASURES, args.of, 'something to sweep', scope)
    : ({ name: scope.hasJobs ? 'evaluate' : args.rules ? 'worst' : 'bound' } as const);
  if (args.rules && (measure.name === 'bound' || measure.name === 'best')) {
    throw new Mistake(
      'conflicting-arguments',
      `${measure.name} does not depend on a rule. Drop rules, or sweep evaluate or worst.`,
      args.rules,
    );
  }
  const n = 'n' in measure ? measure.n : undefined;
  return {
    name: 'sweep',
    over,
    points: readPoints(over, args, call, scope),
    of: measure.name,
    n,
    rules: readRules(args.rules, scope),
  };
}

function readNoise(node: Node, scope: Scope): Rational {
  const noise = readNumber(node, scope);
  if (noise.gte(ZERO) && noise.lte(rational(10))) return noise;
  throw new Mistake(
    'bad-value',
    `noise must be from 0 to 10, not ${describeValue(scope, node, noise)}. For errors of about 10%, write 0.1.`,
    node,
  );
}

/** `worst(rule = qom)`: the list of the action's options would not say where a setting goes. */
function refuseSettings(terms: Term[], node: Node): void {
  const call = asCall(node);
  const term = call && termNamed(terms, call.name.text);
  if (!term) return;
  for (const { name } of call.args) {
    if (!name || !isSetting(name.text) || nearestTerm(term.parameters ?? [], name.text)) continue;
    const message = `"${name.text}" is a setting, not an option of ${term.name}. Declare it on a line of its own.`;
    throw new Mistake('unknown-argument', message, name);
  }
}

function readAmong<Read>(terms: ActionTerm<Read>[], node: Node, what: string, scope: ActionScope): Read {
  refuseSettings(terms, node);
  const [term, args] = chooseTerm(node, terms, 'unknown-action', what, scope);
  return term.read(args, scope, node);
}

export function readAction(node: Node, scope: ActionScope): Action {
  return readAmong(ACTIONS, node, 'an action', scope);
}

export function isAction(name: string): boolean {
  return termNamed(ACTIONS, name) !== undefined;
}
