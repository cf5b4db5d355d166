import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { runCells, type CellRun } from '../../../src/cli/notebook/execute';
import { withOutputs } from '../../../src/cli/notebook/outputs';
import { notebookOfScript, readNotebook, type Notebook } from '../../../src/cli/notebook/read';
import { prepareTarget, writeTarget } from '../../../src/cli/notebook/target';
import { resultsInFile } from '../../../src/cli/saved';
import { InputError } from '../../../src/core/errors';
import { RESULT_MIME } from '../../../src/results/parts';
import { ipynb } from '../../ipynb';
import { fuzzing, mutated, mutations } from '../mutate';
import { submit } from '../run-cell';

async function execute(text: string) {
  const notebook = readNotebook(text, 'a.ipynb');
  const runs: CellRun[] = [];
  for await (const run of runCells(notebook, submit)) runs.push(run);
  return withOutputs(notebook, runs);
}
const inLanguage = (languageId: string, source: string) => ({ source, metadata: { vscode: { languageId } } });
const OLD_OUTPUT = { output_type: 'stream', name: 'stdout', text: ['old\n'] };
const MIXED = ipynb([
  {
    cell_type: 'markdown',
    source: ['# é\n', '![](attachment:a.png)'],
    attachments: { 'a.png': { 'image/png': 'AAAA' } },
  },
  { source: ['s = 13/10\n', 'jobs = 15 x 3, 8 x 3'], metadata: { tags: ['x'] }, outputs: [OLD_OUTPUT] },
  { ...inLanguage('python', 's = 2'), outputs: [OLD_OUTPUT], execution_count: 7 },
  { cell_type: 'raw', source: 's = 3' },
  'rule = qom-printed',
  'jbos = "<a href=x>"',
]);

/** All that running a notebook must leave as it is. */
function keptOf(text: string, { cells }: Notebook) {
  const json = JSON.parse(text);
  cells.forEach(({ ordinalSource }, index) => {
    if (ordinalSource !== undefined) Object.assign(json.cells[index], { outputs: null, execution_count: null });
  });
  return json;
}

describe('a notebook on the command line', () => {
  it('runs just the ordinal cells, each under those above it', async () => {
    const text = await execute(MIXED);
    const { cells } = JSON.parse(text);
    assert.deepEqual(
      [1, 4].map((at) => cells[at].outputs[0].data[RESULT_MIME].ratio.low.exact),
      ['39/31', '39/23'],
    );
    assert.deepEqual(
      cells.map((cell) => cell.execution_count),
      [undefined, 1, 7, undefined, 2, 3],
    );
    assert.match(cells[5].outputs[0].traceback.join('\n'), /^Cell 6, line 1, column 1: .*jbos[^]*<\u2060a href/);
    const notebook = readNotebook(MIXED, 'a.ipynb');
    assert.deepEqual(keptOf(text, notebook), keptOf(MIXED, notebook));
  });

  it('finds ordinal cells in a Python notebook', () => {
    const { cells } = readNotebook(ipynb(['x = 1', inLanguage('ordinal', 'bound')], 'python'), 'a.ipynb');
    assert.deepEqual(
      cells.map(({ ordinalSource }) => ordinalSource),
      [undefined, 'bound'],
    );
  });

  it('keeps numbers, escapes, indentation and line ends to the letter, and changes nothing the second time', async () => {
    const metadata = '"metadata": {"b": 1.0, "2": 12345678901234567890, "1": 1e400, "c": "\\u00e9",';
    const pretty = JSON.stringify(JSON.parse(ipynb(['bound'])), null, 2);
    const before = pretty.replace('"metadata": {', metadata).replaceAll('\n', '\r\n');
    const after = await execute(before);
    assert.equal(
      after.replace(/"outputs": \[\r\n {8}\{[^]*\r\n {6}\]/, '"outputs": []').replace('count": 1', 'count": null'),
      before,
    );
    assert.doesNotMatch(after, /[^\r]\n/);
    assert.equal(await execute(after), after);
  });

  for (const [text, message] of [
    ['', /is empty/],
    [MIXED.slice(0, 300), /truncated/],
    ['{\n<<<<<<< HEAD\n"cells": []}', /merge conflict/],
    ['{"cells": [] "nbformat": 4}', /comma expected/],
    ['{"cells": [],}', /remove the comma/],
    ['{"cells": NaN}', /invalid symbol at NaN/],
    ['['.repeat(100_000), /not valid JSON/],
    ['{"nbformat": 3, "worksheets": []}', /nbformat 3/],
    ['{"nbformat": 4}', /no list of "cells"/],
    [ipynb([{ source: [1] }]), /"source" of cell 1/],
  ] as const) {
    it(`is refused with ${message.source}`, () => assert.throws(() => readNotebook(text, 'a.ipynb'), { message }));
  }

  it('does not overwrite an edit that was saved while the cells ran', async () => {
    const folder = mkdtempSync(join(tmpdir(), 'ordinal-target-'));
    const file = join(folder, 'a.ipynb');
    writeFileSync(file, MIXED);
    const target = await prepareTarget(file);
    writeFileSync(file, 'edited');
    await assert.rejects(writeTarget(target, MIXED), /changed while the cells ran/);
    assert.deepEqual([readFileSync(file, 'utf8'), readdirSync(folder)], ['edited', ['a.ipynb']]);
    rmSync(folder, { recursive: true });
  });

  it("is valid for Python's nbformat, where that is installed", async function () {
    const python = ['/usr/bin/python3', 'python3'].find(
      (path) => spawnSync(path, ['-c', 'import nbformat']).status === 0,
    );
    if (!python) return this.skip();
    const validate = 'import json, sys, nbformat\nfor notebook in json.load(sys.stdin): nbformat.validate(notebook)';
    const texts = await Promise.all(
      [MIXED, notebookOfScript('p = 2\njobs = 3, 2\ncompare\nworst\nbest(n = 3)')].map(execute),
    );
    const { status, stderr } = spawnSync(python, ['-c', validate], { input: `[${texts}]`, encoding: 'utf8' });
    assert.deepEqual({ status, stderr }, { status: 0, stderr: '' });
  });

  it('is refused when damaged, or else written back with nothing lost', function () {
    this.timeout(0);
    const scratch = fc.tuple(
      fc.noBias(fc.nat()),
      fc.nat(3),
      fc.constantFrom('', '"', '{', ']', ',', '\\', '\n', '\0', '//'),
    );
    const outcome = { results: [], problem: { code: 'x', message: 'y' }, stopped: false };
    const options = fuzzing(1000);
    let written = 0;
    const property = fc.property(mutations, fc.nat(2), fc.option(scratch, { freq: 2 }), (changes, indent, edit) => {
      let text = JSON.stringify(mutated(JSON.parse(MIXED), changes), null, indent);
      if (edit) text = text.slice(0, edit[0] % text.length) + edit[2] + text.slice((edit[0] % text.length) + edit[1]);
      try {
        resultsInFile(text, 'a.ipynb');
        const notebook = readNotebook(text, 'a.ipynb');
        const indices = [...notebook.cells.keys()].filter((index) => notebook.cells[index].ordinalSource !== undefined);
        const after = withOutputs(
          notebook,
          indices.map((index) => ({ index, outcome, failure: 'z' })),
        );
        assert.deepEqual(keptOf(after, notebook), keptOf(text, notebook));
        for (const index of indices) assert.equal(JSON.parse(after).cells[index].outputs[0].ename, 'x');
        written++;
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
      }
    });
    fc.assert(property, options);
    assert.ok(written > options.numRuns / 10, `only ${written} were written`);
  });
});
