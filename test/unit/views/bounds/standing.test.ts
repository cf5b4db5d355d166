import assert from 'node:assert/strict';
import { fromBrief, toQuantity } from '../../../../src/results/quantity';
import { hasBetterRule } from '../../../../src/views/bounds/advice';
import { boundSentence } from '../../../../src/views/bounds/sentence';
import { standingOf } from '../../../../src/views/bounds/standing';
import { panelOf } from '../../../../src/views/panels/panel-of';
import { resultText } from '../../../../src/views/text/text';
import { runCell } from '../../run-cell';

const MAKESPAN = 's = 2.5\nobjective = makespan\nbudget = 60\njobs = 9, 7, 4, 3, 2, 2';
const range = (low, high = low) => ({ low: toQuantity(fromBrief(low)), high: toQuantity(fromBrief(high)) });
const badgeOf = (result) => panelOf(result).headline.badges.map(({ words, tone }) => `${words}: ${tone}`)[0];

describe('the bound that a ratio is shown against', () => {
  it("is the best rule's, where the literature has none", async () => {
    const [result] = await runCell(MAKESPAN);
    assert.equal(result.verdict, 'within');
    assert.equal(badgeOf(result), 'exceeds the tight bound: bad');
    assert.match(panelOf(result).gauge.description, /computed tight bound 34\/25\. The ratio is 3\/2/);
    assert.match(resultText(result), /3\/2 = 1.5, exceeds the tight bound[^]*guarantees 34\/25[^]*try rule = best/);
  });

  it("is the rule's own in an output saved without bestRatio, and then earns no colour", async () => {
    const [result] = await runCell(MAKESPAN);
    delete result.bestRatio;
    assert.equal(badgeOf(result), "within this rule's worst case: muted");
    assert.doesNotMatch(resultText(result), /tight/);
    assert.ok(hasBetterRule(result));
  });

  it('is not called tight while its range is open, and decides only what the whole range does', async () => {
    const [result] = await runCell(MAKESPAN);
    const open = [range('5/4', '7/5'), range('5/4', '3/2'), range('3/2', '2'), range('8/5', '2')];
    const results = open.map((bestRatio) => ({ ...result, bestRatio }));
    assert.deepEqual(results.map(badgeOf), [
      "exceeds the bound's range: bad",
      "inside the bound's range: muted",
      "inside the bound's range: muted",
      "below the bound's range: good",
    ]);
    for (const one of results) assert.doesNotMatch(resultText(one) + panelOf(one).gauge.description, /tight/);
  });

  it('is narrowed by the published bounds while it is open', async () => {
    const [result] = await runCell('m = 4\nbudget = 0\njobs = 5, 4, 3, 2, 1');
    const { value } = standingOf({ ...result, bestRatio: range('2', '3') }, result).yardstick;
    assert.deepEqual(value, range('25/12', '3'));
  });

  it('tells an excess that floats cannot, and leaves an open ratio undecided', async () => {
    const [result] = await runCell(MAKESPAN);
    const wordsAt = (ratio) => standingOf(result, { ...result, ratio }).words;
    const justAbove = `${136n * 10n ** 30n + 1n}/${10n ** 32n}`;
    assert.deepEqual([range('34/25'), range(justAbove), range('4/3', '3/2')].map(wordsAt), [
      'meets the tight bound',
      'exceeds the tight bound',
      'not yet decided',
    ]);
    assert.match(resultText({ ...result, ratio: range(1.36) }), /meets the tight bound[^]*not proven equal/);
  });

  it('is called numerical only where the search is in floating point', async () => {
    const numerical = [];
    for (const p of ['1', '2', 'inf']) {
      const [result] = await runCell(`objective = norm\ns = 2\np = ${p}\nbudget = 0.3\njobs = 3, 2, 1`);
      const closed = { ...result, bestRatio: range(p === '2' ? 1.2 : '6/5') };
      numerical.push([/numerically/.test(boundSentence(closed)), /tight/.test(boundSentence(closed))]);
    }
    assert.deepEqual(numerical, [
      [false, true],
      [true, false],
      [false, true],
    ]);
  });

  it("is each rule's guarantee beside the published bounds, on many machines", async () => {
    const [comparison, bound] = await runCell(
      'm = 30\nobjective = makespan\nbudget = 0\njobs = 9, 8, 7, 1 x 60\ncompare(lsv, pattern("(1)"))\nbound',
    );
    assert.deepEqual(
      panelOf(comparison).summary.badges.map(({ words, tone }) => `${words}: ${tone}`),
      ["within this rule's guarantee: muted", 'no bound to compare with: muted'],
    );
    // 1 + (m - 1)/(m + ⌈m/2⌉)
    assert.match(
      boundSentence(comparison),
      /van Vliet 1996\): some ordinal rule guarantees 5\/3.*lsv guarantees 74\/45/,
    );
    assert.match(panelOf(bound).headline.value, /^at most 74\/45/);
    assert.doesNotMatch(resultText(bound), /tight/i);
  });
});

describe('the offer of the best rule', () => {
  it('is not made under a theorem, to the best rule, or to a rule that sees sizes', async () => {
    const offers = [];
    for (const more of ['', 'objective = cover', 'rule = best', 'rule = lpt', 'rule = pattern("(1)")']) {
      offers.push(hasBetterRule((await runCell(MAKESPAN, `${more}\nevaluate`))[0]));
    }
    assert.deepEqual(offers, [true, false, false, false, true]);
  });
});
