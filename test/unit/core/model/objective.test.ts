import assert from 'node:assert/strict';
import { ONE, rational } from '../../../../src/core/numbers/rational';
import { ratioOf, objectiveValue } from '../../../../src/core/model/objective';

const loads = (...values) => values.map((value) => rational(value));
const norm = (top, bottom = 1) => ({ name: 'norm', p: rational(top, bottom) }) as const;

describe('objectives', () => {
  it('keep a norm exact where it is rational', () => {
    assert.deepEqual(objectiveValue(norm(2), loads(3, 4)), rational(5));
    assert.deepEqual(objectiveValue(norm(1), loads(3, 4)), rational(7));
    assert.deepEqual(objectiveValue({ name: 'norm', p: 'inf' }, loads(3, 4)), rational(4));
    assert.deepEqual(ratioOf(norm(2), loads(1, 7), loads(5, 5)), ONE);
  });

  it('approximate an irrational norm without overflow', () => {
    assert.ok(Math.abs(objectiveValue(norm(3, 2), loads(4, 9)) - 35 ** (2 / 3)) < 1e-13);
    assert.ok(Math.abs(objectiveValue(norm(1000), loads(500, 500)) - 500 * 2 ** 0.001) < 1e-11);
    const big = 10n ** 500n;
    assert.ok(Math.abs(ratioOf(norm(2), loads(big, 3n * big), loads(2n * big, 2n * big)) - Math.sqrt(1.25)) < 1e-15);
  });

  it('call 0/0 one, and only a zero divisor infinite', () => {
    assert.deepEqual(ratioOf({ name: 'cover' }, loads(0, 5), loads(5, 0)), ONE);
    assert.deepEqual(ratioOf(norm(2), loads(0, 0), loads(0, 0)), ONE);
    assert.equal(ratioOf({ name: 'cover' }, loads(0, 5), loads(2, 3)), Infinity);
  });
});
