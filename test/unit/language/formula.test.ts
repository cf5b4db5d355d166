import assert from 'node:assert/strict';
import fc from 'fast-check';
import { formatRational } from '../../../src/core/numbers/rational';
import { jobs, problem, refuses, settings } from './cells';

describe('language: formulas', () => {
  const speeds = {
    '1.3': '13/10',
    'b(2)': '5/4',
    'b(3)': '28/19',
    'a(3)': '3/2',
    'c(1.3)': '5/3',
    '2 - 1e-30': `1${'9'.repeat(30)}/1${'0'.repeat(30)}`,
    '2 −1/2': '3/2',
    '1 + 2 × 3': '7',
    '2^3^2': '512',
    '9 + -2^2': '5',
    '2^-1 + 1': '3/2',
    '(-2)^3 + 9': '1',
    '8/4/2': '1',
    '(27/8)^(2/3)': '9/4',
    'sqrt(9/4) + √4 + \\sqrt{1}': '9/2',
    'max(1, 7/2, 2) - min(1, 2)': '5/2',
    'floor(7/2) + ceil(-1/2)': '3',
    '2 (1 + 1)': '4',
    '$\\dfrac{13}{10}$': '13/10',
    '\\left(1 +\n\\frac{1}{2}\\right)': '3/2',
    '1 +\n 1': '2',
    '1\n + 6\n / 2': '4',
  };
  for (const [formula, value] of Object.entries(speeds)) {
    it(`reads ${JSON.stringify(formula)}`, () =>
      assert.equal(formatRational(settings(`s = ${formula}\nbound`).s), value));
  }

  it('multiplies what stands side by side', () => {
    assert.equal(jobs('s = 3\njobs = 2s, 3s/(s+1), s(s-1), (s+1)(s-1), 2s^2, s-1, (2 s)'), '6, 9/4, 6, 8, 18, 2, 6');
  });

  it('agrees with JavaScript on the precedence of random formulas', () => {
    const { sum } = fc.letrec((tie) => ({
      sum: fc
        .tuple(
          tie('term'),
          fc.array(fc.tuple(fc.constantFrom(' + ', ' - ', ' * ', ' / '), tie('term')), { maxLength: 3 }),
        )
        .map((parts) => parts.flat(2).join('')),
      term: fc.oneof(
        { maxDepth: 3 },
        fc.integer({ min: 1, max: 9 }).map(String),
        tie('sum').map((inner) => `(${inner})`),
        tie('sum').map((inner) => `-(${inner})`),
      ),
    }));
    const property = fc.property(sum, (formula) => {
      let size;
      try {
        size = settings(`jobs = (${formula})^2`).jobs.groups[0].size.valueOf();
      } catch (error) {
        return assert.equal(error.code, 'division-by-zero');
      }
      const expected = eval(formula) ** 2;
      assert.ok(Math.abs(size - expected) <= 1e-7 * (1 + expected), formula);
    });
    fc.assert(property, { seed: 2, numRuns: 300 });
  });

  // Every instance of Tables 1–3 has the optimal value 1 with both machines full, so its sizes sum to 1 + s.
  const tex = String.raw;
  const rows = [
    [tex`$\{s,1\}$`, 2],
    [tex`$\{s, \frac{1}{2}, \frac{1}{2}\}$`, 3],
    [tex`$\left\{\frac{s}{2},\frac{s}{2},\frac{1}{2},\frac{1}{2}\right\}$`, 4],
    [tex`$\left\{\frac{s}{2}, \frac{s}{2}, \frac{s}{2}, \frac{2-s}{6}, \frac{2-s}{6}, \frac{2-s}{6}\right\}$`, 6],
    [tex`$\{\frac{1}{2}, \frac{1}{2}, \frac{s}{3}, \frac{s}{3}, \frac{s}{3}\}$`, 5],
    [tex`$\{\frac{1}{2} x 5, s - \frac{3}{2}\}$`, 6],
    [tex`$\left\{\frac{s}{2} x 3, \frac{2-s}{2(2\cdot 4-1)} \times 7\right\}$`, 10],
    [tex`\(\{s,\ \tfrac{1}{2},\, \tfrac{1}{2}\}\)`, 3],
    ['$\\{s, \frac{1}{3}, \frac{1}{3},rac{1}{3}\\}$', 4],
  ];
  for (const [set, count] of rows) {
    it(`reads the set ${JSON.stringify(set)}`, () => {
      const { groups } = settings(`s = 8/5\njobs = ${set}`).jobs;
      assert.equal(
        groups.reduce((sum, group) => sum + group.count, 0),
        count,
      );
      assert.equal(
        formatRational(groups.map(({ size, count }) => size.mul(count)).reduce((sum, work) => sum.add(work))),
        '13/5',
      );
    });
  }

  it('follows s through p, and refuses a circle', () => {
    assert.equal(jobs('jobs = p, 1\np = s + 1', 's = 3'), '4, 1');
    assert.equal(problem('s = p\np = s').code, 'circular');
  });

  refuses(tex`jobs = \{s, \frac{1}{6}, «\cdots», \frac{1}{6}\}`, 'ellipsis', 'x 6');
  refuses(tex`jobs = \{s, \frac{1}{2«k»}\}`, 'unknown-name', 'k = 2');
  refuses(tex`jobs = «2\frac{1}{2}»`, 'mixed-number');
  refuses('jobs = 1/«2s»', 'ambiguous-division', '/(2s)');
  refuses('jobs = «p», 1', 'p-not-finite');
  refuses('s = «1/0»', 'division-by-zero');
  refuses('s = «0^-1»', 'division-by-zero');
  refuses('s = «sqrt(-4)»', 'not-real');
  refuses('s = «a(0)»', 'bad-value');
  refuses('s = «a_2»', 'unknown-name', 'a(2)');
  refuses('s = «s» + 1', 'circular');
  refuses('s = «0.5»', 'speed-below-one', 'M2 is the faster machine');
  refuses('s = «1,5»', 'decimal-comma', 'Write 1.5');
  refuses('s = «inf»', 'not-finite');
  refuses('s = «1..3»', 'not-a-number', 'sweep');
  refuses('p = «5, 4, 3»', 'sizes-in-p', 'jobs = 5, 4, 3');
  refuses('p = «1,5»', 'decimal-comma');
  refuses('p = «0.9»', 'exponent-below-one');
  refuses('budget = «10s»', 'bad-budget', 'no unit');
  refuses('budget = «-1»', 'bad-budget');
});
