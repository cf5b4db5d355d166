// Tokens → the syntax of one value. A mistake ends its own statement and no other.
import { accept, close, nested, peek, take, unexpected, written, type Cursor } from './cursor';
import { parseItems } from './list';
import { Mistake, replacing, spanning } from './mistake';
import { isSpeedOrExponent, listOrSingle, type Argument, type Node } from './nodes';
import { chain, parseSum, type Mode } from './operators';
import { isSymbol, startsLine, type Token } from './scanner';
import { checkSeparators } from './separators';

/** The rest of the statement. Several items make a list even where one is wanted, so that the message can say so. */
export function parseDeclaredValue(cursor: Cursor, listOfJobs: boolean): Node {
  const { items, separators } = parseItems(cursor, undefined, () =>
    listOfJobs ? parseItem(cursor) : parseFormula(cursor, 'free'),
  );
  if (items.length === 0) throw unexpected(cursor, 'a value');
  if (listOfJobs) checkSeparators(cursor, items, separators, false);
  return listOrSingle(items);
}

/** A name with its arguments, and nothing after it. */
export function parseAction(cursor: Cursor): Node {
  const action = parseOperand(cursor, 'free');
  if (peek(cursor).kind !== 'end') throw unexpected(cursor, 'a new line');
  return action;
}

function parseFormula(cursor: Cursor, mode: Mode): Node {
  const from = parseSum(cursor, mode, parseOperand);
  if (!accept(cursor, '..')) return from;
  const to = parseSum(cursor, mode, parseOperand);
  return { kind: 'range', from, to, ...spanning(from, to) };
}

function parseItem(cursor: Cursor): Node {
  const name = peek(cursor);
  const isNamed = (name.kind === 'string' || name.kind === 'name') && isSymbol(peek(cursor, 1), ':');
  if (!isNamed) return parseSeries(cursor, parseRepeat(cursor));
  cursor.at += 2;
  const size = parseRepeat(cursor);
  return parseSeries(cursor, { kind: 'named', name, size, ...spanning(name, size) });
}

/** The clauses `for i in 1..n` after an item, if it has any. The first is the outermost. */
function parseSeries(cursor: Cursor, item: Node): Node {
  const keyword = accept(cursor, 'for');
  if (!keyword) return item;
  const name = take(cursor);
  if (name.kind !== 'name' || /^x$/i.test(name.text) || peek(cursor).text !== 'in') {
    const reason = /^x$/i.test(name.text)
      ? 'x repeats a job, so it cannot be an index'
      : 'A series needs an index and its values';
    throw new Mistake('bad-series', `${reason}. Write [1/i for i in 1..10].`, spanning(keyword, name));
  }
  take(cursor);
  const values = parseFormula(cursor, 'item');
  const inner = nested(cursor, () => parseSeries(cursor, item));
  return { kind: 'series', item: inner, name, values, ...spanning(item, peek(cursor, -1)) };
}

function parseRepeat(cursor: Cursor): Node {
  const size = parseFormula(cursor, 'item');
  const sign = accept(cursor, 'x') ?? accept(cursor, '×');
  if (!sign) return size;
  const count = parseFormula(cursor, 'item');
  const span = spanning(size, count);
  if (sign.text === '×' && count.kind === 'power' && written(cursor, count.base) === '10') {
    const message = `Is "${written(cursor, span)}" one job or many? Write * for one size, or the letter x for a count.`;
    throw new Mistake('ambiguous-times', message, span, replacing(sign, '*', ' x '));
  }
  if (/^0x\d\d/.test(written(cursor, span))) {
    const message = `Is "${written(cursor, span)}" hexadecimal? Write sizes in decimal, or put spaces around the x.`;
    throw new Mistake('ambiguous-times', message, span, replacing(sign, ' x '));
  }
  return { kind: 'repeat', size, count, ...span };
}

function parseOperand(cursor: Cursor, mode: Mode): Node {
  const token = peek(cursor);
  const { kind, text, start, end } = token;
  if (kind === 'number' || kind === 'string' || kind === 'name') {
    take(cursor);
    const next = peek(cursor);
    const called = kind === 'name' && !isFactor(cursor, text) && isSymbol(next, '(') && !startsLine(next.gap);
    return called ? parseCall(cursor, token) : { kind, text, start, end };
  }
  if (!isSymbol(token, '(', '[', '{', '\\frac', '\\sqrt', '√')) throw unexpected(cursor, 'a value');
  take(cursor);
  return nested(cursor, (): Node => {
    if (text === '\\frac') {
      const operands = [parseLatexArgument(cursor), parseLatexArgument(cursor)];
      return { ...chain(operands, ['/']), start, end: peek(cursor, -1).end };
    }
    if (text === '\\sqrt' || text === '√') {
      const value = text === '√' ? parseOperand(cursor, mode) : parseLatexArgument(cursor);
      return { kind: 'call', name: { text: 'sqrt', start, end }, args: [{ value }], start, end: peek(cursor, -1).end };
    }
    if (text === '(' && !cursor.lists.has(token) && !isSymbol(peek(cursor), ')')) {
      const inner = parseFormula(cursor, mode === 'free' ? mode : 'inside');
      return { ...inner, ...spanning(token, close(cursor, token)) };
    }
    const { items, separators } = parseItems(cursor, token, () => parseItem(cursor));
    const span = spanning(token, close(cursor, token));
    checkSeparators(cursor, items, separators, true);
    return { kind: 'list', items, ...span };
  });
}

/** Whether a name multiplies a bracket after it, as in `k(k + 1)`. The letters a, b, c and P are functions. */
function isFactor({ reading }: Cursor, name: string): boolean {
  return reading === 'formula' ? /^(?![abcP])\p{L}$/u.test(name) : isSpeedOrExponent(name);
}

/** An argument of a LaTeX command: a formula in braces, or else one digit or letter, as in `\frac12`. */
function parseLatexArgument(cursor: Cursor): Node {
  const open = accept(cursor, '{');
  if (open) {
    const inner = parseFormula(cursor, 'free');
    close(cursor, open);
    return inner;
  }
  const token = peek(cursor);
  const { start } = token;
  const text = cursor.source[start];
  if (!/[\d\p{L}]/u.test(text ?? '') || token.kind === 'end') throw unexpected(cursor, 'braces, as in \\frac{1}{2},');
  const end = start + 1;
  const rest = cursor.source.slice(end, token.end);
  if (rest === '') {
    take(cursor);
  } else {
    // The rest of the token takes its place. Anything but one more digit or letter is then refused as unexpected.
    cursor.tokens[cursor.at] = { kind: 'symbol', text: rest, gap: 'none', start: end, end: token.end };
  }
  return { kind: /\d/.test(text) ? 'number' : 'name', text, start, end };
}

function parseCall(cursor: Cursor, name: Token): Node {
  const open = take(cursor);
  const args: Argument[] = [];
  nested(cursor, () => {
    while (peek(cursor).kind !== 'end' && !isSymbol(peek(cursor), ')')) {
      const label = peek(cursor).kind === 'name' && isSymbol(peek(cursor, 1), '=', ':') ? peek(cursor) : undefined;
      if (label) cursor.at += 2;
      args.push({ name: label, value: parseFormula(cursor, 'free') });
      checkRangeSign(cursor);
      if (!accept(cursor, ',') && !startsLine(peek(cursor).gap)) break;
    }
  });
  return { kind: 'call', name, args, ...spanning(name, close(cursor, open)) };
}

/** Other languages write a range `1:3`, `1...3` or `1 to 3`. */
function checkRangeSign(cursor: Cursor): void {
  const sign = peek(cursor, -1).text === 'to' ? peek(cursor, -1) : peek(cursor);
  if (sign.text !== 'to' && !isSymbol(sign, ':', '…')) return;
  throw new Mistake(
    'bad-range',
    `A range has two dots, as in 1..3, not "${written(cursor, sign)}".`,
    sign,
    replacing(sign, '..'),
  );
}
