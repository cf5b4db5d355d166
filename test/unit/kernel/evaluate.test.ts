import fc from 'fast-check';
import assert from 'node:assert/strict';
import { coverCorners } from '../../../src/core/bounds/cover';
import { formatRational, parseRational, rational } from '../../../src/core/numbers/rational';
import { runCell, submit } from '../run-cell';

const exact = ({ low, high }) => (assert.deepEqual(low, high), low.exact);
const jobLists = fc
  .constantFrom(3, 12, 1000)
  .chain((max) => fc.array(fc.integer({ min: 0, max }), { minLength: 1, maxLength: 11 }));
const speeds = fc.oneof(
  fc.constantFrom(...coverCorners(6).map(({ s }) => s)),
  fc.integer({ min: 100, max: 320 }).map((top) => rational(top, 100)),
);

/** The loads of every schedule. */
function allLoads(sizes, s) {
  const total = sizes.reduce((sum, size) => sum + size, 0);
  const sums = sizes.reduce((found, size) => [...new Set([...found, ...found.map((sum) => sum + size)])], [0]);
  return sums.map((slow) => [rational(slow), rational(total - slow).div(s)].sort((a, b) => a.compare(b)));
}

describe('evaluate', () => {
  it('shows the printed selection rule exceeding c(s)', async () => {
    const cell = 's = 13/10\njobs = 15 x 3, 8 x 3';
    const [proven] = await runCell(cell);
    assert.deepEqual(
      [exact(proven.optimum), proven.bound.exact, exact(proven.ratio), proven.verdict, proven.rule.title],
      ['30', '5/3', '39/31', 'within', 'Procedure(2)'],
    );
    const [printed] = await runCell(cell, 'rule = qom-printed');
    assert.deepEqual([exact(printed.ratio), printed.verdict, printed.rule.title], ['39/23', 'exceeds', 'Procedure(1)']);
    assert.match(printed.notes.join(), /qom takes Procedure\(2\)/);
    const origins = Object.fromEntries(printed.settings.map(({ name, origin }) => [name, origin]));
    assert.deepEqual([origins.s, origins.rule, origins.budget], ['inherited', 'cell', 'default']);
  });

  it('meets the l_2 bound on the worst instance', async () => {
    const [cover, norm] = await runCell('p = 2\njobs = 5.605551275464, 1, 1, 1');
    assert.deepEqual(
      [cover.objective, norm.objective, norm.verdict, norm.rule.title],
      ['cover', 'norm', 'meets', 'P(1)'],
    );
    assert.deepEqual([norm.ratio.low.approx.toFixed(7), norm.bound.approx.toFixed(7)], ['1.0855388', '1.0855388']);
    assert.equal(norm.ratio.low.exact, null);
  });

  it('finds what brute force finds, and stays within c(s) and Lemmas 3.2 and 3.3', () =>
    fc.assert(
      fc.asyncProperty(jobLists, speeds, async (sizes, s) => {
        const [result] = await runCell(`s = ${formatRational(s)}\njobs = ${sizes.join(', ')}`);
        const best = allLoads(sizes, s).reduce((most, [small]) => (small.gt(most) ? small : most), rational(0));
        assert.equal(exact(result.optimum), formatRational(best));
        assert.ok(parseRational(exact(result.ratio)).lte(parseRational(result.bound.exact)));
        assert.equal(result.estimates.length, s.lt(2n) ? 4 : 0);
        for (const { source, actual, estimate } of result.estimates.filter(({ applies }) => applies)) {
          const order = parseRational(exact(actual)).compare(parseRational(estimate.exact));
          assert.ok(source === 'Lemma 3.2 (2)' ? order === 0 : order >= 0, source);
        }
      }),
      { seed: 11, numRuns: 400 },
    ));

  it('keeps P(1) within the l_p bound, with the optimum of brute force', () =>
    fc.assert(
      fc.asyncProperty(jobLists, fc.constantFrom(1, 1.001, 1.5, 2, 3, 10, 40), async (sizes, p) => {
        const [result] = await runCell(`objective = norm\np = ${p}\njobs = ${sizes.join(', ')}`);
        const norms = allLoads(sizes, rational(1)).map(
          ([small, large]) => (Number(small) ** p + Number(large) ** p) ** (1 / p),
        );
        assert.ok(Math.abs(result.optimum.low.approx - Math.min(...norms)) <= 1e-11 * Math.min(...norms));
        assert.ok(result.ratio.high.approx <= result.bound.approx + 1e-14);
      }),
      { seed: 12, numRuns: 300 },
    ));

  for (const [name, cell, ratio, verdict] of [
    ['no jobs', 'jobs = []', '1', 'optimal'],
    ['one job', 'jobs = 7', '1', 'optimal'],
    ['only zeros', 'jobs = 0, 0, 0', '1', 'optimal'],
    ['an idle machine', 'rule = pattern("(2)")\njobs = 1, 1', 'inf', 'exceeds'],
    ['a tie with the bound', 'jobs = 3, 1, 1, 1', '3/2', 'meets'],
    ['sizes past 2^53', 'jobs = 2^53 + 1, 2^53, 1, 1', '1', 'optimal'],
    ['sizes past the range of floats', 'jobs = 3e400, 1e400 x 3', '3/2', 'meets'],
    ['s = 2 − 1e-30', 's = 2 - 1e-30\njobs = s, 1/5 x 5', '5/3', 'within'],
    ['p = 1', 'objective = norm\np = 1\njobs = 9, 1, 1, 1', '1', 'optimal'],
    ['p = inf', 'objective = norm\np = inf\njobs = 3, 1, 1, 1', '4/3', 'meets'],
    ['p = 1000', 'objective = norm\np = 1000\njobs = 3.003300950717, 1, 1, 1', null, 'meets'],
    ['a norm that only rounds to the optimum', 'objective = norm\np = 2\njobs = 1e30, 1, 1, 1', null, 'within'],
  ]) {
    it(`is right on ${name}`, async () => {
      const [result] = await runCell(cell);
      assert.deepEqual([exact(result.ratio), result.verdict], [ratio, verdict]);
    });
  }

  it('ranks stably, and keeps names and positions', async () => {
    const [{ jobs }] = await runCell('jobs = "a": 1, "b": 5, "c": 1, "d": 5');
    assert.deepEqual(
      jobs.map(({ name, position, machine }) => `${name}${position} M${machine}`),
      ['b2 M2', 'd4 M1', 'a1 M1', 'c3 M2'],
    );
  });

  it('gives list the jobs as written, and lpt the largest first', async () => {
    const [{ entries }] = await runCell('objective = makespan\njobs = 1, 1, 2\ncompare(list, lpt)');
    assert.deepEqual(
      entries.map(({ ratio }) => exact(ratio)),
      ['3/2', '1'],
    );
    assert.deepEqual(
      entries[0].schedule.machines[1].segments.map(({ rank }) => rank),
      [2, 1],
    );
  });

  it('compares with qom-printed only where it differs', async () => {
    const names = async (s) =>
      (await runCell(`s = ${s}\njobs = 3, 2, 1\ncompare`))[0].entries.map(({ rule }) => rule.name);
    assert.deepEqual(await names('b(2)'), ['qom', 'qom-printed', 'lpt', 'list']);
    assert.deepEqual(await names('a(2)'), ['qom', 'lpt', 'list']);
  });

  it('measures against a computed worst case where the paper has no bound', async () => {
    const [result] = await runCell('objective = makespan\ns = 3\nrule = pattern("(2)")\njobs = 3, 1');
    assert.deepEqual([result.bound, exact(result.computedBound), result.verdict], [null, '4/3', 'meets']);
    const [sighted] = await runCell('objective = makespan\ns = 2\nrule = list\njobs = 1, 2');
    assert.deepEqual([sighted.computedBound, sighted.verdict], [null, 'no-bound']);
  });

  it('assigns names alone, with the guarantee on that many jobs', async () => {
    const [result] = await runCell('jobs = "a", "b", "c", "d"');
    assert.deepEqual([result.kind, exact(result.guarantee)], ['assignment', '3/2']);
    assert.deepEqual(
      result.jobs.map(({ machine }) => machine),
      [2, 1, 1, 2],
    );
  });

  it('calls nothing optimal when the budget runs out', async () => {
    const [result] = await runCell('budget = 0.01\njobs = uniform(n = 150, low = 1, high = 2^200)');
    assert.equal(result.proven, false);
    assert.ok(parseRational(result.optimum.low.exact).lt(parseRational(result.optimum.high.exact)));
    assert.ok(parseRational(result.ratio.low.exact).lt(parseRational(result.ratio.high.exact)));
    assert.notEqual(result.verdict, 'optimal');
  });

  it('keeps an open range open where floats cannot tell its ends apart', async () => {
    const [{ proven, optimum, ratio }] = await runCell(
      'budget = 0.01\nobjective = norm\np = 2\njobs = uniform(n = 150, high = 2^200)',
    );
    assert.ok(!proven && optimum.low.approx < optimum.high.approx && ratio.low.approx < ratio.high.approx);
  });

  it('takes s from a job file, unless the cell declares it', async () => {
    const files = { 'a.jobs': 's = 1.3\n15\n15\n15\n8\n8\n8\n' };
    const speed = async (cell) => (await submit({ sources: [cell] }, files)).results[0].speeds[1].exact;
    assert.deepEqual(
      [await speed('jobs = file("a.jobs")'), await speed('s = 2\njobs = file("a.jobs")')],
      ['13/10', '2'],
    );
    const { problem } = await submit({ sources: ['s = 2\njobs = file("b.jobs")'] }, files);
    assert.deepEqual([problem.code, problem.place.line], ['unreadable-file', 2]);
  });
});
