import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { WORKER_LIMITS } from '../../src/extension/worker-limits';
import { COUNTEREXAMPLE, ENDLESS, HARD_JOBS } from '../cells';
import { closeTabs, errorOf, executeCommand, openNotebook, replaceText, resultsOf, runCells, until } from './host';
import { watchWorkers } from './workers';

const workers = watchWorkers();
const ratioOf = (cell) => resultsOf(cell)[0]?.ratio.low.exact;
const statusesOf = (cell) => resultsOf(cell).map(({ status }) => status);
const trialsOf = (cell) => resultsOf(cell)[0]?.trialsDone;

/** Starts a run whose first cell is endless. `run` resolves when the run has ended. */
async function startEndless(...more: string[]) {
  const notebook = await openNotebook([ENDLESS, ...more]);
  const run = runCells(notebook);
  await until(() => trialsOf(notebook.cellAt(0)));
  return { notebook, run };
}

async function endsAWorker(action: () => Thenable<unknown>) {
  const ended = () => workers.filter((worker) => worker.ended).length;
  const before = ended();
  await action();
  await until(() => ended() > before, 'a worker to end');
}

describe('the controller', () => {
  it('gives each objective an output in three forms', async () => {
    const notebook = await openNotebook([`${COUNTEREXAMPLE}\np = 2`]);
    await runCells(notebook);
    const cell = notebook.cellAt(0);
    const [cover, norm] = resultsOf(cell);
    assert.deepEqual([cover.optimum.low.exact, cover.bound.exact, cover.ratio.low.exact], ['30', '5/3', '39/31']);
    assert.deepEqual([cover.objective, norm.objective], ['cover', 'norm']);
    const mimes = ['application/vnd.ordinal.result+json', 'image/svg+xml', 'text/plain'];
    for (const { items } of cell.outputs) assert.deepEqual(items.map(({ mime }) => mime).sort(), mimes);
    await until(() => cell.executionSummary?.success);
    assert.equal(cell.executionSummary.executionOrder, 1);
  });

  it('sees the ordinal cells above, run or not, and no others', async () => {
    const notebook = await openNotebook([
      COUNTEREXAMPLE,
      { cell_type: 'markdown', source: 's = 3' },
      { source: 's = 4', metadata: { vscode: { languageId: 'python' } } },
      'rule = qom-printed',
      's = 5',
    ]);
    await runCells(notebook, 3);
    assert.equal(ratioOf(notebook.cellAt(3)), '39/23');
    assert.equal(notebook.cellAt(0).outputs.length, 0);
  });

  it('replaces old outputs, even with none', async () => {
    const notebook = await openNotebook([COUNTEREXAMPLE]);
    await runCells(notebook);
    await replaceText(notebook.cellAt(0).document, 's = 2');
    await runCells(notebook);
    assert.equal(notebook.cellAt(0).outputs.length, 0);
  });

  it('points at the line and column of a mistake, and runs no further', async () => {
    const notebook = await openNotebook(['jobs = 1, 2\ns = 0.5', COUNTEREXAMPLE]);
    await runCells(notebook);
    assert.match(errorOf(notebook.cellAt(0)).stack, /^Line 2, column 5: .*M2.*\n {2}s = 0\.5\n {6}\^{3}$/s);
    await until(() => notebook.cellAt(0).executionSummary?.success === false);
    assert.equal(notebook.cellAt(1).outputs.length, 0);
  });

  it('names the cell of an inherited mistake as the notebook counts it', async () => {
    const notebook = await openNotebook([{ cell_type: 'markdown', source: 'Notes' }, 's = 1/0', 'jobs = 1, 2']);
    await runCells(notebook, 2);
    assert.match(errorOf(notebook.cellAt(2)).stack, /^Cell 2, line 1, column \d/);
  });

  it('updates a running output in place, and keeps it on Stop', async () => {
    const { notebook, run } = await startEndless();
    const cell = notebook.cellAt(0);
    const [{ id }, trials] = [cell.outputs[0], trialsOf(cell)];
    await until(() => trialsOf(cell) > trials);
    await executeCommand('notebook.cancelExecution');
    await run;
    await until(() => resultsOf(cell)[0].status === 'stopped');
    assert.deepEqual(
      cell.outputs.map((output) => output.id),
      [id],
    );
    assert.ok(trialsOf(cell) > trials);
  });

  it('draws a running result again after Clear All Outputs', async () => {
    const { notebook, run } = await startEndless();
    const cell = notebook.cellAt(0);
    await executeCommand('notebook.clearAllCellsOutputs');
    const trials = trialsOf(cell) ?? 0;
    await until(() => trialsOf(cell) > trials);
    await executeCommand('notebook.cancelExecution');
    await run;
    assert.deepEqual(statusesOf(cell), ['stopped']);
  });

  for (const command of ['notebook.clearAllCellsOutputs', 'notebook.cell.clearOutputs']) {
    it(`ends with every result, though ${command} came during a search`, async () => {
      const notebook = await openNotebook([`bound\nbudget = 600\n${HARD_JOBS}\nevaluate`]);
      const cell = notebook.cellAt(0);
      const run = runCells(notebook);
      await until(() => cell.outputs.length === 2);
      await executeCommand(command);
      await executeCommand('notebook.cancelExecution');
      await run;
      assert.deepEqual(statusesOf(cell), ['done', 'stopped']);
    });
  }

  it('saves no picture or text in mid-run that says it is still running', async () => {
    const { notebook, run } = await startEndless();
    await notebook.save();
    const text = new TextDecoder().decode(await vscode.workspace.fs.readFile(notebook.uri));
    assert.match(text, /Stopped: this is what was known then/);
    assert.doesNotMatch(text, /Still running|ordinalRun/);
    await executeCommand('notebook.cancelExecution');
    await run;
  });

  it('keeps to its number of workers: a further run waits, can be stopped, and gets its turn', async () => {
    const busy = [];
    while (busy.length < WORKER_LIMITS.mostWorkers) busy.push(await startEndless());
    const notebook = await openNotebook([COUNTEREXAMPLE]);
    const cell = notebook.cellAt(0);
    const startWaiting = async (order: number) => {
      const run = runCells(notebook);
      await until(() => cell.executionSummary?.executionOrder === order);
      return { run };
    };
    const stopped = await startWaiting(1);
    await executeCommand('notebook.cancelExecution', notebook.uri);
    await stopped.run;
    const served = await startWaiting(2);
    assert.equal(cell.outputs.length, 0);
    assert.equal(workers.filter(({ ended }) => !ended).length, WORKER_LIMITS.mostWorkers);

    for (const each of busy) await executeCommand('notebook.cancelExecution', each.notebook.uri);
    await Promise.all([served, ...busy].map(({ run }) => run));
    assert.equal(ratioOf(cell), '39/31');
  });

  it('schedules 5 million jobs within the heap of one worker', async () => {
    const notebook = await openNotebook(['jobs = uniform(n = 5000000, low = 1, high = 1000)']);
    await runCells(notebook);
    const [{ jobCount, status }] = resultsOf(notebook.cellAt(0));
    assert.deepEqual([jobCount, status], [5_000_000, 'done']);
  });

  it('drops the queue of a Run All when the running cell is stopped', async () => {
    const { notebook, run } = await startEndless(COUNTEREXAMPLE, ENDLESS);
    await endsAWorker(() => executeCommand('notebook.cell.cancelExecution', { ranges: [{ start: 0, end: 1 }] }));
    await run;
    assert.deepEqual(
      notebook.getCells().map((cell) => cell.outputs.length),
      [1, 0, 0],
    );
    await runCells(notebook, 1);
    assert.equal(ratioOf(notebook.cellAt(1)), '39/31');
  });

  it('drops only itself when a waiting cell is stopped', async () => {
    const { notebook, run } = await startEndless(COUNTEREXAMPLE);
    await executeCommand('notebook.cell.cancelExecution', { ranges: [{ start: 1, end: 2 }] });
    const trials = trialsOf(notebook.cellAt(0));
    await until(() => trialsOf(notebook.cellAt(0)) > trials);
    assert.equal(resultsOf(notebook.cellAt(0))[0].status, 'running');
    await executeCommand('notebook.cancelExecution');
    await run;
  });

  it('ends the work of a cell that is deleted', async () => {
    const { notebook, run } = await startEndless(COUNTEREXAMPLE);
    const edit = new vscode.WorkspaceEdit();
    edit.set(notebook.uri, [vscode.NotebookEdit.deleteCells(new vscode.NotebookRange(0, 1))]);
    await endsAWorker(() => vscode.workspace.applyEdit(edit));
    await run;
    await runCells(notebook);
    assert.equal(ratioOf(notebook.cellAt(0)), '39/31');
  });

  it('ends the work of a notebook that is closed', async () => {
    // This search soon has nothing new to show, so the notebook can close.
    const notebook = await openNotebook([`budget = 600\n${HARD_JOBS}`, ENDLESS]);
    const run = runCells(notebook);
    await until(() => notebook.cellAt(0).outputs.length > 0);
    await endsAWorker(closeTabs);
    await run;
  });

  it('runs two notebooks at once, and stops them apart', async () => {
    const [first, second] = [await startEndless(), await startEndless(COUNTEREXAMPLE)];
    await executeCommand('notebook.cancelExecution', second.notebook.uri);
    await second.run;
    await runCells(second.notebook, 1);
    assert.equal(ratioOf(second.notebook.cellAt(1)), '39/31');
    const trials = trialsOf(first.notebook.cellAt(0));
    await until(() => trialsOf(first.notebook.cellAt(0)) > trials);
    await executeCommand('notebook.cancelExecution', first.notebook.uri);
    await first.run;
  });

  it('turns a crashed worker into a cell error, and runs again', async () => {
    const { notebook, run } = await startEndless(COUNTEREXAMPLE);
    for (const worker of workers) if (!worker.ended) worker.crash();
    await run;
    assert.equal(errorOf(notebook.cellAt(0))?.name, 'worker-crashed');
    await runCells(notebook, 1);
    assert.equal(ratioOf(notebook.cellAt(1)), '39/31');
  });
});
