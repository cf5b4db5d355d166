// The exact value of a formula, where every step of it is rational.
import { parseDecimal } from '../../core/numbers/decimal';
import { rational, type Rational } from '../../core/numbers/rational';
import { written } from '../syntax/cursor';
import { Mistake, pinned } from '../syntax/mistake';
import { itemsOf, type Call, type Node } from '../syntax/nodes';
import { bindArguments } from './arguments';
import { combine, power, withinDigitLimit } from './arithmetic';
import { FUNCTIONS, isPi, type FunctionTerm } from './functions';
import { charge } from './meter';
import { notANumber, unknownFunction, unknownName } from './no-value';
import { describeValue, type Scope } from './scope';
import { termNamed } from './vocabulary';

/** Undefined where some step is irrational. */
export function exactValue(node: Node, scope: Scope): Rational | undefined {
  switch (node.kind) {
    case 'number':
      return /^\d{1,15}$/.test(node.text) ? rational(Number(node.text)) : pinned(node, () => parseDecimal(node.text)!);
    case 'name': {
      if (isPi(node.text)) return undefined;
      const value = scope.variable(node);
      if (!value) throw unknownName(node, scope);
      return value;
    }
    case 'negation':
      return exactValue(node.operand, scope)?.neg();
    case 'chain':
      return exactChain(node, scope);
    case 'power': {
      const base = exactValue(node.base, scope);
      const exponent = base && exactValue(node.exponent, scope);
      return base && exponent && pinned(node, () => power(scope.meter, base, exponent));
    }
    case 'call':
      return exactCall(node, scope);
    default:
      // LaTeX groups with braces: 10^{-3}.
      if (node.kind === 'list' && node.items.length === 1 && /^[{]/.test(written(scope, node))) {
        return exactValue(node.items[0], scope);
      }
      throw notANumber(node, scope);
  }
}

function exactChain(node: Node & { kind: 'chain' }, scope: Scope): Rational | undefined {
  let value = exactValue(node.operands[0], scope);
  for (const [index, operator] of node.operators.entries()) {
    const left = value;
    const operand = node.operands[index + 1];
    const right = left && exactValue(operand, scope);
    if (!left || !right) return undefined;
    if (operator === '/' && right.n === 0n) {
      const message = `"${written(scope, node)}" divides by zero: the divisor is ${describeValue(scope, operand, right)}.`;
      throw new Mistake('division-by-zero', message, node);
    }
    value = pinned(node, () => combine(scope.meter, left, operator, right));
  }
  return value;
}

function exactCall(call: Call, scope: Scope): Rational | undefined {
  const { term, operands } = bindFunction(call, scope);
  const values: Rational[] = [];
  for (const operand of operands) {
    const value = exactValue(operand, scope);
    if (!value) return undefined;
    values.push(value);
  }
  return pinned(call, () => {
    for (const value of values) charge(scope.meter, value);
    const result = term.apply(values, scope.meter);
    return result && withinDigitLimit(result);
  });
}

export function bindFunction(call: Call, scope: Scope): { term: FunctionTerm; operands: Node[] } {
  const term = termNamed(FUNCTIONS, call.name.text);
  if (!term) throw unknownFunction(call.name, scope);
  const [parameter] = term.parameters!;
  const argument = bindArguments(call, term, scope)[parameter.name]!;
  const operands = parameter.many ? itemsOf(argument) : [argument];
  if (operands.length === 0) throw notANumber(argument, scope);
  return { term, operands };
}
