// What the language's tests share: cells go in, and short strings come out.
import assert from 'node:assert/strict';
import { InputError } from '../../../src/core/errors';
import { formatRational } from '../../../src/core/numbers/rational';
import { diagnose } from '../../../src/language/assist/diagnostics';
import { parseCell } from '../../../src/language/cell';
import { compile, requestsOf } from '../../../src/language/program';

export const requests = (...sources: string[]) => requestsOf(compile(sources));
export const settings = (...sources: string[]) => requests(...sources)[0].settings;
export const action = (...sources: string[]) => requests(...sources)[0].action;
export const findings = (...sources: string[]) => diagnose(sources.map(parseCell));

/** The jobs as `a: 5 x 3, 1/2`. */
export function jobs(...sources: string[]): string {
  const source = settings(...sources).jobs;
  assert.equal(source?.kind, 'list');
  const groups = source.groups.map(
    ({ name, size, count }) =>
      `${name === undefined ? '' : `${name}: `}${formatRational(size)}${count === 1 ? '' : ` x ${count}`}`,
  );
  return groups.join(', ');
}

export function problem(...sources: string[]): InputError {
  try {
    requests(...sources);
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
  return assert.fail(`Accepted: ${sources.join(' | ').slice(0, 200)}`);
}

/** `«…»` marks where the mistake must be placed, in a cell of one line. */
export function refuses(marked: string, code: string, mend?: string): void {
  it(`refuses ${marked}`, () => {
    const error = problem(marked.replace(/[«»]/g, ''));
    assert.equal(error.code, code, error.message);
    assert.deepEqual(error.place, {
      cell: 0,
      line: 1,
      column: marked.indexOf('«') + 1,
      endLine: 1,
      endColumn: marked.indexOf('»'),
    });
    if (mend) assert.ok(error.message.includes(mend), error.message);
  });
}
