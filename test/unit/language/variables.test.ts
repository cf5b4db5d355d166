import assert from 'node:assert/strict';
import { formatRational } from '../../../src/core/numbers/rational';
import { complete } from '../../../src/language/assist/completion';
import { explain } from '../../../src/language/assist/hover';
import { parseCell } from '../../../src/language/cell';
import { declare } from '../../../src/language/edit';
import { fingerprint } from '../../../src/language/fingerprint';
import { action, findings, jobs, problem, refuses, requests, settings } from './cells';

const SIX = 's = 1; p = none; objective = auto; rule = qom; budget = 3';
const speeds = (...cells) =>
  settings(...cells, 'bound')
    .machines.speeds.map(formatRational)
    .join(', ');
const notes = (...cells) => requests(...cells)[0].notes;

describe('language: variables', () => {
  it('stand in formulas, counts and options', () => {
    assert.equal(jobs('k = 3; eps = 1e-6', 'jobs = 1 + eps, 1 x (2k - 1)'), '1000001/1000000, 1 x 5');
    assert.equal(
      jobs('k = 3; eps = 1/2', 'jobs = 4eps-1, eps-0.25, k(k+1)^2, k x k, eps x2'),
      '1, 1/4, 48, 3 x 3, 1/2 x 2',
    );
    assert.equal(jobs('\\epsilon = 1/2', 'jobs = 1 + \\varepsilon, ε'), '3/2, 1/2');
    assert.deepEqual(action('k = 3', 'worst(n = k)'), { name: 'worst', n: 3 });
    assert.deepEqual(settings('k = 3; rule = P(k + 1)', 'worst').rule, { name: 'procedure', k: 4n });
    assert.equal(settings('seed = 7; jobs = uniform(n = 5, seed = seed)').jobs.call.seed, 7);
    assert.equal(jobs('__proto__ = 2; constructor = 3; jobs = __proto__, constructor'), '2, 3');
  });

  it('are lazy, and follow the same order as settings', () => {
    assert.equal(jobs('k = 1; j = 2k; jobs = j, s', 'k = 5; s = k'), '10, 5');
    assert.deepEqual(
      requests('k = 1; worst(k); k = 2; worst(k)').map((one) => one.action.n),
      [1, 2],
    );
    assert.equal(action('k = 1', 'worst(k)\nk = 2').n, 2);
  });

  it('never fall back to an older value, and stop only the cells that use them', () => {
    for (const broken of ['k = (', 'k 4', 'k: 4', 'k = 1/0']) {
      assert.equal(problem('k = 3', broken, 'worst(k)').place.cell, 1, broken);
      assert.equal(jobs('k = 3', broken, 'jobs = 2'), '2', broken);
    }
  });

  refuses('«S» = 1.5', 'unknown-setting', 'Did you mean s?');
  refuses('«speed» = 2', 'unknown-setting', 'Did you mean s?');
  refuses('«budgt» = 9', 'unknown-setting', 'Did you mean budget?');
  refuses('«M» = 4', 'unknown-setting', 'Did you mean m?');
  refuses('«x» = 4', 'unknown-setting', 'repeats a job');
  refuses('«pi» = 3', 'unknown-setting');
  refuses('k = «k» + 1', 'circular');
  refuses('k = «s»; s = k; bound', 'circular');
  refuses('jobs = 1, «k»; bound', 'unknown-name');
  refuses('k = 3; jobs = k, 1; sweep(«k»)', 'missing-value', 'sweep(k = 1..3)');
  refuses('jobs = 5«ms», 3', 'unknown-name', 'no unit');
  refuses('k = s; budget = «k + 1»', 'bad-budget');

  it('get a note and a warning if nothing uses them', () => {
    assert.match(notes('n = 10', 'worst')[0], /Nothing uses the variable n.*worst\(n = n\)/);
    assert.deepEqual(
      findings('n = 10\nworst').map(({ code, severity }) => [code, severity]),
      [['unused-variable', 'warning']],
    );
    assert.deepEqual(findings('n = 10'), []);
    assert.deepEqual(notes('n = 10', 'worst(n)', 'bound'), []);
    assert.deepEqual(notes('n = 2; jobs = 1 x n', 'n = 3'), []);
    assert.equal(notes('n = 10; worst(n)', 'n = 20', 'worst').length, 1);
  });

  it('enter the fingerprint only where they are used', () => {
    const differ = (cell) => fingerprint(['k = 1; j = k', cell]) !== fingerprint(['k = 2; j = k', cell]);
    assert.deepEqual(
      [
        'jobs = 1 x j',
        'worst(j)',
        'speeds = 1, j; bound',
        'j',
        'jobs = 5',
        'jobs = j, l',
        'jobs = [k for k in 1..2]',
      ].map(differ),
      [true, true, true, true, false, false, false],
    );
    assert.equal(fingerprint(['k = 1', 'jobs = 5']), fingerprint(['jobs = 5']));
    const cell = 'speeds = 1..m; bound';
    assert.notEqual(fingerprint(['m = 3', cell]), fingerprint(['m = 4', cell]));
  });

  it('have hover and completion', () => {
    const above = [parseCell('k = 3\neps = sqrt(k)')];
    const { facts } = explain([...above, parseCell('jobs = 2eps-1')], 9);
    assert.deepEqual(
      facts.map(({ text, value, rounded, origin }) => [text, value ?? rounded, origin.line]),
      [
        ['eps = sqrt(k)', '1.73205080756887729352744634151', 2],
        ['k = 3', '3', 1],
      ],
    );
    const offered = (source) =>
      complete(source, source.length, above)
        .suggestions.filter(({ kind }) => kind === 'variable')
        .map(({ label }) => label)
        .join(' ');
    assert.equal(offered('j = 2 * '), 'k eps s p m');
    assert.equal(offered('worst(n = '), 'k eps s p m');
    assert.equal(offered('sweep('), 'k eps');
  });
});

describe('language: names or sizes', () => {
  for (const names of ['a, b, c', 'pi, e', 'k, l, m', 'm, m', 'w x y z', 'eps-1, job-2', '[a for i in b]', 's, pi']) {
    it(`keeps ${names} as names`, () => {
      assert.deepEqual(settings(`jobs = ${names}`).jobs, { kind: 'names', names: names.match(/[\w-]+/g) });
    });
  }

  it('takes words for sizes only if each has a value', () => {
    assert.equal(jobs('a = 3; b = 2; jobs = a, b, s'), '3, 2, 1');
    assert.equal(settings('a = 3; jobs = a, b').jobs.kind, 'names');
    assert.equal(findings('a = 3; jobs = a, b')[0].code, 'names-not-sizes');
  });

  it('keeps the results of a notebook that ran past such a line while it was a mistake', () => {
    const cell = `${SIX}; jobs = a, b`;
    assert.deepEqual(requests('a = 3; b = 2', cell)[0].settings.jobs, { kind: 'names', names: ['a', 'b'] });
    assert.deepEqual(notes('a = 3; b = 2', cell), []);
    assert.equal(fingerprint(['a = 3; b = 2', cell]), fingerprint([cell]));
    for (const slip of ['m 4', 'machines', 'k 3']) assert.equal(jobs(slip, 'jobs = 2'), '2');
    assert.equal(problem('m = 3', 'm 4', 'jobs = 2').code, 'missing-equals');
  });
});

describe('language: m and speeds in formulas', () => {
  it('takes m for the number of machines', () => {
    assert.deepEqual(
      ['', 'm = 4', 'speeds = 1..3'].map((above) => jobs(above, 'jobs = 1 x (2m + 1)')),
      ['1 x 5', '1 x 9', '1 x 7'],
    );
    assert.equal(speeds('m = 4; s = m; speeds = 1 x (m - 1), s'), '1, 1, 1, 4');
    assert.equal(speeds('k = 3; speeds = [1/i for i in 1..k], 2..1 x 2'), '1, 1/2, 1/3, 2, 2, 1, 1');
  });

  it('sees through variables whether the speeds follow s, and whether linearly', () => {
    const standing = (list) => {
      const { followsS, linearInS } = settings(
        `s = 2; t = 2s - 1; u = t*s; k = 2; speeds = ${list}`,
        'bound',
      ).machinesOrigin;
      return `${followsS} ${linearInS}`;
    };
    for (const list of ['1, t', 't/3 x k, -(1 - s)*k^2', '[i*s for i in 1..k]'])
      assert.equal(standing(list), 'true true', list);
    for (const list of ['1, u', '1, 1/s', '1 x s, 2', '1..s', '1, min(s, 9)'])
      assert.equal(standing(list), 'true false', list);
    assert.equal(standing('[s for s in 1..k]'), 'false true');
  });

  it('writes a declaration that holds', () => {
    for (const cell of [
      'm = 3\nspeeds = 1, 2\nbound',
      'bound\nm = 3\nspeeds = 1, 2',
      'speeds = 1, 2\nm = 3\nbound',
      'bound',
    ]) {
      assert.equal(settings(declare(cell, 'm', '4')).machines.speeds.length, 4, cell);
      assert.equal(settings(declare(cell, 'speeds', '1..5')).machines.speeds.length, 5, cell);
    }
  });

  it('says in a hover which of the two holds', () => {
    const [fact] = explain([parseCell('m = 3\nspeeds = 1..2')], 0).facts;
    assert.equal(fact.overruledBy, 'speeds');
    assert.equal(explain([parseCell('speeds = 1..3')], 0).facts[0].speeds, '1, 2, 3');
  });
});

describe('language: cautions', () => {
  it('keeps the meaning of 12.5s and uniform(1, 100), and warns', () => {
    assert.equal(jobs('s = 2; jobs = 12.5s, 8s'), '25, 16');
    assert.equal(settings('jobs = uniform(1, 100)').jobs.call.n, 1);
    for (const cell of [
      'jobs = 12.5s, 8s',
      'jobs = 8s, 3s',
      'jobs = 12.5s, 8',
      'jobs = 5m, 30s',
      'jobs = uniform(1, 100)',
    ]) {
      assert.deepEqual(
        findings(cell).map(({ severity, message }) => [severity, message]),
        [['warning', notes(cell)[0]]],
      );
    }
  });

  it('leaves algebra alone, and results that use no jobs', () => {
    for (const cell of ['jobs = 2s, s, 1', 'jobs = 12.5*s', 'jobs = uniform(20, 5)', 'jobs = uniform(5, 10, 20)']) {
      assert.deepEqual([notes(cell), findings(cell)], [[], []], cell);
    }
    assert.deepEqual(notes('jobs = 12.5s', 'bound'), []);
  });
});
