import assert from 'node:assert/strict';
import { BENCHMARK } from '../cells';
import { useWorkbench } from './use-workbench';
import { until } from './workbench';

const MARKUP = '<img src=x onerror=y> [a](command:b) $(zap) </svg> www.example.org a@example.org **c**';
const TITLE = 'Evaluate ordinal schedule';

describe('job files in the workbench', () => {
  const workbench = useWorkbench({
    'six.jobs': '# nightly\ns = 13/10\np = 2\nbuild 15\n15\n15\nlint 8\n8\n8\n',
    '100% (a).jobs': `# markup\n${MARKUP} 5\nother 3\n`,
    'two.csv': 'name,$(zap) guess,real\na,1,15\nb,7,16\n',
    'bad.jobs': 'a 1\nb [x](command:y)\n',
    'benchmark.txt': BENCHMARK,
    'sizes.dat': '5 4 3\n',
    'notes.md': 'Sizes: 15 x 3, 8 x 3\n',
  });
  const line = (text: string) => workbench.page.locator('.view-line:visible', { hasText: text }).first();
  const shows = (selector: string, text: string | RegExp) =>
    workbench.output(selector).filter({ hasText: text }).first().waitFor();

  async function hoverOver(text: string, expected: RegExp, x = 12): Promise<string> {
    return until(async () => {
      await workbench.page.keyboard.press('Escape');
      await workbench.page.mouse.move(0, 0);
      await line(text).hover({ position: { x, y: 8 } });
      await workbench.hover.filter({ hasText: expected }).waitFor({ timeout: 5000 });
      return workbench.hover.innerText();
    });
  }

  /** Waits for a question, answers it, and returns the answer that it had offered. */
  async function answer(name: string, text: string, mistake?: [string, RegExp]): Promise<string> {
    const { page, input } = workbench;
    await page.locator('.quick-input-title', { hasText: `${TITLE}: ${name}` }).waitFor();
    const offered = await input.inputValue();
    if (mistake) {
      await input.fill(mistake[0]);
      await page.locator('.quick-input-message', { hasText: mistake[1] }).waitFor();
    }
    await input.fill(text);
    await input.press('Enter');
    return offered;
  }

  it('previews a job, s and p, with a picture that loads in both themes', async () => {
    await workbench.open('six.jobs');
    const pictures = [];
    for (const theme of ['light', 'dark'] as const) {
      await workbench.setTheme(theme);
      assert.match(await hoverOver('lint', /rank 4 of 6/), /39\/31[^]*5\/3/);
      const picture = workbench.hover.locator('img');
      await until(() => picture.evaluate((image: HTMLImageElement) => image.naturalWidth > 300));
      // Neither the picture nor the link is scrolled out of sight.
      const frame = (await workbench.hover.boundingBox())!;
      for (const part of [picture, workbench.hover.locator('a')]) {
        const box = (await part.boundingBox())!;
        assert.ok(box.y + box.height <= frame.y + frame.height);
      }
      pictures.push(await picture.getAttribute('src'));
    }
    assert.notEqual(pictures[0], pictures[1]);
    assert.match(await hoverOver('13/10', /c\(s\)/), /Procedure\(2\)/);
    assert.match(await hoverOver('p = 2', /ℓₚ bound/), /1\.0855388/);
  });

  it('shows markup in a name as text, and opens the full result by its link', async () => {
    await workbench.open('100% (a).jobs');
    assert.ok((await hoverOver('onerror', /rank 1 of 2/)).includes(MARKUP));
    assert.deepEqual(await workbench.hover.locator('a').allInnerTexts(), ['Open the full result']);
    assert.equal(await workbench.hover.locator('img').count(), 1);
    assert.equal(await workbench.hover.locator('.codicon-zap').count(), 0);
    await workbench.hover.locator('a').click();
    await shows('.ordinal-verdict', /optimal/i);
  });

  it('previews the path in a cell', async () => {
    await workbench.openNotebook(['jobs = file("six.jobs")']);
    assert.match(await hoverOver('six.jobs', /6 jobs/, 130), /39\/31/);
  });

  it('opens the result from the CodeLens', async () => {
    await workbench.open('six.jobs');
    await workbench.page.locator('.codelens-decoration a', { hasText: '39/31' }).click();
    await shows('.ordinal-value', '39/31');
  });

  it('asks for jobs, s and p, checks them as they are typed, and remembers them', async () => {
    await workbench.command(TITLE);
    await answer('jobs', '15, 15, 15, 8 x 3', ['5, -4', /at least 0/]);
    await answer('s', '13/10', ['0.5', /faster machine/]);
    await answer('p', '2', ['0.5', /at least 1/]);
    await shows('.ordinal-value', '39/31');
    await workbench.closeAll();

    await workbench.command(TITLE);
    const offered = [await answer('jobs', '1'), await answer('s', '1'), await answer('p', 'none')];
    assert.deepEqual(offered, ['15, 15, 15, 8 x 3', '13/10', '2']);
    await shows('.ordinal-verdict', /optimal/i);
  });

  it('takes other machines as the answer about s, and asks nothing more', async () => {
    await workbench.command(TITLE);
    await answer('jobs', '5, 4, 3, 3, 2, 1');
    await answer('s', 'speeds = 1, 2, 3', ['m = file', /needs a job file/]);
    await answer('p', 'none');
    await shows('.ordinal', 'speeds 1, 2, 3');
  });

  it("offers a benchmark file's own machines", async () => {
    await workbench.open('benchmark.txt');
    await workbench.command(TITLE);
    await workbench.choice('3 identical machines').click();
    await answer('p', 'none');
    await shows('.ordinal', '3 identical machines');
    await line('m = file').waitFor();
  });

  it('offers a pick of columns, and its notebook can be saved', async () => {
    await workbench.open('two.csv');
    await workbench.command(TITLE);
    await workbench.choice('real').waitFor();
    assert.equal(await workbench.page.locator('.quick-input-list .codicon-zap').count(), 0);
    await workbench.choice('real').click();
    await answer('s', '1');
    await answer('p', 'none');
    await shows('.ordinal-notes', 'column "real"');
    await workbench.command('File: Save');
    await workbench.saveAs('saved.ipynb');
    await until(() => workbench.read('saved.ipynb').includes('column = \\"real\\"'));
  });

  it("is in the explorer's menu, and in the editor's for a selection", async () => {
    const { page } = workbench;
    const choose = () =>
      until(async () => {
        await page.getByRole('menuitem', { name: TITLE }).click({ timeout: 3000, delay: 150 });
        await page.locator('.quick-input-title', { hasText: `${TITLE}: s` }).waitFor({ timeout: 10_000 });
        return true;
      });
    await page.getByRole('treeitem', { name: 'sizes.dat' }).click({ button: 'right' });
    await choose();
    await page.keyboard.press('Escape');

    await workbench.open('notes.md');
    await line('Sizes').click({ position: { x: 20, y: 8 } });
    for (const key of ['Home', ...Array(7).fill('ArrowRight'), 'Shift+End', 'Shift+F10'])
      await page.keyboard.press(key);
    await choose();
    await answer('s', '1.3');
    await answer('p', 'none');
    await shows('.ordinal-value', '39/31');
  });

  it('marks a bad line, and names it in a message that holds no link', async () => {
    await workbench.open('bad.jobs');
    await workbench.page.locator('.squiggly-error').waitFor();
    await workbench.command(TITLE);
    // Toasts are off while a driver is attached.
    await workbench.command('Notifications: Show Notifications');
    const message = workbench.page.locator('.notification-list-item-message', { hasText: 'Line 2 of bad.jobs' });
    await message.waitFor();
    assert.equal(await message.locator('a').count(), 0);
  });
});
