import { printParseErrorCode, visit } from 'jsonc-parser';
import { InputError } from '../core/errors';

/** Strict JSON. `text` starts on line `firstLine` of `file`. An error has the place of the first fault. */
export function parseJson(text: string, file: string, firstLine = 1): unknown {
  if (text.trim() === '') throw new InputError('bad-json', `${file} is empty.`);
  try {
    return JSON.parse(text);
  } catch {
    throw firstFault(text, file, firstLine);
  }
}

/** `JSON.parse` tells the place only in words, which differ between versions of Node. */
function firstFault(text: string, file: string, firstLine: number): InputError {
  const onError = (code: number, offset: number, length: number, line: number, column: number): never => {
    const cause = printParseErrorCode(code)
      .replace(/\B[A-Z]/g, ' $&')
      .toLowerCase();
    const message = /^(<{7}|={7}|>{7})/.test(text.slice(offset, offset + 7))
      ? 'This is not valid JSON: it holds a merge conflict. Resolve that first.'
      : offset + length >= text.trimEnd().length
        ? 'This is not valid JSON: it ends too early or badly, as a truncated file does.'
        : `This is not valid JSON: ${cause}.`;
    throw new InputError('bad-json', message, { file, line: firstLine + line, column: column + 1 });
  };
  try {
    visit(text, { onError }, { disallowComments: true });
  } catch (error) {
    if (error instanceof InputError) return error;
  }
  return new InputError('bad-json', `${file} is not valid JSON.`);
}
