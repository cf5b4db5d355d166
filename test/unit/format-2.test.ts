// What users saved with format version 2 must open whole in every later release.
import assert from 'node:assert/strict';
import { UNLIMITED } from '../../src/core/budget';
import { examine } from '../../src/core/proof/examine';
import { fingerprint } from '../../src/language/fingerprint';
import { readResult } from '../../src/results/read';
import { resultCsv } from '../../src/views/csv/csv';
import { resultLatex } from '../../src/views/latex/latex';
import { resultSvg } from '../../src/views/svg';
import { resultText } from '../../src/views/text/text';
import { savedCells } from './saved-notebook';

const cells = savedCells('test/fixtures/format-2.ipynb');
const saved = cells.flatMap(({ results }) => results);

describe('a notebook in format version 2', () => {
  it('has every kind of result in that version, and each reads unchanged', () => {
    const kinds = new Set(saved.filter(({ version }) => version === 2).map(({ kind }) => kind));
    assert.equal(
      [...kinds].sort().join(' '),
      'assignment best bound comparison evaluation formula sample sweep value worst',
    );
    for (const result of saved) assert.deepEqual(readResult(structuredClone(result)), result);
  });

  it('draws and exports each, with its exact ratio', () => {
    for (const result of saved.map(readResult)) {
      assert.ok(resultCsv(result).split('\n').length > 2);
      assert.match(resultLatex(result), /\\end\{document\}/);
      const ratio = result.ratio?.low.exact;
      if (!/^\d{1,3}\/\d+$/.test(ratio)) continue;
      for (const view of [resultText(result), resultSvg(result)])
        assert.ok(view.includes(ratio), `${result.kind} ${ratio}`);
    }
  });

  it('has proofs that still check', () => {
    const claims = saved.filter(({ kind, rounded }) => ['worst', 'best', 'formula'].includes(kind) && !rounded);
    assert.deepEqual(
      claims.map((claim) => examine(claim, UNLIMITED).verdict),
      Array(7).fill('verified'),
    );
  });

  it('has no output that has turned stale', () => {
    for (const { sources, results } of cells) {
      for (const { inputs } of results) assert.equal(fingerprint(sources), inputs);
    }
  });
});
