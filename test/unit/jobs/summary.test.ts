import assert from 'node:assert/strict';
import { jobAt } from '../../../src/jobs/read';
import { asks, read, reads, refuses } from './reader';

const JOBS = 'a,5\nb,4\nc,3\n';
const TABLE = `name,time\n${JOBS}`;

describe('rows that are about the jobs', () => {
  for (const label of ['Gesamtergebnis', 'Totale complessivo', 'Razem', 'Suma', '总计', 'Всего']) {
    reads(`past ${label}`, 'a.csv', `${TABLE}${label},12\n`, '5 4 3', { notes: [/Skipped 1 row \(line 5\)/] });
  }
  reads('past statistics', 'a.csv', `${TABLE}Mean,4\nMedian,4\nStd dev,1\nN,3\n`, '5 4 3', { notes: [/4 rows/] });
  reads('past an average under the ids', 'a.csv', 'id,name,time\n1,a,5\n2,b,3\nAverage,,4\n', '5 3');
  reads('past a rounded sum', 'a.csv', 'name,time\na,5.3\nb,4.3\nc,3.3\nSum,13.0\n', '5.3 4.3 3.3');
  reads('past a total on top', 'a.csv', `name,time\nAll,12\n${JOBS}`, '5 4 3', { names: ['a', 'b', 'c'] });
  reads('a job n among letters', 'a.jobs', 'l 5\nm 4\nn 2\n', '5 4 2');
  reads('jobs from m on', 'a.jobs', 'm 5\nn 2\no 3\np2 1\n', '5 2 3 1');
  reads('a median that is none, with a remark', 'a.csv', `${TABLE}median,9\n`, '5 4 3 9', {
    notes: [/line 5 is named like a summary/],
  });
  reads('a total in an unknown language, with a remark', 'a.csv', `${TABLE}Jumla,12\nWastani,4\n`, '5 4 3 12 4', {
    notes: [/line 5 equals the sum/],
  });
  reads('rows below a total, with a remark', 'a.csv', `${TABLE}Total,12\nMakespan,7\n`, '5 4 3 7', {
    notes: [/1 job more came from below it/],
  });

  it("drops the totals of groups, and keeps each job's name and place", () => {
    const text = 'group,name,time\nA,a,5\nA,b,4\nA Total,,9\nB,c,3\nB,d,1\nB Total,,4\nGrand Total,,13\n';
    const file = read('a.csv', text);
    assert.deepEqual([[...file.sizes.scaled], file.names], [[5, 4, 3, 1], [...'abcd']]);
    assert.deepEqual([jobAt(file, text.indexOf('B,c')), jobAt(file, text.indexOf('A Total'))], [2, undefined]);
    assert.doesNotMatch(file.notes.join(' '), /missing/);
  });
});

describe('counts above the jobs', () => {
  reads('past named counts', 'a.txt', 'jobs: 3\nmachines: 4\n10\n20\n30\n', '10 20 30', { notes: [/for 4 machines/] });
  reads('past a count in a table', 'a.csv', `Number of jobs,3\n${JOBS}`, '5 4 3', { names: ['a', 'b', 'c'] });
  reads('past a bare count above names', 'a.jobs', '3\na 5\nb 4\nc 3\n', '5 4 3');
  reads('past a count in words', 'a.txt', '3 jobs\n10\n20\n30\n', '10 20 30');
  reads('past n and m', 'a.txt', '5 3\n10 20 30 40 50\n', '10 20 30 40 50', { notes: [/for 3 machines/] });
  reads('a setting as a job, with a remark', 'a.csv', `s,1.3\n${JOBS}`, '1.3 5 4 3', {
    notes: [/line 1 is named like/],
  });
  for (const [path, text] of Object.entries({
    'a.txt': 'n = 5\n5\n4\n3\n',
    'a.jobs': '# 5 jobs\na 5\nb 4\nc 3\n',
    'a.json': '{"n": 5, "jobs": [5, 4, 3]}',
  })) {
    reads(`${path} short of its count, with a remark`, path, text, '5 4 3', { notes: [/speaks of 5 jobs, not 3/] });
  }

  it('makes no remark on a count that is met', () => {
    assert.deepEqual(read('a.jobs', '# 2 jobs\na 5\nb 4\n').notes, ['Read 2 jobs from a.jobs as a job list.']);
  });
});

describe('numbers that could pass for sizes', () => {
  reads("past pandas' numbered header", 'a.csv', ',0\n0,5\n1,4\n2,3\n', '5 4 3');
  reads("under NumPy's header", 'a.txt', '# id size weight\n1 5 9\n2 4 8\n3 3 7\n', '5 4 3');
  reads('a table on its side', 'a.csv', 'job,1,2,3\nweight,9,9,9\ntime,5,4,3\n', '5 4 3', { names: ['1', '2', '3'] });
  reads('a job named p as a job', 'a.csv', 'job,cpus,size,gb\np,1,5,2\n', '5');
  reads('German units', 'a.csv', 'Auftrag;Menge;Bearbeitungszeit\na;1;5 Min.\nb;3;2 Std.\n', '300 7200');
  reads('a point that may group, with a remark', 'a.txt', '1.200\n950\n', '1.2 950', { notes: [/decimal = "comma"/] });
  reads('a point that groups', 'a.txt', '1.200\n950\n', '1200 950', { decimal: 'comma' });
  reads('two numbers a line, with a remark', 'a.jobs', 'a 5 3\nb 4 2\n', '3 2', { notes: [/only the last number/] });
  refuses('a column of differing units', 'a.csv', 'name,time,unit\na,5,min\nb,40,s\n', 'mixed-units:1');
  refuses('differing units further off', 'a.csv', 'time,runs,time_unit\n5,9,ns\n4,9,ms\n', 'mixed-units:1');
  refuses('ids alone', 'a.csv', 'ID\n17\n23\n99\n', 'ambiguous-column:1');
  reads('names that are letters of units', 'a.csv', 'size,name\n5,d\n4,h\n', '5 4');
  reads('points that can only group', 'a.txt', '1.234.567\n2.000\n', '1234567 2000');
  reads('a line of ids, with a remark', 'a.txt', '1 2 3 4\n9 8 7 7\n', '1 2 3 4 9 8 7 7', { notes: [/as ids do/] });
  reads('a column of one unit', 'a.csv', 'name,time,unit\na,5,min\nb,40,min\n', '5 40');
  refuses(
    'a rival column with an unknown unit',
    'a.csv',
    'job,rating,span\na,1,5 weeks\nb,3,4 weeks\n',
    'ambiguous-column:1',
  );
  asks('Unix times', 'a.csv', 'time,value\n1700000000,5\n1700000060,7\n', 'column', {
    time: '1700000000 1700000060',
    value: '5 7',
  });
});

describe('a list as a program writes it', () => {
  for (const text of [
    'jobs = [5, 4, 3]',
    'p = [5 4 3];',
    'x <- c(5, 4, 3)',
    'p = np.array([5, 4, 3])',
    'sizes: 5, 4, 3',
  ]) {
    reads(text, 'a.txt', `${text}\n`, '5 4 3');
  }
  refuses("Python's dictionary", 'a.txt', "{'a': 5, 'b': 4}", 'bad-list:1');
  refuses('one that was cut', 'a.txt', 'jobs = [5, 4, 3x', 'bad-list:1');
});
