import assert from 'node:assert/strict';
import fc from 'fast-check';
import { parseDecimal } from '../../../../src/core/numbers/decimal';
import { formatRational, parseRational, rational } from '../../../../src/core/numbers/rational';
import { toQuantity, toRange } from '../../../../src/results/quantity';
import * as words from '../../../../src/views/words/numbers';

const seeded = { seed: 7, numRuns: 500 };
const whole = fc.integer({ min: 0, max: 45 }).chain((digits) => fc.bigInt(1n, 10n ** BigInt(digits)));
const positive = fc.tuple(whole, whole).map(([n, d]) => rational(n, d));
const nearOne = fc.tuple(positive, whole).map(([gap, shrink]) => gap.div(rational(shrink)).add(1));
const TINY = rational(1n, 10n ** 30n);

/** Reads `3/2`, `1.5e-9` or `2 - 1e-30` back. */
function valueOf(text: string) {
  const [first, sign, gap] = text.split(' ');
  const value = (parseRational(first) ?? parseDecimal(first))!;
  return sign ? value.add(parseDecimal(`${sign}${gap}`)!) : value;
}

describe('numbers in words', () => {
  for (const [value, quantity, amount, both] of [
    ['39/23', '39/23', '39/23', '39/23 ≈ 1.6956522'],
    ['25/2', '25/2', '12.5', '25/2 = 12.5'],
    ['30', '30', '30', '30'],
    ['0', '0', '0', '0'],
    ['inf', '∞', '∞', '∞'],
    ['9007199254740993', '9007199254740993', '9007199254740993', '9007199254740993'],
    [formatRational(rational(2).sub(TINY)), '2 - 1e-30', '2 - 1e-30', '2 - 1e-30'],
    [`${10n ** 400n}/3`, '≈ 3.3333333e399', '≈ 3.3333333e399', '≈ 3.3333333e399'],
    [`${10n ** 400n - 1n}`, '≈ 1.0000000e400', '≈ 1.0000000e400', '≈ 1.0000000e400'],
    [1.085538845994313, '≈ 1.0855388', '≈ 1.0855388', '≈ 1.0855388'],
    [1.5, '≈ 1.5', '≈ 1.5', '≈ 1.5'],
    [1, '≈ 1.0000000', '≈ 1.0000000', '≈ 1.0000000'],
  ] as const) {
    it(`writes ${both}`, () => {
      assert.deepEqual(
        [words.formatQuantity(value), words.formatAmount(value), words.formatBoth(value)],
        [quantity, amount, both],
      );
    });
  }

  it('takes digits from the exact value, not from its float', () => {
    assert.equal(words.formatDecimal(toQuantity(rational(1, 3)), 25), `0.${'3'.repeat(25)}`);
  });

  it('invents no digits for a value without any', () => {
    assert.equal(words.formatBoth(toQuantity(NaN)), 'past the range of floats');
  });

  it('keeps a long headline exact', () => {
    assert.equal(words.formatFull('12345678901/9876543211'), '12345678901/9876543211 ≈ 1.2500000');
  });

  it('marks just those texts that differ from the value, and rounds to the nearest', () => {
    const property = fc.property(fc.oneof(positive, nearOne), (value) => {
      for (const format of [words.formatQuantity, words.formatAmount, words.formatRounded]) {
        const text = format(toQuantity(value));
        const error = valueOf(text.replace('≈ ', '')).sub(value).abs();
        assert.equal(text.startsWith('≈'), error.n !== 0n, text);
        assert.ok(error.div(value).lte(rational(5, 10 ** 8)), text);
      }
    });
    fc.assert(property, seeded);
  });

  it('never writes a ratio above 1 as 1', () => {
    const property = fc.property(nearOne, fc.integer({ min: 2, max: 12 }), (ratio, digits) =>
      valueOf(words.formatDecimal(toQuantity(ratio), digits)).gt(1),
    );
    fc.assert(property, seeded);
  });

  it('rounds an open range outwards', () => {
    const property = fc.property(positive, nearOne, (low, factor) => {
      const high = low.mul(factor);
      const [from, to] = words.formatRange(toRange({ low, high })).split(' to ').map(valueOf);
      return from.lte(low) && to.gte(high);
    });
    fc.assert(property, seeded);
    assert.equal(words.formatRange(toRange({ low: rational(1), high: TINY.add(1) })), '1 to 1.000000000000001');
    assert.equal(words.formatRange(toRange({ low: rational(4, 3), high: Infinity })), '4/3 to ∞');
    assert.equal(words.formatRange(toRange({ low: 1.25, high: 1.5 })), '≈ 1.25 to 1.5');
  });

  it('groups counts', () => {
    assert.deepEqual(
      [1, 999, 1_000_000].map((n) => words.countOf(n, 'job')),
      ['1 job', '999 jobs', '1,000,000 jobs'],
    );
  });
});
