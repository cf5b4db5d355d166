// Text → tokens. Typographic and LaTeX spellings are folded into plain ones here, and nowhere else.
import type { TextSpan } from './mistake';
import { isQuote, scanString } from './strings';

/** What stands between a token and the one before. `thin` is any space that a keyboard does not type. */
type Gap = 'none' | 'thin' | 'space' | 'line' | 'blank-line';

export interface Token extends TextSpan {
  kind: 'number' | 'name' | 'string' | 'open-string' | 'symbol' | 'end';
  /** The plain spelling; for a string, its value. */
  text: string;
  gap: Gap;
}

function spellings(table: Record<string, string>): ReadonlyMap<string, string> {
  return new Map(Object.entries(table).flatMap(([plain, others]) => others.split(' ').map((other) => [other, plain])));
}

const PLAIN = spellings({
  '-': '− – ‐ ‑',
  '*': '· ⋅ ∗ \\cdot \\ast',
  '/': '÷ ⁄ ∕ \\div',
  '^': '**',
  '×': '✕ ⨯ \\times',
  '=': ':= ＝',
  ',': '，',
  '{': '\\{ \\lbrace',
  '}': '\\} \\rbrace',
  '…': '... ⋯ \\cdots \\ldots \\dots',
  // A program that unescapes `\frac` leaves a form feed and `rac`, and a paste may then drop the form feed.
  '\\frac': '\\dfrac \\tfrac \frac rac',
});
const PLAIN_NAMES = spellings({
  inf: '∞ \\infty',
  min: '\\min',
  max: '\\max',
  pi: '\\pi',
  ε: '\\epsilon \\varepsilon',
});

const NUMBER = /(?:\d[\d_]*(?<!_)(?:\.(?!\.)\d*)?|\.\d+)(?:[eE][-+−]?\d+)?/y;
// `s-1` is a difference, but after two letters a hyphen belongs to the name.
const NAME = /[\p{L}_](?:[\p{L}\p{M}\d_][\p{L}\p{M}\d_-]*(?<!-))?/uy;
// In a formula `eps-1` is a difference too. Only a rule, and a job's name before its colon, keep their hyphens.
const FORMULA_NAME = /qom-printed(?![\p{L}\d])|[\p{L}_][\p{L}\p{M}\d_]*(?:-[\p{L}\p{M}\d_-]{1,200}(?= *:))?/iuy;
const SERIES = /for(?=\s+[\p{L}_])/uy;
const SYMBOL = /\f?rac(?=\{)|\\[a-zA-Z]+|\\[{}]|\.\.\.?|\*\*|:=/y;
const REPEAT = /[xX](?![\p{L}_])/uy;
const COMMENT = /#[^\r\n]*/y;
const THIN_SPACE = /[^\S \t\r\n\ufeff]|\\[,;:! ]|\\q?quad(?![a-zA-Z])/y;
const INVISIBLE = /[$\p{Cf}]|\\[()[\]]|\\(?:left|right|[bB]igg?[lr]?|displaystyle)(?![a-zA-Z])/uy;

function matchAt(pattern: RegExp, source: string, at: number): string | undefined {
  pattern.lastIndex = at;
  return pattern.test(source) ? source.slice(at, pattern.lastIndex) : undefined;
}

/**
 * Some text is either names of jobs or a formula, and only the variables in force can tell which: `k x n`, `eps-1`,
 * `[a for i in b]`. Read as `words`, those are names.
 */
export type ScanMode = 'words' | 'formula';

/** Never fails: a character that means nothing becomes a symbol, for the parser to refuse. */
export function scan(source: string, mostTokens = Infinity): Token[] {
  return scanSpan(source, { start: 0, end: source.length }, 'words', mostTokens);
}

export function scanSpan(source: string, span: TextSpan, reading: ScanMode, mostTokens = Infinity): Token[] {
  const tokens: Token[] = [];
  let gap: Gap = 'line';
  let at = span.start;
  while (at < span.end && tokens.length < mostTokens) {
    const character = source[at];
    if (character === ' ' || character === '\t') {
      if (gap === 'none' || gap === 'thin') gap = 'space';
      at++;
    } else if (character === '\n' || character === '\r') {
      gap = startsLine(gap) ? 'blank-line' : 'line';
      at += source.startsWith('\r\n', at) ? 2 : 1;
    } else if (character === '#') {
      at += matchAt(COMMENT, source, at)!.length;
      // A line that holds only a comment is not blank.
      if (gap === 'line') gap = 'space';
    } else {
      const common = character === ',' || (character >= '0' && character <= '9') || source.startsWith('\frac{', at);
      const invisible = common ? undefined : matchAt(INVISIBLE, source, at);
      const skipped = common ? undefined : (invisible ?? matchAt(THIN_SPACE, source, at));
      if (skipped) {
        if (!invisible && gap === 'none') gap = 'thin';
        at += skipped.length;
        continue;
      }
      const token = tokenAt(source, at, gap, tokens.at(-1), reading);
      tokens.push(token);
      at = token.end;
      gap = 'none';
    }
  }
  return tokens;
}

function tokenAt(source: string, start: number, gap: Gap, previous: Token | undefined, reading: ScanMode): Token {
  const token = (kind: Token['kind'], text: string, length: number): Token => ({
    kind,
    text,
    gap,
    start,
    end: start + length,
  });
  if (source[start] === ',') return token('symbol', ',', 1);

  const number = matchAt(NUMBER, source, start);
  if (number) {
    const plain = /[_−]/.test(number) ? number.replaceAll('_', '').replace('−', '-') : number;
    return token('number', plain, number.length);
  }
  if (isQuote(source[start])) {
    const { value, end, closed } = scanString(source, start);
    return token(closed ? 'string' : 'open-string', value, end - start);
  }
  const followsSize = previous !== undefined && endsSize(previous, reading);
  if (followsSize && !startsLine(gap) && matchAt(REPEAT, source, start)) return token('symbol', 'x', 1);
  if (followsSize && reading === 'formula' && matchAt(SERIES, source, start)) return token('symbol', 'for', 3);

  const symbol = matchAt(SYMBOL, source, start);
  const name = symbol ? undefined : matchAt(reading === 'formula' ? FORMULA_NAME : NAME, source, start);
  if (name) return token('name', name, name.length);
  const written = symbol ?? String.fromCodePoint(source.codePointAt(start)!);
  const plainName = PLAIN_NAMES.get(written);
  if (plainName) return token('name', plainName, written.length);
  return token('symbol', PLAIN.get(written) ?? written, written.length);
}

function endsSize({ kind, text }: Token, reading: ScanMode): boolean {
  if (kind === 'name') return reading === 'formula' || text === 's' || text === 'p';
  return kind === 'number' || (kind === 'symbol' && ')]}'.includes(text));
}

export function startsLine(gap: Gap): boolean {
  return gap === 'line' || gap === 'blank-line';
}

export function isSymbol(token: Token | undefined, ...texts: string[]): boolean {
  return token?.kind === 'symbol' && texts.includes(token.text);
}

/** 1 for an opening bracket, −1 for a closing one, else 0. */
export function bracketStep({ kind, text }: Token): number {
  if (kind !== 'symbol') return 0;
  if ('([{'.includes(text)) return 1;
  return ')]}'.includes(text) ? -1 : 0;
}
