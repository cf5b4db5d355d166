import assert from 'node:assert/strict';
import { attackSchedules } from '../../../../src/results/claims/schedules';
import { resultCsv } from '../../../../src/views/csv/csv';
import { resultLatex } from '../../../../src/views/latex/latex';
import { panelOf } from '../../../../src/views/panels/panel-of';
import { decidingSentence } from '../../../../src/views/proof/deciding';
import { wordedSteps } from '../../../../src/views/proof/steps';
import { fiveJobs } from '../../core/proof/by-hand';
import { runCell } from '../../run-cell';

async function theoremIn(cell: string) {
  const [result] = await runCell(cell);
  const { label, sentence } = panelOf(result).theorem!;
  return `${label}. ${sentence}`;
}

async function withStepsByHand() {
  const [best] = await runCell('m = 3\nbudget = 600\nbest(n = 5)');
  return { ...best, lowerProof: fiveJobs().lowerProof };
}

describe('a proof as it is shown', () => {
  it('leads with a theorem only where that is earned', async () => {
    assert.match(
      await theoremIn('s = 13/10\nbest(n = 5)'),
      /^Theorem\. .*1 and 13\/10, with up to 5 jobs.*exactly 52\/33/,
    );
    assert.match(
      await theoremIn('m = 5\nbudget = 0\nbest'),
      /^Theorem\. .*5 identical.* of at least \S+( and at most \S+)?\.$/,
    );
    assert.match(await theoremIn('objective = norm\np = 2\nbest(n = 3)'), /^Numerical result\. .*floating-point/);
    assert.match(
      await theoremIn('m = 3\nobjective = norm\np = 2\nworst'),
      /^Lower bound\. .*worst instance found.*may be higher/,
    );
  });

  it('shows no growth that was not searched, and names a guarantee that is below the range', async () => {
    const [result] = await runCell('m = 8\nbudget = 0\nworst');
    const { figures, sentences } = panelOf(result);
    assert.equal(figures.length, 1);
    assert.match(sentences.join(' '), /By its design, this rule's ratio is at most .* no certificate/);
  });

  it('words each kind of step, and says which case it is in', async () => {
    const result = await withStepsByHand();
    assert.deepEqual(
      wordedSteps(result).map(({ statement }) => statement()),
      [
        'M2 has at least 1 of the first 3 jobs.',
        'M3 has at least 1 of the first 3 jobs.',
        'Suppose first that M3 has at most 2 of the first 5 jobs.',
        'M2 has at least 2 of the first 5 jobs.',
        'Every rule that is left gives M3 too little.',
        'In the other case of step 3, M3 has at least 3 of the first 5 jobs. M2 has at least 2 of the first 5 jobs.',
        'Then the machines have at least 1, 2, 3 of the first 5 jobs, which makes 6: a contradiction.',
      ],
    );
    assert.equal(decidingSentence(result), 'Step 5 decides the ratio: it gives just the lower bound.');
  });

  it("draws each step with the loads that give the step's ratio", async () => {
    const [best] = await runCell('speeds = 1, 2, 3\nobjective = makespan\nbudget = 600\nbest');
    const attacks = best.lowerProof.flatMap((step) => step.attack ?? []);
    assert.ok(attacks.length > 3);
    for (const attack of attacks) {
      const { schedule, offline } = attackSchedules(best, attack);
      const [top, bottom = 1] = attack.ratio.split('/').map(Number);
      const drawn = schedule.machines[attack.machine - 1].load.approx / offline.value.approx;
      assert.ok(Math.abs(drawn - top / bottom) < 1e-12);
    }
    assert.throws(() => attackSchedules(best, { ...attacks[0], machine: 4 }), { code: 'damaged-result' });
  });

  it('exports a theorem and its proof, with every step', async () => {
    const result = await withStepsByHand();
    const latex = resultLatex(result);
    assert.match(
      latex,
      /\\begin\{theorem\}[^]*\\frac\{3\}\{2\}[^]*\\begin\{proof\}[^]*Lower bound[^]*Upper bound[^]*\\end\{proof\}/,
    );
    assert.equal(latex.match(/^\\item /gm).length, 7);
    assert.equal(latex.match(/\$\^\\dagger\$/g).length, 1);
    const lines = resultCsv(result).trim().split('\r\n');
    assert.equal(lines.length, 8);
    assert.match(lines[5], /^5,attack,.*3 \| 3 \| 1 x 3.*true/);

    const [numerical] = await runCell('objective = norm\np = 2\nworst(n = 3)');
    assert.doesNotMatch(resultLatex(numerical), /\{theorem\}|\{proof\}/);
  });
});
