import assert from 'node:assert/strict';
import fc from 'fast-check';
import { bestRuleOnPair } from '../../../../../src/core/adversary/two/best';
import { worstCaseOnPair, worstRatioOnPair } from '../../../../../src/core/adversary/two/worst';
import { normBound } from '../../../../../src/core/bounds/norm';
import { UNLIMITED } from '../../../../../src/core/budget';
import { ONE, rational, toNumber, TWO } from '../../../../../src/core/numbers/rational';
import { approximate } from '../../../../../src/core/numbers/real';
import { patternOf } from '../../../../../src/core/model/pattern';
import { parsePattern } from '../../../../../src/core/model/pattern-text';
import { procedure } from '../../../../../src/core/rules/procedure';
import { gridWorstNorm, instanceRatio, MAKESPAN, norm, patterns, seeded, speeds, text, unpack } from './oracle';

function near(actual, expected, tolerance = 1e-11) {
  const [x, y] = [approximate(actual), approximate(expected)];
  assert.ok(Math.abs(x - y) <= tolerance * y, `${x} is not ${y}`);
}

const objectives = fc.constantFrom(norm(11, 10), norm(3, 2), norm(2), norm(3), norm(10), norm(60));

describe('the adversary in the l_p norm', () => {
  it('matches Theorem 4.1 at s = 1, for P(1) and for the best rule on 8 jobs', () => {
    for (const objective of [norm(1001, 1000), norm(3, 2), norm(2), norm(3), norm(10), norm(1000), norm(10 ** 12)]) {
      const question = { objective, s: ONE, n: undefined, budget: UNLIMITED };
      const ranges = [
        worstCaseOnPair(procedure(1n), question),
        bestRuleOnPair({ ...question, n: 8 }),
        bestRuleOnPair(question),
      ];
      for (const { ratio } of ranges) for (const end of [ratio.low, ratio.high]) near(end, normBound(objective.p));
    }
  });

  it('finds the jobs 2 + √13, 1, 1, 1 at p = 2', () => {
    const { witness, ratio } = worstCaseOnPair(procedure(1n), { objective: norm(2), s: ONE, n: 50, budget: UNLIMITED });
    assert.equal(typeof ratio.low, 'number');
    assert.deepEqual([witness[0].count, witness[1].count, text(witness[1].size)], [1, 3, '1']);
    near(witness[0].size, 2 + Math.sqrt(13), 1e-6);
  });

  it('is beaten by no instance on a grid of two sizes, and its witness gives the ratio', () => {
    const property = fc.property(
      patterns,
      objectives,
      speeds,
      fc.integer({ min: 1, max: 9 }),
      (pattern, objective, s, n) => {
        const found = worstCaseOnPair(pattern, { objective, s, n, budget: UNLIMITED });
        const { sizes, ratio } = unpack(objective, s, pattern, found.witness);
        assert.ok(sizes.length <= n);
        near(ratio, found.ratio.low);
        near(instanceRatio(objective, s, pattern, sizes), found.ratio.low);
        assert.ok(
          gridWorstNorm(toNumber(objective.p), s, pattern, n, 60) <= approximate(found.ratio.low) * (1 + 1e-12),
        );
      },
    );
    fc.assert(property, seeded(150));
  });

  it('is beaten by no instance of many sizes', () => {
    const lists = fc.array(fc.bigInt(0n, 12n), { maxLength: 8 }).map((sizes) => sizes.sort((x, y) => Number(y - x)));
    const property = fc.property(patterns, objectives, speeds, lists, (pattern, objective, s, sizes) => {
      const bound = approximate(worstRatioOnPair(pattern, { objective, s, n: sizes.length }));
      assert.ok(approximate(instanceRatio(objective, s, pattern, sizes)) <= bound * (1 + 1e-12));
    });
    fc.assert(property, seeded(200));
  });

  it('tends to the exact answers as p nears 1 and ∞, for any number of jobs', () => {
    const property = fc.property(patterns, speeds, (pattern, s) => {
      const at = (objective) => worstRatioOnPair(pattern, { objective, s, n: undefined });
      for (const huge of [10n ** 14n, 10n ** 900n]) {
        near(at(norm(huge)), at(MAKESPAN));
        near(at(norm(huge + 1n, huge)), at(norm(1)));
      }
    });
    fc.assert(property, seeded(100));
  });

  it('finds the least worst case of all assignments', () => {
    const property = fc.property(objectives, speeds, (objective, s) => {
      const rules = Array.from({ length: 64 }, (_, bits) =>
        [0, 1, 2, 3, 4, 5].map((at) => 1 + ((bits >> at) & 1)).join(''),
      );
      const question = { objective, s, n: 6, budget: UNLIMITED };
      const { ratio, rule, proof } = bestRuleOnPair(question);
      near(ratio.low, Math.min(...rules.map((prefix) => worstRatioOnPair(patternOf(prefix, ''), question))));
      near(ratio.high, worstRatioOnPair(rule, question));
      for (const row of proof) near(unpack(objective, s, patternOf(row.prefix, ''), row.instance).ratio, row.ratio);
    });
    fc.assert(property, seeded(15, 10));
  });

  it('gives a whole answer where all ratios lie within rounding of each other, or p is huge', () => {
    const nearOne = fc.integer({ min: 1, max: 18 }).map((digits) => ONE.add(rational(1n, 10n ** BigInt(digits))));
    const exponents = fc.oneof(nearOne, fc.constantFrom(rational(10 ** 9), rational(10n ** 400n)));
    const property = fc.property(exponents, fc.oneof(nearOne, speeds), (p, s) => {
      const question = { objective: { name: 'norm', p }, s, n: 30, budget: UNLIMITED };
      const { ratio, rule, proof } = bestRuleOnPair(question);
      near(worstCaseOnPair(rule, question).ratio.low, ratio.low);
      assert.equal(
        proof.reduce((sum, { prefix }) => sum + 2 ** -prefix.length, 0),
        1,
      );
      const { witness } = worstCaseOnPair(rule, { ...question, n: undefined });
      for (const instance of [witness, ...proof.map((row) => row.instance)]) {
        assert.ok(instance.length === 1 || instance[0].size.gt(instance[1].size));
      }
    });
    fc.assert(property, seeded(20, 10));
  });

  it('takes speeds near and past the range of floats', () => {
    const at = (rule, s) =>
      worstCaseOnPair(parsePattern(rule), { objective: norm(2), s, n: undefined, budget: UNLIMITED });
    // Everything on M2 against the ideal split: √(1 + 1/s²).
    near(at('(2)', TWO).ratio.low, Math.sqrt(5) / 2);
    near(at('(2)', rational(1000)).ratio.low, Math.sqrt(1 + 1e-6));
    near(at('(2)', rational(10n ** 900n)).ratio.low, 1);
    near(at('(21)', rational(10n ** 200n)).ratio.low, 5e199);
    assert.ok(Number.isNaN(at('(21)', rational(10n ** 900n)).ratio.low));
  });
});
