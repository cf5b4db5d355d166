// The search's surds and the checker's points, each against 200 binary places.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { pointInside, whereAllHold } from '../../../../../src/core/adversary/formula/interval';
import {
  compareSurds,
  signAt,
  signChanges,
  simplifySurd,
  surdOf,
} from '../../../../../src/core/adversary/formula/surd';
import { integerRoot } from '../../../../../src/core/numbers/integers';
import { rational } from '../../../../../src/core/numbers/rational';
import { isNeverNegative, orderOf, readPointText, signOfTerms } from '../../../../../src/core/proof/formula/points';
import { wholeTerms } from '../../../../../src/core/proof/formula/terms';
import { savedPoint } from '../../../../../src/results/claims/save-formula';
import { fuzzing } from '../../../mutate';

const UNIT = 1n << 200n;
const small = (least, most) => fc.noBias(fc.bigInt(BigInt(least), BigInt(most)));
// The numbers are so small that ties are common.
const surds = fc.record({ whole: small(-4, 6), factor: small(-2, 2), radicand: small(0, 9), divisor: small(1, 3) });
const quadratics = fc.tuple(small(-6, 6), small(-6, 6), small(-3, 3));

const scaled = ({ whole, factor, radicand, divisor }) =>
  (whole * UNIT + factor * integerRoot(radicand * UNIT * UNIT, 2n)) / divisor;
const roughSign = (value) => Number(value > 1n << 50n) - Number(value < -(1n << 50n));
const asPoint = ({ whole, factor, radicand, divisor }) => ({ p: whole, q: factor, d: radicand, r: divisor, text: '' });
const whole = (value) => surdOf(rational(value));

describe('quadratic surds', () => {
  it('are ordered exactly', () => {
    const property = fc.property(surds, surds, (x, y) => {
      const expected = roughSign(scaled(x) - scaled(y));
      assert.deepEqual([compareSurds(x, y), orderOf(asPoint(x), asPoint(y))], [expected, expected]);
    });
    fc.assert(property, fuzzing(3000));
  });

  it('give a quadratic its exact sign', () => {
    const property = fc.property(surds, quadratics, (x, [c, b, a]) => {
      const expected = roughSign(c * UNIT + b * scaled(x) + (a * scaled(x) ** 2n) / UNIT);
      assert.deepEqual([signAt([c, b, a], x) + 0, signOfTerms(wholeTerms(c, b, a), asPoint(x))], [expected, expected]);
    });
    fc.assert(property, fuzzing(3000));
  });

  it('are saved in lowest terms, and read back by the checker', () => {
    assert.equal(savedPoint(signChanges([-4n, -4n, 4n])[1]).exact, '(1+sqrt(5))/2');
    assert.equal(savedPoint(signChanges([2n, 2n, -1n])[1]).exact, '1+sqrt(3)');
    assert.equal(savedPoint(signChanges([-4n, -4n, 7n])[1]).exact, '(2+4*sqrt(2))/7');
    assert.equal(savedPoint(signChanges([-25n, 0n, 16n])[1]).exact, '5/4');
    const property = fc.property(surds, (x) => {
      fc.pre(compareSurds(x, whole(0)) > 0);
      assert.equal(compareSurds(simplifySurd(x), x), 0);
      assert.equal(orderOf(readPointText(savedPoint(x).exact, 'A point'), asPoint(x)), 0);
    });
    fc.assert(property, fuzzing(500));
  });
});

describe('a condition on an interval', () => {
  it('fails where it dips below 0 between two ends at which it holds', () => {
    const stretch = { from: asPoint(whole(1)), to: asPoint(whole(3)) };
    assert.equal(isNeverNegative(wholeTerms(4n, -4n, 1n), stretch), true);
    assert.equal(isNeverNegative(wholeTerms(3999999n, -4000000n, 1000000n), stretch), false);
  });

  it('holds as far as the search says, and no further', () => {
    const range = { from: whole(1), to: whole(9) };
    const property = fc.property(
      fc.array(quadratics, { maxLength: 3 }),
      fc.integer({ min: 2, max: 18 }),
      (conditions, twice) => {
        const s = rational(twice, 2);
        const holding = conditions.filter((condition) => signAt(condition, surdOf(s)) >= 0);
        fc.pre(holding.every(([c, b, a]) => b * b !== 4n * a * c || a >= 0n));
        const found = whereAllHold(holding, s, range);
        const holdsOn = (from, to) =>
          holding.every((terms) => isNeverNegative(wholeTerms(...terms), { from: asPoint(from), to: asPoint(to) }));
        assert.ok(holdsOn(found.from, found.to));
        if (compareSurds(found.to, range.to) < 0)
          assert.ok(!holdsOn(found.from, surdOf(pointInside({ from: found.to, to: range.to }, 1e-6))));
        if (compareSurds(range.from, found.from) < 0)
          assert.ok(!holdsOn(surdOf(pointInside({ from: range.from, to: found.from }, 1 - 1e-6)), found.to));
      },
    );
    fc.assert(property, fuzzing(500));
  });
});
