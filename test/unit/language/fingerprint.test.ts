import assert from 'node:assert/strict';
import { fingerprint } from '../../../src/language/fingerprint';

describe('language: fingerprint', () => {
  it('ignores comments, spacing, order and all that is not in force', () => {
    const same = [
      ['s = 1.3\njobs = 5 x 2, s - 1'],
      ['# note\r\njobs=[5×2,  s−1]\r\n\r\ns=1.3 # fast'],
      ['s = 2\nworst', 'wrost', 's = 1.3', 'jobs = 5 x 2,\n s - 1'],
    ];
    assert.equal(new Set(same.map(fingerprint)).size, 1);
  });

  it('changes with anything that can change a result', () => {
    const different = [
      [''],
      ['jobs = 1', ''],
      ...[
        '1, 2',
        '2, 1',
        '12',
        '1 x 2',
        '1/2',
        '1 + 2',
        '[2 s]',
        '[2s]',
        '"a": 1',
        '"b": 1',
        '(1 + 2) * 3',
        '1 + 2 * 3',
        '1, (',
      ].map((jobs) => [`jobs = ${jobs}`]),
      ...['s = 2', 'p = 2', 'budget = 2', 'rule = lpt', 'objective = norm', 'speed = 2'].map((line) => [
        line,
        'jobs = 1, 2',
      ]),
      ...[
        'bound',
        'worst',
        'worst(n = 3)',
        'sweep(s = 2)',
        'sweep(p = 2)',
        'bound\nworst',
        'worst\nbound',
        'bound\nwrost',
      ].map((line) => [line]),
      ['s = 2\nbound\nbound'],
      ['bound\ns = 2\nbound'],
      ['worst(n = 3)', 'jobs = witness'],
      ['worst(n = 4)', 'jobs = witness'],
      ['s = 2', 'jobs = file("t")'],
      ['s = 2\njobs = file("t")'],
    ];
    assert.equal(new Set(different.map(fingerprint)).size, different.length);
  });

  it('keeps its recipe, which saved notebooks depend on', () => {
    assert.equal(fingerprint(['s = 13/10', 'jobs = "a": 15 x 3, -b(2)^2\nsweep(s = 1..2)']), '1302b33211081a53');
  });
});
