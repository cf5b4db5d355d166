// Cuts a line of a .jobs file into its name, its size and its comment.
import { isDigit, isWordGap, textAt, trimmed } from './text';
import type { Span } from './types';
import { isValue } from './values/value';

/** The most words in one size: `1 d 2 h 3 min 4 s`. */
const SIZE_WORDS = 8;

/** A `#` begins a comment, but not within a name such as `C#` or between quotes. */
export function withoutComment(text: string, line: Span): Span {
  const written = textAt(text, line);
  if (!written.includes('#')) return line;
  const quoted = written[0] === '"' ? written.indexOf('"', 1) + 1 : 0;
  const comment = /(?:^|[\s=])[\d.,/]*#/.exec(written.slice(quoted));
  return comment ? trimmed(text, line.start, line.start + quoted + comment.index + comment[0].length - 1) : line;
}

/** The last word, or as many of the last words as make one duration. */
export function sizeOfLine(text: string, line: Span): Span {
  const wordStart = (end: number): number => {
    while (end > line.start && !isWordGap(text, end - 1)) end--;
    return end;
  };
  const size = { start: wordStart(line.end), end: line.end };
  const afterColon = isDigit(text.charCodeAt(size.start)) ? undefined : sizeAfterColon(text, size);
  if (afterColon) return afterColon;
  if (isDigit(text.charCodeAt(line.end - 1))) {
    if (text[size.start - 1] !== ' ' || !/[\d,sy]/.test(text[size.start - 2])) return size;
    // A tab marks off `1 234` as one size, and Python writes `1 day, 2:03:04`.
    const longer = /(?<=\t)\d{1,3}(?: \d{3})+(?:[.,]\d+)?$|(?<!\S)\d+ days?,? [\d:.]+$/.exec(
      text.slice(Math.max(line.start, line.end - 60), line.end),
    );
    return longer ? { start: line.end - longer[0].length, end: line.end } : size;
  }
  if (text[line.end - 1] === '"') {
    const open = text.lastIndexOf('"', line.end - 2);
    if (open >= line.start && open < line.end - 1) return { start: open + 1, end: line.end - 1 };
  }
  for (let start = size.start, words = 1; start > line.start && words < SIZE_WORDS; words++) {
    start = wordStart(trimmed(text, line.start, start).end);
    const longer = text.slice(start, line.end);
    // In `job 1 200 s` the 1 belongs to the name.
    if (!/\d\s+\d/.test(longer) && isValue(longer)) size.start = start;
  }
  return size;
}

/** The size in `spec/a.rb:1.5`, or in `a::b:1:30:00`. */
function sizeAfterColon(text: string, word: Span): Span | undefined {
  const written = textAt(text, word);
  if (!written.includes(':') || !/\p{L}/u.test(written.slice(0, written.lastIndexOf(':')))) return undefined;
  const colons = [...written.matchAll(/:(?=[\d.])/g)].slice(-3);
  const colon = colons.find(({ index }) => isValue(written.slice(index + 1)));
  return colon && { start: word.start + colon.index + 1, end: word.end };
}

/** Without the quotes around it and the punctuation after it. */
export function bareName(label: string): string {
  if (!':,;"'.includes(label[label.length - 1])) return label;
  return /^"(.*)"[:,;]?$/.exec(label)?.[1] ?? label.replace(/[:,;]$/, '');
}
