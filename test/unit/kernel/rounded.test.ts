import assert from 'node:assert/strict';
import { budgetOf } from '../../../src/core/budget';
import { examine } from '../../../src/core/proof/examine';
import { declare } from '../../../src/language/edit';
import { readResult } from '../../../src/results/read';
import { resultLatex } from '../../../src/views/latex/latex';
import { resultText } from '../../../src/views/text/text';
import { runCell, submit } from '../run-cell';

const ROOT_TWO = '1.41421356237309504880168872421';

/** The path and the value of every quantity. */
function quantitiesOf(node, path = '') {
  if (typeof node !== 'object' || node === null) return [];
  if ('exact' in node) return [[path.slice(1), node]];
  return Object.entries(node).flatMap(([key, child]) => quantitiesOf(child, `${path}.${key}`));
}

const exactPaths = (result) => quantitiesOf(result).flatMap(([path, { exact }]) => (exact === null ? [] : path));

describe('kernel: a formula alone on a line', () => {
  const shown = async (...cells) => (await runCell(...cells)).map((result) => resultText(result).split('\n')[0]);

  it('shows its value, once for all objectives', async () => {
    assert.deepEqual(await shown('p = 2; k = 3', 'c(1.5)\nk\n\\frac12 - k\nsqrt(4); floor(sqrt(10))'), [
      'c(1.5) = 7/4 = 1.75',
      'k = 3',
      '\\frac12 - k = -5/2 = -2.5',
      'sqrt(4) = 2',
      'floor(sqrt(10)) = 3',
    ]);
    const [result] = await runCell('s = sqrt(2)', '-1/4 * 2');
    assert.deepEqual([result.version, result.value, result.notes], [2, { exact: '-1/2', approx: -0.5 }, []]);
    readResult(result);
  });

  // The digits are those of Python's decimal module.
  const digits = {
    '(1 + sqrt(5))/2': '1.61803398874989484820458683437',
    '2^(1/3)': '1.25992104989487316476721060728',
    '2^pi': '8.82497782707628762385642960421',
    'pi^10': '93648.0474760830209737166901849',
    '10^-0.123': '0.753355563733717388780820370979',
    '(1 + 1e-40)^(1e40 + 1/2)': '2.71828182845904523536028747135',
    '(1 - sqrt(2))^3': '-0.0710678118654752440084436210485',
    '1/(sqrt(2) - 1.41421356237309504880168872420969807)': '1.16690582153241860254943591827e35',
    'sqrt(1e300 + 1) - 1e150': '5.00000000000000000000000000000e-151',
    'sqrt(2)^2 - 2': '0',
  };
  for (const [formula, decimal] of Object.entries(digits)) {
    it(`gives 30 true digits of ${formula}`, async () => {
      const [result] = await runCell(formula);
      assert.deepEqual([result.decimal, result.value.exact], [decimal, null]);
    });
  }

  it('does not take a stray piece of a list for a formula', async () => {
    for (const cell of ['jobs = 5, 4\n\n3', '5\n4\n3', 'jobs = a, b\nc', 'p = 5; 4; 3']) {
      assert.ok((await submit({ sources: [cell] })).problem, cell);
    }
  });
});

describe('kernel: rounded inputs', () => {
  it('computes with the 30 digits that it names', async () => {
    const cell = 'jobs = s/2 x 3, (2 - s)/6 x 3; evaluate; compare; bound';
    const rounded = await runCell('s = sqrt(2)', cell);
    const typed = await runCell(`s = ${ROOT_TWO}`, cell);
    const floats = (results) => quantitiesOf(results).map(([path, { approx }]) => [path, approx]);
    assert.deepEqual(floats(rounded), floats(typed));
    for (const result of rounded) {
      assert.deepEqual([result.version, result.rounded], [2, [{ formula: 'sqrt(2)', decimal: ROOT_TWO }]]);
      assert.match(result.notes[0], /^Rounded to 30 digits/);
      assert.deepEqual(exactPaths(result), ['speeds.0']);
      readResult(JSON.parse(JSON.stringify(result)));
    }
  });

  it('keeps exact what does not depend on one', async () => {
    const [onSpeed] = await runCell('s = sqrt(2); jobs = 5, 4, 3');
    assert.deepEqual(exactPaths(onSpeed), [
      'speeds.0',
      'total',
      'loads.0',
      'schedule.machines.0.load',
      'optimalSchedule.machines.0.load',
    ]);
    const [onJobs] = await runCell('k = pi; jobs = k, 1');
    assert.deepEqual(exactPaths(onJobs), ['speeds.0', 'speeds.1', 'bound']);
    assert.deepEqual(
      onJobs.jobs.map(({ size }) => size),
      [Math.PI, '1'],
    );
    const [cover, norm] = await runCell('p = pi; jobs = 5, 4, 3');
    assert.deepEqual([cover.p.exact, cover.ratio.low.exact, norm.bound.exact], [null, '1', null]);
    for (const cell of ['jobs = pi, 1; worst(n = 4)', 's = sqrt(4); jobs = 1 x floor(pi)', 'k = pi; jobs = 1']) {
      const [result] = await runCell(cell);
      assert.deepEqual([result.version, result.rounded], [1, undefined], cell);
    }
  });

  it('lets no certificate pass for a theorem', async () => {
    for (const above of [
      's = sqrt(2)',
      'speeds = 1, 1, pi',
      'k = sqrt(2); rule = P(floor(k))',
      's = pi; rule = pattern("(1)")',
    ]) {
      for (const result of await runCell(
        above,
        above.includes('rule') ? 'worst(n = 4)' : 'worst(n = 4); best(n = 4)',
      )) {
        assert.deepEqual([result.upperProof, result.lowerProof ?? null, result.proof ?? []], [null, null, []]);
        assert.equal(examine(result, budgetOf(10)).verdict, 'skipped', above);
        assert.doesNotMatch(
          resultText(result) + resultLatex(result),
          /Theorem\.|begin\{theorem|exactly|exact arithmetic/,
        );
      }
    }
  });

  it('marks the points of a sweep one by one', async () => {
    const [overSpeed, overJobs] = await runCell(
      's = pi; sweep(s = [1, sqrt(2)], of = bound); jobs = sqrt(k), 1; s = 1; sweep(k = [2, 4])',
    );
    assert.deepEqual(
      overSpeed.series[0].values.map((value) => typeof value),
      ['string', 'number'],
    );
    assert.deepEqual(
      overSpeed.rounded.map(({ formula }) => formula),
      ['sqrt(2)'],
    );
    assert.deepEqual(
      [overJobs.series[0].values, overJobs.rounded],
      [[1, '1'], [{ formula: 'sqrt(k)', decimal: ROOT_TWO }]],
    );
  });

  it('follows a slider, and what it writes to the cell', async () => {
    const cell = 's = sqrt(2)\njobs = 5, 4, 3';
    const at = async (s) => (await submit({ sources: [cell], overrides: { s } })).results[0];
    const [written] = await runCell(declare(cell, 's', '3/2'));
    for (const result of [await at('3/2'), written])
      assert.deepEqual([result.version, result.ratio.low.exact], [1, '7/5']);
    assert.deepEqual(
      (await at('pi')).rounded.map(({ formula }) => formula),
      ['pi'],
    );
  });
});

describe('kernel: a sweep over a variable', () => {
  const cells = {
    'jobs = 2 + k, 1, 1; s = 3/2': ['-1..1, step = 1/2', 'evaluate'],
    's = 1 + 1/k': ['1..4', 'bound'],
    'j = k + 1; rule = P(k); s = 1.4': ['1..4', 'worst(n = 2j)'],
    'm = k; jobs = 1 x (2m + 1); budget = 0.01': ['2..4', 'evaluate'],
    'objective = norm; p = k; jobs = 5, 1, 1, 1': ['1..3', 'evaluate'],
  };
  for (const [above, [points, measure]] of Object.entries(cells)) {
    it(`agrees with one run for each point: ${above}`, async () => {
      const [sweep] = await runCell(`${above}; sweep(k = ${points}, of = ${measure})`);
      assert.deepEqual([readResult(sweep).version, sweep.over], [2, 'k']);
      assert.ok(sweep.points.length >= 3 && sweep.points.length <= 5);
      for (const [at, point] of sweep.points.entries()) {
        const [single] = await runCell(`k = ${point}; ${above}; ${measure}`);
        const { exact, approx } = single.ratio?.low ?? single.bound;
        assert.equal(sweep.series[0].values[at], exact ?? approx);
      }
    });
  }

  it('claims no one value for what follows the variable', async () => {
    const [sweep] = await runCell('s = 1 + 1/k; sweep(k = 1..3, of = worst(n = 2k), rules = [P(k)])');
    assert.deepEqual([sweep.varying, sweep.n, sweep.series[0].label], [['s', 'n'], null, 'P(k)']);
    assert.equal(resultText(sweep).split('\n')[0], 'Machine covering: the worst case on up to 2k jobs, over k');
    assert.doesNotMatch(resultText(sweep), /Tight bound/);
  });
});
