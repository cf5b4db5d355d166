import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { executeCommand, openFile, openNotebook, replaceText, writeFile } from './host';
import { evaluate } from './job-file-steps';

const SIX = '15\n15\n15\n8\n8\n8\n';

function select(editor: vscode.TextEditor, ...texts: string[]) {
  const { document } = editor;
  editor.selections = texts.map((text) => {
    const start = document.getText().indexOf(text);
    return new vscode.Selection(document.positionAt(start), document.positionAt(start + text.length));
  });
}

describe('Evaluate ordinal schedule, with arguments', () => {
  it('opens a notebook that has run, and can be edited', async () => {
    const { text, ratio, results } = await evaluate({ jobs: '15 x 3, 8 x 3', s: '13/10', p: 2 });
    assert.equal(text, 'jobs = 15 x 3, 8 x 3\ns = 13/10\np = 2');
    assert.deepEqual([ratio, results.length], ['39/31', 2]);
    assert.ok(vscode.window.activeNotebookEditor!.notebook.isUntitled);
  });

  it('takes a list of numbers, a rule and an objective', async () => {
    const { ratio } = await evaluate({
      jobs: [15, 15, 15, 8, 8, '16/2'],
      s: 1.3,
      objective: 'cover',
      rule: 'qom-printed',
    });
    assert.equal(ratio, '39/23');
  });

  it("takes a job file's text, and loses no digit", async () => {
    const { text } = await evaluate({ jobs: 's = 2\nsay "hi" 0.0034076370066031814\n1/3\n', p: null });
    assert.equal(text, 'jobs = "say \\"hi\\"": 0.0034076370066031814, 1/3\ns = 2\np = none');
  });

  it('tells seconds from multiples of s', async () => {
    assert.equal((await evaluate({ jobs: '90 s, 30 s', s: 2, p: null })).total, '120');
    assert.equal((await evaluate({ jobs: '3s, s - 1.5', s: 2, p: null })).total, '13/2');
  });

  it('takes a path and a column', async () => {
    await writeFile('sub/two.csv', 'a,b\n1,5\n7,6\n');
    const { text, total } = await evaluate({ uri: 'sub/two.csv', column: 2, ask: false });
    assert.deepEqual([text, total], ['jobs = file("two.csv", column = "2")', '11']);
  });

  it("lets an argument win over the file's own s", async () => {
    const uri = await writeFile('own.jobs', `s = 3\np = none\n${SIX}`);
    assert.equal((await evaluate({ uri, s: 1.3 })).ratio, '39/31');
  });

  it('rejects bad arguments with the cause, and opens nothing', async () => {
    const uri = await writeFile('doubt.csv', 'a,b\n1,5\n7,6\n');
    const cases: [unknown, RegExp][] = [
      ['5, 4', /must be a Uri, or an object/],
      [{ job: '5' }, /"job" is not an argument/],
      [{ jobs: '5', uri }, /not both/],
      [{ jobs: [5, {}] }, /must be a string or a number/],
      [{ jobs: '5, -4', ask: false }, /at least 0/],
      [{ jobs: '5', s: 0.5 }, /faster machine/],
      [{ jobs: '5', s: '2\nworst' }, /one value/],
      [{ jobs: '5', rule: 'fastest' }, /fastest/],
      [{ jobs: '5', objective: 'norm', ask: false }, /\bp\b/],
      [{ uri: 'nowhere.txt' }, /There is no file/],
      [{ uri, ask: false }, /Set column to "a" or "b"/],
      [{ uri, column: 'c' }, /no column "c"/],
      [{ uri: 'a.ipynb' }, /no job file/],
      [{ ask: false }, /no jobs here/],
    ];
    for (const [argument, message] of cases) {
      await assert.rejects(async () => executeCommand('ordinal.evaluate', argument), message, JSON.stringify(argument));
    }
    assert.equal(vscode.window.activeNotebookEditor, undefined);
  });
});

describe('Evaluate ordinal schedule, on what is at hand', () => {
  it("takes a menu's file, and asks nothing that it declares", async () => {
    const uri = await writeFile('deep/menu.json', '{"jobs": [15, 15, 15, 8, 8, 8], "s": 1.3, "p": null}');
    const { text, ratio } = await evaluate(uri, [uri]);
    assert.deepEqual([text, ratio], ['jobs = file("menu.json")', '39/31']);
  });

  it('takes the active job file, with its unsaved edits', async () => {
    const { document } = await openFile('active.jobs', '1\n');
    await replaceText(document, `s = 1.3\np = none\n${SIX}`);
    assert.equal((await evaluate()).ratio, '39/31');
  });

  it('writes out the jobs of a document that was never saved', async () => {
    const content = `s = 1\np = none\n${Array.from({ length: 100 }, (_, job) => `j${job} ${job}.5\n`).join('')}`;
    await vscode.window.showTextDocument(
      await vscode.workspace.openTextDocument({ language: 'ordinal-jobs', content }),
    );
    const { text, total } = await evaluate();
    assert.equal(total, '5000');
    assert.ok(text.split('\n').every((line) => line.length < 120));
  });

  it("takes the selection of any text, such as the paper's LaTeX", async () => {
    const editor = await openFile('paper.tex', 'Take $\\{s, \\frac{1}{2}\\}$, and 7 more.');
    select(editor, '\\{s, \\frac{1}{2}\\}');
    assert.equal((await evaluate({ s: 2, p: 'none' })).total, '5/2');
  });

  it("reads selected rows under the file's header", async () => {
    const editor = await openFile('rows.csv', 'cpus,secs\n4,100\n8,20\n2,3\n');
    select(editor, '8,20\n2,3\n');
    assert.equal((await evaluate({ ask: false })).total, '23');
  });

  it("keeps the file's s for a selection, but not for the explorer", async () => {
    const editor = await openFile('part.jobs', 's = 2\np = none\na 100\nb 20\nc 31\n');
    const { uri } = editor.document;
    select(editor, '20', '31');
    assert.equal((await evaluate(uri)).text, 'jobs = 20, 31\ns = 2\np = none');
    select(await vscode.window.showTextDocument(uri), '20');
    assert.equal((await evaluate(uri, [uri])).total, '151');
  });

  it('takes the active cell with all that it inherits, and none of its actions', async () => {
    await writeFile('cell/six.jobs', `s = 1.3\n${SIX}`);
    const cells = ['s = 3\np = none\nrule = qom-printed\nworst', 'jobs = file("six.jobs")\ncompare'];
    await openNotebook(cells, 'cell/source.ipynb');
    vscode.window.activeNotebookEditor!.selection = new vscode.NotebookRange(1, 2);
    const { text, ratio } = await evaluate();
    assert.deepEqual([text, ratio], ['jobs = file("six.jobs")\np = none\nrule = qom-printed', '39/23']);
  });

  it('takes along the variables that the jobs and the settings need, and no others', async () => {
    const cells = ['unused = 7\nk = 3\ntenth = 1/10\ngain = k * tenth', 's = 1 + gain\njobs = 15 x k, 8 x k'];
    await openNotebook(cells);
    vscode.window.activeNotebookEditor!.selection = new vscode.NotebookRange(1, 2);
    const { text, ratio } = await evaluate({ p: null });
    assert.equal(text, 'k = 3\ntenth = 1/10\ngain = k * tenth\njobs = 15 x k, 8 x k\ns = 1 + gain\np = none');
    assert.equal(ratio, '39/31');
  });

  it('reads a selection in a script under its variables', async () => {
    select(await openFile('variables.ordinal', 'k = 3\ns = 1 + k/10\njobs = 1, 15 x k, 8 x k\n'), '15 x k, 8 x k');
    assert.equal((await evaluate({ p: null })).ratio, '39/31');
  });

  it('takes a script', async () => {
    const uri = await writeFile('script.ordinal', 's = 1.3 # fast\np = none\njobs = 15 x 3,\n  8 x 3\n');
    assert.equal((await evaluate(uri, [uri])).ratio, '39/31');
  });
});
