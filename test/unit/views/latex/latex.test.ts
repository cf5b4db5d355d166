import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { escapeText } from '../../../../src/views/latex/escape';
import { resultLatex } from '../../../../src/views/latex/latex';
import { numberLatex, proseWithCodeLatex } from '../../../../src/views/latex/math';
import { OTHER_MACHINES } from '../../../gallery';
import { everyKind } from '../../every-kind';
import { runCell, submit } from '../../run-cell';

const latexOf = async (cell: string) => resultLatex((await submit({ sources: [cell], whole: true })).results[0]);
const includes = (latex: string, part: string) => assert.ok(latex.includes(part), `no ${part}`);

describe('the LaTeX export', () => {
  it('sets names as text', () => {
    assert.equal(escapeText('a_b%c&d $#{}'), String.raw`a\_b\%c\&d \$\#\{\}`);
    assert.equal(
      escapeText('\\x^^5c--[*'),
      String.raw`\textbackslash{}x\textasciicircum{}\textasciicircum{}5c-{}-{[}{*}`,
    );
    assert.equal(escapeText('Łe\u0301α中'), String.raw`\L{}\'{e}\ensuremath{\alpha}{\scriptsize[U+4E2D]}\allowbreak{}`);
  });

  it('leaves no special character bare, in any text', () => {
    const text = fc.oneof(fc.string({ unit: 'binary' }), fc.string({ unit: 'binary-ascii' }));
    const property = fc.property(text, (name) => {
      let bare = escapeText(name).replace(/\\([a-zA-Z]+|.)/g, '');
      while (/\{[^{}]*\}/.test(bare)) bare = bare.replace(/\{([^{}]*)\}/, '$1');
      assert.doesNotMatch(bare, /[^ -~]|[#$%&_{}^\\]/);
    });
    fc.assert(property, { seed: 3, numRuns: 500 });
  });

  it('sets numbers as mathematics', () => {
    assert.equal(numberLatex('39/23 ≈ 1.6956522'), String.raw`$\frac{39}{23} \approx 1.6956522$`);
    assert.equal(numberLatex('2 - 5e-31 to ∞'), String.raw`$2 - 5 \cdot 10^{-31}$ to $\infty$`);
  });

  it('breaks neither the code nor the numbers of a sentence', () => {
    assert.equal(
      proseWithCodeLatex('Try rule = best for 137/60 ≈ 2.2833333.'),
      String.raw`Try \mbox{\texttt{rule = best}} for 137/60~\ensuremath{\approx}~2.2833333.`,
    );
  });

  it("writes a proof as the paper's tables do", async () => {
    const latex = await latexOf('s = 13/10\nbest');
    assert.match(
      latex,
      /^\d+ & \$\\emptyset\$ & \$\\\{p_\{1\}, p_\{2\}\\\}\$ & \$\\\{\d+, \d+\\\}\$ & \$\\infty\$ \\\\$/m,
    );
    includes(latex, String.raw`& $\{p_{2}, p_{3}, p_{5}\}$ & $\{p_{1}, p_{4}, p_{6}\}$ &`);
    includes(latex, String.raw`^{(5)}\}$ & $\frac{5}{3}$ \\`);
  });

  it('shortens runs of ranks without losing any', async () => {
    const [result] = await runCell('s = 1.9\nbest');
    assert.ok(result.kind === 'best');
    const rows = resultLatex(result).match(/^\d+ & .*/gm)!;
    const prefixes = rows.map((row) => {
      const machines: number[] = [];
      for (const machine of [1, 2]) {
        const set = row.split(' & ')[machine];
        const terms = set.match(/\d+|dots/g)?.map(Number) ?? [];
        for (const [at, rank] of terms.entries()) {
          const step = terms[at - 1] - terms[at - 2];
          if (rank) machines[rank - 1] = machine;
          else for (let next = terms[at - 1]; next < terms[at + 1]; next += step) machines[next - 1] = machine;
        }
      }
      return machines.join('');
    });
    assert.ok(rows.some((row) => row.includes('\\dots')));
    assert.deepEqual(
      prefixes,
      result.proof.map(({ prefix }) => prefix),
    );
  });

  it('draws loads to scale, and the bound with its corners', async () => {
    const gantt = await latexOf('jobs = 3, 1');
    assert.deepEqual(gantt.match(/(?<=\\node\[right\] at \()[\d.]+/g)?.slice(0, 2), ['3.667', '11']);
    includes(await latexOf('sweep(s = 1..2, step = 1/3, of = worst)'), '(1.25,1.66666667)');
  });

  it('breaks a long table over pages, and states where it stops', async () => {
    assert.match(await latexOf('jobs = 1 x 6000'), /\\begin\{longtable\}.*\n\\caption\{Jobs. 5,000 of 6,000 rows/);
  });

  // TeX Live is large, and no dependency of the tests.
  (process.env.PDFLATEX ? it : it.skip)('compiles for every kind, with PDFLATEX=pdflatex', async function () {
    this.timeout(0);
    const cwd = mkdtempSync(join(tmpdir(), 'ordinal-latex-'));
    try {
      const others = await Promise.all(Object.values(OTHER_MACHINES).map((cell) => runCell(cell)));
      for (const result of [...(await everyKind()), ...others.flat()]) {
        writeFileSync(join(cwd, 'result.tex'), resultLatex(result));
        const args = ['-interaction=nonstopmode', '-halt-on-error', 'result.tex'];
        const { status, stdout } = spawnSync(process.env.PDFLATEX!, args, { cwd, encoding: 'utf8' });
        assert.equal(status, 0, stdout);
        assert.doesNotMatch(stdout, /Overfull/);
      }
    } finally {
      rmSync(cwd, { recursive: true });
    }
  });
});
