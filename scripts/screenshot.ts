// npm run screenshot: retakes the README's picture in the real workbench.
import { join } from 'node:path';
import { Workbench } from '../test/ui/workbench';
import { main, ROOT } from './project';

const CELL = 'jobs = 15 x 3, 8 x 3\ns = 13/10';
const PATH = 'docs/images/notebook.png';

const SETTINGS = {
  'breadcrumbs.enabled': false,
  'notebook.cellToolbarLocation': { default: 'hidden' },
  'workbench.activityBar.location': 'hidden',
};

main(async () => {
  const workbench = await new Workbench().start({ settings: SETTINGS, scale: 1.5 });
  const { page } = workbench;
  await workbench.hideSideBar();
  await workbench.resize(1040);
  await workbench.openNotebook([CELL], 'two-machines.ipynb');
  await workbench.runAll();
  await workbench.output('.ordinal').getByRole('slider').waitFor();
  await workbench.save();
  await page.mouse.move(0, 0);

  const editor = (await page.locator('.part.editor').boundingBox())!;
  const panel = (await workbench.output('.ordinal').boundingBox())!;
  const clip = { ...editor, height: panel.y + panel.height + 4 - editor.y };
  await page.screenshot({ path: join(ROOT, PATH), clip, animations: 'disabled' });
  await workbench.stop();
  console.log(`Saved ${PATH}`);
});
