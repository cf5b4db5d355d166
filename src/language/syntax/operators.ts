// Sums, products, signs and powers, over operands that the caller parses.
import { accept, nested, peek, take, written, type Cursor } from './cursor';
import { Mistake, replacing, spanning } from './mistake';
import type { Node, Operator } from './nodes';
import { isSymbol, startsLine, type Token } from './scanner';

/**
 * In an `item` of a list, a space may start the next item and `×` repeats. In round brackets `inside` an item a space
 * multiplies. In a `free` formula both do.
 */
export type Mode = 'item' | 'inside' | 'free';

type Operand = (cursor: Cursor, mode: Mode) => Node;

export function chain(operands: Node[], operators: Operator[]): Node {
  if (operators.length === 0) return operands[0];
  return { kind: 'chain', operands, operators, ...spanning(operands[0], operands.at(-1)!) };
}

export function parseSum(cursor: Cursor, mode: Mode, operand: Operand): Node {
  const operands = [parseProduct(cursor, mode, operand)];
  const operators: Operator[] = [];
  while (isSymbol(peek(cursor), '+', '-')) {
    const sign = take(cursor);
    if (mode === 'item' && sign.gap !== 'none' && peek(cursor).gap === 'none')
      throw looseSign(cursor, operands.at(-1)!, sign);
    operators.push(sign.text as Operator);
    operands.push(parseProduct(cursor, mode, operand));
  }
  return chain(operands, operators);
}

function looseSign(cursor: Cursor, left: Node, sign: Token): Mistake {
  const span = spanning(left, peek(cursor));
  const message = `Is "${written(cursor, span)}" one item or two? For one, put a space after the ${sign.text} too; for two, a comma before it.`;
  return new Mistake('ambiguous-sign', message, span, replacing(sign, `${sign.text} `));
}

function parseProduct(cursor: Cursor, mode: Mode, operand: Operand): Node {
  const operands = [parseSigned(cursor, mode, operand)];
  const operators: Operator[] = [];
  for (;;) {
    const token = peek(cursor);
    const explicit = isSymbol(token, '*', '/') || (mode === 'free' && isSymbol(token, '×'));
    if (!explicit && !juxtaposed(token, mode)) return chain(operands, operators);
    if (explicit) take(cursor);
    const right = parseSigned(cursor, mode, operand);
    if (!explicit) checkJuxtaposition(cursor, operands.at(-1)!, operators.at(-1), token, right);
    operators.push(token.text === '/' ? '/' : '*');
    operands.push(right);
  }
}

/** `2s` and `2(s + 1)` are products. A number never follows without a sign: `s2` and `2 3` are not. */
function juxtaposed(token: Token, mode: Mode): boolean {
  if (mode === 'item' ? token.gap !== 'none' : startsLine(token.gap)) return false;
  return token.kind === 'name' || isSymbol(token, '(', '\\frac', '\\sqrt', '√');
}

function checkJuxtaposition(cursor: Cursor, left: Node, before: Operator | undefined, first: Token, right: Node): void {
  const span = spanning(left, right);
  const between = { start: left.end, end: right.start };
  if (before === '/') {
    const text = written(cursor, span);
    const message = `Is all of "${text}" the divisor? Write /(${text}) if so, or /${written(cursor, left)}*${written(cursor, right)} if not.`;
    const fixes = [...replacing(span, `(${cursor.source.slice(span.start, span.end)})`), ...replacing(between, '*')];
    throw new Mistake('ambiguous-division', message, span, fixes);
  }
  const plainFraction = right.kind === 'chain' && right.operands.every(({ kind }) => kind === 'number');
  if (left.kind === 'number' && first.text === '\\frac' && plainFraction) {
    const message = `Is "${written(cursor, span)}" a sum or a product? Put + or * before the fraction.`;
    throw new Mistake('mixed-number', message, span, replacing(between, '+', '*'));
  }
}

function parseSigned(cursor: Cursor, mode: Mode, operand: Operand): Node {
  if (isSymbol(peek(cursor), '+', '-')) {
    const sign = take(cursor);
    const value = nested(cursor, () => parseSigned(cursor, mode, operand));
    return sign.text === '+'
      ? { ...value, start: sign.start }
      : { kind: 'negation', operand: value, ...spanning(sign, value) };
  }
  const base = operand(cursor, mode);
  if (!accept(cursor, '^')) return base;
  const exponent = nested(cursor, () => parseSigned(cursor, mode, operand));
  return { kind: 'power', base, exponent, ...spanning(base, exponent) };
}
