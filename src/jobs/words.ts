// Cuts a list of numbers into words, for every format that is such a list.
import { checkJobCount } from '../core/limits';
import { listLines, noAsides, remarkAsides } from './list-lines';
import type { FileReading } from './reading';
import { addSpan, noSpans, spanAt } from './spans';
import { isBetweenDigits, isDigit, isWordGap, textAt, trimmed } from './text';
import type { Asides, Span, Spans, Words } from './types';
import { isUnit } from './values/duration';
import { isFailure } from './values/value';

const [QUOTE, HASH, COMMA, POINT, SEMICOLON] = [...'"#,.;'].map((character) => character.charCodeAt(0));
/** Room for a header's counts above the most jobs allowed. */
const HEADER_WORDS = 4;

/** The words of the file as a list. They are cut once, though both detection and the format ask for them. */
export function listWords(reading: FileReading): { words: Words; asides: Asides } {
  const asides = noAsides();
  return (reading.list ??= { words: wordsOf(reading.text, listLines(reading.text, asides)), asides });
}

/** The same for a format that goes on to read them, and so must say what it left out. */
export function takeWords(reading: FileReading): Words {
  const { words, asides } = listWords(reading);
  remarkAsides(reading, asides);
  return words;
}

/** A comma between two digits stays in its word unless `splitCommas`. A unit joins the number before it. */
export function wordsOf(text: string, lines: Iterable<Span>, splitCommas = false): Words {
  const words: Words = { ...noSpans(), lines: noSpans() };
  for (const line of lines) {
    const first = words.count;
    for (let at = line.start; at < line.end; at++) {
      const start = at;
      const code = text.charCodeAt(start);
      if (!isDigit(code) && parts(text, at, splitCommas)) continue;
      if (code === HASH && !isFailure(text.slice(start, line.end))) break;
      const close = code === QUOTE ? text.indexOf('"', start + 1) : -1;
      if (close > 0 && close < line.end) {
        at = close;
        const inner = trimmed(text, start + 1, close);
        if (inner.start < inner.end) addSpan(words, inner.start, inner.end);
        continue;
      }
      at = wordEnd(text, start, line.end, splitCommas);
      if (words.count > first && !isDigit(code) && isUnit(text.slice(start, at))) words.ends[words.count - 1] = at;
      else addSpan(words, start, at);
      checkJobCount(words.count - HEADER_WORDS);
    }
    if (words.count > first) addSpan(words.lines, first, words.count);
  }
  return words;
}

function wordEnd(text: string, at: number, end: number, splitCommas: boolean): number {
  for (; at < end; at++) {
    const code = text.charCodeAt(at);
    if (!isDigit(code) && code !== POINT && parts(text, at, splitCommas)) break;
  }
  return at;
}

function parts(text: string, at: number, splitCommas: boolean): boolean {
  const code = text.charCodeAt(at);
  if (code === COMMA) return splitCommas || !isBetweenDigits(text, at);
  return code === SEMICOLON || isWordGap(text, at);
}

export function wordAt(text: string, words: Spans, index: number): string {
  return index < words.count ? textAt(text, spanAt(words, index)) : '';
}

export function wordsOnLine({ lines }: Words, line: number): number {
  return line < lines.count ? lines.ends[line] - lines.starts[line] : 0;
}
