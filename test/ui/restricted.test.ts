import assert from 'node:assert/strict';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { mimeBundle } from '../../src/views/bundle';
import { submit } from '../unit/run-cell';
import { savedCell } from './saved-cell';
import { useOwnWorkbench } from './use-workbench';

const SIZES = '5\n7\n9\n';

describe('an untrusted workspace', () => {
  const files = { 'inside.txt': SIZES, '../outside/sizes.txt': SIZES, '../workspace-2/sizes.txt': SIZES };
  const workbench = useOwnWorkbench({ untrusted: true, files });
  before(async () => {
    symlinkSync('../outside/sizes.txt', join(workbench.folder, 'link.txt'));
    symlinkSync('../outside', join(workbench.folder, 'linked'));
    await workbench.page.locator('.statusbar').getByText('Restricted Mode').waitFor();
  });

  /** A slider on a saved output computes again, and so reads the file without any cell being run. */
  async function slideOn(path: string) {
    const source = `s = 2\njobs = file("${path}")`;
    const { results } = await submit({ sources: [source] }, { [path]: SIZES });
    await workbench.openNotebook([savedCell(source, results.map(mimeBundle))]);
    await workbench.output('.ordinal').getByRole('slider').press('Home');
  }

  it('shows a saved output, and reads a file inside itself', async () => {
    await slideOn('inside.txt');
    // At s = 1 the rule's loads are 9 and 12, which is optimal.
    await workbench.output('.ordinal').getByText('Machine covering, s = 1', { exact: true }).first().waitFor();
    assert.match(await workbench.output('.ordinal-verdict').innerText(), /optimal/);
  });

  it('previews a job file on hover', async () => {
    workbench.write('six.jobs', 's = 13/10\n15\n15\n15\n8\n8\n8\n');
    await workbench.open('six.jobs');
    await workbench.page.locator('.codelens-decoration', { hasText: '39/31' }).waitFor();
    await workbench.page.locator('.editor-instance .view-line').nth(1).getByText('15').hover();
    await workbench.hover.locator('img').waitFor();
  });

  for (const path of ['../outside/sizes.txt', '../workspace-2/sizes.txt', 'link.txt', 'linked/sizes.txt']) {
    it(`does not read ${path}`, async () => {
      await slideOn(path);
      assert.match(await workbench.output('.ordinal [role=alert]').innerText(), /outside this workspace/);
    });
  }

  it('runs a cell, and reads outside, once the user trusts it', async () => {
    await workbench.openNotebook(['jobs = file("../outside/sizes.txt")']);
    await workbench.runAll();
    await workbench.page.getByRole('button', { name: /^Trust .*Continue/ }).click();
    assert.match(await workbench.output('.ordinal[data-status=done]').innerText(), /total size 21/);
  });
});
