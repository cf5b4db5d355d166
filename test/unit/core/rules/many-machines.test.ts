import fc from 'fast-check';
import assert from 'node:assert/strict';
import { harmonic, looseBounds } from '../../../../src/core/bounds/identical';
import { UNLIMITED } from '../../../../src/core/budget';
import { ratioOf } from '../../../../src/core/model/objective';
import { layOut, patternOf, sequenceOf } from '../../../../src/core/model/pattern';
import { formatPattern, parsePattern } from '../../../../src/core/model/pattern-text';
import { packIntegers, sizesOf } from '../../../../src/core/model/sizes';
import { loadsUnder } from '../../../../src/core/model/work';
import { formatRational, max, rational, toNumber, ZERO } from '../../../../src/core/numbers/rational';
import { compareReals } from '../../../../src/core/numbers/real';
import { findOptimum } from '../../../../src/core/optimum/optimum';
import { greedy } from '../../../../src/core/rules/greedy';
import { lsv, lsvRatio } from '../../../../src/core/rules/lsv';
import { proportional } from '../../../../src/core/rules/proportional';
import { quota } from '../../../../src/core/rules/quota';

const machinesOf = (speeds) => ({ speeds: speeds.map((speed) => rational(speed)) });
const identical = (m) => machinesOf(Array(m).fill(1));
const someSpeeds = (most) => fc.array(fc.integer({ min: 1, max: 6 }), { minLength: 2, maxLength: most });
const rankedSizes = fc
  .array(fc.oneof(fc.integer({ min: 1, max: 4 }), fc.integer({ min: 1, max: 60 })), { maxLength: 11 })
  .map((sizes) => sizesOf(sizes.sort((a, b) => b - a).map((size) => rational(size))));

function ratioOn(sizes, pattern, machines, objective) {
  const optimum = findOptimum(sizes, machines, objective, { budget: UNLIMITED });
  return ratioOf(objective, loadsUnder(sizes, layOut(pattern, sizes.scaled.length), machines), optimum.loads);
}

describe('patterns on many machines', () => {
  it('have one digit a rank up to M9, and commas past it', () => {
    assert.deepEqual([...layOut(parsePattern('19(32)'), 5)], [0, 8, 2, 1, 2]);
    assert.deepEqual([...layOut(parsePattern('1, 12 (300, 2)'), 5)], [0, 11, 299, 1, 299]);
    assert.equal(formatPattern(parsePattern('1,2(3,9)')), '12(39)');
    assert.equal(formatPattern(parsePattern('1, 12 (300, 2)')), '1,12(300,2)');
  });

  it('read back as they are written', () => {
    const block = fc.array(fc.oneof(fc.nat(12), fc.nat(9999)), { maxLength: 3 }).map(sequenceOf);
    const property = fc.property(block, block, fc.constantFrom(1n, 10n ** 6n), (prefix, period, times) => {
      fc.pre(prefix + period !== '');
      const pattern = { prefix, period: patternOf('', period).period.map((run) => ({ ...run, times })) };
      assert.deepEqual(parsePattern(formatPattern(pattern)), pattern);
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });
});

describe('lsv', () => {
  it('gives each machine the ranks of its definition', () => {
    assert.equal(formatPattern(lsv(3)), '123(32132)');
    for (let m = 2; m <= 12; m++) {
      const length = m + Math.ceil(m / 2);
      layOut(lsv(m), 8 * m).forEach((machine, at) => {
        const [i, rank] = [machine + 1, at + 1];
        const from = (first) => rank >= first && (rank - first) % length === 0;
        assert.ok(rank === i || from(2 * m + 1 - i) || (i > Math.floor(m / 2) && from(3 * m + 1 - i)));
      });
    }
  });

  it('meets the inequalities of its proof, at every rank', () => {
    for (let m = 2; m <= 60; m++) {
      const length = m + Math.ceil(m / 2);
      const held = Array(m).fill(0);
      layOut(lsv(m), 10 * m).forEach((machine, at) => {
        const [i, k] = [machine + 1, at + 1];
        // The weights, times L, of p₁, of pₘ + pₘ₊₁, and of the mean load.
        const first = i <= m / 2 ? length - 1 : Math.max(0, length - 2 * i);
        const mean = i <= m / 2 ? m : 2 * m;
        const pair = length + m - 1 - mean - first;
        assert.ok(pair >= 0);
        held[machine]++;
        assert.ok(held[machine] * length <= first + pair * (Number(k >= m) + Number(k > m)) + (mean * k) / m);
      });
    }
  });

  it('keeps its guarantee on random jobs', () => {
    assert.deepEqual([2, 3, 4, 5].map(lsvRatio).map(formatRational), ['4/3', '7/5', '3/2', '3/2']);
    const property = fc.property(fc.integer({ min: 2, max: 5 }), rankedSizes, (m, sizes) => {
      assert.ok(compareReals(ratioOn(sizes, lsv(m), identical(m), { name: 'makespan' }), lsvRatio(m)) <= 0);
    });
    fc.assert(property, { seed: 2, numRuns: 300 });
  });
});

describe('quota', () => {
  it('proves 2, 19/9 and 23/10 on three, four and five identical machines', () => {
    const guarantees = [3, 4, 5].map((m) => formatRational(quota(identical(m)).guarantee));
    assert.deepEqual(guarantees, ['2', '19/9', '23/10']);
  });

  it("comes within 0.01 of He and Tan's lower bound on 10, 30 and 100", () => {
    assert.equal(formatRational(harmonic(10)), '7381/2520');
    for (const m of [10, 30, 100]) {
      const { low, high } = looseBounds({ name: 'cover' }, identical(m));
      const excess = toNumber(quota(identical(m)).guarantee.sub(low));
      assert.ok(excess >= 0 && excess < 0.01, `${m}: ${excess}`);
      assert.equal(toNumber(high), Math.ceil(toNumber(low)) + 1);
    }
  });

  it('reports the least r whose quotas hold, rank by rank and in the limit', () => {
    const property = fc.property(someSpeeds(7), (speeds) => {
      const { pattern, guarantee } = quota(machinesOf(speeds));
      const { block } = pattern.period[0];
      const ranks = [...layOut(pattern, speeds.length + 3 * block.length)];
      const order = ranks.slice(0, speeds.length);
      assert.deepEqual(
        order.map((machine) => speeds[machine]),
        speeds.toSorted((a, b) => b - a),
      );
      let least = ZERO;
      order.forEach((machine, before) => {
        const remaining = order.slice(before).reduce((sum, other) => sum + speeds[other], 0);
        const needs = (jobs, held) => rational(jobs * speeds[machine], held * remaining);
        let held = 0;
        for (let k = before + 1; k <= ranks.length; k++) {
          if (ranks[k - 1] === machine) held++;
          least = max(least, needs(k - before, held));
        }
        least = max(least, needs(block.length, (held - 1) / 3));
      });
      assert.equal(formatRational(guarantee), formatRational(least));
    });
    fc.assert(property, { seed: 3, numRuns: 60 });
  });

  it('keeps its guarantee on random jobs', () => {
    const property = fc.property(someSpeeds(5), rankedSizes, (speeds, sizes) => {
      const { pattern, guarantee } = quota(machinesOf(speeds));
      assert.ok(compareReals(ratioOn(sizes, pattern, machinesOf(speeds), { name: 'cover' }), guarantee) <= 0);
    });
    fc.assert(property, { seed: 4, numRuns: 300 });
  });
});

describe('proportional and the greedy rules', () => {
  /** Looks at every machine, in rationals. */
  function plainGreedy(sizes, { speeds }, objective) {
    const work = speeds.map(() => ZERO);
    return sizes.map((size) => {
      const ends = work.map((amount, at) => amount.add(objective === 'cover' ? 0n : size).div(speeds[at]));
      const [machine] = [...speeds.keys()].sort((a, b) => ends[a].compare(ends[b]) || speeds[b].compare(speeds[a]));
      work[machine] = work[machine].add(size);
      return machine;
    });
  }

  it('agree with a plain version, also past the range of floats', () => {
    const numbers = (min, minLength) =>
      fc
        .constantFrom([0n, 4n], [0n, 1000n], [2n ** 60n, 3n], [0n, 2n ** 1030n], [2n ** 1022n, 2n ** 1022n])
        .chain(([base, spread]) => fc.array(fc.bigInt({ min: base + min, max: base + spread }), { minLength }));
    const objectives = fc.constantFrom('cover', 'makespan');
    const property = fc.property(numbers(0n, 12), numbers(1n, 3), objectives, (sizes, speeds, objective) => {
      const machines = machinesOf(speeds);
      assert.deepEqual([...greedy(packIntegers(sizes), machines, objective)], plainGreedy(sizes, machines, objective));
    });
    fc.assert(property, { seed: 5, numRuns: 200 });
  });

  it('takes two machines in either order', () => {
    const sizes = packIntegers([9n, 7n, 4n, 3n, 2n]);
    assert.deepEqual([...greedy(sizes, machinesOf([6, 2]), 'makespan')], [0, 0, 1, 0, 1]);
  });

  it('makes proportional the greedy rule on equal jobs', () => {
    assert.equal(formatPattern(proportional(machinesOf([1, 2, 3]), undefined)), '(323321)');
    const property = fc.property(someSpeeds(6), (speeds) => {
      const expected = plainGreedy(Array(70).fill(1n), machinesOf(speeds), 'makespan');
      assert.deepEqual([...layOut(proportional(machinesOf(speeds), undefined), 70)], expected);
    });
    fc.assert(property, { seed: 6, numRuns: 40 });
  });

  it('lays out just the jobs at hand where the period is too long', () => {
    const machines = machinesOf([1_000_000, 1_000_001, 2_000_003]);
    assert.equal(formatPattern(proportional(machines, 8)), '33213321');
    assert.throws(() => proportional(machines, undefined), { code: 'period-too-long' });
  });
});
