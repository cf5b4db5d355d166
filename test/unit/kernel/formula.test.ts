import assert from 'node:assert/strict';
import { deriveFormula } from '../../../src/core/adversary/formula/formula';
import { intervalWidth } from '../../../src/core/adversary/formula/interval';
import { a, b, coverBound } from '../../../src/core/bounds/cover';
import { UNLIMITED } from '../../../src/core/budget';
import { formatRational, ONE, rational } from '../../../src/core/numbers/rational';
import { examine } from '../../../src/core/proof/examine';
import { fitFor } from '../../../src/kernel/fit/fit';
import { readResult } from '../../../src/results/read';
import { mimeBundle } from '../../../src/views/bundle';
import { assertTrueAt, assertTrueThroughout, assertVerified, derive, speedIn, valueAt } from '../formulas';
import { runCell, submit } from '../run-cell';

const endsOf = ({ from, to }) => [from.exact, to.exact];
const exactly = (...corners) => corners.map(formatRational);

describe('formula under cover', () => {
  let formula;
  before(async () => (formula = await derive('formula(s = 1..4, of = best)')));

  it('derives Theorem 2.1 to k = 20, and 2 from s = 2', () => {
    for (let k = 2n; k <= 20n; k++) {
      const [rising, flat] = formula.pieces.slice(2 * Number(k) - 4);
      assert.deepEqual([endsOf(rising), endsOf(flat)], [exactly(a(k - 1n), b(k)), exactly(b(k), a(k))]);
      assert.deepEqual([flat.numerator, flat.denominator], [[`${2n * k + 1n}`], [`${k + 1n}`]]);
      for (const s of [a(k - 1n), speedIn(rising, 0.3), b(k)]) assert.ok(coverBound(s).equals(valueAt(rising, s)));
    }
    const { numerator, denominator, rule } = formula.pieces.at(-1);
    assert.deepEqual(
      [...endsOf(formula.pieces.at(-1)), numerator, denominator, rule],
      ['2', '4', ['2'], ['1'], '(21)'],
    );
    assert.equal(formula.gaps.length, 1);
    assertVerified(formula);
  });

  it("gives both families in the paper's k, with a(k), b(k) and the limit 2", () => {
    const [{ firstK, lines, limit }, ...others] = formula.families;
    assert.deepEqual([others, firstK, limit.exact], [[], 2, '2']);
    assert.deepEqual(lines, [
      {
        numerator: [['0'], ['-2', '4']],
        denominator: [
          ['-2', '2'],
          ['0', '1'],
        ],
        cornerName: 'b',
        corner: { numerator: ['-2', '-2', '4'], denominator: ['-2', '1', '2'] },
      },
      {
        numerator: [['1', '2'], ['0']],
        denominator: [['1', '1'], ['0']],
        cornerName: 'a',
        corner: { numerator: ['0', '2'], denominator: ['1', '1'] },
      },
    ]);
  });

  it('gives the excess of qom-printed on each (b(k), a(k)), and leaves out the ends at which it jumps', async () => {
    const printed = await derive('rule = qom-printed\nformula(of = worst, pieces = 30)');
    for (let k = 2n; k <= 20n; k++) {
      const excess = printed.excesses[Number(k) - 2];
      const piece = printed.pieces[Number(k) - 2];
      assert.deepEqual(
        [endsOf(excess), endsOf(piece), piece.open],
        [exactly(b(k), a(k)), exactly(a(k - 1n), a(k)), 'to'],
      );
      const s = speedIn(excess, 0.6);
      assert.ok(valueAt(excess, s).equals(valueAt(piece, s).sub(coverBound(s))));
    }
    assert.deepEqual(
      [printed.excesses[0].numerator, printed.excesses[0].denominator],
      [
        ['-5', '4'],
        ['3', '3'],
      ],
    );
    assertTrueThroughout(printed);
    assertVerified(printed);
    assert.deepEqual((await derive('formula(of = worst, pieces = 30)')).excesses, []);
  });
});

describe('formula under makespan', () => {
  let formula;
  before(async () => {
    formula = await derive('objective = makespan\nformula(s = 1..4)');
  });

  it('proves a length over 2.97, and names both piles with their limits', () => {
    assert.ok(formula.provenLength > 2.97);
    const limits = ['(1+sqrt(7))/3', '1+sqrt(3)'];
    assert.deepEqual(
      formula.families.map(({ limit }) => limit.exact),
      limits,
    );
    assert.deepEqual(
      formula.gaps.map(({ to }) => to.exact),
      limits,
    );
    const golden = formula.pieces.find(({ to }) => to.exact === '(1+sqrt(5))/2');
    assert.deepEqual([golden.from.exact, golden.numerator, golden.denominator], [limits[0], ['1', '2'], ['0', '2']]);
    assertVerified(formula);
  });

  it('agrees with best inside each piece and gap', () => {
    const goldenSection = (Math.sqrt(5) - 1) / 2;
    for (const [at, piece] of formula.pieces.entries())
      assertTrueAt(formula, piece, speedIn(piece, ((at + 1) * goldenSection) % 1));
    for (const gap of formula.gaps) assertTrueAt(formula, gap, speedIn(gap, 0.5));
  });

  it('is saved in under 200 kB with all its pieces, and is then not passed as verified', () => {
    const saved = readResult(fitFor({ sources: [] }, formula));
    const notebook = { cells: [{ outputs: [{ data: mimeBundle(saved) }] }] };
    assert.ok(Buffer.byteLength(JSON.stringify(notebook, null, 1)) < 200_000);
    assert.deepEqual([saved.cut, saved.pieces.length], [true, formula.pieces.length]);
    assert.ok(saved.pieces.at(-1).proof, 'The widest piece keeps its proof.');
    assert.equal(examine(saved, UNLIMITED).verdict, 'not checked');
  });

  it('keeps the widest pieces where even they do not fit', async () => {
    const [saved] = await runCell('objective = makespan\nformula(of = worst, pieces = 500)');
    assert.ok(
      Buffer.byteLength(JSON.stringify({ cells: [{ outputs: [{ data: mimeBundle(saved) }] }] }, null, 1)) < 200_000,
    );
    assert.ok(saved.pieces.length < 500 && saved.pieceCount === 500 && saved.pieces[0].from.exact === '1');
    assert.equal(examine(saved, UNLIMITED).verdict, 'not checked');
  });
});

describe('formula on other questions', () => {
  const WHOLE_RANGE = [
    'formula(n = 1)',
    'formula(n = 2)',
    'formula(n = 7)',
    'objective = makespan\nformula(n = 7)',
    'objective = makespan\nformula(of = worst(n = 9))',
    'rule = pattern("(2)")\nformula(of = worst)',
    'rule = pattern("21(211)")\nformula(of = worst)',
    'rule = pattern("21121")\nformula(of = worst)',
    'rule = proportional\nformula(of = worst, n = 8)',
    'speeds = s, 2\nrule = procedure(2)\nformula(of = worst)',
    'speeds = 3s, 4s\nformula(of = worst)',
    'speeds = 1, 1, s\nbudget = 100\nformula(n = 6)',
    'speeds = 1, s, s\nbudget = 100\nobjective = makespan\nformula(n = 6)',
    'speeds = 1, 2, s\nbudget = 100\nobjective = makespan\nrule = lsv\nformula(of = worst)',
    'm = 3\nbudget = 100\nrule = pattern("(1233)")\nformula(of = worst)',
  ];
  for (const cell of WHOLE_RANGE) {
    it(`leaves no gap in ${cell.replaceAll('\n', '; ')}`, async () => {
      const formula = await derive(cell);
      assert.deepEqual(formula.gaps, []);
      assertVerified(formula);
      assertTrueThroughout(formula);
    });
  }

  it('follows piles in both directions, where the machines change places', async () => {
    for (const of of ['best', 'worst']) {
      const formula = await derive(`speeds = s, 2\nformula(s = 1..5, of = ${of}, pieces = 36)`);
      assert.deepEqual(
        formula.families.map(({ falls, limit }) => [falls, limit.exact]),
        [
          [true, '1'],
          [false, '4'],
        ],
      );
      assertVerified(formula);
      for (const section of [...formula.pieces, ...formula.gaps]) assertTrueAt(formula, section, speedIn(section, 0.4));
    }
  });

  it('gives a rule that changes at the end of the range a piece of one point', async () => {
    const formula = await derive('rule = qom-printed\nformula(s = 1..4/3, of = worst)');
    assert.deepEqual(formula.pieces.map(endsOf), [
      ['1', '4/3'],
      ['4/3', '4/3'],
    ]);
    assertVerified(formula);
    assertTrueThroughout(formula);
  });

  it('widens a range with irrational ends, and says so', async () => {
    const formula = await derive('objective = makespan\nformula(s = sqrt(2)..sqrt(3))');
    assert.deepEqual([formula.from.approx, formula.to.approx], [1.414213562, 1.732050808]);
    assert.match(formula.notes[0], /irrational/);
    assertVerified(formula);
  });

  it('makes the whole range a gap where there is no budget', async () => {
    for (const cell of ['budget = 0\nformula', 'budget = 0\nm = 3\nformula(n = 4)']) {
      const formula = await derive(cell);
      assert.deepEqual([formula.pieces, formula.gaps.map(endsOf)], [[], [['1', '4']]]);
      assertVerified(formula);
    }
  });

  it('finds wide pieces first, and reports each as it comes', () => {
    const speeds = {
      lines: [
        [1n, 0n],
        [0n, 1n],
      ],
      divisor: 1n,
    };
    const lengths = [];
    const onProgress = (soFar) => lengths.push(soFar().pieces.reduce((sum, piece) => sum + intervalWidth(piece), 0));
    deriveFormula({
      objective: 'makespan',
      speeds,
      from: ONE,
      to: rational(4),
      n: undefined,
      rule: undefined,
      mostPieces: 20,
      seconds: 3,
      onProgress,
    });
    assert.deepEqual(
      lengths,
      lengths.toSorted((x, y) => x - y),
    );
    assert.ok(lengths[4] > 1.5 && lengths[16] > 2, `${lengths}`);
  });

  const REFUSED = {
    'objective = norm\np = 2\nformula': 'no-formula-for-norm',
    'speeds = 1, s^2\nformula': 'not-linear',
    'speeds = 1, s + (s - 1)*(s - 4)*(s - 5/2)/100\nformula': 'not-linear',
    't = 1/s\nspeeds = 1, t\nformula': 'not-linear',
    'speeds = 1, max(s, 2)\nformula': 'not-linear',
    'speeds = 1, 2\nformula': 'speeds-without-s',
    'speeds = 1, sqrt(2)*s\nformula': 'rounded-speeds',
    'speeds = 1, 3 - s\nformula': 'bad-speed',
    'speeds = 1, s + 1e-60\nformula': 'too-many-digits',
    'm = 30\nformula': 'too-many-machines',
    'rule = lpt\nformula(of = worst)': 'not-ordinal',
    'm = 3\nformula(of = worst)': 'rule-follows-s',
    'rule = proportional\nformula(of = worst)': 'rule-follows-s',
    'rule = procedure(floor(s))\nformula(of = worst)': 'rule-follows-s',
    'formula(n = floor(s))': 'bad-value',
    'formula(s = 2)': 'not-a-range',
    'formula(s = 2..2)': 'bad-range',
    'formula(s = 3..2)': 'bad-range',
    'formula(of = best(n = 3), n = 4)': 'conflicting-arguments',
  };
  it('refuses what has no such formula, and says where', async () => {
    for (const [cell, code] of Object.entries(REFUSED)) {
      const { problem } = await submit({ sources: [cell] });
      assert.deepEqual([problem?.code, problem?.place !== undefined], [code, true], cell);
    }
  });
});
