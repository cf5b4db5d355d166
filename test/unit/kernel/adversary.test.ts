import assert from 'node:assert/strict';
import { checkProof } from '../../../src/core/proof/check';
import { proofRowSchedules } from '../../../src/results/claims/schedules';
import { readResult } from '../../../src/results/read';
import { runCell, submit } from '../run-cell';

describe('worst and best in cells', () => {
  it('hands the witness to the next cell', async () => {
    const cell = 's = 13/10\nrule = qom-printed\nworst(n = 12)';
    const [worst] = await runCell(cell);
    const [evaluation] = await runCell(cell, 'jobs = witness');
    assert.deepEqual([worst.ratio.low.exact, worst.verdict, evaluation.ratio.low.exact], ['39/23', 'exceeds', '39/23']);
    assert.deepEqual(
      evaluation.loads,
      worst.schedule.machines.map(({ load }) => load),
    );
    assert.deepEqual(evaluation.optimum.low, worst.optimalSchedule.value);
  });

  it('refuses rules that see sizes, and says where', async () => {
    for (const ask of ['worst', 'jobs = witness', 'jobs = "a", "b"', 'sweep(s = 1..2, of = worst)']) {
      const { problem } = await submit({ sources: [`rule = lpt\n${ask}`] });
      assert.deepEqual([problem.code, problem.place.cell], ['not-ordinal', 0], ask);
    }
  });

  it('uses the best rule', async () => {
    const [result] = await runCell('objective = makespan\ns = 1.1\nrule = best\nworst');
    assert.deepEqual(
      [result.ratio.low.exact, result.ratio.high.exact, result.rule.title],
      ['137/100', '137/100', 'Best rule'],
    );
  });

  it('saves a proof that checks, and whose rows evaluate to their ratios', async () => {
    const [best] = await runCell('s = 13/10\nbest(n = 6)');
    assert.equal(checkProof(JSON.parse(JSON.stringify(best))).lowerBound, '5/3');
    for (const row of best.proof) {
      const [evaluation] = await runCell(`s = 13/10\nrule = pattern("${row.prefix}")\njobs = ${row.jobs}`);
      const { schedule, offline } = proofRowSchedules(best, row);
      assert.deepEqual(
        [row.ratio, schedule.value, offline.value],
        [evaluation.ratio.low, evaluation.value, evaluation.optimum.low],
      );
    }
  });

  it('saves a readable result where a numerical ratio is past the range of floats', async () => {
    const [result] = await runCell('s = 1e900\nobjective = norm\np = 1e900\nworst(n = 5)');
    assert.deepEqual(readResult(JSON.parse(JSON.stringify(result))), result);
  });

  it('labels a norm numerical', async () => {
    const results = await runCell('p = 2\nworst(n = 6)');
    assert.deepEqual(
      results.map(({ numerical, verdict }) => [numerical, verdict]),
      [
        [false, 'meets'],
        [true, 'meets'],
      ],
    );
  });
});
