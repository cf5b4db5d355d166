import { printParseErrorCode, visit } from 'jsonc-parser';
import { excerpt, InputError } from '../core/errors';

/** Strict JSON. `text` starts on line `firstLine` of `file`. An error has the place of the first fault. */
export function parseJson(text: string, file: string, firstLine = 1): unknown {
  if (text.trim() === '') throw new InputError('empty-file', `${file} is empty.`);
  try {
    return JSON.parse(text);
  } catch {
    throw firstFault(text, file, firstLine);
  }
}

/** `JSON.parse` tells the place only in words, which differ between versions of Node. */
function firstFault(text: string, file: string, firstLine: number): InputError {
  const onError = (code: number, offset: number, length: number, line: number, column: number): never => {
    const cause = causeOf(printParseErrorCode(code), text, offset, offset + length);
    throw new InputError('bad-json', `This is not valid JSON: ${cause}.`, {
      file,
      line: firstLine + line,
      column: column + 1,
    });
  };
  try {
    visit(text, { onError }, { disallowComments: true });
  } catch (error) {
    if (error instanceof InputError) return error;
  }
  return new InputError('bad-json', `${file} is not valid JSON.`);
}

function causeOf(fault: string, text: string, start: number, end: number): string {
  const token = text.slice(start, end);
  const closes = token === '}' || token === ']';
  if (/^(<{7}|={7}|>{7})/.test(token)) return 'it holds a merge conflict. Resolve that first';
  if (closes && text.slice(0, start).trimEnd().endsWith(',')) return `remove the comma before this ${token}`;
  if (!closes && start > 0 && end >= text.trimEnd().length && fault !== 'EndOfFileExpected') {
    return 'it ends too early, as a truncated file does';
  }
  return `${fault.replace(/\B[A-Z]/g, ' $&').toLowerCase()} at ${excerpt(token)}`;
}
