import assert from 'node:assert/strict';
import { parseArguments } from '../../../src/cli/arguments';

describe("the command line's arguments", () => {
  it('takes options anywhere, and a file that starts with a dash after --', () => {
    assert.deepEqual(parseArguments(['--json', 'evaluate', '--s=3/2', '--p', 'inf', '--', '-a.txt']), {
      command: 'evaluate',
      files: ['-a.txt'],
      options: { json: '', s: '3/2', p: 'inf' },
    });
  });

  it('gives help on one command', () => {
    assert.deepEqual(parseArguments(['check', '-h']), { command: 'help', about: 'check' });
  });

  for (const [line, message] of [
    ['constructor a', /no command "constructor"/],
    ['run', /needs a file/],
    ['run a b', /takes one file, but got a, b/],
    ['run a --s 2', /run has no option --s\. It belongs to evaluate/],
    ['evaluate a --s', /--s needs a value/],
    ['evaluate a --s --json', /--s needs a value/],
    ['evaluate a -s 2', /no option -s\. Write --s/],
    ['evaluate a --s 1 --s 2', /given twice/],
    ['run a --json=no', /takes no value/],
  ] as const) {
    it(`refuses ${line}`, () => assert.throws(() => parseArguments(line.split(' ')), { code: 'usage', message }));
  }
});
