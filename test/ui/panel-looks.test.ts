// Every kind of result and every edge, in each theme, narrow and wide.
import assert from 'node:assert/strict';
import axe from 'axe-core';
import { EDGES, EVERY_KIND, OTHER_MACHINES } from '../gallery';
import { bundlesOf, savedCell } from './saved-cell';
import { useWorkbench } from './use-workbench';
import { until } from './workbench';

/** What sticks out of its panel, what is too small to read, and which labels of a chart lie on each other. */
const FAULTS = `[...document.querySelectorAll('.ordinal')].flatMap((panel) => {
  const frame = panel.getBoundingClientRect();
  const faults = [];
  for (const part of panel.querySelectorAll('text, td, th, p, li, dd, button, svg, .ordinal-badge')) {
    const { left, right, width } = part.getBoundingClientRect();
    if (width > 0 && (left < frame.left - 3 || right > frame.right + 2)) faults.push('clipped: ' + part.textContent);
    if (parseFloat(getComputedStyle(part).fontSize) < 11) faults.push('small: ' + part.textContent);
  }
  for (const chart of panel.querySelectorAll('.ordinal-chart')) {
    const boxes = [...chart.querySelectorAll('text')].map((text) => [text.textContent, text.getBoundingClientRect()]);
    boxes.forEach(([first, a], index) => {
      for (const [second, b] of boxes.slice(0, index)) {
        const across = Math.min(a.right, b.right) - Math.max(a.left, b.left);
        const down = Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top);
        if (across > 1 && down > 2) faults.push('overlap: ' + first + ' | ' + second);
      }
    });
  }
  return faults.map((fault) => panel.ariaLabel + ': ' + fault);
})`;

const violationsOf = (rules: string) => `axe
  .run(['.ordinal', '.ordinal-failure'], { resultTypes: ['violations'], ${rules} })
  .then(({ violations }) => violations.flatMap(({ id, nodes }) => nodes.slice(0, 3).map((node) => id + ': ' + node.html + node.failureSummary)))`;

describe('the look of the panels', function () {
  this.timeout(10 * 60_000);
  const workbench = useWorkbench();

  /** The outputs of one cell are all drawn at once, so all are there to examine. */
  async function showUnfolded(bundles: Record<string, unknown>[]) {
    await workbench.showSideBar(false);
    await workbench.openNotebook([savedCell('bound', bundles)]);
    await until(async () => (await workbench.output('.ordinal-export, .ordinal-failure').count()) === bundles.length);
    const frame = await workbench.outputFrame();
    // These clicks do not bubble: the notebook would take each for a move of the focus.
    for (const selector of ['.ordinal-fold:not([open]) > summary', 'tr:nth-child(2) .ordinal-opener']) {
      await frame.evaluate(
        `document.querySelectorAll('${selector}').forEach((part) => part.dispatchEvent(new Event('click')))`,
      );
    }
    await workbench.output('.ordinal-detail').first().waitFor({ state: 'attached' });
    return frame;
  }

  async function resize(width: number) {
    await workbench.resize(width);
    await until(async () => {
      const drawn = await workbench
        .output('.ordinal')
        .evaluateAll((panels) => panels.map((panel) => parseFloat(panel.style.maxWidth)));
      return drawn.every((pixels) => pixels < width && pixels > width / 2);
    });
  }

  it('has no text clipped, small or overlapping, at 400, 900 and 1,600 pixels', async () => {
    const frame = await showUnfolded(await bundlesOf(...Object.values({ ...EVERY_KIND, ...EDGES, ...OTHER_MACHINES })));
    assert.equal(await workbench.output('.ordinal-failure').count(), 0);
    for (const width of [400, 1600, 900]) {
      await resize(width);
      await until(async () => (assert.deepEqual(await frame.evaluate(FAULTS), []), true));
    }
    // The search for faults does find them.
    await workbench
      .output('.ordinal-figures text')
      .evaluateAll((texts) => texts.slice(0, 40).forEach((text) => (text.style.fontSize = '60px')));
    assert.match(String(await frame.evaluate(FAULTS)), /overlap/);
  });

  it('gives axe-core no violation, in any theme', async () => {
    const bundles = await bundlesOf(
      ...Object.values(EVERY_KIND),
      EDGES.many,
      EDGES.pInfinite,
      EDGES.longFractions,
      EDGES.computedBound,
      OTHER_MACHINES.thirty,
    );
    const frame = await showUnfolded([...bundles, { 'application/vnd.ordinal.result+json': { version: 3 } }]);
    await frame.evaluate(axe.source);
    for (const width of [400, 1600]) {
      await resize(width);
      assert.deepEqual(await frame.evaluate(violationsOf('')), []);
    }
    for (const theme of ['dark', 'high-contrast', 'high-contrast-light', 'light'] as const) {
      await workbench.setTheme(theme);
      assert.deepEqual(await frame.evaluate(violationsOf("runOnly: ['color-contrast']")), [], theme);
    }
    const unnamed = await workbench
      .output('.ordinal-chart svg')
      .evaluateAll((charts) => charts.filter((chart) => !/\d/.test(chart.ariaLabel ?? '')).length);
    assert.equal(unnamed, 0);
  });
});
