// When the extension starts. Each test has a window that has just loaded, since an extension starts only once in each.
import assert from 'node:assert/strict';
import { useOwnWorkbench } from './use-workbench';
import { until } from './workbench';

const START = 'Start previews of ordinal job files';
const SIZES = '55\n44\n33\n';
const ORDINARY = { 'notes.txt': SIZES, 'data.json': '[55, 44]', 'table.csv': 'a\n55\n', 'run.log': SIZES };
const ALWAYS_PREVIEWED = {
  'a.jobs': SIZES,
  'b.JOBS.csv': `size\n${SIZES}`,
  'c.jobs.json': '[\n55,\n44,\n33]',
  'd.swf': ['55', '44', '33'].map((size) => `1 0 0 ${size}${' -1'.repeat(14)}\n`).join(''),
};

describe('the start of the extension', () => {
  const workbench = useOwnWorkbench({
    files: { ...ORDINARY, ...ALWAYS_PREVIEWED, 'instances/one.txt': SIZES, 'own/two.dat': SIZES },
    settings: { 'ordinal.jobFiles.patterns': ['instances/*.txt'] },
  });
  /** It shows for as long as the extension has not started, where the user has patterns. */
  const startButton = () => workbench.page.locator('.editor-actions').getByRole('button', { name: START });

  async function expectPreview(path: string) {
    await workbench.open(path);
    await until(async () => {
      await workbench.page.mouse.move(0, 0);
      await workbench.page.locator('.view-line:visible', { hasText: '44' }).hover({ position: { x: 4, y: 8 } });
      await workbench.hover.filter({ hasText: /3 jobs at/ }).waitFor({ timeout: 5000 });
      return true;
    });
  }

  it('is not brought about by a text, JSON, CSV or log file', async () => {
    for (const path of Object.keys(ORDINARY)) await workbench.open(path);
    await startButton().waitFor();
    // Extensions start in the order asked, so once JSON's has started, ours would have begun to.
    await workbench.command('Developer: Show Running Extensions');
    const running = workbench.page.locator('.runtime-extensions-editor');
    await running.getByText('JSON Language Features').waitFor();
    assert.doesNotMatch(await running.innerText(), /Ordinal/i);
  });

  for (const path of Object.keys(ALWAYS_PREVIEWED)) {
    it(`is brought about by ${path}`, async () => {
      await workbench.openWindow();
      await expectPreview(path);
      assert.equal(await startButton().count(), 0);
    });
  }

  it("leaves a .jobs.json file with JSON's own features", async () => {
    workbench.write('packed.jobs.json', '{"jobs":[1,2]}');
    await workbench.open('packed.jobs.json');
    await until(async () => {
      // Until JSON's server has started, the command only brings up a dialog that no formatter is installed.
      await workbench.page.keyboard.press('Escape');
      await workbench.command('Format Document');
      await workbench.page.locator('.view-line:visible', { hasText: /^\s+"jobs":\s\[$/ }).waitFor({ timeout: 3000 });
      return true;
    });
  });

  it("takes one click for the patterns in the user's settings, and none once the answer was Always", async () => {
    await workbench.openWindow();
    await workbench.open('instances/one.txt');
    await startButton().click();
    await expectPreview('instances/one.txt');
    await workbench.command('Notifications: Show Notifications');
    await workbench.page.getByRole('button', { name: 'Always', exact: true }).click();
    await workbench.page.locator('.statusbar').getByText('Ordinal Job Data').waitFor();
    await workbench.openWindow();
    await expectPreview('instances/one.txt');
  });

  it("takes no click for the patterns in a folder's settings", async () => {
    workbench.write('.vscode/settings.json', JSON.stringify({ 'ordinal.jobFiles.patterns': ['own/*.dat'] }));
    await workbench.openWindow();
    await expectPreview('own/two.dat');
  });
});
