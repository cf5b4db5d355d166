// The lines of a list of numbers, without the comments, titles and totals around them.
import { skip, type Reading } from './reading';
import { isDigit, linesOf, textAt } from './text';
import { isTotalLabel, skipTotal } from './totals';
import type { Asides, Span } from './types';
import { isUnit } from './values/duration';
import { isFailure, isValue } from './values/value';

const MOST_TITLES = 20;

export function noAsides(): Asides {
  return { titles: [], totals: [] };
}

export function* listLines(text: string, asides = noAsides()): Generator<Span> {
  let started = false;
  for (const line of linesOf(text)) {
    if (!started || !isDigit(text.charCodeAt(line.start))) {
      const written = textAt(text, line);
      const label = /^\D*/.exec(written)?.[0] ?? '';
      if (isComment(written) || /^[,;"\s]*$/.test(written)) continue;
      if (!started && asides.titles.length < MOST_TITLES && isProse(written)) {
        asides.titles.push(line);
        continue;
      }
      if (isTotalLabel(label.replace(/[,;"]/g, ''))) {
        asides.totals.push({ start: line.start + label.length, end: line.end });
        continue;
      }
    }
    started = true;
    yield line;
  }
}

export function remarkAsides(reading: Reading, { titles, totals }: Asides): void {
  for (const title of titles) skip(reading, title, 'text above the numbers');
  for (const total of totals) skipTotal(reading, total);
}

export function isComment(line: string): boolean {
  return /^(?:#|%|\/\/)/.test(line) && !isFailure(line);
}

/** Prose, as opposed to a number that was mistyped: `12x` and `O5` are not titles, and `2024 run times` is one. */
export function isProse(line: string): boolean {
  if (isValue(line) || isFailure(line) || /^(?:null|n\/?a)$/i.test(line)) return false;
  if (/^["'\s]*\p{L}(?!\d)|^[-=*_\s]+$/u.test(line)) return true;
  const words = line
    .slice(0, 200)
    .replace(/\s#.*/, '')
    .split(/[\s,;]+/);
  return 2 * words.filter((word) => /^\p{L}{2}/u.test(word) && !isUnit(word)).length > words.length;
}
