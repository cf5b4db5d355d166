import assert from 'node:assert/strict';
import { useWorkbench } from './use-workbench';

describe('a saved notebook in a new window', () => {
  const workbench = useWorkbench();
  const panel = (objective: string) => workbench.output(`.ordinal[data-objective=${objective}][data-status=done]`);
  const reopen = async (path: string) => {
    await workbench.save();
    await workbench.openWindow();
    await workbench.open(path);
  };

  it('shows both panels for jobs, s and p, before and after saving and reopening', async () => {
    // P(1) puts rank 1 and rank 4 together: loads 6.6055… and 2, against 5.6055… and 3.
    const readPanels = async () => {
      assert.match(await panel('cover').locator('.ordinal-value').innerText(), /3\/2/);
      assert.match(await panel('cover').locator('.ordinal-verdict').innerText(), /meets the bound/i);
      assert.match(await panel('norm').locator('.ordinal-value').innerText(), /1\.0855388/);
      assert.match(await panel('norm').innerText(), /Theorem 4\.1/);
      for (const objective of ['cover', 'norm']) {
        assert.equal(await panel(objective).locator('svg text', { hasText: 'p₁ = 5.605551275464' }).count(), 2);
      }
    };
    const path = await workbench.openNotebook(['jobs = 5.605551275464, 1, 1, 1\ns = 1\np = 2']);
    await workbench.runAll();
    await readPanels();
    await reopen(path);
    await readPanels();
  });

  it('makes a notebook under New File, which keeps its language once saved', async () => {
    await workbench.command('Create: New File...');
    await workbench.choice('Ordinal notebook').click();
    assert.match(await panel('cover').locator('.ordinal-value').innerText(), /39\/31/);
    await workbench.command('File: Save');
    await workbench.saveAs('new.ipynb');
    await workbench.page.locator('.tab.active:not(.dirty)', { hasText: 'new.ipynb' }).waitFor();
    const { metadata, cells } = JSON.parse(workbench.read('new.ipynb'));
    assert.equal(metadata.language_info.name, 'ordinal');
    assert.match(cells[0].id, /^[\w-]+$/);
    await reopen('new.ipynb');
    await workbench.command('Notebook: Clear All Outputs');
    await panel('cover').waitFor({ state: 'detached' });
    await workbench.runAll();
    await panel('cover').waitFor();
  });
});
