import fc from 'fast-check';
import assert from 'node:assert/strict';
import { exp, log } from '../../../../src/core/generators/elementary';
import { generate } from '../../../../src/core/generators/generate';
import { perturb } from '../../../../src/core/generators/noise';
import { checkGenerator, GENERATORS } from '../../../../src/core/generators/table';
import { parseDecimal } from '../../../../src/core/numbers/decimal';
import { formatRational } from '../../../../src/core/numbers/rational';
import { sizeAt } from '../../../../src/core/model/sizes';

function call(name, n, given = {}, seed = 7) {
  const entries = GENERATORS[name].parameters.map(({ name, fallback }) => [
    name,
    name in given ? parseDecimal(given[name]) : fallback,
  ]);
  return { name, n, seed, parameters: Object.fromEntries(entries) };
}

function floats(generatorCall) {
  const { scaled, denominator } = generate(generatorCall);
  return Array.from(scaled, (size) => Number(size) / Number(denominator));
}

/** The Kolmogorov–Smirnov distance, scaled so that 1.95 is passed by one true sample in a thousand. */
function distance(values, cdf) {
  const gaps = values.toSorted((a, b) => a - b).map((value, at) => Math.abs(cdf(value) - (at + 0.5) / values.length));
  return Math.max(...gaps) * Math.sqrt(values.length);
}

function normalCdf(z) {
  let [term, sum] = [z, z];
  for (let odd = 3; odd < 200; odd += 2) sum += term *= (z * z) / odd;
  return 0.5 + (sum * Math.exp((-z * z) / 2)) / Math.sqrt(2 * Math.PI);
}

describe('generators', () => {
  it('compute log and exp as the engine does, to rounding', () => {
    fc.assert(
      fc.property(fc.double({ min: -300, max: 300, noNaN: true }), (x) => {
        assert.ok(Math.abs(exp(x) / Math.exp(x) - 1) < 1e-13);
        assert.ok(Math.abs(log(Math.exp(x)) - x) < 1e-13);
      }),
      { seed: 7, numRuns: 500 },
    );
  });

  it('draw from the distributions that they name', () => {
    const n = 5000;
    assert.ok(distance(floats(call('uniform', n, { low: '0', high: '1' })), (x) => x) < 1.95);
    assert.ok(distance(floats(call('exponential', n, { mean: '3' })), (x) => 1 - Math.exp(-x / 3)) < 1.95);
    assert.ok(distance(floats(call('pareto', n, { shape: '2', scale: '5' })), (x) => 1 - (5 / x) ** 2) < 1.95);
    const lost = normalCdf(-0.5);
    assert.ok(
      distance(floats(call('normal', n, { mean: '1', sd: '2' })), (x) => (normalCdf((x - 1) / 2) - lost) / (1 - lost)) <
        1.95,
    );
  });

  it('give unrelated first jobs for neighbouring seeds', () => {
    const firsts = Array.from(
      { length: 2000 },
      (_, seed) => floats(call('uniform', 1, { low: '0', high: '1' }, seed))[0],
    );
    assert.ok(distance(firsts, (x) => x) < 1.95);
  });

  it('keep giving the jobs that a quoted seed gave', () => {
    assert.deepEqual(floats(call('uniform', 4)), [33, 78, 64, 88]);
    assert.deepEqual(floats(call('exponential', 4)), [9.751, 4.334, 3.886, 1.782]);
    assert.deepEqual(floats(call('normal', 4)), [124.921, 90.25, 99.179, 68.501]);
    assert.deepEqual(floats(call('pareto', 4)), [1.9156, 1.335, 1.2957, 1.1262]);
  });

  it('reach both ends of a whole range, and sizes past 2^53', () => {
    assert.deepEqual(new Set(floats(call('uniform', 200, { low: '3', high: '5' }))), new Set([3, 4, 5]));
    const wide = generate(call('uniform', 50, { low: '1e30', high: '2e30' })).scaled;
    assert.ok(wide.every((size) => size >= 10n ** 30n && size <= 2n * 10n ** 30n));
    assert.ok(wide.some((size) => size % 2n === 1n));
  });

  it('lay out a progression exactly', () => {
    const sizes = generate(call('geometric', 60, { ratio: '0.3', first: '2' }));
    assert.equal(formatRational(sizeAt(sizes, 59)), `${3n ** 59n}/${10n ** 59n / 2n}`);
    assert.deepEqual(floats(call('equal', 3, { size: '2.5' })), [2.5, 2.5, 2.5]);
  });

  it('refuse parameters that make no sense', () => {
    assert.throws(() => checkGenerator(call('uniform', 5, { low: '9', high: '2' })), { code: 'bad-generator' });
    assert.throws(() => checkGenerator(call('normal', 5, { sd: '0' })), { code: 'bad-generator' });
    assert.throws(() => checkGenerator(call('geometric', 1e6)), { code: 'too-many-digits' });
    assert.throws(() => checkGenerator(call('equal', 6e6)), { code: 'too-many-jobs' });
  });

  it('perturb by a log-normal factor', () => {
    const logs = Array.from(perturb(new Float64Array(5000).fill(9), 0.25, 1), Math.log);
    const mean = logs.reduce((sum, value) => sum + value) / logs.length;
    assert.ok(distance(logs, (x) => normalCdf((x - mean) / 0.25)) < 1.95);
  });
});
