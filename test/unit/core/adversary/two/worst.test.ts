import assert from 'node:assert/strict';
import fc from 'fast-check';
import { worstCaseOnPair, worstRatioOnPair } from '../../../../../src/core/adversary/two/worst';
import { a, b, coverBound } from '../../../../../src/core/bounds/cover';
import { budgetOf, UNLIMITED } from '../../../../../src/core/budget';
import { ONE, rational, TWO } from '../../../../../src/core/numbers/rational';
import { approximate, compareReals } from '../../../../../src/core/numbers/real';
import { parsePattern } from '../../../../../src/core/model/pattern-text';
import { printedProcedure, procedure, provenProcedure } from '../../../../../src/core/rules/procedure';
import { COVER, instanceRatio, jobCount, MAKESPAN, norm, paperSpeeds, patterns, seeded } from './oracle';
import { quadraticWorstMakespan, slowWorst, speeds, text, unpack } from './oracle';

function worst(rule, objective, s, n?, budget = UNLIMITED) {
  const found = worstCaseOnPair(typeof rule === 'string' ? parsePattern(rule) : rule, { objective, s, n, budget });
  assert.equal(text(found.ratio.low), text(found.ratio.high));
  return { ...found, value: text(found.ratio.low), jobs: found.witness.map((g) => `${text(g.size)} x ${g.count}`) };
}

const objectives = fc.constantFrom(COVER, MAKESPAN, COVER, MAKESPAN, norm(1));

describe('the worst case of a rule', () => {
  it('is c(s) for qom at each a(k) and b(k) to k = 8, between them, and past 2', () => {
    for (const s of paperSpeeds)
      assert.equal(worst(procedure(provenProcedure(s)), COVER, s).value, text(coverBound(s)));
  });

  it('is 39/23 for the printed rule at s = 13/10, on six jobs', () => {
    const s = rational(13, 10);
    const found = worst(procedure(printedProcedure(s)), COVER, s);
    assert.equal(found.value, '39/23');
    assert.deepEqual(found.jobs, ['13 x 3', '10 x 3']);
  });

  it('puts the printed rule above c(s) strictly between b(k) and a(k), by less than 1/21', () => {
    for (let k = 2n; k <= 8n; k++) {
      const excess = (s) => worst(procedure(printedProcedure(s)), COVER, s).ratio.low.sub(coverBound(s));
      assert.equal(text(excess(b(k))), '0');
      assert.ok(excess(a(k).add(b(k)).div(TWO)).gt(0));
      assert.ok(excess(a(k).sub(rational(1, 10 ** 9))).lt(rational(1, 21)));
    }
    assert.equal(text(worst('(211)', COVER, a(2n)).ratio.low.sub(coverBound(a(2n)))), '1/21');
  });

  it('equals the O(n⁴) adversary at every n, with a witness of fewest jobs', () => {
    const property = fc.property(patterns, objectives, speeds, (pattern, objective, s) => {
      const ratios = slowWorst(objective, s, pattern, 12).map(text);
      const rises = ratios
        .map((ratio, n) => [n, ratio])
        .filter(([n, ratio]) => n === 1 || (n > 1 && ratio !== ratios[n - 1]));
      ratios.forEach((ratio, n) => assert.equal(text(worstRatioOnPair(pattern, { objective, s, n })), ratio));
      const found = worst(pattern, objective, s, 12);
      assert.deepEqual(
        found.growth.map(({ n, ratio }) => [n, text(ratio)]),
        rises,
      );
      assert.equal(jobCount(found.witness), rises.at(-1)[0]);
    });
    fc.assert(property, seeded(200));
  });

  it('equals the O(n⁴) adversary over several rounds of a period', () => {
    const property = fc.property(patterns, objectives, speeds, (pattern, objective, s) => {
      assert.equal(worst(pattern, objective, s, 28).value, text(slowWorst(objective, s, pattern, 28).at(-1)));
    });
    fc.assert(property, seeded(12, 30));
  });

  it('equals the O(n²) adversary on hundreds of jobs, and on where the ratio is first reached', () => {
    const property = fc.property(patterns, speeds, (pattern, s) => {
      const { value, growth } = worst(pattern, MAKESPAN, s, 250);
      assert.equal(value, text(quadraticWorstMakespan(s, pattern, 250)));
      const { n, ratio } = growth.at(-1);
      assert.equal(text(quadraticWorstMakespan(s, pattern, n)), text(ratio));
      assert.ok(quadraticWorstMakespan(s, pattern, n - 1).lt(ratio));
    });
    fc.assert(property, seeded(6, 100));
  });

  it('is beaten by no instance, of however many sizes', () => {
    const lists = fc.array(fc.bigInt(0n, 12n), { maxLength: 10 }).map((sizes) => sizes.sort((x, y) => Number(y - x)));
    const property = fc.property(patterns, objectives, speeds, lists, (pattern, objective, s, sizes) => {
      const bound = worstRatioOnPair(pattern, { objective, s, n: sizes.length });
      assert.ok(compareReals(instanceRatio(objective, s, pattern, sizes), bound) <= 0);
    });
    fc.assert(property, seeded(1000));
  });

  it('has a witness in whole sizes that gives the ratio, with an optimal offline schedule', () => {
    const property = fc.property(
      patterns,
      objectives,
      speeds,
      fc.integer({ min: 1, max: 40 }),
      (pattern, objective, s, n) => {
        const found = worst(pattern, objective, s, n);
        const { sizes, ratio } = unpack(objective, s, pattern, found.witness);
        assert.ok(sizes.length <= n);
        assert.ok(
          found.witness.every(
            ({ size, count, offline }) => size.d === 1n && size.n > 0n && count > 0 && Math.min(...offline) >= 0,
          ),
        );
        assert.ok(found.witness.length === 1 || found.witness[0].size.gt(found.witness[1].size));
        const all = [ratio, instanceRatio(objective, s, pattern, sizes), found.witnessRatio];
        assert.deepEqual(all.map(text), Array(3).fill(found.value));
      },
    );
    fc.assert(property, seeded(400));
  });

  it('has a witness that no two smaller whole sizes can match on as many jobs', () => {
    const property = fc.property(patterns, objectives, speeds, (pattern, objective, s) => {
      const { witness, value } = worst(pattern, objective, s, 7);
      const n = jobCount(witness);
      for (let large = 1n; large < witness[0].size.n && large < 12n; large++) {
        for (let small = 1n; small <= large; small++) {
          for (let count = 1; count < n; count++) {
            const sizes = Array(n).fill(small).fill(large, 0, count);
            assert.notEqual(text(instanceRatio(objective, s, pattern, sizes)), value);
          }
        }
      }
    });
    fc.assert(property, seeded(100, 3));
    assert.deepEqual(worst('(211)', COVER, rational(11, 10), 4).jobs, ['4 x 1', '1 x 3']);
  });

  it('for any number of jobs is the limit of the finite cases', () => {
    const property = fc.property(patterns, objectives, speeds, (pattern, objective, s) => {
      const found = worst(pattern, objective, s, undefined, budgetOf(0));
      const finite = worstRatioOnPair(pattern, { objective, s, n: 5_000_000 });
      if (text(found.witnessRatio) === found.value) assert.equal(text(finite), found.value);
      else if (found.ratio.low === Infinity) assert.ok(approximate(finite) > 1000);
      else assert.ok(finite.lt(found.ratio.low) && approximate(finite) > approximate(found.ratio.low) * (1 - 1e-3));
    });
    fc.assert(property, seeded(150));
  });

  it('gives a limit that no instance reaches, and says so by its witness', () => {
    // Half of n equal jobs is optimal, and the rule leaves all but one on M2.
    const found = worst('1(2)', MAKESPAN, ONE);
    assert.deepEqual([found.value, text(found.witnessRatio), found.searchedTo], ['2', '999/500', 1000]);
    assert.equal(worst('1(2)', COVER, ONE).value, 'Infinity');
    const far = worst('1(2)', MAKESPAN, ONE, 5_000_000);
    assert.deepEqual([far.value, far.jobs], ['4999999/2500000', ['1 x 5000000']]);
    assert.ok(far.growth.length < 320 && far.growth.at(-1).n === 5_000_000);
    assert.equal(worst('1(2)', MAKESPAN, ONE, 5_000_000, budgetOf(0)).value, far.value);
  });

  it('is c(s) where the period is too long to lay out', () => {
    for (const gap of [10n ** 5n, 10n ** 30n, 10n ** 999n]) {
      const s = TWO.sub(rational(1, gap));
      const found = worst(procedure(provenProcedure(s)), COVER, s);
      assert.equal(found.value, text(coverBound(s)));
      assert.equal(text(found.witnessRatio) === found.value, gap < 1_000_000n);
    }
  });

  it('takes a huge speed', () => {
    const s = rational(10n ** 999n + 7n, 3n);
    assert.equal(worst('(2)', MAKESPAN, s).value, text(s.add(ONE).div(s)));
    assert.equal(worst('(21)', MAKESPAN, s).value, text(s.add(ONE).div(TWO)));
    assert.equal(worst('(21)', COVER, s).value, '2');
  });

  it('has the right edges: no jobs, one job, a machine left idle, p = 1 and p = ∞', () => {
    assert.deepEqual(worst('(21)', COVER, TWO, 0).witness, []);
    assert.equal(worst('(21)', COVER, TWO, 0).value, '1');
    assert.equal(worst('(1)', COVER, TWO, 1).value, '1');
    assert.equal(worst('(1)', MAKESPAN, TWO, 1).value, '2');
    const idle = worst('22(1)', COVER, rational(13, 10));
    assert.deepEqual([idle.value, idle.jobs], ['Infinity', ['1 x 2']]);
    assert.equal(worst('(211)', norm(1), TWO).value, '5/3');
    assert.equal(worst('(211)', { name: 'norm', p: 'inf' }, ONE).value, '4/3');
  });

  it('takes a pattern with no period as a rule for the jobs that it places', () => {
    const found = worst('2112', MAKESPAN, ONE);
    assert.deepEqual([found.value, found.searchedTo], ['4/3', 4]);
    assert.throws(() => worst('2112', MAKESPAN, ONE, 5), { code: 'pattern-too-short' });
  });
});
