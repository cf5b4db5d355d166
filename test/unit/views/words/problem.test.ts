import assert from 'node:assert/strict';
import { problemText, tracebackOf } from '../../../../src/views/words/problem';

const at = (place: object) => ({ code: 'x', message: 'Wrong.', place: { line: 1, column: 1, ...place } });

describe('tracebackOf', () => {
  it('wraps the message between words, and leaves the quoted line whole', () => {
    const [message, quoted] = ['some words '.repeat(20).trim(), `  ${'1, '.repeat(33)}`];
    const lines = tracebackOf(`${message}\n${quoted}`);
    assert.deepEqual(
      lines.map(({ length }) => length),
      [76, 76, 65, quoted.length],
    );
    assert.equal(lines.slice(0, 3).join(' '), message);
  });
});

describe('problemText', () => {
  it('points at the mistake, past wide characters and tabs', () => {
    const problem = at({ cell: 0, line: 2, column: 7, endColumn: 9 });
    assert.equal(
      problemText(problem, ['s = 1\r\n"中文":\t-3']),
      'Line 2, column 7: Wrong.\n  "中文": -3\n          ^^',
    );
  });

  it('names a cell above, and a file', () => {
    assert.match(
      problemText(at({ cell: 0 }), ['x', 'y', 'z']),
      /^2 Ordinal cells above, line 1, column 1: Wrong.\n {2}x/,
    );
    assert.equal(problemText(at({ file: 'a.csv', line: 7 }), ['x']), 'a.csv, line 7, column 1: Wrong.');
  });

  it('shows only the part of a long line around the mistake', () => {
    const [, line, carets] = problemText(at({ cell: 0, column: 5001 }), [
      `${'a'.repeat(5000)}!${'b'.repeat(5000)}`,
    ]).split('\n');
    assert.ok(line.length < 120);
    assert.equal(line[carets.indexOf('^')], '!');
  });

  it('lets no control character reach a terminal', () => {
    assert.equal(problemText({ code: 'x', message: 'Bad \u001b[2J\u202e.' }, []), 'Bad \\u001b[2J\\u202e.');
  });
});
