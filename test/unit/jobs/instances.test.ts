import assert from 'node:assert/strict';
import { scanJobs } from '../../../src/jobs/read';
import { asks, machinesText, read, reads, refusalOf, refuses, sizesText } from './reader';

describe('a file of several instances', () => {
  const files = {
    'counts above lines of sizes': '3\n5 4 9\n4\n1 2 8 6\n',
    'two counts each': '2 3\n5 4 9\n3 4\n1 2 8 6\n',
    'a count of the instances': '2\n3 2\n5 4 9\n4 2\n1 2 8 6\n',
    'blank lines between columns': '3\n5\n4\n9\n\n4\n1\n2\n8\n6\n',
    "the OR-Library's layout": '2\n u3_00\n 10 3 2\n5\n4\n9\n u4_01\n 10 4 2\n1\n2\n8\n6\n',
    'speeds in each': '2 3\n1 2\n5 4 9\n2 4\n1 3\n1 2 8 6\n',
    p_cmax: 'p p_cmax 3 2\n5 4 9 0\nc p p_cmax 1 1\np p_cmax 4 3\n1 2 8 6 0\n',
    JSON: '{"instances": [{"m": 2, "jobs": [5, 4, 9]}, {"m": 3, "jobs": [1, 2, 8, 6]}]}',
    'JSON, one a line': '{"m": 2, "sizes": [5, 4, 9]}\n{"m": 3, "sizes": [1, 2, 8, 6]}\n',
  };
  for (const [title, text] of Object.entries(files)) {
    it(`is refused until one is chosen: ${title}`, () => {
      const { message, choice } = refusalOf('a.txt', text);
      assert.match(message, /holds 2 instances/);
      assert.deepEqual(choice, { option: 'instance', candidates: ['1', '2'] });
      const sizes = ['1', '2'].map((instance) => sizesText(read('a.txt', text, { instance })));
      assert.deepEqual(sizes, ['5 4 9', '1 2 8 6']);
    });
  }

  reads('an instance by name', 'a.txt', 'small\n2\n5 4\nlarge\n3\n7 8 9\n', '5 4', {
    instance: 'small',
    notes: [/instance 1 of 2, "small"/],
  });
  reads('an instance by its key', 'a.json', '{"a": {"jobs": [5]}, "b": {"jobs": [7]}}', '7', { instance: 'b' });
  reads('the only instance', 'a.txt', '5 4 9', '5 4 9', { instance: '1' });
  refuses('an instance that is not there', 'a.txt', '3\n5 4 9\n2\n1 2\n', 'unknown-instance:1', { instance: '3' });
  refuses('a second instance of a list', 'a.txt', '5 4 9', 'unknown-instance:1', { instance: '2' });
  refuses('a last instance that is cut short', 'a.txt', '3\n5 4 9\n4\n1 2', 'wrong-count:1');

  it("takes the chosen instance's machines", () => {
    assert.equal(machinesText(read('a.txt', files['speeds in each'], { instance: '2' })), 'speeds = 1 3, stated 2');
    assert.equal(machinesText(read('a.txt', files['two counts each'], { instance: '2' })), 'stated 3');
  });
});

describe('a line of speeds', () => {
  for (const text of [
    '2\n4\n1 2.5\n9 8 3 4\n',
    '4 2\n1 2.5\n9 8 3 4\n',
    '4 2\n9 8 3 4\n1 2.5\n',
    '2 4\n1 2.5\n9\n8\n3\n4\n',
  ]) {
    it(`is found in ${JSON.stringify(text)}`, () => {
      const file = read('a.txt', text);
      assert.deepEqual([sizesText(file), machinesText(file)], ['9 8 3 4', 'speeds = 1 5/2, stated 2']);
    });
  }
  refuses('a speed of 0', 'a.txt', '2 4\n0 1\n9 8 3 4\n', 'bad-speeds:2');
  refuses('speeds after a colon', 'a.txt', 'speeds: 1 2.5\n9\n8\n', 'unknown-setting:1');
});

describe('numbers that may be a header', () => {
  const doubts: [text: string, note: RegExp][] = [
    ['0\n9\n8\n', /header that pandas gives/],
    ['1 2.5\n9 8 3 4\n', /could give counts or speeds/],
    ['2\n5\n1 2.5\n9 8 3 4\n', /could give counts or speeds/],
    ['3\n8\n5\n4\n9\n2\n7\n6\n1\n', /3 machines and 8 jobs, the file is cut short/],
    ['5\n50\n410\n83\n9\n', /5 machines and 50 jobs, the file is cut short/],
    ['3\n5\n4\n9\n4\n1\n2\n8\n6\n', /first of 2 instances/],
  ];
  for (const [text, note] of doubts) {
    reads(`${JSON.stringify(text)} with a remark`, 'a.txt', text, text.trim().replaceAll('\n', ' '), { notes: [note] });
  }
  for (const text of ['7\n30\n4\n81\n56\n', '12\n47\n93\n28\n', '48 61 35\n9 77 30 52\n']) {
    it(`makes no remark on ${JSON.stringify(text)}`, () => assert.doesNotMatch(read('a.txt', text).notes[0], /taken/));
  }
  reads('a count of one instance, with a way out', 'a.txt', '1\n8\n5\n4\n9\n3\n7\n6\n2\n5\n', '5 4 9 3 7 6 2 5', {
    notes: [/If every number is a job, set format = "plain"/],
  });
  reads('speeds one a line, when told', 'a.txt', '2\n3\n1\n2.5\n9\n8\n3\n', '9 8 3', { format: 'counted' });
  asks('a count above a column', 'a.txt', '3\n5\n4\n9\n', 'format', { counted: '5 4 9', plain: '3 5 4 9' });

  it("never takes the counts of a cut file in Frangioni's format for jobs unremarked", () => {
    for (const gap of [' ', '\n']) {
      const whole = `4\n20\n${Array.from({ length: 20 }, (_, job) => 100 + ((job * 37) % 91)).join(gap)}`;
      for (let length = '4\n20\n'.length; length < whole.length - 3; length++) {
        const text = whole.slice(0, length);
        const { file } = scanJobs(text, 'a.txt');
        if (file) assert.match(file.notes[0], /cut short|number of jobs|the count/, text);
      }
    }
  });
});
