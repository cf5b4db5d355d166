// Walks JSON token by token. Building its tree would cost a million jobs most of a gigabyte.
import { createScanner, type JSONScanner } from 'jsonc-parser';
import { LIMITS } from '../../core/limits';
import { mistake, quote, type FileReading } from '../reading';
import { textAt, trimmed } from '../text';
import type { Span } from '../types';

// The library's SyntaxKind is a const enum, which cannot be imported file by file.
const OPEN_BRACE = 1;
const CLOSE_BRACE = 2;
const OPEN_BRACKET = 3;
const CLOSE_BRACKET = 4;
const COMMA = 5;
const COLON = 6;
const STRING = 10;
const END = 17;

export type JsonKind = 'object' | 'array' | 'scalar' | 'end';

export interface JsonKey extends Span {
  name: string;
}

/** Stands at the first token of a value. */
export class JsonCursor {
  private readonly scanner: JSONScanner;
  private token = 0;
  private depth = 0;
  /** Where the last token that was passed ends. */
  passed = 0;

  constructor(
    private readonly reading: FileReading,
    offset: number,
  ) {
    this.scanner = createScanner(reading.text, true);
    this.scanner.setPosition(offset);
    this.advance();
  }

  get offset(): number {
    return this.scanner.getTokenOffset();
  }

  get kind(): JsonKind {
    if (this.token === END) return 'end';
    if (this.token === OPEN_BRACE) return 'object';
    return this.token === OPEN_BRACKET ? 'array' : 'scalar';
  }

  /** Passes over the value, and gives its span: for a string, what is between the quotes. */
  value(): Span {
    const start = this.offset;
    const { token } = this;
    if (token === OPEN_BRACE || token === OPEN_BRACKET) this.members(() => void this.value());
    else if (token <= COLON || token === END) this.refuse('a value');
    else this.advance();
    return token === STRING ? trimmed(this.reading.text, start + 1, this.passed - 1) : { start, end: this.passed };
  }

  /** Stops at each value of an object or an array. `visit` passes over it, or returns true to end the walk there. */
  members(visit: (key: JsonKey | undefined) => boolean | void): void {
    const close = this.token === OPEN_BRACE ? CLOSE_BRACE : CLOSE_BRACKET;
    this.depth++;
    if (this.depth > LIMITS.nesting) {
      throw mistake(this.reading, this.span(), 'too-deep', 'The JSON is nested too deeply: the limit is 200.');
    }
    this.advance();
    while (this.token !== close) {
      if (visit(close === CLOSE_BRACE ? this.key() : undefined)) return;
      if (this.token === COMMA) this.advance();
      else if (this.token !== close) this.refuse(close === CLOSE_BRACE ? 'a comma or }' : 'a comma or ]');
    }
    this.depth--;
    this.advance();
  }

  refuse(expected: string): never {
    const span = this.span();
    if (this.token === END) {
      const message = `The JSON ends where ${expected} should follow. The file may be cut short.`;
      throw mistake(this.reading, { start: this.passed, end: this.passed }, 'truncated-file', message);
    }
    throw mistake(this.reading, span, 'bad-json', `Expected ${expected}, but found ${quote(this.reading, span)}.`);
  }

  private key(): JsonKey {
    if (this.token !== STRING) this.refuse('a name in double quotes');
    const key = { name: this.scanner.getTokenValue(), start: this.offset, end: this.scanner.getPosition() };
    this.advance();
    if ((this.token as number) !== COLON) this.refuse('a colon');
    this.advance();
    return key;
  }

  private span(): Span {
    return { start: this.offset, end: this.scanner.getPosition() };
  }

  private advance(): void {
    this.passed = this.scanner.getPosition();
    this.token = this.scanner.scan();
    if (this.scanner.getTokenError() === 0) return;
    const cut = this.scanner.getPosition() >= this.reading.text.length;
    const message = `${quote(this.reading, this.span())} is not valid JSON.${cut ? ' The file may be cut short.' : ''}`;
    throw mistake(this.reading, this.span(), cut ? 'truncated-file' : 'bad-json', message);
  }
}

/** The text of a span that `value` gave, with a string's escapes undone. */
export function jsonText(text: string, cell: Span | undefined): string {
  const written = cell ? textAt(text, cell) : '';
  if (cell && written === 'null' && text[cell.end] !== '"') return '';
  if (!written.includes('\\')) return written;
  const scanner = createScanner(`"${written}"`);
  scanner.scan();
  return scanner.getTokenValue();
}
