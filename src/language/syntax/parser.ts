// Tokens → the syntax of one value. A mistake ends its own statement and no other.
import { accept, close, nested, peek, take, unexpected, written, type Cursor } from './cursor';
import { parseItems } from './list';
import { Mistake, replacing, spanning } from './mistake';
import { isSpeedOrExponent, type Argument, type Node } from './nodes';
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
  return items.length === 1 ? items[0] : { kind: 'list', items, ...spanning(items[0], items.at(-1)!) };
}

/** A name with its arguments, and nothing after it. */
export function parseAction(cursor: Cursor): Node {
  const action = parseOperand(cursor, 'free');
  const next = peek(cursor);
  if (next.kind === 'end') return action;
  if (action.kind !== 'name' || next.kind === 'symbol') throw unexpected(cursor, 'a new line');
  const rest = { start: next.start, end: cursor.tokens.at(-1)!.end };
  const message = `Options go in brackets: ${action.text}(${written(cursor, rest)}).`;
  const fixes = replacing({ start: action.end, end: rest.end }, `(${cursor.source.slice(rest.start, rest.end)})`);
  throw new Mistake('missing-brackets', message, spanning(action, rest), fixes);
}

function parseFormula(cursor: Cursor, mode: Mode): Node {
  const from = parseSum(cursor, mode, parseOperand);
  if (!accept(cursor, '..')) return from;
  const to = parseSum(cursor, mode, parseOperand);
  return { kind: 'range', from, to, ...spanning(from, to) };
}

function parseItem(cursor: Cursor): Node {
  const name = peek(cursor);
  if ((name.kind !== 'string' && name.kind !== 'name') || !isSymbol(peek(cursor, 1), ':')) return parseRepeat(cursor);
  cursor.at += 2;
  const size = parseRepeat(cursor);
  return { kind: 'named', name, size, ...spanning(name, size) };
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
    const called =
      kind === 'name' && !isSpeedOrExponent(text) && isSymbol(peek(cursor), '(') && !startsLine(peek(cursor).gap);
    return called ? parseCall(cursor, token) : { kind, text, start, end };
  }
  if (!isSymbol(token, '(', '[', '{', '\\frac', '\\sqrt', '√')) throw unexpected(cursor, 'a value');
  take(cursor);
  return nested(cursor, (): Node => {
    if (text === '\\frac') {
      const operands = [parseBraces(cursor), parseBraces(cursor)];
      return { ...chain(operands, ['/']), start, end: peek(cursor, -1).end };
    }
    if (text === '\\sqrt' || text === '√') {
      const value = text === '√' ? parseOperand(cursor, mode) : parseBraces(cursor);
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

function parseBraces(cursor: Cursor): Node {
  const open = accept(cursor, '{');
  if (!open) throw unexpected(cursor, 'braces, as in \\frac{1}{2},');
  const inner = parseFormula(cursor, 'free');
  close(cursor, open);
  return inner;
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
