import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { ACTIONS } from '../../../src/language/actions';
import { complete } from '../../../src/language/assist/completion';
import { fileAt } from '../../../src/language/assist/file-at';
import { explain } from '../../../src/language/assist/hover';
import { parseCell } from '../../../src/language/cell';
import { FUNCTIONS } from '../../../src/language/meaning/functions';
import { SETTINGS } from '../../../src/language/settings';
import { findings, requests } from './cells';

/** `|` marks the cursor. */
const split = (marked) => [marked.replace('|', ''), marked.indexOf('|')];
const offered = (marked) =>
  complete(...split(marked))
    .suggestions.map(({ label }) => label)
    .join(' ');
const inserted = (marked, label) => complete(...split(marked)).suggestions.find((one) => one.label === label).insert;
function hover(...cells) {
  const [source, offset] = split(cells.pop());
  return explain([...cells, source].map(parseCell), offset);
}

describe('language: diagnostics', () => {
  it('reports every mistake of a cell, each once', () => {
    const found = findings('jbos = 1\ns = 0.5\nworst(n =\nrule = qmo\nbound\nbound');
    assert.deepEqual(
      found.map(({ code }) => code),
      ['unknown-setting', 'speed-below-one', 'missing-value', 'unknown-rule'],
    );
  });

  const fixes = {
    'jbos = 1': ['jobs = 1'],
    's = 1,5': ['s = 1.5'],
    's = 0.8': ['s = 5/4'],
    's: 2': ['s = 2'],
    'p = 5, 4, 3': ['jobs = 5, 4, 3'],
    '5, 4': ['jobs = 5, 4'],
    'jobs = 1,500, 2': ['jobs = 1500, 2', 'jobs = 1, 500, 2'],
    'jobs = 1/2s': ['jobs = 1/(2s)', 'jobs = 1/2*s'],
    'jobs = [5, 4)': ['jobs = [5, 4]'],
    'jobs = file(my times.csv, column = 2)': ['jobs = file("my times.csv", column = 2)'],
    'worst 20': ['worst(20)'],
    'worst(n = 20': ['worst(n = 20)'],
    'sweep(s = 1...3)': ['sweep(s = 1..3)'],
    'budget = 10 s': ['budget = 10'],
  };
  for (const [source, expected] of Object.entries(fixes)) {
    it(`mends ${source}`, () => {
      const mended = findings(source)[0].fixes.map(
        ({ start, end, text }) => source.slice(0, start) + text + source.slice(end),
      );
      assert.deepEqual(mended, expected);
      for (const cell of mended) assert.deepEqual(findings(cell), []);
    });
  }

  it('points from a cell to the mistake that it inherits', () => {
    const [{ severity, span, cause }, ...more] = findings('s = 0.5', 'p = 2\nbound');
    assert.deepEqual([severity, span.start, cause, more], ['warning', 6, { cell: 0, span: { start: 4, end: 7 } }, []]);
    assert.equal(findings('jobs = 2 - s', 's = 3')[0].severity, 'error');
  });

  it('warns of a declaration that nothing sees', () => {
    assert.deepEqual(
      findings('s = 2\ns = 3\nbound\ns = 4\nbound').map(({ code, span }) => [code, span.start]),
      [['replaced', 0]],
    );
  });

  it('does not miss a p that the job file may declare', () => {
    assert.deepEqual(findings('objective = norm\njobs = file("t.jobs")'), []);
    assert.equal(findings('objective = norm\np = none\njobs = file("t.jobs")')[0].code, 'norm-needs-p');
  });
});

describe('language: completion', () => {
  const statements = 'jobs s p m speeds objective rule budget evaluate bound worst best compare sweep formula sample';
  const rules = 'auto qom qom-printed procedure pattern lsv quota proportional best lpt list';
  const functions = 'a b c min max floor ceil sqrt pi';
  const cases = {
    '|': statements,
    'jobs = 5, 4\nwo|': statements,
    'worst(n = \nrule = q|': rules,
    'rule = qom-p|\nbound': rules,
    'objective = |': 'cover norm makespan auto',
    'p = |': `inf none s m ${functions}`,
    'jobs = 5, 2 * |': `s p m ${functions}`,
    'jobs = uniform(n = 5, |)': 'low high step seed',
    'compare(qom, |': rules,
    'sweep(s = 1..3, |, of = worst)': 'p step points rules m',
    'sweep(\n  s = 1..3,\n  of = |': 'evaluate bound worst best',
    'sweep(of = worst(|': 'n',
    'sweep(of = worst(n = 5), rules = [qom, |': rules,
    'sample(order = |)': 'noisy kept',
    'jobs = file("t", decimal = "|")': 'point comma',
    'jobs = 15 x|': '',
    'jobs = 15|': '',
    's = 2 # ru|': '',
    'jobs = "bu|': '',
  };
  for (const [marked, expected] of Object.entries(cases))
    it(`completes ${JSON.stringify(marked)}`, () => assert.equal(offered(marked), expected));

  it('inserts what must follow a word, unless it is there', () => {
    assert.deepEqual(
      [inserted('|', 'rule'), inserted('ru| = lpt', 'rule'), inserted('|', 'worst')],
      ['rule = ', 'rule', 'worst'],
    );
    assert.deepEqual([inserted('jobs = |', 'file'), inserted('jobs = |', 'normal')], ['file("$1")', 'normal(n = $1)']);
    assert.deepEqual(complete(...split('rule = qom-p|ri')).span, { start: 7, end: 14 });
  });

  it('hands a half-typed path to the editor', () =>
    assert.equal(complete(...split('jobs = file("data/t|")')).path, 'data/t'));
});

describe('language: hover', () => {
  it('gives a variable its value and its cell', () => {
    assert.deepEqual(hover('p = 2', '\ns = b(2)', 'jobs = |s/2').facts, [
      { text: 's = b(2)', value: '5/4', origin: { cell: 1, line: 2 }, yieldsToFile: false },
    ]);
  });

  it('gives a formula its value, with the variables in it', () => {
    const { span, facts } = hover('s = 5/4', 'jobs = 1, (2-s)|/6 x 3');
    assert.deepEqual(
      [span, facts.map(({ text, value }) => [text, value])],
      [
        { start: 10, end: 17 },
        [
          ['(2-s)/6', '1/8'],
          ['s = 5/4', '5/4'],
        ],
      ],
    );
    assert.deepEqual(hover('s = 1 + |b(3)').facts, [{ text: 'b(3)', value: '28/19' }]);
  });

  it('reads a line as the next action does', () => {
    assert.equal(hover('jobs = 2|*s\ns = 2\nevaluate\ns = 3\nevaluate').facts[0].value, '4');
  });

  it('lists the settings that an action sees', () => {
    const { word, facts } = hover('jobs = 5 x 3, 1\nrule = qmo', 'wor|st');
    assert.equal(word.signature, 'worst(n)');
    assert.deepEqual([facts[0].jobCount, facts[1].origin, facts[4].broken], [4, null, true]);
  });

  it('says what a declaration replaces', () => assert.equal(hover('s = 2', '|s = 3').replaces.text, 's = 2'));

  it('tells apart words that are spelled alike, even in a broken line', () => {
    assert.match(hover('rule = |best').word.doc, /^The best ordinal rule for the machines/);
    assert.match(hover('sweep(of = |best, ').word.doc, /with the proof/);
    assert.match(hover('sweep(|s = 1..3)').word.doc, /^The speeds/);
  });

  it('says nothing on a comment, a plain number, a name or a path', () => {
    for (const marked of ['s = 2 # |s', 'jobs = |5, 4', 'jobs = |a, b', 'jobs = file("|t")'])
      assert.equal(hover(marked), undefined, marked);
  });

  it('finds the path under the pointer', () => {
    assert.deepEqual(fileAt(...split('jobs = file("t|.csv", column = 2)\nwrost')), {
      path: 't.csv',
      options: { column: '2' },
      start: 12,
      end: 19,
    });
    for (const marked of ['jobs = fi|le("t")', 'jobs = file("|t", colum = 2)', '# file("|t")'])
      assert.equal(fileAt(...split(marked)), undefined);
  });
});

describe('language: editor files', () => {
  const media = (name) => JSON.parse(readFileSync(`media/${name}`, 'utf8'));

  it('has snippets that run as they are inserted', () => {
    for (const { body } of Object.values(media('ordinal-snippets.json'))) {
      const source = [body]
        .flat()
        .join('\n')
        .replace(/\$\{\d(?::([^}]*)|\|(\w+)[^}]*)\}/g, '$1$2');
      assert.equal(requests(source).length, 1, source);
    }
  });

  it('has a grammar that names every word of the tables', () => {
    const words = new Set(
      media('ordinal.tmLanguage.json').patterns.flatMap(({ match }) => match.match(/[a-z][a-z-]*/g) ?? []),
    );
    const settings = Object.values(SETTINGS);
    for (const { name } of [...ACTIONS, ...FUNCTIONS, ...settings, ...settings.flatMap(({ values }) => values ?? [])])
      assert.ok(words.has(name), name);
  });
});
