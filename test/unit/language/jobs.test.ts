import assert from 'node:assert/strict';
import fc from 'fast-check';
import { formatRational } from '../../../src/core/numbers/rational';
import { compile, fileInForce } from '../../../src/language/program';
import { jobs, problem, refuses, settings } from './cells';

describe('language: jobs', () => {
  const lists = {
    '5, 4, 3': [
      '5, 4, 3',
      '5,4,3',
      '5 4 3',
      '[5 4 3]',
      '[5, 4, 3,]',
      '(5, 4, 3)',
      '{5; 4; 3}',
      '5\t4\t3',
      '5, 4, 3,',
      '5,4,3 # three',
      '\n5\n4\n3',
      '5,\r\n  4, # big\r\n\r\n  3',
      '[\n5\n\n4\n3\n]',
      '5\n# note\n4, 3',
      '5,\u00a04,\u20093',
      '[5\u00a04\u00a03]',
      '\u200b5., +4, 0.3e1',
    ],
    '15 x 3, 8 x 3': [
      '15 x 3, 8 x 3',
      '15x3,8x3',
      '15 × 3, 8×3',
      '15 X 3 8 x3',
      '(15 × 3, 8 × 3)',
      '15 \\times 3, 8 x 1 + 2',
      '15 x 3, 7 x 0, 8 x\n3',
    ],
    '1/10, 1/1000, 1000000': ['0.1, 1e-3, 1_000_000', '.1, 10^{-3}, 10**6', '1 ÷ 10, 1E−3, 1000 · 1000'],
    '100, 200, 300': ['100,200,300', '100 200 300'],
    '5, 4, 3, 2': ['5,4,3, 2', '5,4,\n3,2'],
    '1/2, 1/3, 1/4': ['1/2,1/3, 1/4', '\n1/2\ns/3\ns/4'],
    'build: 25/2, unit-test: 3 x 2': [
      '"build": 12.5, "unit-test": 3 x 2',
      '“build”: 12.5, ‘unit-test’: 3 x 2',
      "{'build': 12.5,\n 'unit-test': 3 x 2}",
      '\nbuild: 12.5\nunit-test: 3 x 2',
    ],
    'a # b: 1, é,=: 2': ['"a # b": 1, "é,=": 2'],
    '9007199254740993, 0': ['9007199254740993, -0'],
    '': ['[]', '\\{\\}', '()'],
  };
  for (const [expected, spellings] of Object.entries(lists)) {
    it(`reads every spelling of [${expected}]`, () => {
      for (const spelling of spellings) {
        assert.equal(jobs(`\ufeffjobs = ${spelling}`), expected, spelling);
        assert.equal(jobs(`jobs = ${settings(`jobs = ${spelling}`).origins.jobs.text}`), expected, spelling);
      }
    });
  }

  it('reads any list of decimals back, whatever separates them', () => {
    const separator = fc.constantFrom(', ', ' ', '; ', '\n', ',\r\n', '\t');
    const property = fc.property(
      fc.array(fc.bigInt(1n, 10n ** 30n), { minLength: 1 }),
      separator,
      (values, between) => {
        const source = settings(`jobs = ${values.map((value) => `${value}e-7`).join(between)}`).jobs;
        assert.deepEqual(
          source.groups.map(({ size }) => (size.n * 10n ** 7n) / size.d),
          values,
        );
      },
    );
    fc.assert(property, { seed: 1 });
  });

  it('reads 100,000 pasted numbers, in a row or in a column', () => {
    const numbers = Array.from({ length: 100_000 }, (_, index) => (index * 7919) % 100_003);
    for (const between of [', ', '\n']) assert.equal(jobs(`jobs = ${numbers.join(between)}`), numbers.join(', '));
  });

  it('reads names alone', () => {
    for (const list of ['p, q, r, s', '"p", "q", "r", "s"', '[p q r s]', 'p, q,\n r, s']) {
      assert.deepEqual(settings(`jobs = ${list}`).jobs, { kind: 'names', names: ['p', 'q', 'r', 's'] });
    }
    assert.deepEqual(settings('jobs = [x1 x2 最初 job-1]').jobs.names, ['x1', 'x2', '最初', 'job-1']);
    assert.equal(jobs('s = 2\njobs = s, s'), '2, 2');
  });

  it('reads a file with its options, and finds its path', () => {
    const program = compile([
      's = 2\njobs = file("C:\\new\\times.csv", column = "secs", format = "CSV", decimal = "comma")',
      'p = 2',
    ]);
    assert.deepEqual(fileInForce(program), {
      path: 'C:\\new\\times.csv',
      options: { column: 'secs', format: 'csv', decimal: 'comma' },
      place: { cell: 0, line: 2, column: 13, endLine: 2, endColumn: 31 },
    });
    assert.deepEqual(settings('jobs = file("\\\\host\\t.csv", column = 2)').jobs, {
      kind: 'file',
      path: '\\\\host\\t.csv',
      options: { column: '2' },
    });
    assert.equal(fileInForce(compile(['jobs = file("t.csv")', 'jobs = 1'])), undefined);
  });

  it('reads no file for a cell that asks nothing', () => {
    assert.equal(fileInForce(compile(['jobs = file("t", colum = 2)', '# a note'])), undefined);
  });

  it('refuses two files in one cell', () => {
    assert.throws(() => fileInForce(compile(['jobs = file("a")\nevaluate\njobs = file("b")\nevaluate'])), {
      code: 'several-files',
    });
  });

  it("fills in a generator's defaults", () => {
    const { name, n, seed, parameters } = settings('s = 2\njobs = uniform(n = 100, high = 25s, seed = 7)').jobs.call;
    assert.deepEqual(
      [name, n, seed, formatRational(parameters.low), formatRational(parameters.high)],
      ['uniform', 100, 7, '1', '50'],
    );
    assert.equal(settings('jobs = pareto(5)').jobs.call.seed, 1);
  });

  it('gives witness the n of the nearest worst above it', () => {
    const n = (...cells) => settings(...cells).jobs.n;
    assert.equal(n('worst(n = 9)', 'worst(n = 6)', 'bound', 'jobs = witness'), 6);
    assert.equal(n('worst(n = 6)', 'jobs = witness', 'worst(n = 9)', 's = 2'), 6);
    assert.equal(n('worst(n = 6)', 'jobs = witness(n = 4)'), 4);
    assert.equal(n('worst(n = 6)', 'worst', 'jobs = witness'), undefined);
    assert.equal(problem('worst(n = 6)', 'worst(n = ', 'jobs = witness').place.cell, 1);
  });

  refuses('jobs = 5, «-4»', 'negative-size', 'not -4');
  refuses('jobs = «s - 3/2»', 'negative-size', 'which is -1/2 here');
  refuses('jobs = «1,000»', 'grouped-digits');
  refuses('jobs = «1,500», 2,500', 'grouped-digits');
  refuses('jobs = «1 000» 2 000', 'grouped-digits');
  refuses('jobs = «1\u202f500» 20', 'grouped-digits');
  refuses('jobs = «1,5» 2,5', 'decimal-comma', '1.5');
  refuses('jobs = «1,5»; 2', 'decimal-comma');
  refuses('jobs = «1,05»', 'decimal-comma');
  refuses('jobs = "a": «1,5»', 'decimal-comma');
  refuses('jobs = [«5 -4»]', 'ambiguous-sign');
  refuses('jobs = «90 s», 30 s', 'missing-comma', 'no unit');
  refuses('jobs = «2 (s + 1)»', 'missing-comma');
  refuses('jobs = «"a" 3»', 'missing-colon', '"a": 3');
  refuses('jobs = «1.5 × 10^3»', 'ambiguous-times');
  refuses('jobs = «0x10»', 'ambiguous-times');
  refuses('jobs = (2 «×» 3)/4', 'misplaced-repeat');
  refuses('jobs = «[5,4] x 3»', 'nested-list');
  refuses('jobs = 5 x «1.5»', 'bad-value', 'whole number');
  refuses('jobs = "a": 1, «"b"»', 'missing-size');
  refuses('jobs = 5,«,»4', 'unexpected');
  refuses('jobs = 1.2«.3»', 'unexpected');
  refuses('jobs = «1:30», 2', 'unexpected', 'duration');
  refuses('jobs «=»', 'missing-value');
  refuses('jobs = «[»5, 4', 'unclosed-bracket');
  refuses('jobs = «"build: 5»', 'unclosed-string');
  refuses('jobs = «witnes»', 'unknown-source', 'Did you mean witness?');
  refuses('jobs = «unifrom»(n = 5)', 'unknown-source', 'Did you mean uniform?');
  refuses('jobs = «uniform»', 'missing-argument');
  refuses('jobs = uniform(«1,000»)', 'grouped-digits');
  refuses('jobs = uniform(n = 5, «hihg» = 3)', 'unknown-argument', 'Did you mean high?');
  refuses('jobs = «uniform(n = 5, low = 9, high = 3)»', 'bad-generator');
  refuses('jobs = uniform(n = 5, seed = «2^32»)', 'bad-value');
  refuses('jobs = «equal(n = 2)», 3', 'source-in-list');
  refuses('jobs = «data/times.csv»', 'needs-quotes', 'file("data/times.csv")');
  refuses('jobs = «"times.csv"»', 'needs-file');
  refuses('jobs = file("t", format = «"cvs"»)', 'unknown-format', 'Did you mean csv?');
});
