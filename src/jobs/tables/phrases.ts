// The words of a line, with the places where a reader of the file sees them.
import { isDigit, isWordGap } from '../text';
import type { Span } from '../types';

export interface PlacedWord extends Span {
  /** Its first column on the screen, and the one after its last. */
  left: number;
  right: number;
  /** Whether just one space parts it from the word before. */
  tied: boolean;
}

const TAB = 9;
const SPACE = 32;
const HASH = 35;
const TAB_STOP = 8;

/** The words up to any closing comment. */
export function placedWords(text: string, start: number, end: number): PlacedWord[] {
  const words: PlacedWord[] = [];
  // The character at offset `at` is in column `at - origin`.
  let origin = start;
  let lastEnd = -2;
  for (let at = start; at < end;) {
    const code = text.charCodeAt(at);
    if (code <= SPACE || isWordGap(text, at)) {
      if (code === TAB) {
        origin -= TAB_STOP - 1 - ((at - origin) % TAB_STOP);
        lastEnd = -2;
      }
      at++;
      continue;
    }
    if (code === HASH && words.length > 0 && opensComment(text, at)) break;
    const from = at;
    while (at < end && !isWordGap(text, at)) at++;
    words.push({ start: from, end: at, left: from - origin, right: at - origin, tied: from === lastEnd + 1 });
    lastEnd = at;
  }
  return words;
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
