// What users saved with format version 1 must open whole in every later release.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { checkProof } from '../../src/core/proof/check';
import { RESULT_MIME } from '../../src/results/parts';
import { readResult } from '../../src/results/read';
import { resultCsv } from '../../src/views/csv/csv';
import { resultLatex } from '../../src/views/latex/latex';
import { resultSvg } from '../../src/views/svg';
import { resultText } from '../../src/views/text/text';
import { submit } from './run-cell';

const fixture = (name) => readFileSync(`test/fixtures/${name}`, 'utf8');
const cells = JSON.parse(fixture('format-1.ipynb')).cells.filter((cell) => cell.cell_type === 'code');
const savedIn = ({ outputs }) => outputs.flatMap(({ data }) => data?.[RESULT_MIME] ?? []);
const saved = cells.flatMap(savedIn);

/** The fields that follow from the question alone, and not from how a search went. */
const SETTLED = [
  'kind',
  'objective',
  'inputs',
  'file',
  'speeds',
  'jobCount',
  'total',
  'loads',
  'guarantee',
  'points',
  'series',
];

describe('a notebook in format version 1', () => {
  it('has every kind of result, and each reads unchanged', () => {
    const kinds = ['assignment', 'best', 'bound', 'comparison', 'evaluation', 'sample', 'sweep', 'worst'];
    assert.deepEqual([...new Set(saved.map(({ kind }) => kind))].sort(), kinds);
    for (const result of saved) assert.deepEqual(readResult(structuredClone(result)), result);
  });

  it('draws and exports each, with its exact ratio', () => {
    for (const result of saved.map(readResult)) {
      const views = [resultText(result), resultSvg(result)];
      assert.ok(resultCsv(result).split('\n').length > 2);
      assert.match(resultLatex(result), /\\end\{document\}/);
      const ratio = result.ratio?.low.exact;
      if (/^\d{1,3}\/\d+$/.test(ratio))
        for (const view of views) assert.ok(view.includes(ratio), `${result.kind} ${ratio}`);
    }
  });

  it('has proofs that still check', () => {
    const proofs = saved.filter(({ kind }) => kind === 'best');
    assert.deepEqual(
      proofs.map((proof) => checkProof(proof).lowerBound),
      ['5/3', '137/100'],
    );
  });

  it('has cells that still mean the same', async () => {
    const sources = cells.map(({ source }) => source.join(''));
    const files = { 'format-1.jobs': fixture('format-1.jobs') };
    for (const [index, cell] of cells.entries()) {
      const { results, problem } = await submit({ sources: sources.slice(0, index + 1) }, files);
      assert.equal(problem?.code, cell.outputs.find(({ ename }) => ename)?.ename);
      assert.equal(results.length, savedIn(cell).length);
      savedIn(cell).forEach((result, at) => {
        for (const field of SETTLED)
          assert.deepEqual(results[at][field], result[field], `${field} of cell ${index + 2}`);
        if (result.proven !== false) assert.equal(results[at].ratio?.low.exact, result.ratio?.low.exact);
      });
    }
  });
});
