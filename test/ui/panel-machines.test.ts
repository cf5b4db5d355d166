// Cells on other machines than the paper's, and bounds that are not the paper's.
import assert from 'node:assert/strict';
import { useWorkbench } from './use-workbench';
import { until } from './workbench';

describe('a panel beyond the paper', function () {
  this.timeout(5 * 60_000);
  const workbench = useWorkbench();
  const part = (selector: string) => workbench.output(`.ordinal[data-status=done] ${selector}`);
  const button = (name: string) => workbench.output('.ordinal').getByRole('button', { name, exact: true });
  const shows = (selector: string, text: string | RegExp) => part(selector).filter({ hasText: text }).first().waitFor();

  async function run(cell: string) {
    await workbench.resize(1400, 1500);
    await workbench.openNotebook([cell]);
    await workbench.runAll();
    await part('.ordinal-export').waitFor();
  }

  it('draws four machines, lists them, and slides the speed of the last', async () => {
    await run('m = 4\nobjective = makespan\nrule = pattern("(1234)")\njobs = 8, 7, 6, 5, 4, 3, 2, 1');
    assert.equal(await part('h3').textContent(), 'Makespan, 4 identical machines');
    // M1 gets 8 + 4, where 9 on each machine is possible.
    assert.equal(await part('.ordinal-value strong').textContent(), '4/3');
    const lanes = await part('.ordinal-figures text').filter({ hasText: /^M\d/ }).allTextContents();
    assert.deepEqual(lanes, ['M1', 'M2', 'M3', 'M4', 'M1', 'M2', 'M3', 'M4']);
    await part('[data-fold=machines] summary').click();
    await shows('[data-fold=machines] td', 'M4');
    const lastRow = part('[data-fold=machines] tbody tr').last().locator('td');
    assert.deepEqual(await lastRow.allTextContents(), ['M4', '1', '2', '6', '2', '9']);
    await workbench.output('.ordinal').getByRole('slider', { name: 'Speed s' }).press('PageUp');
    await shows('h3', 'speeds 1, 1, 1, 2');
    await shows('.ordinal-figures text', 'speed 2');
    assert.deepEqual((await lastRow.allTextContents()).slice(0, 4), ['M4', '2', '2', '3']);
  });

  it('has no slider where s changes nothing, and keeps the defaults folded', async () => {
    await run('speeds = 3, 2\njobs = 5, 4, 3');
    assert.equal(await part('.ordinal-slider').count(), 0);
    assert.equal(await part('[data-origin=default]').count(), 0);
    await part('.ordinal-defaults button').click();
    await shows('[data-origin=default]', 'objective');
  });

  it('shows a ratio against the best rule, and takes that rule in one click', async () => {
    await run('s = 2.5\nobjective = makespan\nbudget = 60\njobs = 9, 7, 4, 3, 2, 2');
    assert.equal(await part('.ordinal-verdict').textContent(), 'exceeds the tight bound');
    await shows('.ordinal-answer text', 'computed tight bound 34/25');
    await shows('.ordinal-sentences code', 'rule = best');
    await button('Use the best rule').click();
    await shows('.ordinal-settings [data-origin=cell]', 'rule = best');
    await until(async () => (await button('Use the best rule').count()) === 0);
    assert.doesNotMatch((await part('.ordinal-verdict').textContent())!, /exceeds/);
  });
});
