// The action `sweep`: what it runs over, and what it computes at each point.
import { excerpt } from '../core/errors';
import { type ActionScope, type ActionTerm, readAmong, rulesParameter, MEASURES } from './action-term';
import { bindArguments, type BoundArguments } from './meaning/arguments';
import { noRounding } from './meaning/rounding';
import { readRules } from './meaning/rules';
import type { Scope } from './meaning/scope';
import { readPoints } from './meaning/sweep';
import { nearestTerm, termNamed, unknownWord } from './meaning/vocabulary';
import type { Action } from './request';
import { SETTINGS } from './settings';
import { written } from './syntax/cursor';
import { Mistake } from './syntax/mistake';
import { asCall, itemsOf, type Argument, type Call, type Node } from './syntax/nodes';

export type SweptMeasure = Pick<Action & { name: 'sweep' }, 'of' | 'n' | 'rules'>;

export const SWEEP: ActionTerm = {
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
};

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

export function withoutVariableAxis(node: Node): Node {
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
