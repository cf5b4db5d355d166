import { closerOf, peek, take, unexpected, written, type Cursor } from './cursor';
import { Mistake, spanning } from './mistake';
import type { Node } from './nodes';
import { bracketStep, isSymbol, startsLine, type Token } from './scanner';
import type { Separator } from './separators';

interface Items {
  items: Node[];
  separators: Separator[];
}

/** Items up to the bracket that closes `open`, or to the end of the statement. A trailing comma is allowed. */
export function parseItems(cursor: Cursor, open: Token | undefined, parseItem: () => Node): Items {
  const items: Node[] = [];
  const separators: Separator[] = [];
  const atEnd = (): boolean => peek(cursor).kind === 'end' || (open !== undefined && bracketStep(peek(cursor)) < 0);
  while (!atEnd()) {
    items.push(parseItem());
    if (atEnd()) break;
    const separator = takeSeparator(cursor, open);
    if (!atEnd()) separators.push(separator);
  }
  return { items, separators };
}

function takeSeparator(cursor: Cursor, open: Token | undefined): Separator {
  const token = peek(cursor);
  if (token.kind === 'symbol' && (token.text === ',' || token.text === ';')) {
    take(cursor);
    const after = peek(cursor).gap;
    if (token.text === ';') return 'semicolon';
    if (startsLine(after) || startsLine(token.gap)) return 'wrapped';
    return token.gap === 'none' && after === 'none' ? 'tight' : 'comma';
  }
  if (isSymbol(token, ':') && peek(cursor, -1).kind === 'number') {
    const span = spanning(peek(cursor, -1), peek(cursor, 1));
    const message = `"${written(cursor, span)}" is not a number. Write a ratio with /, a duration in one unit, and a job's name in quotes.`;
    throw new Mistake('unexpected', message, span);
  }
  if (token.gap === 'none') throw unexpected(cursor, open ? `a comma or "${closerOf(open)}"` : 'a comma or a new line');
  return token.gap === 'space' || token.gap === 'thin' ? token.gap : 'line';
}
