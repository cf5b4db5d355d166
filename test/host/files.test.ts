import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import {
  errorOf,
  executeCommand,
  openFile,
  openNotebook,
  replaceText,
  resultsOf,
  runCells,
  workspaceUri,
  writeFile,
} from './host';

const totalOf = (notebook) => resultsOf(notebook.cellAt(0))[0]?.total.exact ?? errorOf(notebook.cellAt(0))?.message;

async function runOn(path: string) {
  const notebook = await openNotebook(
    [`jobs = file(${JSON.stringify(path)})`],
    `paths/book/${crypto.randomUUID()}.ipynb`,
  );
  await runCells(notebook);
  return notebook;
}

async function evaluated(argument: object) {
  await executeCommand('ordinal.evaluate', { ...argument, ask: false });
  return vscode.window.activeNotebookEditor!.notebook;
}

describe('file(...) in a notebook', () => {
  before(async () => {
    await writeFile('paths/book/near by #1 50%.txt', '5\n7\n9\n');
    await writeFile('paths/data/far.txt', '10\n20\n40\n');
  });

  const paths = { 'near by #1 50%.txt': '21', '../data/far.txt': '70', './../data/./far.txt': '70' };
  for (const [path, total] of Object.entries(paths)) {
    it(`finds ${path} from the notebook's folder`, async () => assert.equal(totalOf(await runOn(path)), total));
  }

  it('takes a path as Windows writes it', async () => assert.equal(totalOf(await runOn('..\\data\\far.txt')), '70'));

  it('takes a full path', async () => {
    assert.equal(totalOf(await runOn(workspaceUri('paths/data/far.txt').path)), '70');
  });

  it('reads unsaved edits', async () => {
    const { document } = await openFile('paths/book/edited.txt', '5\n7\n9\n');
    await replaceText(document, '50\n70\n90\n');
    assert.equal(totalOf(await runOn('edited.txt')), '210');
  });

  it('says where it looked for a missing file', async () => {
    const { name, stack } = errorOf((await runOn('gone.txt')).cellAt(0));
    assert.equal(name, 'file-not-found');
    assert.match(stack, /^Line 1, column \d+: .*paths.book.gone\.txt/s);
  });

  it('refuses a folder', async () => assert.match(totalOf(await runOn('../data')), /"\.\.\/data" is a folder/));

  it('resolves beside the file that an unsaved notebook was made for', async () => {
    const notebook = await evaluated({ uri: workspaceUri('paths/data/far.txt') });
    assert.equal(notebook.cellAt(0).document.getText(), 'jobs = file("far.txt")');
    assert.equal(notebook.isUntitled, true);
    assert.equal(totalOf(notebook), '70');
  });

  it('resolves in the workspace folder for any other unsaved notebook', async () => {
    assert.equal(totalOf(await evaluated({ jobs: 'file("paths/data/far.txt")' })), '70');
  });
});
