import assert from 'node:assert/strict';
import { mimeBundle } from '../../src/views/bundle';
import { assertVerified, derive } from '../unit/formulas';
import { savedCell } from './saved-cell';
import { useWorkbench } from './use-workbench';
import { until } from './workbench';

describe('a formula in its panel', function () {
  this.timeout(5 * 60_000);
  const workbench = useWorkbench();
  const part = (selector: string) => workbench.output(`.ordinal ${selector}`);
  const button = (name: string | RegExp) => workbench.output('.ordinal').getByRole('button', { name, exact: true });

  async function start(source: string) {
    await workbench.resize(1400, 1800);
    const path = await workbench.openNotebook([source]);
    await workbench.runAll();
    return path;
  }

  async function check() {
    await button('Check').click();
    await part('.ordinal-check .ordinal-badge').waitFor({ timeout: 120_000 });
    return part('.ordinal-check p').first().innerText();
  }

  it('shows the cases beside the curve, opens a piece whose proof was cut, and checks and exports the whole', async () => {
    const path = await start('objective = makespan\nformula(s = 1..4)');
    await workbench.output('.ordinal[data-status=done] .ordinal-export').waitFor({ timeout: 120_000 });
    assert.match(await part('.ordinal-sentences').innerText(), /^Conjecture.* pile up at s = 1 \+ sqrt\(3\)\.$/);
    assert.match((await part('.formula-cases').textContent())!, /ks \+ 22k/);

    await part('[data-fold=pieces] > summary').click();
    await button(/^Row 19:/).click();
    await part('.ordinal-piece table').filter({ hasText: 'Assignment' }).waitFor();
    assert.match(
      await part('.ordinal-piece').innerText(),
      /The rule has this ratio on jobs = .*s[^]*The rule is no worse/,
    );
    assert.match(await check(), /^verified For every real s from 1 to 4/);
    // The open fold puts the export buttons below the window, where a click would land on the workbench.
    await part('[data-fold=pieces] > summary').click();

    await workbench.save();
    assert.ok(Buffer.byteLength(workbench.read(path)) < 200_000);
    await button('Export as JSON').click();
    await workbench.saveAs('formula.json');
    assertVerified(await until(async () => JSON.parse(workbench.read('formula.json'))));
  });

  it('keeps what is proven at Stop', async () => {
    await start('speeds = 1, 1, s\nobjective = makespan\nbudget = 600\nformula(s = 1..4, pieces = 500)');
    await until(async () => /Proven\s+[1-9]/.test(await part('.ordinal-facts').innerText()));
    await workbench.page.getByRole('button', { name: 'Stop Execution' }).first().click();
    await workbench.output('.ordinal[data-status=stopped]').waitFor();
    assert.match(await part('.ordinal-facts').innerText(), /Proven\s+[1-9]/);
    assert.match(await check(), /^verified /);
  });

  it('no longer calls an edited formula a theorem', async () => {
    const cell = 'formula(s = 2..3)';
    const formula = await derive(cell);
    formula.pieces[0].numerator = ['3'];
    await workbench.openNotebook([savedCell(cell, [mimeBundle(formula)])]);
    assert.match(await check(), /^FAILED Piece 1/);
    assert.match(await part('.ordinal-theorem').innerText(), /^Unproven claim\./);
  });
});
