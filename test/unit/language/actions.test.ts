import assert from 'node:assert/strict';
import { formatRational, rational } from '../../../src/core/numbers/rational';
import { compile, settingsOf } from '../../../src/language/program';
import { formatRule } from '../../../src/language/values';
import { action, problem, refuses, requests, settings } from './cells';

const points = (source) => action(source).points.map(formatRational);
const objectives = (source) => settings(source).objectives.map(({ name, p }) => (p ? `${name} ${p}` : name));

describe('language: actions, rules and objectives', () => {
  it('reads worst and best, with n or without', () => {
    assert.deepEqual(
      requests('worst\nworst(n = 20)\nbest(6)\nbest()\nworst(n = inf)').map((request) => request.action),
      [
        { name: 'worst', n: undefined },
        { name: 'worst', n: 20 },
        { name: 'best', n: 6 },
        { name: 'best', n: undefined },
        { name: 'worst', n: undefined },
      ],
    );
  });

  it('reads every rule', () => {
    const { rules } = action(
      'jobs = 1\ncompare(qom, qom-printed, Procedure(1 + 2), P(1), pattern("211 (21211)"), best, LPT, list)',
    );
    assert.equal(
      rules.map(formatRule).join(' '),
      'qom qom-printed procedure(3) procedure(1) pattern("211(21211)") best lpt list',
    );
    assert.equal(action('jobs = 1\ncompare').rules, undefined);
    assert.equal(action('jobs = 1\ncompare(rules = [qom lpt])').rules.length, 2);
  });

  it('resolves the objectives', () => {
    assert.deepEqual(objectives('bound'), ['cover']);
    assert.deepEqual(objectives('p = 2\nbound'), ['cover', 'norm 2']);
    assert.deepEqual(objectives('p = ∞\nobjective = norm\nbound'), ['norm inf']);
    assert.deepEqual(objectives('p = 2\nobjective = makespan\nbound'), ['makespan']);
    assert.deepEqual(objectives('sweep(p = 2..3)'), ['norm 2']);
    assert.deepEqual(objectives('objective = norm\nsweep(p = 2..3)'), ['norm 2']);
  });

  it('lays out a sweep exactly', () => {
    assert.deepEqual(points('sweep(s = 1..1.3, step = 0.1)'), ['1', '11/10', '6/5', '13/10']);
    assert.deepEqual(points('sweep(s = 1..2, step = 0.4)'), ['1', '7/5', '9/5']);
    assert.deepEqual(points('sweep(s = 1..2, points = 4)'), ['1', '4/3', '5/3', '2']);
    assert.deepEqual(points('sweep(s = [a(2), 1, b(2), 4/3])'), ['1', '5/4', '4/3']);
    assert.deepEqual(points('sweep(s = 2..2, points = 5)'), ['2']);
    assert.equal(points('sweep(s = 1..2 - 1e-30, points = 10000)').length, 10_000);
    assert.equal(requests('sweep(points = 10000)\n'.repeat(10)).length, 10);
  });

  it('chooses a round step that keeps both ends', () => {
    const outline = (list) => [list.length, list[0], list[1], list.at(-1)];
    assert.deepEqual(outline(points('sweep')), [101, '1', '51/50', '3']);
    assert.deepEqual(outline(points('sweep(p = 1..1000)')), [101, '1', '11', '1000']);
    assert.deepEqual(outline(points('sweep(s = b(2)..a(2))')), [85, '5/4', '1251/1000', '4/3']);
  });

  it('reads what to sweep', () => {
    const { over, of, n, rules } = action(
      'sweep(\n  of = worst(n = 50)\n  s = 1..3,\n  rules = [qom, qom-printed],\n)',
    );
    assert.deepEqual([over, of, n, rules], ['s', 'worst', 50, [{ name: 'qom' }, { name: 'qom-printed' }]]);
    assert.deepEqual(
      [action('sweep').of, action('jobs = 1', 'sweep').of, action('sweep(rules = qom)').of],
      ['bound', 'evaluate', 'worst'],
    );
  });

  it('sweeps jobs that do not exist at the s in force', () => {
    const program = compile(['jobs = s - 3/2, 1\nsweep(s = 1..2)']);
    assert.equal(formatRational(settingsOf(program, { overrides: { s: rational(2) } }).jobs.groups[0].size), '1/2');
    assert.throws(() => settingsOf(program, { overrides: { s: rational(1) } }), { code: 'negative-size' });
    assert.equal(formatRational(settings('jobs = s - 3/2, 1\nsweep(s = 1..2)').s), '1');
    assert.equal(problem('jobs = s - 5, 1\nsweep(s = 1..2)').code, 'negative-size');
  });

  it('reads sample', () => {
    assert.deepEqual(action('jobs = 1\nsample'), {
      name: 'sample',
      trials: 1000,
      noise: rational(0),
      keepOrder: false,
      rules: undefined,
    });
    assert.deepEqual(action('jobs = 1\nsample(trials = 1e6, noise = 0.1, order = kept, rules = lpt)'), {
      name: 'sample',
      trials: 1e6,
      noise: rational(1, 10),
      keepOrder: true,
      rules: [{ name: 'lpt' }],
    });
  });

  refuses('«jbos» = 5, 4', 'unknown-setting', 'Did you mean jobs?');
  refuses('«speed» = 2', 'unknown-setting', 'Did you mean s?');
  refuses('«wrost»(n = 3)', 'unknown-action', 'Did you mean worst?');
  refuses('«makespan»', 'unknown-action', 'Write objective = makespan.');
  refuses('«lpt»', 'unknown-action', 'Write rule = lpt.');
  refuses('rule = «alternate»', 'unknown-rule', 'pattern("(21)")');
  refuses('rule = «round-robin»', 'unknown-rule', 'pattern("(21)")');
  refuses('worst(«rule» = qom)', 'unknown-argument', 'on a line of its own');
  refuses('best(«objective» = makespan)', 'unknown-argument', 'on a line of its own');
  refuses('sweep(s = 1..2, «rule» = qom)', 'unknown-argument', 'Did you mean rules?');
  refuses('«s»: 2', 'missing-equals');
  refuses('«5, 4, 3»', 'missing-setting', 'jobs = 5, 4, 3');
  refuses('«constructor» = 1, 2', 'unknown-setting');
  refuses('«worst n = 20»', 'missing-brackets', 'worst(n = 20)');
  refuses('worst(n = «0»)', 'bad-value');
  refuses('worst(n = 2, «n» = 3)', 'repeated-argument');
  refuses('bound(«3»)', 'extra-argument');
  refuses('«compare»', 'no-jobs');
  refuses('rule = «qom_printed»', 'unknown-rule', 'Did you mean qom-printed?');
  refuses('rule = «211(21211)»', 'unknown-rule', 'pattern("211(21211)")');
  refuses('rule = «qom, lpt»', 'unknown-rule', 'compare');
  refuses('rule = pattern(«"210"»)', 'bad-pattern');
  refuses('rule = procedure(«-1»)', 'bad-value');
  refuses('objective = «cmax»', 'unknown-objective', 'Did you mean makespan?');
  refuses('objective = «norm»; bound', 'norm-needs-p');
  refuses('objective = cover; «sweep(p = 1..2)»', 'sweep-needs-norm');
  refuses('sweep(s = «3..1»)', 'bad-range', '1..3');
  refuses('sweep(«s»)', 'missing-value', 'sweep(s = 1..3)');
  refuses('sweep(s = 1«:»3)', 'bad-range');
  refuses('sweep(s = 1 «to» 3)', 'bad-range');
  refuses('sweep(s = «0.5»..2)', 'speed-below-one');
  refuses('sweep(step = «0,05»)', 'decimal-comma');
  refuses('sweep(step = «1/5000»)', 'too-many-points');
  refuses('sweep(s = 1..2, p = «1..2»)', 'conflicting-arguments');
  refuses('sweep(step = 1, points = «5»)', 'conflicting-arguments');
  refuses('sweep(of = best, rules = «qom»)', 'conflicting-arguments');
  refuses('sweep(of = «sweep»)', 'unknown-action');
  refuses('sample(trials = «1000001»)', 'bad-value', '1,000,000');
  refuses('sample(noise = «-0.1»)', 'bad-value');
  refuses('sample(order = «keep»)', 'bad-value', 'Did you mean kept?');
});
