import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { EDGES, EVERY_KIND } from '../gallery';
import { useWorkbench } from './use-workbench';
import { until } from './workbench';

describe('using a panel', function () {
  this.timeout(5 * 60_000);
  const workbench = useWorkbench();
  const part = (selector: string) => workbench.output(`.ordinal ${selector}`);
  const button = (name: string) => workbench.output('.ordinal').getByRole('button', { name, exact: true });
  const slider = (name: string) => workbench.output('.ordinal').getByRole('slider', { name });
  const shows = (selector: string, text: string | RegExp) => part(selector).filter({ hasText: text }).first().waitFor();
  const cellText = async () =>
    (await workbench.page.locator('.notebookOverlay .code-cell-row .view-lines').first().innerText()).replaceAll(
      '\u00a0',
      ' ',
    );
  const rowTexts = (fold: string, row: number) =>
    part(`[data-fold=${fold}] tbody tr`).nth(row).locator('td').allTextContents();

  async function run(...cells: string[]) {
    await workbench.resize(1400, 1500);
    await workbench.openNotebook(cells);
    await workbench.runAll();
    await workbench.output('.ordinal[data-status=done] .ordinal-export').first().waitFor();
  }

  it('names a job under the pointer, and lights it in both schedules', async () => {
    await run('jobs = "build": 5, "lint": 4, "docs": 1');
    await part('.ordinal-figures text').filter({ hasText: 'lint' }).first().hover();
    await shows('.ordinal-tooltip', 'lint');
    assert.deepEqual(await part('.ordinal-tooltip div').allTextContents(), ['lint', 'rank 2, size 4', 'P(1): on M1']);
    assert.equal(await part('.ordinal-lit').count(), 2);
    await part('h3').hover();
    await part('.ordinal-tooltip').waitFor({ state: 'detached' });
  });

  it('works by keyboard alone, and the keys stay in the panel', async () => {
    await run(EVERY_KIND.evaluation, 'bound');
    const { keyboard } = workbench.page;
    const focused = () => part(':focus').evaluate((element) => element.ariaLabel ?? element.textContent);
    await slider('Speed s').focus();
    await keyboard.press('Tab');
    assert.match((await focused())!, /^Gantt chart\. Procedure\(2\): M1 has 3 jobs and load 38/);
    for (const key of ['ArrowDown', 'ArrowDown', 'ArrowRight']) await keyboard.press(key);
    await shows('.ordinal-tooltip', 'rank 5, size 8');
    await keyboard.press('Escape');
    await part('.ordinal-tooltip').waitFor({ state: 'detached' });
    for (const key of ['Tab', 'ArrowRight']) await keyboard.press(key);
    await shows('.ordinal-tooltip', 'this instance: 39/31');
    for (const key of ['Tab', 'Enter', 'Tab', 'Space']) await keyboard.press(key);
    await shows('[data-fold=lemmas] td', 'Lemma 3.3');
    assert.deepEqual((await rowTexts('jobs', 3)).slice(0, 3), ['4', '8', 'M2']);
    for (const key of ['Tab', 'Enter']) await keyboard.press(key);
    await shows('[data-fold=note] p', 'as Section 3 of the manuscript prints it');
    for (const key of ['Tab', 'Enter']) await keyboard.press(key);
    await shows('.ordinal-settings [data-origin=default]', 'rule = qom');
    await keyboard.press('Tab');
    assert.equal(await focused(), 'Export as SVG');
  });

  it('redraws as s slides, snaps to b(2), and writes it to the cell', async () => {
    await run('s = 3\njobs = 15 x 3, 8 x 3');
    await part('[data-fold=jobs] summary').click();
    const track = (await slider('Speed s').boundingBox())!;
    const moveTo = (place: number) =>
      workbench.page.mouse.move(track.x + 7 + place * (track.width - 14), track.y + track.height / 2, { steps: 15 });
    await moveTo(0.875);
    await workbench.page.mouse.down();
    await moveTo(0.75);
    await shows('h3', /s = 2$/);
    await moveTo(0.75 * 0.26);
    await workbench.page.mouse.up();
    await shows('h3', 's = 5/4');
    assert.equal(await slider('Speed s').getAttribute('aria-valuetext'), 'b(2) = 5/4');
    // The smaller load is M2's: it has work 31 under the rule, and 38 at best.
    assert.equal(await part('.ordinal-value strong').textContent(), '38/31');
    assert.match(await cellText(), /s = 3/);
    await button('Write to cell').click();
    await until(async () => (await cellText()).includes('s = b(2)'));
    await shows('.ordinal-settings [data-origin=cell]', 's = b(2)');
    assert.equal(await part('.ordinal-value strong').textContent(), '38/31');
  });

  it('slides p by keyboard up to ∞, and resets', async () => {
    await run('p = 2\nobjective = norm\njobs = 3, 1, 1, 1');
    const saved = await part('.ordinal-value').textContent();
    await slider('Exponent p').press('End');
    await shows('.ordinal-value', '4/3');
    assert.equal(await part('.ordinal-verdict').textContent(), 'meets the bound');
    await button('Reset').click();
    await shows('.ordinal-value', saved!);
    assert.equal(await slider('Exponent p').getAttribute('aria-valuetext'), '2');
  });

  it('opens a row of a proof as a schedule, and folds and pages a long proof', async () => {
    await run(EVERY_KIND.best, EDGES.longProof);
    assert.deepEqual((await rowTexts('proof', 2)).slice(0, 3), ['3', '{p₂, p₃, p₄}', '{p₁}']);
    await button('Row 3 as a schedule').click();
    assert.match(
      (await part('.ordinal-detail svg').getAttribute('aria-label'))!,
      /This assignment: M1 has 3 jobs.*M2 has 1 job.*Offline schedule/,
    );
    await button('Row 3 as a schedule').press('Enter');
    await part('.ordinal-detail').waitFor({ state: 'detached' });
    await part('[data-fold=proof][open] summary').first().click();
    await until(async () => (await workbench.output('.ordinal[data-status=done]').count()) === 2);
    assert.equal(await part('[data-fold=proof][open]').count(), 0);
    await part('[data-fold=proof] summary').last().click();
    await button('Next page').click();
    await button('Row 21 as a schedule').click();
    await part('.ordinal-detail svg').waitFor();
  });

  it('pages through 100,000 jobs, past the saved rows and at a slid speed', async () => {
    await run('jobs = 3 x 50000, 2 x 49999, 1');
    await shows('.ordinal-figures text', '66,666 jobs');
    await part('[data-fold=jobs] summary').click();
    await shows('.ordinal-pager', 'Rows 1 to 20 of 100,000');
    assert.equal(await part('[data-fold=jobs] tbody tr').count(), 20);
    await button('Last page').click();
    await shows('[data-fold=jobs] td', '100000');
    assert.deepEqual((await rowTexts('jobs', 19)).slice(0, 3), ['100000', '1', 'M2']);
    await part('.ordinal-pager input').fill('50001');
    await part('.ordinal-pager input').press('Enter');
    await shows('[data-fold=jobs] td', '50001');
    assert.deepEqual((await rowTexts('jobs', 0)).slice(0, 3), ['50001', '2', 'M1']);
    // From s = 2 on, the odd ranks go to M2.
    await slider('Speed s').press('End');
    await until(async () => (await rowTexts('jobs', 0)).slice(0, 3).join() === '50001,2,M2');
  });

  it('exports what is on show, in all five forms', async () => {
    await run('s = 13/10\njobs = "a_1": 15, "b": 8, "c": 8');
    await slider('Speed s').press('PageUp');
    await shows('h3', 's = 4/3');
    const exported = async (format: string) => {
      const path = join(workbench.folder, `exported.${format === 'LaTeX' ? 'tex' : format.toLowerCase()}`);
      await button(`Export as ${format}`).click();
      await until(async () => (await workbench.input.inputValue()).includes('evaluation-cover'));
      await workbench.input.fill(path);
      await workbench.input.press('Enter');
      await workbench.page.locator('.statusbar', { hasText: path.split('/').pop() }).waitFor();
      await until(() => existsSync(path));
      return readFileSync(path);
    };
    const svg = String(await exported('SVG'));
    assert.match(svg, /^<svg .*s = 4\/3/);
    assert.doesNotMatch(svg, /Theorem/);
    const png = await exported('PNG');
    const [, width, height] = /width="(\d+)" height="(\d+)"/.exec(svg)!.map(Number);
    assert.deepEqual(
      [png.toString('latin1', 1, 4), png.readUInt32BE(16), png.readUInt32BE(20)],
      ['PNG', 3 * width, 3 * height],
    );
    assert.ok(png.length > 50_000, 'a blank picture would be far smaller');
    assert.equal(JSON.parse(String(await exported('JSON'))).speeds[1].exact, '4/3');
    assert.match(String(await exported('CSV')), /a_1/);
    assert.match(String(await exported('LaTeX')), /\\begin\{tikzpicture\}/);
  });
});
