// Finding one's way in a file's text by offsets, without cutting it into strings.
import type { Span } from './types';

export function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}

/** White space, with the no-break and zero-width kinds that come along when text is pasted. */
export function isSpace(code: number): boolean {
  if (code < 0xa0) return code <= 32;
  return code === 0xa0 || (code >= 0x2000 && code <= 0x200b) || code === 0x202f || code === 0x3000 || code === 0xfeff;
}

/** A space that parts two words. A no-break or thin space between digits groups thousands instead. */
export function isWordGap(text: string, at: number): boolean {
  const code = text.charCodeAt(at);
  return code <= 32 || (code >= 0xa0 && isSpace(code) && !isBetweenDigits(text, at));
}

export function isBetweenDigits(text: string, at: number): boolean {
  return isDigit(text.charCodeAt(at - 1)) && isDigit(text.charCodeAt(at + 1));
}

export function trimmed(text: string, start: number, end: number): Span {
  while (start < end && isSpace(text.charCodeAt(start))) start++;
  while (start < end && isSpace(text.charCodeAt(end - 1))) end--;
  return { start, end };
}

export function textAt(text: string, { start, end }: Span): string {
  return text.slice(start, end);
}

export function lineEnd(text: string, from: number): number {
  const end = text.indexOf('\n', from);
  return end < 0 ? text.length : end;
}

/** The lines that are not blank, trimmed. */
export function* filledLines(text: string, from = 0): Generator<Span> {
  while (from < text.length) {
    const end = lineEnd(text, from);
    const line = trimmed(text, from, end);
    if (line.start < line.end) yield line;
    from = end + 1;
  }
}

/** Whether the text stops on this line without a line end, as a file does that was cut short. */
export function endsAbruptly(text: string, offset: number): boolean {
  return !text.includes('\n', offset);
}

export function firstOf<Item>(items: Iterable<Item>, count: number): Item[] {
  const first: Item[] = [];
  for (const item of items) {
    first.push(item);
    if (first.length === count) break;
  }
  return first;
}

/** The last index whose value is at most `value`, in a rising list; −1 if there is none. */
export function lastAtMost(rising: ArrayLike<number>, value: number): number {
  let low = -1;
  let high = rising.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (rising[middle] <= value) low = middle;
    else high = middle - 1;
  }
  return low;
}

export type Locator = (offset: number) => { line: number; column: number };

/** Lines and columns from 1. The text is indexed only as far as it is asked about. */
export function locatorOf(text: string): Locator {
  const starts = [0];
  return (offset) => {
    while (starts[starts.length - 1] <= Math.min(offset, text.length)) {
      starts.push(lineEnd(text, starts[starts.length - 1]) + 1);
    }
    const line = lastAtMost(starts, offset);
    return { line: line + 1, column: offset - starts[line] + 1 };
  };
}
