import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { COUNTEREXAMPLE, LOOSE_LINES } from '../cells';
import { ipynb } from '../ipynb';
import {
  errorOf,
  executeCommand,
  extension,
  openNotebook,
  resultsOf,
  runCells,
  showNotebook,
  until,
  writeFile,
} from './host';

const readText = async (uri) => new TextDecoder().decode(await vscode.workspace.fs.readFile(uri));
const activeNotebook = () => vscode.window.activeNotebookEditor!.notebook;

describe('notebooks', () => {
  it('has a new notebook run at once', async () => {
    await executeCommand('ordinal.newNotebook');
    assert.equal(activeNotebook().isUntitled, true);
    assert.equal(resultsOf(activeNotebook().cellAt(0))[0].ratio.low.exact, '39/31');
  });

  it('keeps languages, results and errors in a saved file, and runs it without a question', async () => {
    const notebook = await openNotebook([COUNTEREXAMPLE, 's = 0']);
    await runCells(notebook);
    await notebook.save();
    const text = await readText(notebook.uri);
    const [[result], [error]] = JSON.parse(text).cells.map((cell) => cell.outputs);
    assert.equal(result.output_type, 'display_data');
    assert.equal(result.data['application/vnd.ordinal.result+json'].ratio.low.exact, '39/31');
    assert.match([result.data['image/svg+xml']].flat().join(''), /^<svg /);
    assert.match([result.data['text/plain']].flat().join(''), /39\/31/);
    assert.equal(error.output_type, 'error');

    // A copy, since VS Code keeps a closed document in memory.
    const copy = await showNotebook(await writeFile('reopened.ipynb', text));
    assert.deepEqual(
      copy.getCells().map((cell) => cell.document.languageId),
      ['ordinal', 'ordinal'],
    );
    assert.deepEqual(resultsOf(copy.cellAt(0)), resultsOf(notebook.cellAt(0)));
    assert.deepEqual(errorOf(copy.cellAt(1)), errorOf(notebook.cellAt(1)));
    await executeCommand('notebook.clearAllCellsOutputs');
    await runCells(copy, 0);
    assert.equal(resultsOf(copy.cellAt(0)).length, 1);
  });

  it('leaves a Python notebook to Python, beside one of ours', async () => {
    const ours = await openNotebook([COUNTEREXAMPLE]);
    const python = await showNotebook(await writeFile('python.ipynb', ipynb(['s = 2'], 'python')));
    // A new cell takes the language of whichever kernel the notebook has been given.
    await executeCommand('notebook.cell.insertCodeCellBelow');
    await until(() => python.cellCount === 2);
    assert.deepEqual(
      python.getCells().map((cell) => cell.document.languageId),
      ['python', 'python'],
    );

    await runCells(ours);
    assert.equal(resultsOf(ours.cellAt(0)).length, 1);
  });

  it('lists "No kernel" only while both one of our notebooks and another are open', async () => {
    /** Closes all tabs but these. VS Code may bring back one of an earlier test, if a late edit has made it dirty. */
    const offersWithOnly = (notebooks: { uri: vscode.Uri }[], labels: string[]) =>
      until(async () => {
        const kept = notebooks.map(({ uri }) => uri.toString());
        const tabs = vscode.window.tabGroups.all.flatMap((group) => group.tabs);
        await vscode.window.tabGroups.close(tabs.filter(({ input }) => !kept.includes(String(input.uri))));
        const question = { viewType: 'jupyter-notebook', uri: notebooks[0].uri };
        const kernels = await executeCommand('_resolveNotebookKernels', question);
        assert.deepEqual(kernels.map(({ label }) => label).sort(), labels);
        return true;
      });
    const ours = await openNotebook([COUNTEREXAMPLE]);
    const python = await writeFile('passing.ipynb', ipynb(['s = 2'], 'python'));
    // Another extension may hold notebooks that the user never sees.
    for (const language of ['python', 'ordinal']) {
      await vscode.workspace.openNotebookDocument(
        await writeFile(`unseen-${language}.ipynb`, ipynb(['s = 2'], language)),
      );
    }
    const other = await showNotebook(python);
    await offersWithOnly([ours, other], ['No kernel', 'Ordinal']);
    await offersWithOnly([ours], ['Ordinal']);
    await offersWithOnly([await showNotebook(python)], []);
    await offersWithOnly([await showNotebook(ours.uri), other], ['No kernel', 'Ordinal']);
    await runCells(activeNotebook());
    assert.equal(resultsOf(activeNotebook().cellAt(0)).length, 1);
  });

  it("reads a cell's lines as the command line does, with or without their ends", async () => {
    const notebook = await openNotebook([{ source: LOOSE_LINES.source }]);
    assert.equal(notebook.cellAt(0).document.getText().replaceAll('\r\n', '\n'), LOOSE_LINES.text);
  });

  it('takes a blank notebook whose cells are switched to ordinal', async () => {
    const notebook = await showNotebook(await writeFile('switched.ipynb', ipynb([COUNTEREXAMPLE], 'python')));
    await executeCommand('notebook.cell.changeLanguage', { start: 0, end: 1 }, 'ordinal');
    await until(async () => {
      void runCells(notebook);
      await executeCommand('workbench.action.closeQuickOpen');
      return resultsOf(notebook.cellAt(0)).length;
    });
  });

  for (const name of ['tour', 'paper', 'beyond', 'machines']) {
    it(`opens a copy of the example "${name}", with its outputs`, async () => {
      await executeCommand('ordinal.openExample', name);
      const { cells } = JSON.parse(
        await readText(vscode.Uri.joinPath(extension().extensionUri, `media/examples/${name}.ipynb`)),
      );
      assert.equal(activeNotebook().isUntitled, true);
      assert.deepEqual(
        activeNotebook()
          .getCells()
          .map((cell) => [cell.document.getText(), cell.document.languageId, resultsOf(cell).length]),
        cells.map((cell) => [
          [cell.source].flat().join(''),
          cell.cell_type === 'code' ? 'ordinal' : 'markdown',
          cell.outputs?.length ?? 0,
        ]),
      );
    });
  }

  it("undoes the user's edit of an example, and nothing before it", async () => {
    await executeCommand('ordinal.openExample', 'tour');
    const notebook = activeNotebook();
    const contents = () => notebook.getCells().map((cell) => [cell.document.getText(), resultsOf(cell).length]);
    const opened = contents();
    await executeCommand('notebook.cell.delete');
    await until(() => notebook.cellCount < opened.length);
    await executeCommand('undo');
    await until(() => notebook.cellCount === opened.length);
    await executeCommand('undo');
    await executeCommand('undo');
    assert.deepEqual(contents(), opened);
  });

  it('names the examples when asked for another', async () => {
    await assert.rejects(async () => executeCommand('ordinal.openExample', '../tour'), /tour, paper, beyond/);
  });
});
