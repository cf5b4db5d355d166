// The exact value of a formula.
import { excerpt } from '../../core/errors';
import { checkJobCount } from '../../core/limits';
import { parseDecimal } from '../../core/numbers/decimal';
import { rational, type Rational } from '../../core/numbers/rational';
import { written } from '../syntax/cursor';
import { Mistake, pinned, replacing, spanning } from '../syntax/mistake';
import { isSpeedOrExponent, itemsOf, type Call, type Node, type Word } from '../syntax/nodes';
import { bindArguments } from './arguments';
import { withinDigitLimit, combine, power } from './arithmetic';
import { FUNCTIONS } from './functions';
import { charge } from './meter';
import { describeValue, type Scope } from './scope';
import { termNamed, unknownWord } from './vocabulary';

export function readNumber(node: Node, scope: Scope): Rational {
  switch (node.kind) {
    case 'number':
      return /^\d{1,15}$/.test(node.text) ? rational(Number(node.text)) : pinned(node, () => parseDecimal(node.text)!);
    case 'name':
      if (isSpeedOrExponent(node.text)) return scope.variable(node);
      throw unknownName(node);
    case 'negation':
      return readNumber(node.operand, scope).neg();
    case 'chain':
      return node.operators.reduce(
        (left, operator, index) => {
          const operand = node.operands[index + 1];
          const right = readNumber(operand, scope);
          if (operator === '/' && right.n === 0n) {
            throw new Mistake(
              'division-by-zero',
              `"${written(scope, node)}" divides by zero: the divisor is ${describeValue(scope, operand, right)}.`,
              node,
            );
          }
          return pinned(node, () => combine(scope.meter, left, operator, right));
        },
        readNumber(node.operands[0], scope),
      );
    case 'power': {
      const [base, exponent] = [readNumber(node.base, scope), readNumber(node.exponent, scope)];
      return pinned(node, () => power(scope.meter, base, exponent)) ?? refuseIrrational(node, scope);
    }
    case 'call':
      return readCall(node, scope);
    default:
      // LaTeX groups with braces: 10^{-3}.
      if (node.kind === 'list' && node.items.length === 1 && /^[{]/.test(written(scope, node)))
        return readNumber(node.items[0], scope);
      throw notANumber(node, scope);
  }
}

function readCall(call: Call, scope: Scope): Rational {
  const term = termNamed(FUNCTIONS, call.name.text);
  if (!term) throw unknownWord('unknown-function', call.name, 'a function', FUNCTIONS);
  const [parameter] = term.parameters!;
  const argument = bindArguments(call, term, scope)[parameter.name]!;
  const values = (parameter.many ? itemsOf(argument) : [argument]).map((item) => readNumber(item, scope));
  if (values.length === 0) throw notANumber(argument, scope);
  return pinned(call, () => {
    for (const value of values) charge(scope.meter, value);
    return withinDigitLimit(term.apply(values, scope.meter) ?? refuseIrrational(call, scope));
  });
}

function refuseIrrational(node: Node, scope: Scope): never {
  const message = `"${written(scope, node)}" is not a rational number, and all values here are exact. Write a decimal with as many digits as you need.`;
  throw new Mistake('irrational', message, node);
}

function unknownName(word: Word): Mistake {
  const name = excerpt(word.text);
  const corner = /^([ab])_?(\d+)$/.exec(name);
  const meant = corner
    ? `${corner[1]}(${corner[2]})`
    : isSpeedOrExponent(name.toLowerCase())
      ? name.toLowerCase()
      : undefined;
  if (meant)
    return new Mistake('unknown-name', `"${name}" has no value. Did you mean ${meant}?`, word, replacing(word, meant));
  if (termNamed(FUNCTIONS, name))
    return new Mistake('missing-argument', `${name} is a function: write ${name}(2).`, word);
  if (name === 'inf') return new Mistake('not-finite', 'A finite number is needed here. Only p can be inf.', word);
  return new Mistake(
    'unknown-name',
    `"${name}" has no value: a formula can mention only s and p. Write a number in its place.`,
    word,
  );
}

function notANumber(node: Node, scope: Scope): Mistake {
  const text = written(scope, node);
  if (node.kind === 'list' && node.items.length === 2 && !/^[[{]/.test(text)) {
    const [left, right] = node.items;
    if (/^\d,\d$/.test(scope.source.slice(left.end - 1, right.start + 1))) {
      const mend = written(scope, spanning(left, right)).replace(',', '.');
      const grouped = /^\d{3}$/.test(written(scope, right));
      const message = `"${text}" has a decimal comma. Write ${mend}${grouped ? `, or ${mend.replace('.', '')} if it groups thousands` : ''}.`;
      return new Mistake(
        'decimal-comma',
        message,
        node,
        replacing({ start: left.end, end: right.start }, '.', ...(grouped ? [''] : [])),
      );
    }
  }
  const found =
    node.kind === 'string'
      ? `the text ${text}`
      : node.kind === 'range'
        ? `the range ${text}, which only sweep takes`
        : `the list ${text}`;
  return new Mistake('not-a-number', `One number is needed here, not ${found}.`, node);
}

/** A whole number from `least` to `most`. */
export function readWhole(node: Node, what: string, least: number, most: number | undefined, scope: Scope): bigint {
  const value = readNumber(node, scope);
  if (value.d === 1n && value.gte(rational(least)) && (most === undefined || value.n <= most)) return value.n;
  const range = most === undefined ? `, at least ${least}` : ` from ${least} to ${most.toLocaleString('en-US')}`;
  throw new Mistake(
    'bad-value',
    `${what} must be a whole number${range}, not ${describeValue(scope, node, value)}.`,
    node,
  );
}

/** A number of jobs, within the limit. */
export function readJobCount(node: Node, what: string, least: number, scope: Scope): number {
  const count = readWhole(node, what, least, undefined, scope);
  pinned(node, () => checkJobCount(count));
  return Number(count);
}
