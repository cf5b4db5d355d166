// A backslash is an ordinary character, so that "C:\new\times.csv" means what it shows. Only directly before the
// closing quote or a `u{…}` do backslashes pair up, and an odd one out escapes what follows.

const DOUBLE = '”“"';
const SINGLE = "’‘'";

/** For each opening quote, those that close it. Word processors curl quotes, and not always the right way. */
const CLOSERS: Record<string, string> = {
  '"': '"',
  "'": "'",
  '“': DOUBLE,
  '”': DOUBLE,
  '„': DOUBLE,
  '‘': SINGLE,
  '’': SINGLE,
};

export function isQuote(character: string): boolean {
  return character in CLOSERS;
}

/** Reads the string whose opening quote is at `start`. One that is not closed runs to the end of its line. */
export function scanString(source: string, start: number): { value: string; end: number; closed: boolean } {
  const closers = CLOSERS[source[start]];
  let value = '';
  let at = start + 1;
  while (at < source.length && source[at] !== '\n' && source[at] !== '\r') {
    if (closers.includes(source[at])) return { value, end: at + 1, closed: true };
    if (source[at] !== '\\') {
      value += source[at++];
      continue;
    }
    const first = at;
    while (source[at] === '\\') at++;
    const count = at - first;
    const escaped = escapeAt(source, at, closers);
    value += '\\'.repeat(escaped ? count >> 1 : count);
    if (escaped && count % 2 === 1) {
      value += escaped.character;
      at += escaped.length;
    }
  }
  return { value, end: at, closed: false };
}

function escapeAt(source: string, at: number, closers: string): { character: string; length: number } | undefined {
  if (at < source.length && closers.includes(source[at])) return { character: source[at], length: 1 };
  const code = /^u\{([\da-f]{1,5})\}/i.exec(source.slice(at, at + 8));
  return code ? { character: String.fromCodePoint(parseInt(code[1], 16)), length: code[0].length } : undefined;
}

/** The string literal that reads back as `text`. */
export function quoteString(text: string): string {
  const body = text.replace(/(\\*)(u\{[\da-f]{1,5}\}|[^\\]|$)/giu, (whole, slashes: string, next: string) => {
    if (next === '"') return `${slashes}${slashes}\\"`;
    if (/[\p{Cc}\u2028\u2029]/u.test(next)) return `${slashes}${slashes}\\u{${next.charCodeAt(0).toString(16)}}`;
    return next === '' || (next.endsWith('}') && next.length > 1) ? slashes + whole : whole;
  });
  return `"${body}"`;
}
