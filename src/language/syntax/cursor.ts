import { excerpt } from '../../core/errors';
import { LIMITS } from '../../core/limits';
import { Mistake, replacing, type TextSpan } from './mistake';
import { bracketStep, isSymbol, type ScanMode, type Token } from './scanner';

/** A position in the tokens of one statement, which close with an `end` token. */
export interface Cursor {
  source: string;
  tokens: Token[];
  at: number;
  depth: number;
  reading: ScanMode;
  /** The opening brackets that hold a comma or a series of their own: `(5, 4)` is a list and `(5 + 4)` is not. */
  lists: Set<Token>;
}

export function cursorOn(source: string, tokens: Token[], at = 0, reading: ScanMode = 'words'): Cursor {
  const end = tokens.at(-1)?.end ?? 0;
  return {
    source,
    tokens: [...tokens, { kind: 'end', text: '', gap: 'space', start: end, end }],
    at,
    depth: 0,
    reading,
    lists: bracketsWithCommas(tokens),
  };
}

function bracketsWithCommas(tokens: Token[]): Set<Token> {
  const lists = new Set<Token>();
  const open: Token[] = [];
  for (const token of tokens) {
    const step = bracketStep(token);
    if (step > 0) open.push(token);
    else if (step < 0) open.pop();
    else if (open.length > 0 && isSymbol(token, ',', ';', 'for')) lists.add(open.at(-1)!);
  }
  return lists;
}

export function peek({ tokens, at }: Cursor, ahead = 0): Token {
  return tokens[Math.min(at + ahead, tokens.length - 1)];
}

export function take(cursor: Cursor): Token {
  const token = peek(cursor);
  if (token.kind !== 'end') cursor.at++;
  return token;
}

export function accept(cursor: Cursor, symbol: string): Token | undefined {
  const { kind, text } = peek(cursor);
  return kind === 'symbol' && text === symbol ? take(cursor) : undefined;
}

/** The user's own text at `span`, on one line and short enough for a message. */
export function written({ source }: { source: string }, { start, end }: TextSpan): string {
  return excerpt(source.slice(start, Math.min(end, start + 200)).replace(/\s+/g, ' '));
}

export function nested<T>(cursor: Cursor, parse: () => T): T {
  cursor.depth++;
  if (cursor.depth > LIMITS.nesting) {
    throw new Mistake('too-deep', `This is nested too deep: the limit is ${LIMITS.nesting} levels.`, peek(cursor, -1));
  }
  const result = parse();
  cursor.depth--;
  return result;
}

export function closerOf(open: Token): string {
  return ')]}'['([{'.indexOf(open.text)];
}

export function close(cursor: Cursor, open: Token): Token {
  const closer = closerOf(open);
  const found = accept(cursor, closer);
  if (found) return found;
  const next = peek(cursor);
  if (next.kind !== 'end' && !isSymbol(next, ')', ']', '}')) throw unexpected(cursor, `"${closer}"`);
  throw new Mistake(
    'unclosed-bracket',
    `This "${open.text}" is never closed. Add "${closer}".`,
    open,
    replacing(next, closer),
  );
}

/** The mistake of finding the next token where `wanted` should be. */
export function unexpected(cursor: Cursor, wanted: string): Mistake {
  const token = peek(cursor);
  const text = written(cursor, token);
  if (token.kind === 'end') {
    const last = cursor.tokens.at(-2) ?? token;
    return new Mistake('missing-value', `Expected ${wanted} after "${written(cursor, last)}".`, last);
  }
  if (token.kind === 'open-string') {
    return new Mistake('unclosed-string', `The text ${text} has no closing quote on its line.`, token);
  }
  if (isSymbol(token, '…')) {
    const message = `"${text}" does not say how many jobs it stands for. Give a count, as in 1/6 x 6, or a range, as in 1..10.`;
    return new Mistake('ellipsis', message, token);
  }
  if (isSymbol(token, 'x', '×')) {
    const message = `"${text}" repeats a job, as in jobs = 15 x 3, once and outside round brackets. To multiply, write *.`;
    return new Mistake('misplaced-repeat', message, token, replacing(token, '*'));
  }
  if (isSymbol(token, '%') || cursor.source.startsWith('//', token.start - 1)) {
    return new Mistake('unexpected', `Expected ${wanted}, not "${text}". A comment starts with #.`, token);
  }
  return new Mistake('unexpected', `Expected ${wanted}, not ${describeToken(token, text)}.`, token);
}

function describeToken(token: Token, text: string): string {
  if (token.kind === 'string') return text;
  if (!/^\p{C}$/u.test(token.text)) return `"${text}"`;
  return `the character U+${token.text.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')}`;
}
