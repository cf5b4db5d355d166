import { checkJobCount } from '../../core/limits';
import { listLines, noAsides, remarkAsides, skipMissing } from '../list-lines';
import { type Format } from '../reading';
import { addSpan } from '../spans';
import { isDigit, textAt, trimmed } from '../text';
import type { Span } from '../types';

export const lines: Format = {
  name: 'lines',
  title: 'one size a line',
  doc: 'One size a line, with whatever commas and spaces it holds, such as `1 234,5` or `1 h 30 min`.',
  read(reading) {
    const asides = noAsides();
    for (const line of listLines(reading.text, asides)) {
      const { start, end } = valueOfLine(reading.text, line);
      addSpan(reading.sizes, start, end);
      checkJobCount(reading.sizes.count);
    }
    remarkAsides(reading, asides);
    if (asides.titles.length > 0) skipMissing(reading);
  },
};

/** The line without its comment, its quotes and the delimiters that a spreadsheet leaves after it. */
export function valueOfLine(text: string, line: Span): Span {
  const written = textAt(text, line);
  const comment = written.indexOf('#');
  const value = comment <= 0 ? line : trimmed(text, line.start, line.start + comment);
  const { start } = value;
  let { end } = value;
  if (isDigit(text.charCodeAt(end - 1))) return { start, end };
  while (end > start && ',;'.includes(text[end - 1])) end--;
  if (end - start >= 2 && text[start] === '"' && text[end - 1] === '"') return trimmed(text, start + 1, end - 1);
  return trimmed(text, start, end);
}
