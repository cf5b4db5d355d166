import { mistake, type Format, type Reading } from '../reading';
import { linesOf } from '../text';

/** Each candidate comes with when to choose it. */
export function ambiguousFormat(reading: Reading, doubt: string, candidates: [Format, string][]): Error {
  const [firstLine] = linesOf(reading.text);
  const options = candidates.map(([{ name }, when]) => `"${name}" ${when}`).join(', or ');
  return mistake(reading, firstLine, 'ambiguous-format', `${doubt}. Set format = ${options}.`, {
    option: 'format',
    candidates: candidates.map(([{ name }]) => name),
  });
}
