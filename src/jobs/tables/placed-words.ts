// The words of each line, with the places where a reader of the file sees them.
import { isDigit, isWordGap, lineEnd } from '../text';
import type { Span } from '../types';
import { closingQuote } from './cut';
import { MOST_COLUMNS } from './table';

/** Text in quotes is one word, quotes and all. */
export interface PlacedWord extends Span {
  /** Its first column on the screen, and the one after its last. */
  left: number;
  right: number;
  /** Whether just one space parts it from the word before. */
  tied: boolean;
}

export interface PlacedLine extends Span {
  /** Up to any closing comment. */
  words: PlacedWord[];
  /** Where a quote opens that is never closed. */
  openQuote?: number;
}

const [TAB, QUOTE, HASH] = [...'\t"#'].map((character) => character.charCodeAt(0));
const TAB_STOP = 8;

/** The lines from an offset on, without the blank ones. */
export function* placedLines(text: string, from: number): Generator<PlacedLine> {
  while (from < text.length) {
    const line = lineAt(text, from);
    from = line.end + 1;
    if (line.words.length > 0) yield line;
  }
}

function lineAt(text: string, start: number): PlacedLine {
  const words: PlacedWord[] = [];
  const line: PlacedLine = { start, end: lineEnd(text, start), words, openQuote: undefined };
  // The character at offset `at` is in column `at - origin`.
  let origin = start;
  let tiedStart = -1;
  for (let at = start; at < line.end && words.length < MOST_COLUMNS;) {
    const code = text.charCodeAt(at);
    if (isWordGap(text, at)) {
      if (code === TAB) {
        origin -= TAB_STOP - 1 - ((at - origin) % TAB_STOP);
        tiedStart = -1;
      }
      at++;
      continue;
    }
    if (code === HASH && words.length > 0 && opensComment(text, at)) break;
    const from = at;
    if (code === QUOTE) at = pastQuotes(text, at, line);
    while (at < line.end && !isWordGap(text, at)) at++;
    words.push({ start: from, end: at, left: from - origin, right: at - origin, tied: from === tiedStart });
    tiedStart = at + 1;
  }
  return line;
}

/** Quotes that end a word may lengthen the line. Any others are text, as in `"big"job`. */
function pastQuotes(text: string, open: number, line: PlacedLine): number {
  const close = closingQuote(text, open);
  if (close < 0) line.openQuote ??= open;
  if (close < 0 || (close + 1 < text.length && !isWordGap(text, close + 1))) return open;
  if (close > line.end) line.end = lineEnd(text, close);
  return close + 1;
}

/** Not in the name `Bug #12`, nor in the header `Job #`. */
function opensComment(text: string, hash: number): boolean {
  return !isDigit(text.charCodeAt(hash + 1)) && !text.startsWith('  ', hash + 1);
}

/** Joins the words that single spaces part. */
export function phrasesOf(words: PlacedWord[]): PlacedWord[] {
  const phrases: PlacedWord[] = [];
  for (const word of words) {
    if (word.tied) phrases[phrases.length - 1] = joined(phrases[phrases.length - 1], word);
    else phrases.push(word);
  }
  return phrases;
}

export function isOnePhrase(words: PlacedWord[]): boolean {
  for (let at = 1; at < words.length; at++) if (!words[at].tied) return false;
  return true;
}

export function joined(first: PlacedWord, last: PlacedWord): PlacedWord {
  return { start: first.start, end: last.end, left: first.left, right: last.right, tied: first.tied };
}
