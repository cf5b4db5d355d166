import assert from 'node:assert/strict';
import { mimeBundle } from '../../src/views/bundle';
import { COUNTEREXAMPLE, ENDLESS, HARD_JOBS } from '../cells';
import { ipynb } from '../ipynb';
import { runCell } from '../unit/run-cell';
import { savedCell } from './saved-cell';
import { useWorkbench } from './use-workbench';
import { until } from './workbench';

describe('a notebook in the workbench', () => {
  const workbench = useWorkbench();
  const panel = (objective: string) => workbench.output(`.ordinal[data-objective=${objective}][data-status=done]`);
  const kernelLabel = () => workbench.page.locator('.kernel-label:visible').innerText();

  it('offers no kernel to a Python notebook, even beside one of ours', async () => {
    workbench.write('python.ipynb', ipynb(['s = 2'], 'python'));
    await workbench.open('python.ipynb');
    assert.equal(await kernelLabel(), 'Select Kernel');
    await workbench.openNotebook([COUNTEREXAMPLE]);
    await until(async () => (await kernelLabel()) === 'Ordinal');
    await workbench.open('python.ipynb');
    await until(async () => (await kernelLabel()) === 'Select Kernel');
  });

  it('shows that the printed rule exceeds the bound', async () => {
    await workbench.openNotebook([`${COUNTEREXAMPLE}\nrule = qom-printed`]);
    await workbench.runAll();
    assert.match(await panel('cover').locator('.ordinal-value').innerText(), /39\/23/);
    assert.match(await panel('cover').locator('.ordinal-verdict').innerText(), /exceeds/i);
  });

  it('stops a Run All from the toolbar', async () => {
    const path = await workbench.openNotebook([ENDLESS, COUNTEREXAMPLE]);
    await workbench.runAll();
    await workbench.output('.ordinal[data-status=running]').waitFor();
    await workbench.page.getByRole('button', { name: 'Stop Execution' }).click();
    await workbench.output('.ordinal[data-status=stopped]').waitFor();
    await workbench.page.getByRole('button', { name: 'Run All' }).waitFor();
    await workbench.save();
    const { cells } = JSON.parse(workbench.read(path));
    assert.deepEqual(
      cells.map((cell) => cell.outputs.length),
      [1, 0],
    );
  });

  describe('a result in mid-run', () => {
    const expectStopped = async () => {
      const stopped = workbench.output('.ordinal[data-status=stopped]:visible');
      await stopped.getByText('Stopped: this is what was known then.').waitFor();
      await stopped.locator('input[type=range]:enabled').waitFor();
    };
    const start = async (...more: string[]) => {
      const path = await workbench.openNotebook([`budget = 600\n${HARD_JOBS}`, ...more]);
      await workbench.runAll();
      await workbench.output('.ordinal[data-status=running]').getByText('Still running').waitFor();
      return path;
    };

    it('opens as stopped once saved', async () => {
      const path = await start();
      await workbench.command('File: Save');
      const text = await until(() => workbench.read(path).includes('"running"') && workbench.read(path));
      await workbench.closeAll();
      workbench.write('mid-run.ipynb', text);
      await workbench.open('mid-run.ipynb');
      await expectStopped();
    });

    it('comes back as stopped when the deletion of its cell is undone', async () => {
      await start('# stays');
      await workbench.command('Notebook: Focus First Cell');
      await workbench.command('Notebook: Delete Cell');
      await workbench.page.getByRole('dialog').getByRole('button', { name: 'Delete' }).click();
      await workbench.page.getByText('Cell 1 of 1').waitFor();
      // The dialog leaves the focus outside the notebook.
      await until(async () => {
        await workbench.page.locator('.notebookOverlay .execution-count-label:visible').first().click({ force: true });
        await workbench.page.keyboard.press('Control+z');
        await workbench.page.getByText(/Cell \d of 2/).waitFor({ timeout: 5000 });
        return true;
      });
      await expectStopped();
    });

    it('has a slider that works, where all three saved forms say that it is running', async () => {
      const [result] = await runCell(COUNTEREXAMPLE);
      await workbench.openNotebook([savedCell(COUNTEREXAMPLE, [mimeBundle({ ...result, status: 'running' })])]);
      await expectStopped();
      await workbench.output('.ordinal').getByRole('slider').press('Home');
      await panel('cover').getByText('Machine covering, s = 1', { exact: true }).first().waitFor();
    });
  });

  it('shows the last state of an output that changed while scrolled out of view', async () => {
    const filler = Array.from({ length: 40 }, () => '#\n#\n#\n#\n#');
    await workbench.openNotebook([ENDLESS, ...filler]);
    await workbench.runAll();
    await workbench.output('.ordinal[data-status=running]').waitFor();
    await workbench.command('Notebook: Focus Last Cell');
    await workbench.page.getByText('Cell 41 of 41').waitFor();
    await workbench.page.getByRole('button', { name: 'Stop Execution' }).click();
    await workbench.page.getByRole('button', { name: 'Run All' }).waitFor();
    await workbench.command('Notebook: Focus First Cell');
    await until(async () => (await workbench.output('.ordinal[data-status=stopped]').boundingBox())!.y > 0);
    assert.equal(await workbench.output('.ordinal').count(), 1);
  });

  it("keeps the user's text as text in an error", async () => {
    await workbench.openNotebook(['jobs = "<a href=\'https://example.org\'>x</a> <b>y</b>": -1']);
    await workbench.runAll();
    await workbench.output().filter({ hasText: '<b>y</b>' }).waitFor();
    assert.equal(await workbench.output('.output b').count(), 0);
    assert.equal(await workbench.output('.output a').filter({ hasText: /^x$/ }).count(), 0);
  });

  it('has a walkthrough whose button opens a notebook', async () => {
    await workbench.showSideBar(false);
    await workbench.command('Welcome: Open Walkthrough...');
    await workbench.choice('Get started with Ordinal Scheduling').click();
    await workbench.output('h1').filter({ hasText: 'A cell is a question' }).waitFor();
    await workbench.page.getByRole('button', { name: 'New ordinal notebook', exact: true }).click();
    await workbench.page.locator('.tab', { hasText: /Untitled-\d+\.ipynb/ }).waitFor();
  });
});
