import fc from 'fast-check';
import assert from 'node:assert/strict';
import { parseDecimal } from '../../../../../src/core/numbers/decimal';
import { rational } from '../../../../../src/core/numbers/rational';
import { compareNorms } from '../../../../../src/core/optimum/two-way/goal/compare-norms';
import { enclosePower } from '../../../../../src/core/optimum/enclose-power';
import { goalOf } from '../../../../../src/core/optimum/two-way/goal/goal';
import { badnessOf, objectives, speeds } from './oracle';

const normGoal = (total: bigint, s: string, p: string) =>
  goalOf(total, parseDecimal(s)!, { name: 'norm', p: parseDecimal(p)! });

describe('enclosePower', () => {
  it('holds the true power, within a few units', () => {
    const whole = fc.integer({ min: 1, max: 400 }).chain((bits) => fc.bigInt({ min: 1n, max: 2n ** BigInt(bits) }));
    const small = fc.bigInt({ min: 1n, max: 30n });
    const property = fc.property(whole, whole, small, small, fc.integer({ min: 1, max: 500 }), (a, b, n, d, bits) => {
      const [top, bottom] = a < b ? [a, b] : [b, a];
      const { low, high } = enclosePower(top, bottom, rational(n, d), bits);
      const truth = (top ** n) << (BigInt(bits) * d);
      assert.ok(low ** d * bottom ** n <= truth && truth <= high ** d * bottom ** n);
      assert.ok(high - low <= 8n);
    });
    fc.assert(property, { seed: 1, numRuns: 600 });
  });
});

describe('compareNorms', () => {
  it('finds exact ties', () => {
    assert.equal(compareNorms([12n, 1n], [10n, 9n], rational(3)), 0);
    assert.equal(compareNorms([158n, 59n], [134n, 133n], rational(4)), 0);
    assert.equal(compareNorms([5n, 0n], [4n, 3n], rational(2)), 0);
    assert.equal(compareNorms([7n * 144n, 7n], [700n, 7n * 81n], rational(3, 2)), 0);
  });

  it('tells a near tie from a tie', () => {
    const scale = 10n ** 60n;
    const other: [bigint, bigint] = [100n * scale, 81n * scale];
    assert.equal(compareNorms([144n * scale, scale + 1n], other, rational(3, 2)), 1);
    assert.equal(compareNorms([144n * scale, scale - 1n], other, rational(3, 2)), -1);
    assert.equal(compareNorms(other, [144n * scale, scale - 1n], rational(3, 2)), 1);
  });

  it('lets the smaller load count at p = 1e100 only once the larger ones agree to 100 digits', () => {
    const signAt = (load: bigint) => compareNorms([load + 1n, 0n], [load, load], rational(10n ** 100n));
    // The sign turns where (1 + 1/load)^p = 2, at p / ln 2 = 1.44269504e100.
    assert.deepEqual([signAt(144269504n * 10n ** 92n), signAt(144269505n * 10n ** 92n)], [1, -1]);
  });
});

describe('goalOf', () => {
  it('orders works as the objective does, and cuts where the order turns', () => {
    const total = fc.constantFrom(9n, 300n, 10n ** 9n, 10n ** 25n).chain((max) => fc.bigInt({ min: 0n, max }));
    const offset = fc.oneof(fc.bigInt({ min: -4n, max: 4n }), fc.bigInt({ min: -300n, max: 300n }));
    const property = fc.property(total, speeds, objectives, offset, offset, (total, s, objective, x, y) => {
      const { cut, compare } = goalOf(total, s, objective);
      const badness = badnessOf(total, s, objective);
      const sign = (a: bigint, b: bigint) => Math.sign(Number(badness(a) - badness(b)));
      const within = (work: bigint) => (work < 0n ? 0n : work > total ? total : work);
      const [a, b] = [within(cut + x), within(cut + y)];
      assert.equal(compare(a, b), sign(a, b));
      assert.equal(compare(a, within(2n * cut - a + 1n)), sign(a, within(2n * cut - a + 1n)));
      assert.ok(sign(cut, within(cut - 1n)) <= 0 && sign(within(cut + 1n), within(cut + 2n)) <= 0);
    });
    fc.assert(property, { seed: 1, numRuns: 1500 });
  });

  // The expected works come from Python's decimal module at 400 digits.
  const justOverOne = `1.${'0'.repeat(49)}1`;
  for (const [s, p, best] of [
    ['1.3', '2', 3717472118959107806691449814126394052045n],
    ['1.3', '2.5', 3923907656871388046062226945922828302666n],
    ['1.0001', '1.0001', 2689315912145685681746967882462337587549n],
    ['1.3', '1.0001', 0n],
    ['1.3', '1000', 4347180701116817912902225948115830926911n],
    ['1.3', '1e100', 4347826086956521739130434782608695652174n],
    [`1.${'9'.repeat(30)}`, '1.5', 1111111111111111111111111111112592592593n],
    [justOverOne, justOverOne, 2689414213699951207488407581781637256349n],
    ['1e9', '3.14159', 627357263363329411424221292n],
  ] as const) {
    it(`finds the best whole work out of 10^40 + 1 at s = ${s}, p = ${p}`, () => {
      const { cut, compare } = normGoal(10n ** 40n + 1n, s, p);
      assert.equal(compare(cut, cut + 1n) <= 0 ? cut : cut + 1n, best);
    });
  }

  it('handles an ideal that is exactly whole, or exactly half-way', () => {
    assert.equal(normGoal(5n * 10n ** 30n, '2', '2').cut, 10n ** 30n);
    const halfWay = normGoal(10n ** 30n + 5n, '3', '2');
    assert.deepEqual([halfWay.cut, halfWay.compare(10n ** 29n, 10n ** 29n + 1n)], [10n ** 29n, 0]);
  });
});
