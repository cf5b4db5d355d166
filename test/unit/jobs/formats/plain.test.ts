import { asks, reads, refuses } from '../reader';

describe('plain numbers', () => {
  reads('one a line', 'a.txt', '5\n4.5\n0\n', '5 4.5 0', { notes: [/^Read 3 jobs from a\.txt as plain numbers\.$/] });
  for (const line of [
    '5 4 3',
    '5,4,3',
    '5, 4, 3,',
    '5;4;3',
    '5\t4\t3',
    '"5","4","3"',
    '5,4, 3',
    '5, 4,\n3',
    '5 4 3 # three',
    '{5, 4, 3}',
    '(5,4,3)\n',
    '[5 4\n 3]',
  ]) {
    reads(JSON.stringify(line), 'a.txt', line, '5 4 3');
  }
  reads('one number', 'a.txt', '7', '7');
  reads('one number below a comment with a comma', 'a.txt', '# 1,5\n7', '7');
  refuses('such a comment alone', 'a.txt', '#,1 234,5\n', 'no-jobs:1');
  reads('one row of a CSV', 'a.csv', '100,200,300\n', '100 200 300');
  reads('a wrapped list', 'a.txt', '9 4 3 8\n1 7 5 5\n2\n', '9 4 3 8 1 7 5 5 2', {
    notes: [/Every number on the 3 lines/],
  });
  reads(
    'a wrapped rising list',
    'a.txt',
    '2 3 4 5\n6 7 8 9\n10 11 12 13\n14 15 16 17\n',
    '2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17',
  );
  reads('past comments', 'a.txt', '# a\n5\n% b\n// c\n4 # d\n', '5 4');
  reads('past titles', 'a.txt', 'Run times of 2024\n\nseconds\n5\n4\n', '5 4', {
    notes: [/Skipped 2 rows \(lines 1, 3\): text above/],
  });
  reads('past a title as long as the list', 'a.txt', 'My job sizes\n5 4 3\n', '5 4 3');
  reads('past a title that ends in a number', 'a.txt', 'Instance 7\n5\n4\n9\n', '5 4 9', {
    notes: [/line 1\): text above/],
  });
  reads('past a total', 'a.txt', '5\n4\nTotal: 9\n', '5 4', { notes: [/line 3\): a total/] });
  reads('an unlabelled total, with a remark', 'a.txt', '5\n4\n3\n12\n', '5 4 3 12', {
    notes: [/"12" on line 4 equals the sum/],
  });
  reads('past a total below its label', 'a.csv', 'size\n5\n4\nTotal\n9\n', '5 4', { notes: [/line 5\): a total/] });
  refuses('a label before the numbers of a line', 'a.txt', 'jobs: 5 4 3\n2 1 9\n8 8 8\n', 'bad-size:1');
  reads('units', 'a.txt', '90 s, 2 min, 500ms', '90 120 0.5');
  reads('decimal commas between spaces', 'a.txt', '1,5 2,25 3', '1.5 2.25 3', { notes: [/decimal mark is a comma/] });
  reads('decimal commas between semicolons', 'a.txt', '1,5; 2,25; 3', '1.5 2.25 3');
  reads('a possible count on one line, with a remark', 'a.txt', '3 2 2 1', '3 2 2 1', {
    notes: [/format = "counted"/],
  });
  reads('two possible counts on one line, with a remark', 'a.txt', '2 5 9 4 7 8 1', '2 5 9 4 7 8 1', {
    notes: [/format = "frangioni"/],
  });
  refuses('words in the first value below a header', 'a.csv', 'size\nabout 12\n4\n3\n', 'bad-size:2');
  refuses('a bad value', 'a.txt', '5\n4\n3x\n2\n', 'bad-size:3');
  refuses('a bad first value', 'a.txt', '1O\n4\n3\n', 'bad-size:1');
  refuses('a word among the numbers', 'a.txt', '5\n4\nfive\n3\n', 'bad-size:3');
  refuses("a spreadsheet's error, which looks like a comment", 'a.txt', '5\n#DIV/0!\n3\n', 'bad-size:2');
  refuses('NaN on the first line', 'a.txt', 'NaN\n5\n3\n', 'bad-size:1');
  refuses('prose alone', 'a.txt', 'Dear reader\nthere is nothing here\n', 'no-jobs:1');
  asks('a pair or a decimal', 'a.txt', '5,4', 'format', { plain: '5 4', lines: '5.4' });
  asks('a narrow grid', 'a.txt', '28 17\n4 13\n94 11\n', 'format', { csv: null, plain: '28 17 4 13 94 11' });
  asks('grouped numbers or pairs', 'a.txt', '1,234, 5,678', 'decimal', { point: '1234 5678', comma: '1.234 5.678' });
});

describe('one size a line', () => {
  reads('decimal commas among whole numbers', 'a.txt', '1,5\n2\n3,25\n', '1.5 2 3.25', { notes: [/one size a line/] });
  reads('decimal commas, one before a zero', 'a.txt', '1,5\n2,05\n', '1.5 2.05');
  reads('decimal commas under one header', 'a.csv', 'Dauer\n1,5\n2,7\n3,1\n', '1.5 2.7 3.1');
  reads('quoted decimal commas', 'a.csv', '"1,5"\n"2,7"\n', '1.5 2.7');
  reads('groups between spaces', 'a.txt', '1 050\n12 500\n850\n', '1050 12500 850', {
    notes: [/grouped in thousands/],
  });
  reads('compound durations', 'a.txt', '1h 30m\n2 min 5 s\n', '5400 125');
  reads('a decimal comma far down', 'a.txt', `${'7\n'.repeat(500)}1,5\n`, `${'7 '.repeat(500)}1.5`);
  refuses('a bad line among decimal commas', 'a.txt', '1,5\n2\n1,2,3\n3,25\n', 'bad-size:3');
  asks('commas on every line', 'a.txt', '12,5\n3,25\n', 'format', {
    lines: '12.5 3.25',
    csv: null,
    plain: '12 5 3 25',
  });
  asks('spaces that could group', 'a.txt', '1 234\n850\n', 'format', { lines: '1234 850', plain: '1 234 850' });
  asks('a comma before three digits', 'a.txt', '1,234\n850\n', 'decimal', { point: '1234 850', comma: '1.234 850' });
});
