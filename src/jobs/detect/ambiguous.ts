import { mistake, type Format, type FileReading } from '../reading';
import { filledLines } from '../text';

/** Each candidate comes with when to choose it. */
export function ambiguousFormat(reading: FileReading, doubt: string, candidates: [Format, string][]): Error {
  const [firstLine] = filledLines(reading.text);
  const options = candidates.map(([{ name }, when]) => `"${name}" ${when}`).join(', or ');
  return mistake(reading, firstLine, 'ambiguous-format', `${doubt}. Set format = ${options}.`, {
    option: 'format',
    candidates: candidates.map(([{ name }]) => name),
  });
}
