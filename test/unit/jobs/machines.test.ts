import assert from 'node:assert/strict';
import { scanJobs } from '../../../src/jobs/read';
import { machinesText, read, reads, refuses } from './reader';

describe("a file's machines", () => {
  const files = [
    ['a.jobs', 'm = 4\n5', 'm = 4, stated 4'],
    ['a.jobs', '5\nSpeeds = 1, 1.5, 7 / 3 # three', 'speeds = 1 3/2 7/3, stated 3'],
    ['a.jobs', 'speeds = 1 x 2, 3\n5', 'speeds = 1 1 3, stated 3'],
    ['a.jobs', 'speeds = 2,0.5\n5', 'speeds = 2 1/2, stated 2'],
    ['a.jobs', 'speeds = [1 b(2)]\n5', 'speeds = 1 5/4, stated 2'],
    ['a.jobs', 'm = 4\nspeeds = 1, 2\n5', 'speeds = 1 2, stated 2'],
    ['a.jobs', 'speeds = 1, 2\nm = 4\n5', 'm = 4, stated 4'],
    ['a.jobs', 'm = 4\nspeeds = none\n5', 'm = 4, stated 4'],
    ['a.jobs', 'm 4\n5', ''],
    ['a.txt', 'speeds = 1, 2\n5\n4\n', 'speeds = 1 2, stated 2'],
    ['a.json', '{"speeds": [1, "3/2"], "runs": [5, 4]}', 'speeds = 1 3/2, stated 2'],
    ['a.json', '{"jobs": [5, 4], "speeds": "1 x 2, 3", "machines": 3}', 'speeds = 1 1 3, stated 3'],
    ['a.json', '{"m": 3, "jobs": [5, 4]}', 'm = 3, stated 3'],
    ['a.json', '{"machines": 3, "jobs": [5, 4]}', 'stated 3'],
    ['a.txt', 'p p_cmax 2 7\n5 4 0\n', 'stated 7'],
    ['a.txt', '2\n3\n41 83 9\n', 'stated 2'],
    ['a.txt', '5 3\n10 20 30 40 50\n', 'stated 3'],
    ['a.txt', 'n = 3\nm = 4\n15 8 3\n', 'stated 4'],
  ];
  for (const [path, text, machines] of files) {
    it(`are "${machines}" in ${JSON.stringify(text)}`, () => assert.equal(machinesText(read(path, text)), machines));
  }

  reads('a stated count, and offers it', 'a.txt', 'p p_cmax 2 7\n5 4 0\n', '5 4', {
    notes: [/m = file \(or --m file/],
  });
  reads('a count past the limit', 'a.txt', 'p p_cmax 1 20000\n5 0\n', '5', { notes: [/limit is 10,000 machines/] });

  it('have a formula only where they are in force', () => {
    const { m, speeds } = scanJobs('m = 4\nspeeds = 0.5 x 2, 3\n5', 'a.jobs').settings;
    assert.deepEqual([m?.formula, speeds?.formula], [undefined, '1/2 x 2, 3']);
  });

  for (const value of ['1', '0', '2.5', '10001', 'file', '']) {
    refuses(`m = ${value}`, 'a.jobs', `5\nm = ${value}`, 'bad-m:2');
  }
  for (const value of ['1', '1, 0', '1, -2', '1, s', '1 x 10001', '1, 2 x', '1 x 2.5', '1; 1,5', '1,5 2', '']) {
    refuses(`speeds = ${value}`, 'a.jobs', `5\nspeeds = ${value}`, 'bad-speeds:2');
  }
  refuses('a second m', 'a.jobs', 'm = 3\nm = 4\n5', 'repeated-setting:2');
  refuses('a speed of 0 in JSON', 'a.json', '{"jobs": [5],\n"speeds": [1, 0]}', 'bad-speeds:2');
});
