import { a, b, coverBound } from '../../core/bounds/cover';
import { excerpt, InputError } from '../../core/errors';
import { ceil, floor, formatRational, max, min, ONE, rational, type Rational } from '../../core/numbers/rational';
import { power } from './arithmetic';
import type { Meter } from './meter';
import type { Parameter, Term } from './vocabulary';

export interface FunctionTerm extends Term {
  /** Undefined where the value is irrational. */
  apply(values: Rational[], meter: Meter): Rational | undefined;
}

const one = (name: string, doc: string): Parameter[] => [{ name, doc, numeric: true, example: '2' }];
const K = one('k', 'A whole number, at least 1.');
const X = one('x', 'A number.');
const MANY = [{ ...X[0], many: true }];

function index(k: Rational): bigint {
  if (k.d === 1n && k.gte(ONE)) return k.n;
  throw new InputError('bad-value', `k must be a whole number, at least 1, not ${excerpt(formatRational(k))}.`);
}

function speed(s: Rational): Rational {
  if (s.gte(ONE)) return s;
  throw new InputError('bad-value', `c(s) needs a speed of at least 1, not ${excerpt(formatRational(s))}.`);
}

export const FUNCTIONS: FunctionTerm[] = [
  {
    name: 'a',
    doc: 'The corner a(k) = 2k/(k+1) of the tight bound, where c(s) starts to rise.',
    parameters: K,
    apply: ([k]) => a(index(k)),
  },
  {
    name: 'b',
    doc: 'The corner b(k) = 2(k−1)(2k+1)/(2k²+k−2) of the tight bound, where c(s) levels off.',
    parameters: K,
    apply: ([k]) => b(index(k)),
  },
  {
    name: 'c',
    doc: 'The tight bound c(s) for `cover` (Theorem 3.1).',
    parameters: one('s', 'A speed, at least 1.'),
    apply: ([s]) => coverBound(speed(s)),
  },
  { name: 'min', doc: 'The least of its arguments.', parameters: MANY, apply: (values) => values.reduce(min) },
  { name: 'max', doc: 'The greatest of its arguments.', parameters: MANY, apply: (values) => values.reduce(max) },
  { name: 'floor', doc: 'The whole number at or below x.', parameters: X, apply: ([x]) => rational(floor(x)) },
  { name: 'ceil', doc: 'The whole number at or above x.', parameters: X, apply: ([x]) => rational(ceil(x)) },
  {
    name: 'sqrt',
    doc: 'The square root. `sqrt(9/4)` is exactly 3/2. A formula with an irrational root is rounded to 30 digits.',
    parameters: X,
    apply: ([x], meter) => power(meter, x, rational(1, 2)),
  },
];

export const PI: Term = { name: 'pi', doc: 'The number π. A formula that holds it is rounded to 30 digits.' };

export function isPi(name: string): boolean {
  return name === 'pi' || name === 'π';
}
