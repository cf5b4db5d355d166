import assert from 'node:assert/strict';
import { useWorkbench } from './use-workbench';
import { until } from './workbench';

describe('editing cells in the workbench', () => {
  const workbench = useWorkbench();
  const editor = (index: number) =>
    workbench.page.locator('.notebookOverlay .cell-editor-container .view-lines:visible').nth(index);
  const linesOf = async (index: number) =>
    (await editor(index).innerText()).replaceAll('\u00a0', ' ').split('\n').sort();
  const suggestion = (label: string) =>
    workbench.page.locator('.suggest-widget.visible .monaco-list-row.focused', { hasText: label });
  const statusItem = (text: string) => workbench.page.locator('.cell-status-item:visible', { hasText: text });
  async function typeAtEnd(index: number, text: string) {
    await editor(index).click();
    await workbench.page.keyboard.press('Control+End');
    await workbench.page.keyboard.type(text);
  }

  it('completes a setting and then its value', async () => {
    await workbench.openNotebook(['jobs = 5, 4']);
    await workbench.page.locator('.kernel-label:visible', { hasText: 'Ordinal' }).waitFor();
    await typeAtEnd(0, '\nrul');
    await suggestion('rule').filter({ hasText: 'default: auto' }).waitFor();
    await workbench.page.keyboard.press('Tab');
    await suggestion('auto').waitFor();
    await workbench.page.keyboard.type('qom-p');
    await suggestion('qom-printed').waitFor();
    await workbench.page.keyboard.press('Tab');
    await until(async () => (await linesOf(0)).includes('rule = qom-printed'));
  });

  it('gives each kind of word its own colour', async () => {
    await workbench.openNotebook(['# note\njobs = "a": 15 x 3\nworst']);
    const colourOf = (text: string) =>
      editor(0)
        .getByText(text)
        .last()
        .evaluate((span) => getComputedStyle(span).color);
    await until(
      async () => new Set(await Promise.all(['note', 'jobs', '"a"', '15', 'worst'].map(colourOf))).size === 5,
    );
  });

  it('underlines a slip, and mends it from the keyboard', async () => {
    await workbench.openNotebook(['rule = qmo']);
    await workbench.page.locator('.squiggly-error').waitFor();
    await typeAtEnd(0, '');
    await workbench.page.keyboard.press('Control+.');
    await workbench.page.locator('.action-widget .monaco-list-row.focused', { hasText: 'Change to qom' }).waitFor();
    await workbench.page.keyboard.press('Enter');
    await workbench.page.locator('.squiggly-error').waitFor({ state: 'detached' });
    assert.deepEqual(await linesOf(0), ['rule = qom']);
  });

  it("shows inherited values in a hover, and a job's name as text", async () => {
    await workbench.openNotebook(['s = b(2)\njobs = "<img src=x> [a](command:b) $(zap)": 1', 'evaluate']);
    await workbench.page.locator('.kernel-label:visible', { hasText: 'Ordinal' }).waitFor();
    await editor(1).getByText('evaluate').hover();
    await workbench.hover.getByText('from cell 1, line 1').waitFor();
    const text = (await workbench.hover.innerText()).replaceAll('\u00a0', ' ');
    assert.ok(text.includes('s = b(2) = 5/4 = 1.25') && text.includes('<img src=x> [a](command:b) $(zap)'), text);
    assert.equal(await workbench.hover.locator('img, a, .codicon-zap').count(), 0);
  });

  it('marks a cell whose inherited inputs changed, also after reopening, until it runs again', async () => {
    const path = await workbench.openNotebook(['s = 1', 'jobs = 3, 2']);
    await workbench.runAll();
    await workbench.output('.ordinal[data-status=done]').waitFor();
    assert.equal(await statusItem('changed').count(), 0);
    await typeAtEnd(0, '.5');
    await statusItem('Inputs changed').waitFor();
    await workbench.save();
    await workbench.closeAll();
    await workbench.open(path);
    await statusItem('Inputs changed').click();
    await workbench.output('.ordinal-settings').getByText('1.5').first().waitFor();
    await statusItem('Inputs changed').waitFor({ state: 'detached' });
  });

  it('marks a cell whose job file changed, and clears the mark when the file is restored', async () => {
    workbench.write('times.txt', '3 2 1');
    await workbench.openNotebook(['jobs = file("times.txt")']);
    await workbench.runAll();
    await workbench.output('.ordinal[data-status=done]').waitFor();
    assert.equal(await statusItem('changed').count(), 0);
    // The watcher starts in its own time, so the file is written until the change is seen.
    const seenAs = (text: string, state: 'visible' | 'detached') =>
      until(async () => {
        workbench.write('times.txt', text);
        await statusItem('Job file changed').waitFor({ state, timeout: 5000 });
        return true;
      });
    await seenAs('3 2 2', 'visible');
    await seenAs('3 2 1', 'detached');
  });
});
