import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { RESULT_MIME } from '../../src/results/parts';
import { BENCHMARK, COUNTEREXAMPLE } from '../cells';
import { useWorkbench } from './use-workbench';
import { until } from './workbench';

/** Distinct sizes 1 to 1000, so the job of rank r has size 1001 − r. */
const SIZES = Array.from({ length: 1000 }, (_, index) => `${((index * 7) % 1000) + 1}\n`).join('');

describe("the extension's answers to an output", () => {
  const workbench = useWorkbench({ 'sizes.txt': SIZES });
  const button = (name: string) => workbench.output('.ordinal').getByRole('button', { name });
  const slider = () => workbench.output('.ordinal').getByRole('slider', { name: 'Speed s' });
  const alert = () => workbench.output('.ordinal [role=alert]').innerText();

  async function run(...cells: string[]) {
    const path = await workbench.openNotebook(cells);
    await workbench.runAll();
    await workbench.output('.ordinal[data-status=done]').first().waitFor();
    return path;
  }

  /** The slider's first stop is s = 1. */
  async function slideToOne() {
    await slider().press('Home');
    await workbench.output('.ordinal [role=status]').getByText('Preview').waitFor();
  }

  async function exported(format: string, name: string) {
    await button(`Export as ${format}`).click();
    const suggested = await workbench.saveAs(name);
    await workbench.page.locator('.statusbar').getByText(`Exported ${name}`).waitFor();
    return { suggested, text: workbench.read(name) };
  }

  it('asks which cell to write to, where two are alike', async () => {
    await workbench.resize(1280, 1700);
    const path = await run(COUNTEREXAMPLE, COUNTEREXAMPLE);
    const second = workbench.output('.ordinal').nth(1);
    await second.getByRole('slider').press('Home');
    await second.getByText('Preview', { exact: true }).waitFor();
    await second.getByRole('button', { name: 'Write to cell' }).click();
    await workbench.choice('Cell 2').click();
    await workbench.page.locator('.execution-count-label', { hasText: '[3]' }).waitFor();
    await workbench.output('.ordinal [role=status]').getByText('Preview').waitFor({ state: 'detached' });
    await workbench.save();
    const sources = JSON.parse(workbench.read(path)).cells.map(({ source }) => source.join(''));
    assert.deepEqual(sources, [COUNTEREXAMPLE, 's = a(1)\njobs = 15 x 3, 8 x 3']);
  });

  const machines = { 'm = 3': '1 1 1', 'speeds = 2, s, 3': '2 1 3', 'm = file': '1 1 1' };
  for (const [declaration, speedsAtOne] of Object.entries(machines)) {
    it(`previews and writes s under ${declaration}`, async () => {
      workbench.write('benchmark.txt', BENCHMARK);
      const path = await run(`s = 2\n${declaration}\njobs = file("benchmark.txt")`);
      await slideToOne();
      const speedsOf = ({ speeds }) => speeds.map(({ exact }) => exact).join(' ');
      assert.equal(speedsOf(JSON.parse((await exported('JSON', `${path}.json`)).text)), speedsAtOne);
      await button('Write to cell').click();
      await workbench.page.locator('.execution-count-label', { hasText: '[2]' }).waitFor();
      await workbench.output('.ordinal [role=status]').getByText('Preview').waitFor({ state: 'detached' });
      await workbench.save();
      const [{ source, outputs }] = JSON.parse(workbench.read(path)).cells;
      assert.equal(source[1], `${declaration}\n`);
      assert.equal(speedsOf(outputs[0].data[RESULT_MIME]), speedsAtOne);
    });
  }

  it('refuses a slider once the cell has changed', async () => {
    await run(COUNTEREXAMPLE);
    await workbench.page.locator('.notebookOverlay .view-line:visible').last().click();
    await workbench.page.keyboard.press('End');
    await workbench.page.keyboard.insertText(', 4');
    await workbench.save();
    await slider().press('Home');
    assert.match(await alert(), /has changed since it ran/);
  });

  it('pages through rows that were not saved, until the file changes', async () => {
    workbench.write('changing.txt', SIZES);
    await run('jobs = file("changing.txt")');
    await workbench.output('[data-fold=jobs] > summary').click();
    await workbench.output('.ordinal').getByLabel('Go to row').fill('701');
    await workbench.page.keyboard.press('Enter');
    assert.match(await workbench.output('tbody tr').filter({ hasText: /^701/ }).innerText(), /\b300\b/);
    workbench.write('changing.txt', `${SIZES}5\n`);
    await button('Last page').click();
    assert.match(await alert(), /"changing\.txt" has changed/);
  });

  it("exports every row, at the slider's speed", async () => {
    const path = await run('s = 3/2\njobs = file("sizes.txt")');
    await slideToOne();
    const { suggested, text } = await exported('JSON', 'whole.json');
    assert.equal(suggested, join(workbench.folder, path.replace('.ipynb', '-evaluation-cover.json')));
    const { jobs, speeds } = JSON.parse(text);
    assert.deepEqual([jobs.length, jobs[999].size, speeds[1].exact], [1000, '1', '1']);
    assert.equal((await exported('CSV', 'whole.csv')).text.trim().split('\n').length, 1001);
  });

  it('writes nothing if the dialog is cancelled', async () => {
    const path = await run(COUNTEREXAMPLE);
    await button('Export as CSV').click();
    await until(
      async () => (await workbench.input.isVisible()) && (await workbench.input.inputValue()).endsWith('.csv'),
    );
    await workbench.input.press('Escape');
    await exported('JSON', 'figure.json');
    assert.equal(existsSync(join(workbench.folder, path.replace('.ipynb', '-evaluation-cover.csv'))), false);
  });
});
