import fc from 'fast-check';
import assert from 'node:assert/strict';
import { parseDecimal } from '../../../../src/core/numbers/decimal';
import { bitLength, integerRoot } from '../../../../src/core/numbers/integers';
import {
  ceil,
  floor,
  formatRational,
  fromFloat,
  parseRational,
  rational,
  toNumber,
} from '../../../../src/core/numbers/rational';
import { compareReals } from '../../../../src/core/numbers/real';

describe('numbers', () => {
  it('reads decimals exactly', () => {
    const read = (text) => formatRational(parseDecimal(text));
    assert.deepEqual(['0.1', '1e-9', '1e3', '-.5', '2.', '0e999999999'].map(read), [
      '1/10',
      '1/1000000000',
      '1000',
      '-1/2',
      '2',
      '0',
    ]);
    assert.equal(read('9007199254740993'), '9007199254740993');
    for (const text of ['', '.', 'e5', '1e', '1,5', '0x10']) assert.equal(parseDecimal(text), undefined);
  });

  it('refuses more than 1,000 digits', () => {
    assert.equal(formatRational(parseDecimal('1e999')).length, 1000);
    for (const text of ['1e1000', '1e999999999', '1e-1001', '7'.repeat(1001)]) {
      assert.throws(() => parseDecimal(text), { code: 'too-many-digits' });
    }
  });

  it('rounds to the float that the engine reads from the same digits', () => {
    const digits = fc.bigInt({ min: 1n, max: 10n ** 40n });
    fc.assert(
      fc.property(digits, fc.integer({ min: -290, max: 260 }), (mantissa, exponent) => {
        assert.equal(toNumber(parseDecimal(`${mantissa}e${exponent}`)), Number(`${mantissa}e${exponent}`));
      }),
      { seed: 1, numRuns: 500 },
    );
    assert.equal(toNumber(rational(10n ** 900n + 1n, 4n * 10n ** 900n)), 0.25);
  });

  it('takes floats, floors and text there and back', () => {
    assert.equal(formatRational(fromFloat(0.1)), '3602879701896397/36028797018963968');
    assert.deepEqual(
      [floor(rational(-7, 2)), ceil(rational(-7, 2)), floor(rational(7, 2)), ceil(rational(4))],
      [-4n, -3n, 3n, 4n],
    );
    assert.equal(formatRational(parseRational('-78/46')), '-39/23');
    assert.equal(parseRational('1/0'), undefined);
  });

  it('finds whole roots', () => {
    fc.assert(
      fc.property(fc.bigInt({ min: 0n, max: 2n ** 400n }), fc.bigInt({ min: 1n, max: 200n }), (value, degree) => {
        const root = integerRoot(value, degree);
        assert.ok(root ** degree <= value && (root + 1n) ** degree > value);
        assert.equal(bitLength(value), value === 0n ? 0 : value.toString(2).length);
      }),
      { seed: 2, numRuns: 500 },
    );
  });

  it('puts ∞ above a rational past the range of floats', () => {
    assert.equal(compareReals(rational(10n ** 400n), Infinity), -1);
    assert.equal(compareReals(Infinity, Infinity), 0);
  });
});
