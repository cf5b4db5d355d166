// The lines of a list of numbers, without the comments, titles and totals around them.
import { isTotalLabel } from './labels';
import { quote, skip, type FileReading } from './reading';
import { keepSpans, spanAt } from './spans';
import { isSizeHeader } from './tables/headers';
import { isDigit, filledLines, textAt, trimmed } from './text';
import { skipTotal } from './totals';
import type { Asides, Span } from './types';
import { isUnit } from './values/duration';
import { isFailure, isMissing, isValue } from './values/value';

const MOST_TITLES = 20;

export function noAsides(): Asides {
  return { titles: [], totals: [] };
}

export function* listLines(text: string, asides = noAsides()): Generator<Span> {
  let started = false;
  let headed = false;
  let totalFollows = false;
  const { start, end } = withoutBrackets(text);
  for (const line of filledLines(text.slice(0, end), start)) {
    if (totalFollows) {
      asides.totals.push(line);
      totalFollows = false;
      continue;
    }
    if (!started || !isDigit(text.charCodeAt(line.start))) {
      const written = textAt(text, line);
      const label = /^\D*/.exec(written)?.[0] ?? '';
      if (isComment(written) || /^[,;"\s]*$/.test(written)) continue;
      if (!started && asides.titles.length < MOST_TITLES && isProse(written) && !(headed && /\d/.test(written))) {
        asides.titles.push(line);
        // Below a column's header, `about 12` is a bad size.
        headed = isSizeHeader(written);
        continue;
      }
      if (isTotalLabel(label.replace(/[,;"]/g, ''))) {
        // In a single column, the label stands above its value.
        totalFollows = label === written && /^\s*\S+\s*$/.test(text.slice(line.end, line.end + 100));
        if (!totalFollows) asides.totals.push({ start: line.start + label.length, end: line.end });
        continue;
      }
    }
    started = true;
    yield line;
  }
}

/** `jobs =`, `p <-` or `sizes:`, before a bracket; or a word for sizes before one line of three numbers or more. */
const LIST_NAME =
  /^\w+[ \t]*(?:=|<-|:)\s*(?=[\w.]*[([{])|^(?:jobs|sizes|times|durations)[ \t]*[=:][ \t]*(?=(?:[\d.]+[, \t]+){2}\d)/i;

/** The inside of `{5, 4, 3}`, `[5 4 3]` or `p = np.array([5, 4, 3]);`, or else the whole text. */
export function withoutBrackets(text: string): Span {
  let { start, end } = trimmed(text, 0, text.length);
  const lengthOf = (pattern: RegExp): number => pattern.exec(text.slice(start, start + 200))?.[0].length ?? 0;
  const name = lengthOf(LIST_NAME);
  start += name;
  const named = { start, end };
  if (text[end - 1] === ';') end--;
  const call = lengthOf(/^(?:c|(?:\w+\.)?(?:array|tensor))(?=\()/);
  start += call;
  if (call > 0 && text.startsWith('([', start) && text[end - 1] === ')')
    ({ start, end } = trimmed(text, start + 1, end - 1));
  if (['()', '[]', '{}'].includes(text[start] + text[end - 1])) return { start: start + 1, end: end - 1 };
  const isBare = name > 0 && isDigit(text.charCodeAt(named.start)) && text.lastIndexOf('\n', end - 1) < start;
  return isBare ? named : { start: 0, end: text.length };
}

export function remarkAsides(reading: FileReading, { titles, totals }: Asides): void {
  skipTitles(reading, titles);
  for (const total of totals) skipTotal(reading, total);
}

/** The note quotes the last, which is the likeliest to have been meant as data. */
export function skipTitles(reading: FileReading, titles: Span[]): void {
  const last = titles.at(-1);
  for (const title of titles) skip(reading, title, `text above the jobs, up to ${quote(reading, last ?? title)}`);
}

/** Below a header, `NA` is an empty cell, as in any table. A dash may be a minus sign, and stays a bad size. */
export function skipMissing(reading: FileReading): void {
  const { text, sizes } = reading;
  keepSpans(sizes, (job) => {
    if (isDigit(text.charCodeAt(sizes.starts[job]))) return true;
    const word = spanAt(sizes, job);
    if (text[word.start] === '-' || !isMissing(textAt(text, word))) return true;
    skip(reading, word, 'no size is given');
    return false;
  });
}

export function isComment(line: string): boolean {
  return /^(?:#|%|\/\/)/.test(line) && !isFailure(line);
}

/** Prose, as opposed to a number that was mistyped: `12x` and `O5` are not titles, and `2024 run times` is one. */
export function isProse(line: string): boolean {
  if (isValue(line) || isFailure(line) || /^(?:null|n\/?a)$/i.test(line)) return false;
  if (/^\d+ (?:jobs|tasks|machines)\b/i.test(line)) return true;
  if (/(?:[\s,;]+[\d.]+){3}$/.test(line.slice(-200))) return false;
  if (/^["'\s]*\p{L}(?!\d)|^[-=*_\s]+$/u.test(line)) return true;
  const words = line
    .slice(0, 200)
    .replace(/\s#.*/, '')
    .split(/[\s,;]+/);
  return 2 * words.filter((word) => /^\p{L}{2}/u.test(word) && !isUnit(word)).length > words.length;
}
