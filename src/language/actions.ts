// Every action, once: this table feeds the parser, completion and hover.
import { rational, ZERO, type Rational } from '../core/numbers/rational';
import { type ActionScope, type ActionTerm, readAmong, rulesParameter, MEASURES } from './action-term';
import { chooseTerm, type BoundArguments } from './meaning/arguments';
import { readNumber, readWhole } from './meaning/formula';
import { JOB_LIMIT, readJobLimit } from './meaning/jobs';
import { readRules } from './meaning/rules';
import { describeValue, type Scope } from './meaning/scope';
import { readSpeedRange } from './meaning/speed-range';
import { termNamed, type Term } from './meaning/vocabulary';
import type { Action } from './request';
import { SWEEP, withoutVariableAxis } from './sweep-action';
import { Mistake } from './syntax/mistake';
import type { Node } from './syntax/nodes';

const SEARCHES = MEASURES.filter(({ name }) => name === 'worst' || name === 'best');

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
  SWEEP,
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

export function readAction(node: Node, scope: ActionScope): Action {
  return readAmong(ACTIONS, withoutVariableAxis(node), 'an action', scope, node);
}

export function isAction(name: string): boolean {
  return termNamed(ACTIONS, name) !== undefined;
}
