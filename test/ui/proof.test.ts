import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { UNLIMITED } from '../../src/core/budget';
import { examine } from '../../src/core/proof/examine';
import { mimeBundle } from '../../src/views/bundle';
import { runCell } from '../unit/run-cell';
import { savedCell } from './saved-cell';
import { useWorkbench } from './use-workbench';
import { until } from './workbench';

const THREE_MACHINES = 'm = 3\nobjective = makespan\nbudget = 600\nbest';
const TOO_LONG_TO_SAVE = 's = 1.99\nbudget = 600\nbest(n = 400)';

describe('a proof in its panel', function () {
  this.timeout(5 * 60_000);
  const workbench = useWorkbench();
  const part = (selector: string) => workbench.output(`.ordinal ${selector}`);
  const button = (name: string) => workbench.output('.ordinal').getByRole('button', { name, exact: true });

  async function run(source: string) {
    await workbench.resize(1400, 1500);
    await workbench.openNotebook([source]);
    await workbench.runAll();
    await workbench.output('.ordinal[data-status=done] .ordinal-export').waitFor();
  }

  /** Presses Check, and gives the verdict with its sentence. */
  async function check() {
    await button('Check').click();
    await part('.ordinal-check .ordinal-badge').waitFor();
    return part('.ordinal-check p').first().innerText();
  }

  it('leads with the theorem, opens a step as a schedule, and verifies both bounds', async () => {
    await run(THREE_MACHINES);
    assert.match(await part('.ordinal-theorem').innerText(), /^Theorem\. .*3 identical machines.* exactly 7\/5/);
    const deciding = part('[data-fold=proof] tbody tr').filter({ hasText: 'decides' }).first();
    assert.match(await deciding.innerText(), /7\/5/);
    await deciding.getByRole('button').click();
    const chart = await part('.ordinal-detail svg').getAttribute('aria-label');
    assert.match(chart!, /Such a rule, at least: M\d has .*Offline schedule: M1 .*M3 /);
    assert.match(await check(), /^verified No ordinal rule has a ratio below 7\/5.*just that ratio/);
  });

  it('fails a saved result whose rule was edited', async () => {
    const [result] = await runCell(THREE_MACHINES);
    await workbench.openNotebook([savedCell(THREE_MACHINES, [mimeBundle({ ...result, rule: '(123)' } as never)])]);
    assert.match(await check(), /^FAILED .*weights do not fit/);
    assert.match(await part('.ordinal-theorem').innerText(), /^Unproven claim\./);
    assert.equal(await part('.ordinal-verdict').count(), 0);
  });

  it('checks and exports a proof that was too long to save', async () => {
    await run(TOO_LONG_TO_SAVE);
    assert.match(await part('.ordinal-notes').innerText(), /Only the first \d+ of the proof's/);
    assert.match(await check(), /^verified /);
    await button('Export as JSON').click();
    await workbench.saveAs('whole.json');
    const exported = await until(async () => JSON.parse(workbench.read('whole.json')));
    assert.equal(examine(exported, UNLIMITED).verdict, 'verified');
  });

  it('computes such a proof again in a notebook that was only opened', async () => {
    const source = TOO_LONG_TO_SAVE.replace('400', '401');
    const [result] = await runCell(source);
    assert.equal(result.cut, true);
    await workbench.openNotebook([savedCell(source, [mimeBundle(result)])]);
    await part('.ordinal-export').waitFor();
    assert.match(await check(), /^verified /);
  });

  it('says that a proof from the first release covers one end', async () => {
    const { cells } = JSON.parse(readFileSync('test/fixtures/format-1.ipynb', 'utf8'));
    const { source, outputs } = cells[6];
    await workbench.openNotebook([savedCell(source.join(''), [outputs[0].data])]);
    assert.match(await check(), /^low end verified No ordinal rule has a ratio below 5\/3/);
  });
});
