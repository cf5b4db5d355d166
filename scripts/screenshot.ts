// npm run screenshot: retakes the README's pictures in the real workbench.
import { join } from 'node:path';
import { Workbench } from '../test/ui/workbench';
import { main, ROOT } from './project';

const FIRST_CELL = 'jobs = 15 x 3, 8 x 3\ns = 13/10';
const THEOREM_CELLS = ['objective = makespan\nformula(s = 1.3..2.2)', 'm = 4\nbest'];

const SETTINGS = {
  'breadcrumbs.enabled': false,
  'notebook.cellToolbarLocation': { default: 'hidden' },
  'workbench.activityBar.location': 'hidden',
};

/** The editor, from its top to just under the last element that has `selector`. */
async function capture(workbench: Workbench, selector: string, path: string): Promise<void> {
  const { page } = workbench;
  await workbench.save();
  await page.mouse.move(0, 0);
  const editor = (await page.locator('.part.editor').boundingBox())!;
  const last = (await workbench.output(selector).last().boundingBox())!;
  const clip = { ...editor, height: last.y + last.height + 4 - editor.y };
  await page.screenshot({ path: join(ROOT, path), clip, animations: 'disabled' });
  await workbench.closeAll();
  console.log(`Saved ${path}`);
}

main(async () => {
  const workbench = await new Workbench().start({ settings: SETTINGS, scale: 1.5 });
  await workbench.showSideBar(false);
  await workbench.resize(1040, 2000);

  await workbench.openNotebook([FIRST_CELL], 'two-machines.ipynb');
  await workbench.runAll();
  await workbench.output('.ordinal').getByRole('slider').waitFor();
  await capture(workbench, '.ordinal', 'docs/images/notebook.png');

  await workbench.openNotebook(THEOREM_CELLS, 'theorems.ipynb');
  await workbench.runAll();
  const best = workbench.output('.ordinal[data-status=done]').nth(1);
  await best.getByRole('button', { name: 'Check' }).click();
  await best.locator('.ordinal-check .ordinal-badge').waitFor();
  await capture(workbench, '.ordinal-check', 'docs/images/theorems.png');
  await workbench.stop();
});
