import assert from 'node:assert/strict';
import fc from 'fast-check';
import { parseDecimal } from '../../../../src/core/numbers/decimal';
import { enclosePi, encloseRealPower, roundToDigits } from '../../../../src/core/numbers/irrational';
import { rational } from '../../../../src/core/numbers/rational';

describe('irrational numbers', () => {
  it('encloses a power, as exact whole powers of both ends show', () => {
    const term = fc.bigInt(1n, 10n ** 25n);
    const property = fc.property(term, term, fc.bigInt(-9n, 9n), fc.bigInt(2n, 15n), (n, d, top, degree) => {
      const { low, high } = encloseRealPower(rational(n, d), rational(top, degree), 40);
      const [above, below] = top < 0n ? [d ** -top, n ** -top] : [n ** top, d ** top];
      assert.ok(low.n ** degree * below <= above * low.d ** degree);
      assert.ok(high.n ** degree * below >= above * high.d ** degree);
      assert.ok(high.sub(low).lte(low.mul(rational(3, 10n ** 40n))));
    });
    fc.assert(property, { seed: 1414, numRuns: 200 });
  });

  it('encloses pi', () => {
    const pi = parseDecimal('3.14159265358979323846264338327950288419716939937510582097494459');
    const { low, high } = enclosePi(50);
    assert.ok(low.lt(pi) && pi.lt(high) && high.sub(low).lt(rational(1, 10n ** 49n)));
  });

  it('rounds to digits in each direction', () => {
    const rounded = (text) =>
      ['down', 'nearest', 'up'].map((way) => roundToDigits(parseDecimal(text), 2, way).toString()).join(' ');
    assert.deepEqual(['1.25', '-0.0124', '999', '30'].map(rounded), [
      '1.2 1.3 1.3',
      '-0.013 -0.012 -0.012',
      '990 1000 1000',
      '30 30 30',
    ]);
  });
});
