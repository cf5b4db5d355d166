// FUZZ_RUNS raises the number of runs of each property.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { InputError } from '../../../src/core/errors';
import { rational } from '../../../src/core/numbers/rational';
import { complete } from '../../../src/language/assist/completion';
import { fileAt } from '../../../src/language/assist/file-at';
import { explain } from '../../../src/language/assist/hover';
import { parseCell } from '../../../src/language/cell';
import { declare } from '../../../src/language/edit';
import { fingerprint } from '../../../src/language/fingerprint';
import { compile, fileInForce, requestsOf } from '../../../src/language/program';
import { submit } from '../run-cell';
import { findings } from './cells';

const numRuns = Number(process.env.FUZZ_RUNS ?? 1500);

const LINES = String.raw`jobs = 15 x 3, 8 x 3
jobs = [5 4 3]
jobs = s/2 x 3, (2-s)/6 x 3
jobs = $\left\{s, \frac{1}{2}, \frac{2-s}{2(2\cdot 3-1)}\right\}$
jobs = "build": 12.5, “lint”: 3
jobs = a, b, c
jobs = file("C:\t.csv", column = "secs", format = csv)
jobs = uniform(n = 10, low = 1, high = 50, seed = 7)
jobs = geometric(5, 1/2)
jobs = witness
jobs = none
s = 2 - 1e-30
s = b(2) # a corner
s = max(1, sqrt(9/4))^2
p = inf
p = 2s
objective = norm
rule = procedure(floor(s))
rule = pattern("211(21211)")
budget = 0.5
evaluate
bound
compare(qom, P(1), lpt)
worst(n = 20)
best
sweep(s = 1..3, step = 1/2, of = worst(n = 5), rules = [qom, qom-printed])
sweep(p = [1, 2], of = evaluate)
sample(trials = 10, noise = 0.1, order = kept)
k = 3; eps = 1e-6
jobs = 1 + eps, k x (2k-1)
jobs = 1..5 x 2, [1/i for i in 1..m]
s = (1 + sqrt(5))/2
p = pi
speeds = 1..3
m = 3
c(1.5) + \frac12
sweep(k = -1..2, of = worst(n = k + 2))`.split('\n');

const PIECES = [
  ...new Set(LINES.flatMap((line) => line.match(/\\?[a-z-]+|[\d.]+|./gi))),
  ...[
    '\n',
    '\n',
    '\r\n',
    '\r',
    '\n\n',
    ' ',
    ';',
    ',',
    '=',
    '0',
    '000',
    '-',
    '×',
    '−',
    '∞',
    '√',
    '…',
    '\\',
    "'",
    '\f',
    '\0',
    '%',
  ],
  ...[
    '\u00a0',
    '\ufeff',
    '\ud800',
    '😀',
    '1e999',
    '1e-999',
    '^',
    '9^9',
    '__proto__',
    'constructor',
    '\\u{fffff}',
    'to',
    'rac{',
  ],
];

const piece = fc.constantFrom(...PIECES);
const valid = fc.array(fc.constantFrom(...LINES), { maxLength: 4 }).map((lines) => lines.join('\n'));
const edits = fc.array(fc.tuple(fc.nat(), fc.nat(4), fc.oneof(piece, fc.constant(''))), { maxLength: 3 });
const mutated = fc.tuple(valid, edits).map(([source, changes]) =>
  changes.reduce((text, [at, length, insert]) => {
    const start = at % (text.length + 1);
    return text.slice(0, start) + insert + text.slice(start + length);
  }, source),
);
const soup = fc
  .tuple(fc.constantFrom('', 'jobs = ', 's = ', 'rule = ', 'sweep('), fc.array(piece))
  .map((parts) => parts.flat().join(''));
const cell = fc.oneof(
  { weight: 5, arbitrary: mutated },
  { weight: 3, arbitrary: soup },
  { weight: 1, arbitrary: fc.string({ unit: 'binary' }) },
);
const notebook = fc.tuple(fc.array(fc.oneof(valid, cell), { maxLength: 2 }), cell).map((cells) => cells.flat());

function outcomeOf(sources) {
  try {
    const program = compile(sources);
    fileInForce(program);
    return { requests: requestsOf(program) };
  } catch (error) {
    if (error instanceof InputError) return { error };
    throw error;
  }
}

describe('language: fuzzing', function () {
  this.timeout(0);

  it('ends in requests or a placed error, and the editor foresees which', () => {
    const property = fc.property(notebook, (sources) => {
      const { error, requests } = outcomeOf(sources);
      const found = findings(...sources).filter(
        ({ code }) =>
          !['replaced', 'unused-variable', 'unit-in-size', 'uniform-ends', 'names-not-sizes'].includes(code),
      );
      assert.match(fingerprint(sources), /^[\da-f]{16}$/);
      if (!error) {
        assert.deepEqual(found, []);
        for (const { settings } of requests) assert.ok(settings.s.gte(1) && settings.objectives.length > 0);
        return;
      }
      const { cell, line, column } = error.place;
      assert.ok(column >= 1 && column <= sources[cell].split(/\r\n?|\n/)[line - 1].length + 1);
      assert.ok(error.message.length < 400);
      assert.doesNotMatch(error.message, /undefined|\[object|NaN|\n/);
      // The editor does not read job files, and one may declare p.
      if (!['norm-needs-p', 'p-not-finite'].includes(error.code))
        assert.ok(found.some(({ code }) => code === error.code));
    });
    fc.assert(property, { seed: 20050110, numRuns });
  });

  it('ends in results or a placed problem in the kernel too', async () => {
    const runnable = notebook.filter(
      (sources) => !sources.join().includes('budget') && outcomeOf(sources).requests?.length > 0,
    );
    const property = fc.asyncProperty(runnable, async (sources) => {
      const { results, problem } = await submit(
        { sources: ['budget = 0', ...sources] },
        { 'C:\\t.csv': 'job,secs\na,3\nb,2' },
      );
      assert.ok(problem ? problem.code !== 'internal' && problem.place : results.length > 0, problem?.message);
    });
    await fc.assert(property, { seed: 20050113, numRuns: Math.ceil(numRuns / 50) });
  });

  it('completes and explains at any offset', () => {
    const property = fc.property(notebook, fc.nat(), (sources, at) => {
      const source = sources.at(-1);
      const offset = at % (source.length + 1);
      const { span, suggestions } = complete(source, offset);
      if (suggestions.length > 0) assert.ok(span.start <= offset && offset <= span.end && span.end <= source.length);
      for (const found of [explain(sources.map(parseCell), offset)?.span, fileAt(source, offset)]) {
        if (found) assert.ok(found.start <= offset && offset < found.end);
      }
    });
    fc.assert(property, { seed: 20050111, numRuns });
  });

  it('gives each declaration a one-line text that means the same', () => {
    const property = fc.property(cell, (source) => {
      const [request] = outcomeOf([source, 'bound']).requests ?? [];
      if (!request) return;
      const { origins, machinesOrigin, reach, ...values } = request.settings;
      const declared = Object.entries(origins).filter(([name]) => name !== 'speeds' || machinesOrigin?.name === name);
      const lines = declared.map(([name, { text }]) => `${name} = ${text}`);
      assert.doesNotMatch(lines.join(''), /[\r\n]/);
      const again = outcomeOf([source, `${lines.join('\n')}\nbound`]).requests[0].settings;
      if (values.jobs?.kind !== 'witness')
        assert.deepEqual({ ...again, origins, machinesOrigin, reach }, request.settings);
    });
    fc.assert(property, { seed: 20050114, numRuns });
  });

  it('writes an s into any sound cell, and keeps its actions', () => {
    const property = fc.property(cell, (source) => {
      const before = outcomeOf(['jobs = 1', source]).requests;
      const { requests, error } = outcomeOf(['jobs = 1', declare(source, 's', '5/4')]);
      if (!before?.length) return;
      // A formula that was sound at the old s need not be at the new.
      if (error) return assert.match(error.message, /here|rational|divides/);
      assert.deepEqual(
        requests.map(({ action }) => action.name),
        before.map(({ action }) => action.name),
      );
      assert.deepEqual(requests.at(-1).settings.s, rational(5, 4));
    });
    fc.assert(property, { seed: 20050112, numRuns });
  });
});
