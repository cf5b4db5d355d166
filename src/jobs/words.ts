// Cuts a list of numbers into words, for every format that is such a list.
import { checkJobCount } from '../core/limits';
import { addSpan, skip, spanAt, type Reading } from './reading';
import { isBetweenDigits, isDigit, isGap, linesOf, textAt, trimmed } from './text';
import { isTotalLabel, skipTotal } from './totals';
import type { Span, Spans } from './types';
import { isUnit } from './values/duration';
import { isFailure, isValue } from './values/value';

export interface Words extends Spans {
  /** The index of the first word of each line that has any. */
  lineFirsts: number[];
}

const [QUOTE, HASH, COMMA, SEMICOLON] = ['"', '#', ',', ';'].map((character) => character.charCodeAt(0));
/** Room for a header's counts above the most jobs allowed. */
const HEADER_WORDS = 3;
const MOST_TITLES = 20;

export function isComment(line: string): boolean {
  return /^(?:#|%|\/\/)/.test(line) && !isFailure(line);
}

/** Prose, as opposed to a number that was mistyped: `12x` and `1O0` are not titles, and `2024 run times` is one. */
export function isProse(line: string): boolean {
  if (isValue(line) || isFailure(line) || /^(?:null|n\/?a)$/i.test(line)) return false;
  if (/^["'\s]*\p{L}(?!\d)|^[-=*_\s]+$/u.test(line)) return true;
  const words = line
    .slice(0, 200)
    .replace(/\s#.*/, '')
    .split(/[\s,;]+/);
  return 2 * words.filter((word) => /^\p{L}{2}/u.test(word) && !isUnit(word)).length > words.length;
}

/** The lines of a list, without its comments, titles and total. */
export function* listLines(reading: Reading, from = 0): Generator<Span> {
  const { text } = reading;
  let titlesLeft = from === 0 ? MOST_TITLES : 0;
  for (const line of linesOf(text, from)) {
    if (titlesLeft > 0 || !isDigit(text.charCodeAt(line.start))) {
      const written = textAt(text, line);
      const label = /^\D*/.exec(written)?.[0] ?? '';
      if (isComment(written) || /^[,;"\s]*$/.test(written)) continue;
      if (titlesLeft-- > 0 && isProse(written)) {
        skip(reading, line, 'text above the numbers');
        continue;
      }
      if (isTotalLabel(label.replace(/[,;"]/g, ''))) {
        skipTotal(reading, { start: line.start + label.length, end: line.end });
        continue;
      }
    }
    titlesLeft = 0;
    yield line;
  }
}

/** A comma between two digits stays in its word unless `splitCommas`. A unit joins the number before it. */
export function wordsOf(text: string, lines: Iterable<Span>, splitCommas = false): Words {
  const words: Words = { starts: [], ends: [], lineFirsts: [] };
  const parts = (at: number): boolean => {
    const code = text.charCodeAt(at);
    if (isDigit(code)) return false;
    if (code === COMMA) return splitCommas || !isBetweenDigits(text, at);
    return code === SEMICOLON || isGap(text, at);
  };
  for (const line of lines) {
    const first = words.starts.length;
    for (let at = line.start; at < line.end; at++) {
      if (parts(at)) continue;
      const start = at;
      const code = text.charCodeAt(start);
      if (code === HASH && isComment(text.slice(start, line.end))) break;
      const close = code === QUOTE ? text.indexOf('"', start + 1) : -1;
      if (close > 0 && close < line.end) {
        const inner = trimmed(text, start + 1, (at = close));
        if (inner.start < inner.end) addSpan(words, inner.start, inner.end);
        continue;
      }
      while (at < line.end && !parts(at)) at++;
      const last = words.starts.length - 1;
      if (last >= first && !isDigit(code) && isUnit(text.slice(start, at))) words.ends[last] = at;
      else addSpan(words, start, at);
      checkJobCount(last - HEADER_WORDS);
    }
    if (words.starts.length > first) words.lineFirsts.push(first);
  }
  return words;
}

export function wordAt(text: string, words: Spans, index: number): string {
  return index < words.starts.length ? textAt(text, spanAt(words, index)) : '';
}

export function sliceSpans({ starts, ends }: Spans, from: number, to?: number): Spans {
  return { starts: starts.slice(from, to), ends: ends.slice(from, to) };
}
