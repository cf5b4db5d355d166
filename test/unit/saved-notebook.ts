import { readFileSync } from 'node:fs';
import { RESULT_MIME } from '../../src/results/parts';

/** Each code cell of a notebook, with the sources up to it and its saved results. */
export function savedCells(path: string) {
  const code = JSON.parse(readFileSync(path, 'utf8')).cells.filter((cell) => cell.cell_type === 'code');
  const sources = code.map(({ source }) => source.join(''));
  return code.map(({ outputs }, index) => ({
    source: sources[index],
    sources: sources.slice(0, index + 1),
    results: outputs.flatMap(({ data }) => data?.[RESULT_MIME] ?? []),
  }));
}
