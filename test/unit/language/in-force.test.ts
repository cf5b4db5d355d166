import assert from 'node:assert/strict';
import { formatRational, rational } from '../../../src/core/numbers/rational';
import { compile, settingsOf } from '../../../src/language/program';
import { jobs, problem, requests, settings } from './cells';

const names = (...cells) => requests(...cells).map(({ action }) => action.name);
const speeds = (...cells) => requests(...cells).map((request) => formatRational(request.settings.s));

describe('language: what a cell sees', () => {
  it('evaluates where jobs are declared, or a setting while jobs are in force', () => {
    assert.deepEqual(names('jobs = 1'), ['evaluate']);
    assert.deepEqual(names('jobs = 1', 'rule = lpt'), ['evaluate']);
    assert.deepEqual(names('jobs = 1\nbound'), ['bound']);
    for (const cells of [
      [],
      [''],
      ['s = 2'],
      ['jobs = 1', '# a note'],
      ['jobs = 1', 'jobs = none', 's = 2'],
      ['bound', 'objective = norm'],
    ]) {
      assert.deepEqual(names(...cells), []);
    }
  });

  it('lets jobs follow a later s', () => {
    assert.equal(jobs('s = 1\njobs = s/2 x 3, (2-s)/6 x 3', 's = b(2)'), '5/8 x 3, 1/8 x 3');
  });

  it('gives each action the declarations above it', () => {
    assert.deepEqual(speeds('s = 5', 'bound\ns = 2\nbound\nworst\ns = 3\nbound\ns = 4'), ['5', '2', '2', '3']);
    assert.deepEqual(speeds('s = 2\nbound\ns = 3'), ['2']);
    assert.deepEqual(speeds('s = 2\nbound\ns = 3', 'bound'), ['3']);
    assert.equal(formatRational(settingsOf(compile(['s = 2; bound; s = 3; bound']), {}, 0).s), '2');
  });

  it('gives actions that stand together the settings declared only below them', () => {
    assert.deepEqual(speeds('s = 5', 'bound\nworst\ns = 2'), ['2', '2']);
  });

  it('says where each setting comes from', () => {
    const { origins } = settings('\ns = b(2) # a corner', 'jobs = 5, # big\r\n  4');
    assert.deepEqual(origins.s, {
      from: 'inherited',
      text: 'b(2)',
      place: { cell: 0, line: 2, column: 5, endLine: 2, endColumn: 9 },
    });
    assert.deepEqual(origins.jobs, {
      from: 'cell',
      text: '5, 4',
      place: { cell: 1, line: 1, column: 8, endLine: 2, endColumn: 4 },
    });
    assert.deepEqual(origins.rule, { from: 'default', text: 'auto' });
  });

  it("ranks an override, a declaration and a job file's own s", () => {
    const [file, overrides] = [{ s: rational(7) }, { s: rational(9) }];
    const s = (cells, outside) => {
      const { s, origins } = settingsOf(compile(cells), outside);
      return `${formatRational(s)} ${origins.s.from}`;
    };
    assert.equal(s(['s = 2', 'jobs = file("t")'], { file }), '7 file');
    assert.equal(s(['s = 2\njobs = file("t")'], { file }), '2 cell');
    assert.equal(s(['jobs = file("t")', 's = 2', 'bound'], { file }), '2 inherited');
    assert.equal(s(['jobs = file("t")', 'jobs = 1'], { file }), '1 default');
    assert.equal(s(['s = 2\njobs = file("t")'], { file, overrides }), '9 override');
  });

  it('is stopped by a mistake above that touches a declaration in force, and places it there', () => {
    for (const broken of [
      's = 0.5',
      's = (',
      's 3',
      'S = 3',
      'speed = 3',
      'zzz = 3, 4',
      'bound s = 3',
      'p = 2 s = 3',
      'jobs = [1, 2 s = 3',
    ]) {
      const { place } = problem('s = 2', `# note\n${broken}`, 'p = 2\njobs = 1');
      assert.deepEqual([place.cell, place.line], [1, 2], broken);
    }
    for (const broken of ['jbos = 3', '5, 4, 3', 'jobs = 1, -1', 'jobs = build\nlint\ntest'])
      assert.equal(problem('jobs = 1', broken, 's = 2').place.cell, 1);
  });

  it('is not stopped by any other mistake above', () => {
    for (const broken of [
      'wrost(n = 3)',
      'sweep(s = 1..',
      'worst(n = 0)',
      'hello world',
      '// s = 3',
      'jbos = 3',
      'jobs = [1,',
      's = 0\ns = 2',
    ]) {
      assert.deepEqual(speeds('s = 2', broken, 'jobs = 1'), ['2'], broken);
    }
  });

  it('reads the declarations below an unclosed bracket', () => {
    assert.deepEqual(speeds('worst(n = 3\ns = 2', 'bound'), ['2']);
    assert.deepEqual(speeds('worst(n = 3\ns = 2\nbound)', 'bound'), ['2']);
  });

  it('needs no jobs at this s for an action that uses none', () => {
    assert.deepEqual(speeds('jobs = 2 - s', 's = 3\nworst'), ['3']);
    assert.equal(problem('jobs = 2 - s', 's = 3').place.cell, 0);
  });

  it('counts lines at any line end', () => {
    for (const end of ['\n', '\r\n', '\r']) assert.equal(problem(['s = 2', '', 'p = 0'].join(end)).place.line, 3);
  });
});
