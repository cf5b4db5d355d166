// Every action, once: this table feeds the parser, completion and hover.
import { excerpt } from '../core/errors';
import { rational, ZERO, type Rational } from '../core/numbers/rational';
import { bindArguments, chooseTerm, type BoundArguments } from './meaning/arguments';
import { readNumber, readWhole } from './meaning/formula';
import { JOB_LIMIT, readJobLimit } from './meaning/jobs';
import { noRounding, type Rounding } from './meaning/rounding';
import { readRules, RULES } from './meaning/rules';
import { describeValue, type Scope } from './meaning/scope';
import { readSpeedRange } from './meaning/speed-range';
import { readPoints } from './meaning/sweep';
import { nearestTerm, termNamed, unknownWord, type Parameter, type Term } from './meaning/vocabulary';
import type { Action } from './request';
import { isSetting, SETTINGS } from './settings';
import { written } from './syntax/cursor';
import { Mistake } from './syntax/mistake';
import { asCall, itemsOf, type Argument, type Call, type Node } from './syntax/nodes';

export interface ActionScope extends Scope {
  hasJobs: boolean;
  /** The scope at one point of a sweep. */
  at(name: string, point: Rational): ActionScope;
  /** The same scope, but recording its rounded numbers elsewhere. */
  apart(rounding: Rounding): ActionScope;
}

export type SweptMeasure = Pick<Action & { name: 'sweep' }, 'of' | 'n' | 'rules'>;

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

const SEARCHES = MEASURES.filter(({ name }) => name === 'worst' || name === 'best');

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
    doc: '`evaluate`, `bound`, `worst` or `best` as a curve over s, p, m or a variable: `sweep(s = 1..3, step = 1/20, of = worst)`, `sweep(k = 1..5)`.',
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
        doc: 'The distance between points. Default: a round step that gives up to 101 points; a whole one for m, and for a variable with whole ends at least 2 apart.',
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
        doc: 'What to compute at each point. Default: `evaluate` while jobs are in force, else `worst` if `rules` is given, else `bound`.',
        values: MEASURES,
      },
      rulesParameter('the rule in force'),
      { name: 'm', doc: 'The numbers of machines, in place of `s`: a range `2..6` or a list.', numeric: true },
    ],
    read: readSweep,
  },
  {
    name: 'formula',
    doc: 'The best or the worst ratio as a formula in s, proven piece by piece: `formula(s = 1..4, of = best)`.',
    guesses: ['derive', 'piecewise'],
    parameters: [
      { name: 's', doc: 'The range of speeds. Default: `1..4`.', numeric: true },
      { name: 'of', doc: '`best`, the default, or `worst` for the rule in force.', values: SEARCHES },
      JOB_LIMIT,
      {
        name: 'pieces',
        doc: 'Stop at this many pieces, at most 500. Default: 280 for the makespan on two machines, and else 100.',
        numeric: true,
      },
    ],
    read: readFormula,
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

const SWEEP = termNamed(ACTIONS, 'sweep')!;

/** The argument `k = 1..5` of a sweep. A name near an option or a setting is a slip, and no variable. */
function variableAxesIn(node: Node): Required<Argument>[] {
  if (node.kind !== 'call' || node.name.text !== 'sweep') return [];
  const known = [...SWEEP.parameters!, ...Object.values(SETTINGS)];
  return node.args.flatMap(({ name, value }) => {
    const isVariable =
      name && !termNamed(SWEEP.parameters!, name.text) && (name.text === 'seed' || !nearestTerm(known, name.text));
    return isVariable ? [{ name, value }] : [];
  });
}

function withoutVariableAxis(node: Node): Node {
  const axes = new Set(variableAxesIn(node).map(({ value }) => value));
  return node.kind === 'call' && axes.size > 0
    ? { ...node, args: node.args.filter(({ value }) => !axes.has(value)) }
    : node;
}

/** The variable, or the m, that an action sweeps over. */
export function sweptNameIn(node: Node): string | undefined {
  if (node.kind !== 'call' || node.name.text !== 'sweep') return undefined;
  return variableAxesIn(node)[0]?.name.text ?? node.args.find(({ name }) => name?.text === 'm')?.name!.text;
}

function readAxis(args: BoundArguments, scope: ActionScope, call: Node): { over: string; axis?: Node } {
  const variables = variableAxesIn(call);
  const unfit = variables.find(({ name }) => !scope.canDeclare(name.text));
  if (unfit) throw unknownWord('unknown-argument', unfit.name, 'an option of sweep, nor a variable', SWEEP.parameters!);
  const axes = [
    ...['s', 'p', 'm'].flatMap((over) => (args[over] ? [{ over, axis: args[over] }] : [])),
    ...variables.map(({ name, value }) => ({ over: name.text, axis: value })),
  ];
  const [first = { over: 's' }, second] = axes;
  if (!second) return first;
  const message = `A sweep runs over ${excerpt(first.over)} or over ${excerpt(second.over)}, not both. Declare the other on a line of its own.`;
  throw new Mistake('conflicting-arguments', message, second.axis);
}

function readSweep(args: BoundArguments, scope: ActionScope, call: Node): Action {
  const { over, axis } = readAxis(args, scope, call);
  const roundedPoints = noRounding();
  const points = readPoints(over, axis, args, call, scope.apart(roundedPoints));
  const varying = over === 's' || over === 'p' ? undefined : varyingOptions(args, over, scope);
  return {
    name: 'sweep',
    over,
    points,
    ...readMeasure(args, varying ? scope.at(over, points[0]) : scope),
    ...(roundedPoints.uses > 0 && { roundedPoints }),
    ...(varying && { varying }),
  };
}

function varyingOptions(
  { of, rules }: BoundArguments,
  over: string,
  scope: Scope,
): (Action & { name: 'sweep' })['varying'] {
  const textIfVarying = (node: Node | undefined): string | undefined =>
    node && scope.follows(node, over) ? written(scope, node) : undefined;
  const n = textIfVarying(of && asCall(of)?.args[0]?.value);
  if (!rules || !scope.follows(rules, over)) return n === undefined ? undefined : { n };
  const items = itemsOf(rules);
  const series = items.find(({ kind }) => kind === 'series');
  if (series) {
    const message = `Rules that follow ${excerpt(over)} are listed one by one, and not in a series.`;
    throw new Mistake('bad-series', message, series);
  }
  return { n, rules: items.map(textIfVarying) };
}

/** `call` is a sweep that has been read before. */
export function readSweptMeasure(call: Node, scope: ActionScope): SweptMeasure {
  return readMeasure(bindArguments(withoutVariableAxis(call) as Call, SWEEP, scope), scope);
}

function readMeasure({ of, rules }: BoundArguments, scope: ActionScope): SweptMeasure {
  const withoutJobs = rules ? 'worst' : 'bound';
  const measure = of
    ? readAmong(MEASURES, of, 'something to sweep', scope)
    : ({ name: scope.hasJobs ? 'evaluate' : withoutJobs } as const);
  if (rules && (measure.name === 'bound' || measure.name === 'best')) {
    const message = `${measure.name} does not depend on a rule. Drop rules, or sweep evaluate or worst.`;
    throw new Mistake('conflicting-arguments', message, rules);
  }
  return { of: measure.name, n: 'n' in measure ? measure.n : undefined, rules: readRules(rules, scope) };
}

function readFormula({ s, of, n, pieces }: BoundArguments, scope: ActionScope): Action {
  const search = of && readAmong(SEARCHES, of, 'a ratio that has a formula', scope);
  const innerLimit = search && 'n' in search ? search.n : undefined;
  if (n && innerLimit !== undefined) throw new Mistake('conflicting-arguments', 'n is given twice. Drop one.', n);
  const varying = [of, n].find((node) => node && scope.follows(node, 's'));
  if (varying)
    throw new Mistake('bad-value', 'n must be one number for the whole formula, so it cannot mention s.', varying);
  return {
    name: 'formula',
    ...readSpeedRange(s, scope),
    of: search?.name === 'worst' ? 'worst' : 'best',
    n: innerLimit ?? readJobLimit(n, scope),
    pieces: pieces && Number(readWhole(pieces, 'pieces', 1, 500, scope)),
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
    const message = `"${name.text}" is a setting, not an option of ${term.name}. Declare it on a line of its own, as in ${name.text} = ${SETTINGS[name.text].example}.`;
    throw new Mistake('unknown-argument', message, name);
  }
}

function readAmong<Read>(terms: ActionTerm<Read>[], node: Node, what: string, scope: ActionScope): Read {
  refuseSettings(terms, node);
  const [term, args] = chooseTerm(withoutVariableAxis(node), terms, 'unknown-action', what, scope);
  return term.read(args, scope, node);
}

export function readAction(node: Node, scope: ActionScope): Action {
  return readAmong(ACTIONS, node, 'an action', scope);
}

export function isAction(name: string): boolean {
  return termNamed(ACTIONS, name) !== undefined;
}
