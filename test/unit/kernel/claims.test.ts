import assert from 'node:assert/strict';
import type { AsyncEngine } from '../../../src/runner/async-engine';
import { engineInThisThread } from '../../../src/runner/run';
import { runOnEngines } from '../../../src/runner/run-on-engines';
import { createEngine, type EngineHost } from '../../../src/kernel/engine';
import type { EvaluationResult, Result, SweepResult, WorstResult } from '../../../src/results/types';
import { runCell, submit } from '../run-cell';

const notesOf = async (source: string) => (await runCell(source))[0].notes.join(' ');
const bytesOf = (text: string) => new TextEncoder().encode(text);

describe('what a result claims', () => {
  for (const action of ['evaluate', 'compare', 'worst']) {
    it(`says in ${action} where "meets" rests on floats, and only there`, async () => {
      assert.match(await notesOf(`objective = norm; p = 2; jobs = 5.60555, 1, 1, 1; ${action}`), /not proven equal/);
      assert.equal(await notesOf(`objective = norm; p = inf; jobs = 3, 1, 1, 1; ${action}`), '');
    });
  }

  it('calls a witness numerical under a norm', async () => {
    assert.match(await notesOf('objective = norm; p = 2; jobs = witness(n = 4)'), /found numerically/);
  });

  it('says whose witness a sweep of several rules runs on', async () => {
    assert.match(
      await notesOf('jobs = witness(n = 6); sweep(s = [1.3], rules = [lpt, qom-printed])'),
      /found for qom\./,
    );
  });

  it('refuses millions of repeats of a very long size, but not a thousand', async () => {
    for (const source of ['jobs = 1e999 x 4000000, 1e-999', 'jobs = equal(n = 5000000, size = 1e999)']) {
      const { problem } = await submit({ sources: [source] });
      assert.deepEqual([problem?.code, problem?.place?.line], ['sizes-too-large', 1]);
    }
    const [{ jobCount }] = (await runCell('jobs = 1e999 x 1000, 1e-999')) as EvaluationResult[];
    assert.equal(jobCount, 1001);
  });

  it('searches again for the best rule once the budget has grown', async () => {
    const results = await runCell('objective = makespan; s = 1.2; rule = best; budget = 0; worst; budget = 600; worst');
    const [hasty, patient] = results as WorstResult[];
    assert.deepEqual([hasty.rule.title, patient.rule.title], ['Best rule found', 'Best rule']);
    assert.equal(patient.ratio.high.exact, '52/37');
  });

  it('says where a sweep used a rule that was not proven best', async () => {
    const sweep = 'objective = makespan; rule = best; sweep(s = [1.2], of = worst)';
    assert.match(await notesOf(`budget = 0; ${sweep}`), /At 1 of the points.*not proven best/);
    assert.equal(await notesOf(`budget = 600; ${sweep}`), '');
  });

  it('labels a rule that follows the sweep by its formula', async () => {
    const [{ series }] = (await runCell('rule = procedure(floor(s)); sweep(s = [1, 3], of = worst)')) as SweepResult[];
    assert.deepEqual([series[0].label, series[0].values], ['procedure(floor(s))', ['3/2', '21/10']]);
  });

  it('gives every engine of a sweep the same jobs, though the file changes', async () => {
    const versions = ['1\n1\n', '3\n1\n1\n1\n'];
    const slowEngine = (host: EngineHost): AsyncEngine => {
      const engine = engineInThisThread(host);
      return {
        ...engine,
        async sweep(slot, indices) {
          await new Promise(setImmediate);
          return engine.sweep(slot, indices);
        },
      };
    };
    const supply = { main: async (host) => slowEngine(host), spares: (host) => [slowEngine(host)] };
    const sources = ['jobs = file("a.jobs"); sweep(s = 1..3, points = 9)'];
    const { results } = await runOnEngines({ sources }, { readFile: async () => bytesOf(versions.shift()!) }, supply);
    const [steady] = (await runCell('jobs = 1, 1; sweep(s = 1..3, points = 9)')) as SweepResult[];
    assert.deepEqual((results[0] as SweepResult).series, steady.series);
  });

  it("does not reuse an optimum once a file's speed has given way to a cell's", async () => {
    let last: Result | undefined;
    const engine = createEngine({
      readFile: async () => bytesOf('s = 1\n3\n1\n1\n1\n'),
      publish: (_, result) => (last = result),
    });
    const optimumOf = async (...cells: string[]) => {
      await engine.open({ sources: [...cells, 'evaluate'], rows: { from: 1, count: 1 } });
      engine.answer(false);
      return (last as EvaluationResult).optimum.low.exact;
    };
    assert.equal(await optimumOf('s = 2', 'jobs = file("a.jobs")'), '3');
    assert.equal(await optimumOf('jobs = file("a.jobs")', 's = 2'), '2');
  });
});
