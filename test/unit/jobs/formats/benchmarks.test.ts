import assert from 'node:assert/strict';
import { asks, read, reads, refuses } from '../reader';

const TEN = '98 90 81 77 60 52 41 33 20 11';
const column = (numbers: string) => `${numbers.replaceAll(' ', '\n')}\n`;

describe('p p_cmax', () => {
  reads('sizes without the closing 0', 'a.txt', 'c seed 1\np p_cmax 3 2\n5 4 3 0\n', '5 4 3', { notes: [/p_cmax/] });
  reads('a size of 0', 'a.txt', 'P P_CMAX 2 2\n5\n0\n0', '5 0');
  reads('another number of machines', 'a.txt', 'p p_cmax 2 7\n5 4 0\n', '5 4', { notes: [/meant for 7 machines/] });
  reads('a whole line without the 0', 'a.txt', 'p p_cmax 2 2\n5 4\n', '5 4', { notes: [/closing 0 is missing/] });
  it('says nothing of two machines', () => assert.doesNotMatch(read('a', 'p p_cmax 1 2\n5 0').notes[0], /machines/));
  it('reads no jobs where the header says so', () => assert.equal(read('a', 'p p_cmax 0 2\n0').sizes.scaled.length, 0));
  refuses('too few sizes', 'a.txt', 'p p_cmax 4 2\n5 4 3 0\n', 'wrong-count:1');
  refuses('too many sizes', 'a.txt', 'p p_cmax 2 2\n5 4 3 0\n', 'wrong-count:1');
  refuses('a cut within the last size', 'a.txt', 'p p_cmax 2 2\n5 4', 'truncated-file:2');
  refuses('a cut within the header', 'a.txt', 'p p_cmax 2', 'bad-header:1');
  refuses('a count past the limit', 'a.txt', 'p p_cmax 99999999999 2\n1 0', 'too-many-jobs:1');
});

describe("Frangioni's format", () => {
  reads('sizes on one line', 'a.txt', '5 \r\n3 \r\n 41  83  9 ', '41 83 9', {
    notes: [/Frangioni/, /meant for 5 machines/],
  });
  reads('both counts on one line', 'a.txt', '2 3\n41 83 9\n', '41 83 9');
  reads('many sizes, one a line', 'a.txt', column(`3 10 ${TEN}`), TEN, { notes: [/format = "plain"/] });
  refuses('a file cut short', 'a.txt', '5\n50\n41 83 9 12', 'wrong-count:2');
  asks('few sizes, one a line', 'a.txt', column('2 3 9 4 7'), 'format', { frangioni: '9 4 7', plain: '2 3 9 4 7' });
});

describe("BPPLIB's format", () => {
  reads('a count, a capacity and sizes', 'a.txt', column(`10 150 ${TEN}`), TEN, { notes: [/capacity, "150"/] });
  reads('sizes in any order', 'a.txt', column('8 100 5 60 7 8 90 1 2 30'), '5 60 7 8 90 1 2 30');
  reads('a short instance', 'a.txt', column('3 100 50 40 30'), '50 40 30');
  reads('demands', 'a.txt', '2\n100\n50\t2\n30\t3\n', '50 50 30 30 30', { notes: [/demand/] });
  reads('a list whose second number is no capacity', 'a.txt', column('3 10 50 40 30'), '3 10 50 40 30');
  refuses('a file cut short', 'a.txt', column(`50 150 ${TEN}`), 'wrong-count:1');
  refuses('a .bpp file cut short', 'a.BPP', column('500 150 90 80'), 'wrong-count:1');
  refuses('a demand past the limit', 'a.txt', '2\n100\n50 2\n30 9999999999\n', 'too-many-jobs:1');
  asks('a count that may be chance', 'a.txt', column('2 5 4 3'), 'format', { bpplib: '4 3', plain: '2 5 4 3' });
});

describe('a count and then sizes', () => {
  reads('sizes on one line', 'a.txt', '3\n5 4 9\n', '5 4 9', { notes: [/first number, 3, is the count/] });
  reads('a column whose header rules a count out', 'a.csv', 'size\n3\n5\n4\n9\n', '3 5 4 9');
  refuses('a file cut short', 'a.txt', '9\n5 4 9 1\n', 'wrong-count:1');
  asks('sizes one a line', 'a.txt', column('3 5 4 9'), 'format', { counted: '5 4 9', plain: '3 5 4 9' });
});

describe('Standard Workload Format', () => {
  const job = (id: number, time: string, status = 1) =>
    `${id} 0 7 ${time} 4 -1 -1 4 600 -1 ${status} 1 1 -1 1 1 -1 -1\n`;
  const log = `; Version: 2.2\n; MaxProcs: 128\n;\n${job(1, '88.51')}${job(2, '-1')}  ${job(3, '0')}${job(4, '12')}`;
  reads('run times', 'a.swf', log, '88.51 0 12', {
    names: ['1', '3', '4'],
    notes: [/field 4, run_time/, /128 machines/, /Skipped 1 row \(line 5\): run_time is −1/],
  });
  reads('a log under another extension', 'a.log', job(1, '5') + job(2, '6'), '5 6');
  reads('another field by name', 'a.swf', log, '600 600 600 600', { column: 'Requested Time' });
  reads('another field by number', 'a.swf', log, '7 7 7 7', { column: '3' });
  reads('a job in parts once', 'a.swf', job(1, '9') + job(1, '4', 2) + job(1, '5', 3), '9', {
    notes: [/Skipped 2 rows/],
  });
  reads('an excerpt, with a remark', 'a.swf', `; MaxJobs: 9\n${job(1, '5')}`, '5', { notes: [/promises 9 records/] });
  refuses('a line cut short', 'a.swf', `${job(1, '5')}2 0 7 12`, 'wrong-field-count:2');
  refuses('a first line cut short', 'a.swf', `2 0 7 12\n${job(1, '5')}`, 'wrong-field-count:1');
  refuses('commas between the fields', 'a.swf', job(1, '5').replaceAll(' ', ','), 'wrong-field-count:1');
  refuses('a bad run time', 'a.swf', job(1, '5') + job(2, 'x'), 'bad-size:2');
  reads('past a negative run time', 'a.swf', job(1, '-2') + job(2, '6'), '6', {
    notes: [/line 1\): run_time is negative/],
  });
  reads(
    'parts without a line of their own as one job',
    'a.swf',
    job(1, '0.5', 2) + job(2, '7') + job(1, '4', 3),
    '4.5 7',
    {
      names: ['1', '2'],
      notes: [/For 1 job in parts/],
    },
  );
  reads('parts above their own line', 'a.swf', job(1, '4', 2) + job(1, '5', 4) + job(1, '10', 0), '10');
  reads('parts whose own line has no run time', 'a.swf', job(1, '-1') + job(1, '4', 2) + job(1, '5', 3), '9');
  reads('past a row of headers', 'a.swf', `id submit wait runtime\n1 0 0 15\n2 0 0 8\n`, '15 8', {
    notes: [/a header/],
  });
  asks('a header in another order', 'a.swf', 'id runtime wait cpus\n1 15 0 4\n2 8 0 2\n', 'format', { csv: '15 8' });
  refuses('a header alone', 'a.swf', '; MaxJobs: 9\n', 'no-jobs:1');
});
