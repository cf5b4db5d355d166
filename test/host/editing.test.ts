import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { RULES } from '../../src/language/meaning/rules';
import { executeCommand, openFile, openNotebook, replaceText, until, writeFile } from './host';

const diagnosticsOf = ({ uri }: vscode.TextDocument) =>
  vscode.languages.getDiagnostics(uri).filter(({ source }) => source === 'ordinal');
const showsCodes = (document: vscode.TextDocument, ...codes: string[]) =>
  until(() => {
    assert.deepEqual(
      diagnosticsOf(document).map(({ code }) => code),
      codes,
    );
    return true;
  });
const positionOf = (document: vscode.TextDocument, text: string) =>
  document.positionAt(document.getText().lastIndexOf(text));

function hoverOn(document: vscode.TextDocument, text: string): Promise<string> {
  return until(async () => {
    const hovers = await executeCommand<vscode.Hover[]>(
      'vscode.executeHoverProvider',
      document.uri,
      positionOf(document, text),
    );
    return hovers.flatMap(({ contents }) => contents.map((part) => (part as vscode.MarkdownString).value)).join('\n');
  });
}

async function itemsAt(document: vscode.TextDocument, offset: number, trigger?: string) {
  const { items } = await executeCommand<vscode.CompletionList>(
    'vscode.executeCompletionItemProvider',
    document.uri,
    document.positionAt(offset),
    trigger,
  );
  const { Snippet, Text } = vscode.CompletionItemKind;
  return items.filter(({ kind }) => kind !== Snippet && kind !== Text);
}

describe('editing cells', () => {
  it('marks a slip in a script, and mends it with a quick fix', async () => {
    const { document } = await openFile('slip.ordinal', 's = 2\r\njbos = 5, 4\r\n');
    await showsCodes(document, 'unknown-setting');
    const [{ range }] = diagnosticsOf(document);
    assert.deepEqual(range, new vscode.Range(1, 0, 1, 4));
    const actions = await executeCommand<vscode.CodeAction[]>('vscode.executeCodeActionProvider', document.uri, range);
    await vscode.workspace.applyEdit(actions.find(({ title }) => title === 'Change to jobs')!.edit!);
    assert.equal(document.getText(), 's = 2\r\njobs = 5, 4\r\n');
    await showsCodes(document);
  });

  it('checks a cell again when a cell above is edited or deleted', async () => {
    const notebook = await openNotebook(['s = 3', 's = 3/2', 'jobs = 2 - s, 1', 'p = 0']);
    const [, speed, jobs, last] = notebook.getCells().map(({ document }) => document);
    await showsCodes(last, 'exponent-below-one');
    await showsCodes(jobs);
    await replaceText(speed, 's = 1,5');
    await showsCodes(jobs, 'decimal-comma');
    assert.equal(diagnosticsOf(jobs)[0].relatedInformation![0].location.uri.toString(), speed.uri.toString());
    const edit = new vscode.WorkspaceEdit();
    edit.set(notebook.uri, [vscode.NotebookEdit.deleteCells(new vscode.NotebookRange(1, 2))]);
    await vscode.workspace.applyEdit(edit);
    await showsCodes(jobs, 'negative-size');
    await showsCodes(speed);
  });

  it('lets go of a cell that changes its language', async () => {
    const notebook = await openNotebook(['s = 0.5', 'bound']);
    const [first, second] = notebook.getCells().map(({ document }) => document);
    await showsCodes(second, 'speed-below-one');
    await vscode.languages.setTextDocumentLanguage(first, 'plaintext');
    await showsCodes(first);
    await showsCodes(second);
  });

  it('checks 100,000 pasted numbers, and says when a cell is too long to check', async () => {
    const { document } = await openFile('long.ordinal', `jobs = ${'12345,\n'.repeat(100_000)}-1`);
    await showsCodes(document, 'negative-size');
    assert.equal(diagnosticsOf(document)[0].range.start.line, 100_000);
    await replaceText(document, `jobs = ${'12345,\n'.repeat(150_000)}`);
    await showsCodes(document, 'not-checked');
  });

  it('completes a half-typed call, with documentation', async () => {
    const { document } = (await openNotebook(['sweep(of = worst, rules = [qom, '])).cellAt(0);
    const items = await until(
      async () => (await itemsAt(document, 32)).filter(({ label }) => label === 'qom-printed')[0],
    );
    assert.match((items.documentation as vscode.MarkdownString).value, /Section 3/);
  });

  it('opens a list by itself only where a word must follow', async () => {
    const { document } = await openFile('spaces.ordinal', 'rule = \njobs = ');
    await until(async () => (await itemsAt(document, 7, ' ')).length === RULES.length);
    assert.deepEqual(await itemsAt(document, 15, ' '), []);
  });

  it('completes the path of a file', async () => {
    await writeFile('completed/times.csv', '1');
    const { document } = (await openNotebook(['jobs = file("completed/")'])).cellAt(0);
    await until(async () => (await itemsAt(document, 23)).map(({ label }) => label).join() === 'times.csv');
  });

  it('shows the value in force and the cell that it comes from', async () => {
    const notebook = await openNotebook([
      { cell_type: 'markdown', source: '# Title' },
      'p = 2\ns = b(3)',
      'jobs = s/2, 1\nworst',
    ]);
    const { document } = notebook.cellAt(2);
    assert.match(await hoverOn(document, 's/2'), /^s = b\(3\) = 28\/19 ≈ 1\.4736842 {2}# from cell 2, line 2$/m);
    assert.match(await hoverOn(document, '/2'), /^s\/2 = 14\/19 ≈ 0\.7368421/m);
    assert.match(
      await hoverOn(document, 'worst'),
      /2 jobs, from line 1\n.*\np = 2 {2}# from cell 2, line 1\nobjective = auto {2}# the default/,
    );
  });

  it('completes and explains a variable of a cell above, and warns of a unit', async () => {
    const notebook = await openNotebook(['root = sqrt(2)', 'jobs = 12.5s, 2 * root']);
    const { document } = notebook.cellAt(1);
    const items = await until(async () => {
      const found = await itemsAt(document, document.getText().length - 2);
      return found.length > 0 && found;
    });
    assert.equal(items.find(({ label }) => label === 'root')?.detail, '= sqrt(2)');
    assert.match(await hoverOn(document, 'root'), /root = sqrt\(2\) ≈ 1\.41421356237309504880168872421 +# from cell 1/);
    await showsCodes(document, 'unit-in-size');
    assert.equal(diagnosticsOf(document)[0].severity, vscode.DiagnosticSeverity.Warning);
  });

  it("keeps a job's name inside the hover's code block", async () => {
    const { document } = await openFile('names.ordinal', 'jobs = "```\\u{a}[a](command:x)": 1');
    assert.match(await hoverOn(document, 'jobs'), /^````ordinal\n[^\n]*\[a\]\(command:x\)[^\n]*\n````\n\*\*jobs\*\*/);
  });
});
