// m, speeds and m = file in the command, the hovers and the lenses.
import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { BENCHMARK } from '../cells';
import { executeCommand, openFile, openNotebook, resultsOf, until, writeFile } from './host';
import { evaluate, follow, hoverAt, lensesOf, withSetting } from './job-file-steps';

/** The optimum gives 6 to each of three identical machines. On the speeds 1, 2, 3 it gives the load 3 to each. */
const SIZES = '3\n2\n5\n4\n3\n1\n';

const machinesOf = ({ speeds, optimum }) => [speeds.map(({ exact }) => exact).join(' '), optimum.low.exact];
const IDENTICAL = ['1 1 1', '6'];
const UNIFORM = ['1 2 3', '3'];

describe('Evaluate ordinal schedule, on more machines', () => {
  it('takes m, and then asks for no speed', async () => {
    const { text, results } = await evaluate({ jobs: [5, 4, 3, 3, 2, 1], m: 3, p: null });
    assert.match(text, /\nm = 3$/);
    assert.deepEqual(machinesOf(results[0]), IDENTICAL);
  });

  it('takes speeds as a list, or as a formula in s', async () => {
    for (const more of [{ speeds: [1, 2, '6/2'] }, { speeds: '1, 2, s', s: 3 }]) {
      assert.deepEqual(machinesOf((await evaluate({ jobs: SIZES, p: null, ...more })).results[0]), UNIFORM);
    }
  });

  it("gives a benchmark file two machines, unless it is asked for the file's own", async () => {
    const uri = await writeFile('machines/stated.txt', BENCHMARK);
    assert.deepEqual(machinesOf((await evaluate({ uri, s: 1, p: null })).results[0]), ['1 1', '9']);
    const { text, results } = await evaluate({ uri, m: 'file', p: null });
    assert.equal(text, 'jobs = file("stated.txt")\np = none\nm = file');
    assert.deepEqual(machinesOf(results[0]), IDENTICAL);
    assert.match((await evaluate({ jobs: BENCHMARK, m: 'file', p: null })).text, /\nm = 3$/);
  });

  it('asks nothing of a file that declares its machines, and lets an argument win over them', async () => {
    const uri = await writeFile('machines/own.jobs', `speeds = 1, 2, 3\np = none\n${SIZES}`);
    assert.deepEqual(machinesOf((await evaluate(uri, [uri])).results[0]), UNIFORM);
    assert.deepEqual(machinesOf((await evaluate({ uri, m: 3 })).results[0]), IDENTICAL);
    assert.deepEqual(machinesOf((await evaluate({ jobs: `m = 3\np = none\n${SIZES}` })).results[0]), IDENTICAL);
  });

  const notebooks = {
    'the later of m and speeds': [['speeds = 1, 2, 3', 'm = 3\njobs = 5, 4, 3, 3, 2, 1'], IDENTICAL],
    'the later of speeds and m': [['m = 3', 'speeds = 1, 2, 3\njobs = 5, 4, 3, 3, 2, 1'], UNIFORM],
    "a file's speeds over an earlier cell's m": [['m = 3', 'jobs = file("speeds.jobs")'], UNIFORM],
    "a cell's m over its file's speeds": [['', 'jobs = file("speeds.jobs")\nm = 3'], IDENTICAL],
  };
  for (const [what, [cells, expected]] of Object.entries(notebooks)) {
    it(`takes from a notebook ${what}`, async () => {
      await writeFile('speeds.jobs', `speeds = 1, 2, 3\n${SIZES}`);
      await openNotebook(cells);
      vscode.window.activeNotebookEditor!.selection = new vscode.NotebookRange(1, 2);
      assert.deepEqual(machinesOf((await evaluate({ p: null })).results[0]), expected);
    });
  }

  it('rejects bad machines with the cause', async () => {
    const uri = await writeFile('machines/plain.csv', `size\n${SIZES}`);
    const cases: [object, RegExp][] = [
      [{ uri, m: 3, speeds: [1, 2] }, /not both/],
      [{ uri, m: 1 }, /One machine/],
      [{ uri, speeds: [1, 0] }, /speed/],
      [{ uri, m: 3, rule: 'qom' }, /two machines/],
      [{ uri, m: 'file' }, /does not state a number of machines/],
      [{ jobs: '5, 4', m: 'file' }, /needs a job file/],
    ];
    for (const [argument, message] of cases) {
      const attempt = async () => executeCommand('ordinal.evaluate', { ...argument, ask: false });
      await assert.rejects(attempt, message, JSON.stringify(argument));
    }
  });
});

describe('a preview on more machines', () => {
  it("shows a file's own machines in the hover and the lens, and its link keeps them", async () => {
    const { document } = await openFile('machines/three.jobs', `m = 3\n${SIZES}# the end`);
    const hover = await hoverAt(document, 'the end');
    const loads = /6 jobs on 3 identical machines\. .* the loads (\d+), (\d+) and (\d+)\./.exec(hover)!.slice(1);
    const [result] = resultsOf(await follow(hover));
    assert.deepEqual(machinesOf(result), IDENTICAL);
    assert.deepEqual(
      loads,
      result.loads.map(({ exact }) => exact),
    );
    assert.doesNotMatch(hover, /Use its/);
    assert.match((await lensesOf(document))[0].title, /^Machine covering, 3 identical machines: ratio/);
  });

  it('speaks of the machines over m, speeds and s, and never of c(s) on three', async () => {
    const counted = (await openFile('machines/last.jobs', `s = 2\nm = 3\n${SIZES}`)).document;
    for (const word of ['s = 2', 'm = 3']) {
      const hover = await hoverAt(counted, word);
      assert.match(hover, /^\*\*speeds 1, 1, 2\*\*/);
      assert.doesNotMatch(hover, /c\(s\)/);
    }
    const listed = (await openFile('machines/listed.jobs', `speeds = 1, 2, 3\n${SIZES}`)).document;
    assert.match(await hoverAt(listed, 'speeds'), /^\*\*speeds 1, 2, 3\*\*/);
  });

  it('stays within what the editor shows, on 1,000 machines', async () => {
    const jobs = Array.from({ length: 3000 }, (_, job) => `job${job}x ${job + 1}\n`).join('');
    const hover = await hoverAt((await openFile('machines/many.jobs', `m = 1000\n${jobs}`)).document, 'job2999x');
    assert.match(hover, /rank 1 of 3,000[^]*on 1,000 identical machines\. .* a smallest load of/);
    assert.ok(hover.length < 60_000);
  });

  it("offers a benchmark file's own m in one click, over the file and over its path", async () => {
    const { document } = await openFile('machines/offered.txt', BENCHMARK);
    const cell = (await openNotebook(['s = 2\nrule = qom\njobs = file("machines/offered.txt")'])).cellAt(0);
    const hovers = [await hoverAt(cell.document, 'offered')];
    await withSetting(
      'patterns',
      ['offered.txt'],
      async () => void hovers.push(await until(() => hoverAt(document, '4'))),
    );
    for (const hover of hovers) {
      assert.match(hover, /6 jobs at s = /);
      const opened = await follow(hover, 'Use its 3 machines');
      assert.match(opened.document.getText(), /\nm = file$/);
      assert.deepEqual(machinesOf(resultsOf(opened)[0]), IDENTICAL);
    }
  });

  it('takes the setting m for a file that declares no machines', async () => {
    const stated = (await openFile('machines/stated.jobs.json', '{"machines": 3, "jobs": [5, 4, 3]}')).document;
    const plain = (await openFile('machines/plain.jobs', SIZES)).document;
    await withSetting('m', 'file', async () => {
      assert.match(await hoverAt(stated, '5, 4'), /on 3 identical machines/);
      assert.match(await hoverAt(plain, '4'), /at s = 1\./);
    });
    await withSetting('m', '3', async () => {
      assert.deepEqual(machinesOf(resultsOf(await follow(await hoverAt(plain, '4')))[0]), IDENTICAL);
    });
    await withSetting('m', '1', async () =>
      assert.match(await hoverAt(plain, '4'), /In the setting ordinal\.jobFiles\.m/),
    );
  });

  const declarations = {
    'm = file': IDENTICAL,
    's = 3\nspeeds = 1, 2, s': UNIFORM,
    'k = 3\nspeeds = 1..k': UNIFORM,
    'k = 3\nm = k\ns = k - 2': IDENTICAL,
    [`speeds = 1, 2, 3${' + 0'.repeat(40)}`]: UNIFORM,
  };
  for (const [declaration, expected] of Object.entries(declarations)) {
    it(`previews a path under ${JSON.stringify(declaration.slice(0, 24))}, and its link keeps that`, async () => {
      await writeFile('machines/path.txt', BENCHMARK);
      const { document } = (await openNotebook([declaration, 'jobs = file("machines/path.txt")'])).cellAt(1);
      const hover = await hoverAt(document, 'path.txt');
      assert.match(hover, /6 jobs on /);
      assert.deepEqual(machinesOf(resultsOf(await follow(hover))[0]), expected);
    });
  }
});
