// Finds the results in a file: one exported as JSON, a list of them, the lines of `--json`, or a notebook's outputs.
import { RESULT_MIME } from '../results/parts';
import { parseJson } from './json';
import { cellsOf, valueAt } from './notebook/read';

export interface Saved {
  /** Such as `cell 3`; undefined for a file's only value. */
  where: string | undefined;
  /** Not checked yet. */
  value: unknown;
}

export function resultsInFile(text: string, file: string): Saved[] {
  const lines = text.split(/\r\n|\r|\n/);
  const filled = lines.flatMap((line, index) => (line.trim() ? [{ line, number: index + 1 }] : []));
  // A first line that is a whole object cannot be the start of a longer one.
  if (filled.length > 1 && /^\{.*\}$/s.test(filled[0].line.trim())) {
    return filled.map(({ line, number }) => ({ where: `line ${number}`, value: parseJson(line, file, number) }));
  }
  const json = parseJson(text, file);
  if (Array.isArray(json)) return json.map((value, index) => ({ where: `result ${index + 1}`, value }));
  if (valueAt(json, 'cells') === undefined) return [{ where: undefined, value: json }];
  return cellsOf(json, file).flatMap(({ outputs }, index) =>
    outputs.map((output) => ({ where: `cell ${index + 1}`, value: valueAt(output, 'data', RESULT_MIME) })),
  );
}
