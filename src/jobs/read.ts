import { InputError } from '../core/errors';
import { parseDecimal } from '../core/numbers/decimal';
import { sizesOf } from '../core/sizes';
import type { JobFile, ReadOptions } from './types';

export function readJobs(bytes: Uint8Array, path: string, options: ReadOptions = {}): JobFile {
  const lines = new TextDecoder().decode(bytes).split('\n');
  const values = lines.flatMap((line, index) =>
    (line.match(/\S+/g) ?? []).map((word) => {
      const size = parseDecimal(word);
      if (size && size.s > 0n) return size;
      throw new InputError('bad-size', `"${word}" is not a size.`, { file: path, line: index + 1, column: 1 });
    }),
  );
  return { sizes: sizesOf(values), notes: [`Read ${path} as ${options.format ?? 'plain'} numbers.`] };
}
