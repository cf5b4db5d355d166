// Saved outputs that are hostile, damaged, many, or replaced quickly.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { RESULT_MIME } from '../../src/results/parts';
import { EVERY_KIND, HOSTILE_NAMES } from '../gallery';
import { bundlesOf, savedCell } from './saved-cell';
import { useWorkbench } from './use-workbench';
import { until } from './workbench';

describe('a panel under strain', function () {
  this.timeout(5 * 60_000);
  const workbench = useWorkbench();
  const output = (selector: string) => workbench.output(selector);

  /** Starts the installed renderer once more, as a host without messaging does, and gives `show(text)` to the script. */
  async function withoutMessaging(script: string) {
    await workbench.openNotebook([savedCell('bound', await bundlesOf('bound'))]);
    await output('.ordinal').waitFor();
    return (await workbench.outputFrame()).evaluate(`(async () => {
      const url = performance.getEntriesByType('resource').find(({ name }) => name.includes('dist/renderer.js')).name;
      const renderer = (await import(url)).activate({});
      const element = document.body.appendChild(Object.assign(document.createElement('div'), { id: 'alone' }));
      const show = (text) => renderer.renderOutputItem({ id: 'a', text: () => text, json: () => JSON.parse(text) }, element);
      ${script}
    })()`);
  }

  it('keeps hostile names as text in charts, tooltips, tables and settings', async () => {
    await workbench.resize(1600, 1400);
    await workbench.openNotebook([`jobs = ${HOSTILE_NAMES.map((name) => `${JSON.stringify(name)}: 1`).join(', ')}`]);
    await workbench.runAll();
    await output('[data-status=done] [data-fold=jobs] summary').click();
    await output('[data-fold=jobs] td').first().waitFor();
    assert.deepEqual(await output('[data-fold=jobs] td[data-title=Name]').allTextContents(), HOSTILE_NAMES);
    await output('.ordinal-figures text').filter({ hasText: '<img' }).first().hover();
    assert.equal(await output('.ordinal-tooltip div').first().textContent(), HOSTILE_NAMES[0]);
    assert.match((await output('.ordinal-settings').textContent())!, /<img src=x/);
    assert.equal(await output('.ordinal :is(img, a, script, .codicon)').count(), 0);
  });

  it('draws every result of a notebook in format version 1', async () => {
    await workbench.resize(1600, 9000);
    workbench.write('format-1.ipynb', readFileSync('test/fixtures/format-1.ipynb', 'utf8'));
    await workbench.open('format-1.ipynb');
    await until(async () => (await output('.ordinal[data-kind]').count()) === 13);
    assert.equal(await output('.ordinal-failure').count(), 0);
    await workbench.resize(1600, 1400);
  });

  it('shows a message and the text form of a damaged or newer result, and draws its neighbours', async () => {
    const [good] = await bundlesOf(EVERY_KIND.evaluation);
    const result = good[RESULT_MIME];
    const changes = [{ version: 3 }, { ratio: undefined }, { schedule: { machines: 'two' } }, { kind: 'forecast' }];
    const values = [...changes.map((change) => ({ ...result, ...change })), JSON.stringify(result).slice(0, 200)];
    await workbench.openNotebook([
      savedCell('bound', [...values.map((value) => ({ ...good, [RESULT_MIME]: value })), good]),
    ]);
    await until(
      async () => (await output('.ordinal-failure pre').filter({ hasText: '39/31 ≈ 1.2580645, within' }).count()) === 5,
    );
    const messages = await output('.ordinal-failure [role=alert]').allTextContents();
    [/version 3/, /damaged.*ratio/, /damaged.*schedule/, /unknown kind/, /damaged/].forEach((cause, at) =>
      assert.match(messages[at], cause),
    );
    await output('.ordinal .ordinal-value').filter({ hasText: '39/31' }).waitFor({ state: 'attached' });
  });

  it('shows a message and the text form, never a blank, where drawing fails', async () => {
    const [bundle] = await bundlesOf(EVERY_KIND.evaluation);
    await withoutMessaging(`
      CanvasRenderingContext2D.prototype.measureText = () => { throw new Error('no fonts'); };
      show(${JSON.stringify(JSON.stringify(bundle[RESULT_MIME]))});`);
    await output('#alone pre').filter({ hasText: '39/31 ≈ 1.2580645, within' }).waitFor({ state: 'attached' });
    assert.match((await output('#alone [role=alert]').textContent())!, /could not be drawn: no fonts/);
  });

  it('is a whole picture without messaging, with no control that would do nothing', async () => {
    const [bundle] = await bundlesOf('jobs = 2 x 5000');
    await withoutMessaging(
      `show(${JSON.stringify(JSON.stringify(bundle[RESULT_MIME]))}); element.querySelector('summary').dispatchEvent(new Event('click'));`,
    );
    await output('#alone [data-fold=jobs]')
      .filter({ hasText: /The first [\d,]+ of 5,000 jobs are saved here/ })
      .waitFor({ state: 'attached' });
    assert.equal(await output('#alone .ordinal-chart').count(), 3);
    assert.equal(await output('#alone :is(.ordinal-sliders, .ordinal-export)').count(), 0);
  });

  it('recovers from a truncated update', async () => {
    const [bundle] = await bundlesOf(EVERY_KIND.evaluation);
    const [truncated, whole] = await withoutMessaging(`
      const result = ${JSON.stringify(bundle[RESULT_MIME])};
      show(JSON.stringify(result).slice(0, 99));
      const truncated = element.textContent;
      show(JSON.stringify({ ...result, notes: ['the next update'] }));
      return [truncated, element.textContent];`);
    assert.match(truncated, /not valid JSON/);
    assert.match(whole, /the next update/);
  });

  it('keeps its elements and its open fold while a sweep fills in, and after Stop', async () => {
    await workbench.resize(1400, 1400);
    await workbench.openNotebook(['p = 3\nobjective = norm\nsweep(s = 1..3, points = 5000, of = best(n = 40))']);
    await workbench.runAll();
    await output('[data-status=running] [data-fold=points] summary').click();
    const chart = (await output('.ordinal-chart svg').elementHandle())!;
    const done = () => output('progress').evaluate((bar) => bar.value);
    for (let update = 0; update < 3; update++) {
      const before = await done();
      await until(async () => (await done()) > before);
    }
    await workbench.page
      .getByRole('button', { name: /^(Interrupt|Stop Execution)/ })
      .first()
      .click();
    await output('[data-status=stopped] [data-fold=points][open] td').first().waitFor();
    assert.ok(await chart.evaluate((svg) => svg.isConnected));
    assert.match((await output('.ordinal-sentences').textContent())!, /^Stopped/);
  });

  it("shows the rule's schedule and an open range while the optimum is sought, and keeps them on Stop", async () => {
    await workbench.openNotebook(['budget = 600\njobs = uniform(n = 90, low = 1e40, high = 9e40, seed = 3)']);
    await workbench.runAll();
    await output('[data-status=running] .ordinal-figures text').filter({ hasText: 'Best found' }).waitFor();
    await output('[data-fold=jobs] summary').click();
    assert.equal(await output('input[type=range]:enabled').count(), 0);
    await workbench.page
      .getByRole('button', { name: /^(Interrupt|Stop Execution)/ })
      .first()
      .click();
    await output('[data-status=stopped] [data-fold=jobs][open] th').filter({ hasText: 'Best found' }).waitFor();
    assert.match((await output('.ordinal-value').textContent())!, / to /);
    assert.match((await output('.ordinal-facts').textContent())!, /not proven/);
  });

  it('scrolls through 200 outputs, each of few elements', async () => {
    const [many, last] = await bundlesOf('jobs = pareto(n = 40)', EVERY_KIND.exceeds);
    await workbench.openNotebook([...Array(199).fill(savedCell('evaluate', [many])), savedCell('evaluate', [last])]);
    await output('.ordinal').first().waitFor();
    await workbench.command('Notebook: Focus Last Cell');
    await output('.ordinal-value').filter({ hasText: '39/23' }).waitFor();
    const sizes = await output('.ordinal').evaluateAll((panels) =>
      panels.map((panel) => panel.querySelectorAll('*').length),
    );
    assert.ok(Math.max(...sizes) < 400, `${Math.max(...sizes)} elements`);
  });
});
