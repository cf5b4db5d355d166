import assert from 'node:assert/strict';
import { read, reads, refuses } from '../reader';

describe('.jobs files', () => {
  reads('sizes and named sizes', 'a.jobs', '# mine\n\nbuild 12.5\n3\nunit tests\t1/4 # slow\n', '12.5 3 0.25', {
    names: ['build', '', 'unit tests'],
    notes: [/^Read 3 jobs from a\.jobs as a job list\.$/],
  });
  reads(
    'quoted and punctuated names',
    'a.jobs',
    '"a # 1" 5\nb: 4\n"c", 3\nC# 2\n"7" 1#one\nn=10 6\nd "1,234.5"',
    '5 4 3 2 1 6 1234.5',
    {
      names: ['a # 1', 'b', 'c', 'C#', '7', 'n=10', 'd'],
    },
  );
  reads('names that end in numbers', 'a.jobs', 'job 1 200\njob 2 300 s\n', '200 300', {
    names: ['job 1', 'job 2'],
    notes: [/"job 1 200" \(line 1\) only the last number/],
  });
  reads('durations', 'a.jobs', 'a 90 s\nb 1 h 30 min\n1:00:01\n2 min', '90 5400 3601 120', {
    names: ['a', 'b', '', ''],
  });
  reads('markup as names', 'a.jobs', '<img src=x onerror=y> 1\n[a](command:b) 2\n$(zap) 4\n</svg> 8', '1 2 4 8', {
    names: ['<img src=x onerror=y>', '[a](command:b)', '$(zap)', '</svg>'],
  });
  reads('ids as names', 'a.jobs', '1 50\n2 40\n', '50 40', {
    names: ['1', '2'],
    notes: [/first number is the job's name/],
  });
  reads('a grouped size after a tab', 'a.jobs', 'a\t1 234,5\n', '1234.5', { names: ['a'] });
  reads('days before a clock', 'a.jobs', 'a 1 day, 0:00:01\n', '86401', { names: ['a'] });
  reads('quotes within a name', 'a.jobs', 'say "hi" 5\n"a" "4"', '5 4', { names: ['say "hi"', 'a'] });
  reads('decimal commas', 'a.jobs', 'a 1,5\nb 2\n', '1.5 2', {
    notes: [/decimal mark is a comma, as "1,5" on line 1/],
  });
  reads('past a header and a total', 'a.jobs', 'Name Size\na 1\nb 2\nTOTAL 3\n', '1 2', {
    notes: [/\(line 1\): a header/, /\(line 4\): a total/],
  });
  reads('a quoted Total as a job', 'a.jobs', 'a 1\n"Total" 5\n', '1 5');
  reads('settings under another extension', 'a.txt', 's = 2\n5\n4\n', '5 4');
  reads('names with spaces under another extension', 'a.txt', 'unit tests 5\nlint 4\nthe long build 2\n', '5 4 2');

  for (const [written, s] of [
    ['1.3', '13/10'],
    ['13 / 10', '13/10'],
    ['1,5', '3/2'],
    ['b(2)', '5/4'],
    ['A(3)', '3/2'],
    ['2e0 # fast', '2'],
  ]) {
    it(`takes s = ${written}`, () => assert.equal(read('a.jobs', `S=${written}\n1`).s?.toFraction(), s));
  }
  it('takes p as a number, inf or none, wherever it stands', () => {
    assert.equal(String(read('a.jobs', '1\np = 2.5').p), '2.5');
    assert.equal(read('a.jobs', 'P = Inf\n1').p, 'inf');
    assert.equal(read('a.jobs', 'p = none\n1').p, undefined);
  });

  refuses('s below 1', 'a.jobs', '1\ns = 0.5', 'bad-s:2');
  refuses('s with no value', 'a.jobs', 's =\n1', 'bad-s:1');
  refuses('a division by zero', 'a.jobs', 's = 1/0\n1', 'bad-s:1');
  refuses('sizes given as p', 'a.jobs', 'p = 5, 4, 3\n1', 'bad-p:1');
  refuses('a p that could be a thousand', 'a.jobs', 'p = 1,000\n1', 'bad-p:1');
  refuses('a second s', 'a.jobs', 's = 1\ns = 2\n1', 'repeated-setting:2');
  for (const line of ['budget = 3', 'n=2', 'jobs = 5, 4, 3', 's: 1.3', 's 1.3'])
    refuses(line, 'a.jobs', `1\n${line}`, 'unknown-setting:2');
  for (const line of ['5 4 3', '5, 4', '15 x 3', '1 234', '1 / 2', 'build 5 4 3', 'build 5, 4', 'build 15 x 3'])
    refuses(line, 'a.jobs', `1\n${line}`, 'several-sizes:2');
  refuses('a name without a size', 'a.jobs', 'a 1\nbuild\n', 'bad-size:2');
  refuses('a negative size', 'a.jobs', 'a 1\n\nb -2\n', 'negative-size:3');
  refuses('a file of comments', 'a.jobs', '# nothing\ns = 2\n', 'no-jobs:1');
});
