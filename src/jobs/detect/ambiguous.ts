import { mistake, type Format, type FileReading } from '../reading';
import { filledLines } from '../text';

/** For a file whose first numbers are taken for counts. `headless` is the format that would take them for jobs. */
export function withWayOut(reading: FileReading, format: Format, headless: Format): Format {
  reading.notes.push(`If every number is a job, set format = "${headless.name}".`);
  return format;
}

/** Each candidate comes with when to choose it. */
export function ambiguousFormat(reading: FileReading, doubt: string, candidates: [Format, string][]): Error {
  const [firstLine] = filledLines(reading.text);
  const options = candidates.map(([{ name }, when]) => `"${name}" ${when}`).join(', or ');
  return mistake(reading, firstLine, 'ambiguous-format', `${doubt}. Set format = ${options}.`, {
    option: 'format',
    candidates: candidates.map(([{ name }]) => name),
  });
}
