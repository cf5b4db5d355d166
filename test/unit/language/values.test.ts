import assert from 'node:assert/strict';
import fc from 'fast-check';
import { rational } from '../../../src/core/numbers/rational';
import { declare } from '../../../src/language/edit';
import { formatRule, parseExponent, parseSpeed, quoteString } from '../../../src/language/values';
import { settings } from './cells';

describe('language: single values', () => {
  it('reads a speed and an exponent', () => {
    assert.deepEqual([' b(2) ', '1.25'].map(parseSpeed), [rational(5, 4), rational(5, 4)]);
    assert.deepEqual(['2', 'inf', '∞', 'Infinity', 'none'].map(parseExponent), [
      rational(2),
      'inf',
      'inf',
      'inf',
      undefined,
    ]);
  });

  it('refuses anything else, without a place', () => {
    const codes = {
      '': 'missing-value',
      '0.5': 'speed-below-one',
      '1,5': 'decimal-comma',
      s: 'unknown-name',
      '2\nworst': 'not-a-number',
      '2; p = 3': 'unexpected',
    };
    for (const [text, code] of Object.entries(codes)) assert.throws(() => parseSpeed(text), { code, place: undefined });
  });

  it('writes a rule as it is declared', () => {
    for (const text of ['qom-printed', 'procedure(12)', 'pattern("211")', 'pattern("2([21]^5000 1)")']) {
      assert.equal(formatRule(settings(`rule = ${text}\nbound`).rule), text);
    }
  });

  it('quotes any text so that it reads back', () => {
    const unit = fc.constantFrom(
      '\\',
      '"',
      "'",
      '”',
      '\n',
      '\r',
      '\0',
      '#',
      'u{a}',
      'u',
      '{',
      '}',
      'n',
      ' ',
      '😀',
      '\ud800',
      '\u2028',
    );
    const property = fc.property(fc.string({ unit }), (text) => {
      assert.equal(settings(`jobs = ${quoteString(text)}: 1`).jobs.groups[0].name, text);
    });
    fc.assert(property, { seed: 3, numRuns: 2000 });
    assert.equal(quoteString('C:\\new\\t.csv'), '"C:\\new\\t.csv"');
  });
});

describe('language: declare', () => {
  const cases = [
    ['', 's = 5/4'],
    ['s = 2 # fast\njobs = 1', 's = 5/4 # fast\njobs = 1'],
    ['s=1\ns=(1 +\n 1)\nbound', 's=1\ns= 5/4\nbound'],
    ['s = 2; p = 3', 's = 5/4; p = 3'],
    ['s = $\\frac{3}{2}$\nbound', 's = 5/4\nbound'],
    ['s = 1,5', 's = 5/4'],
    ['s =', 's = 5/4'],
    ['jobs = 1, 2, # s = 2\r\n', 'jobs = 1, 2, # s = 2\r\ns = 5/4\r\n'],
    ['# why\nsweep(s = 1..2)', '# why\ns = 5/4\nsweep(s = 1..2)'],
    ['bound\nworst\np = 2', 's = 5/4\nbound\nworst\np = 2'],
  ];
  for (const [before, after] of cases)
    it(`sets s in ${JSON.stringify(before)}`, () => assert.equal(declare(before, 's', '5/4'), after));

  it('rewrites the declaration that one action sees', () => {
    assert.equal(declare('s = 2\nbound\ns = 3\nbound', 's', '7', 0), 's = 7\nbound\ns = 3\nbound');
  });
});
