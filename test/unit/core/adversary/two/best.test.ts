import assert from 'node:assert/strict';
import fc from 'fast-check';
import { bestRuleOnPair } from '../../../../../src/core/adversary/two/best';
import { worstRatioOnPair } from '../../../../../src/core/adversary/two/worst';
import { coverBound } from '../../../../../src/core/bounds/cover';
import { budgetOf, UNLIMITED } from '../../../../../src/core/budget';
import { ONE, rational, TWO } from '../../../../../src/core/numbers/rational';
import { compareReals } from '../../../../../src/core/numbers/real';
import { checkProof } from '../../../../../src/core/proof/check';
import { patternOf } from '../../../../../src/core/model/pattern';
import { formatPattern } from '../../../../../src/core/model/pattern-text';
import { COVER, instanceRatio, MAKESPAN, norm, paperSpeeds, seeded, slowWorst, speeds, text, unpack } from './oracle';
import { savedBest } from './saved-best';

/** Both ends of every answer are verified: the low one by the checker, and the high one as the rule's worst case. */
function verified(question, answer) {
  const [low, high] = [text(answer.ratio.low), text(answer.ratio.high)];
  assert.equal(checkProof(savedBest(question, answer)).lowerBound, low);
  assert.ok(answer.rule.period.length > 0);
  assert.equal(text(worstRatioOnPair(answer.rule, question)), high);
  return { ...answer, value: low === high ? low : `${low} to ${high}`, pattern: formatPattern(answer.rule) };
}

function best(objective, s, n?, budget = UNLIMITED) {
  const question = { objective, s, n, budget };
  return verified(question, bestRuleOnPair(question));
}

/** A budget that ends after so many looks at it, on any machine. */
const looks = (left) => ({ expired: () => left-- <= 0, remaining: () => Math.max(0, left) });

const objectives = fc.constantFrom(COVER, MAKESPAN);

describe('the best rule', () => {
  it('has the ratio c(s) at each a(k) and b(k) to k = 8, between them, and past 2', () => {
    for (const s of paperSpeeds) assert.equal(best(COVER, s).value, text(coverBound(s)));
  });

  it('at s = 13/10 has 52/33 on five jobs and 5/3 on six, and is Procedure(2)', () => {
    const s = rational(13, 10);
    assert.deepEqual([best(COVER, s, 5).value, best(COVER, s, 6).value], ['52/33', '5/3']);
    assert.equal(best(COVER, s).pattern, '211(21211)');
  });

  it('gives the known makespan ratios and rules', () => {
    const table = [
      [100, '4/3', '(211)'],
      [105, '41/30', '(211)'],
      [110, '137/100', '211(21211)'],
      [120, '52/37', `211(${'21'.repeat(18)}1)`],
      [121, '18247/12947', `211(${'21'.repeat(53)}1)`],
      [130, '18/13', '(21)'],
      [150, '4/3', '(21)'],
      [175, '11/8', '(21)'],
      [200, '4/3', '21(221)'],
      [220, '27/20', '21(2221)'],
      [250, '34/25', '21(2222222221)'],
      [270, '1253/918', `21(${'2'.repeat(67)}1)`],
      [273, '18663/13663', `21(${'2'.repeat(1050)}1)`],
      [300, '4/3', '(2)'],
      [400, '5/4', '(2)'],
    ];
    for (const [hundredths, ...expected] of table) {
      const { value, pattern } = best(MAKESPAN, rational(hundredths, 100));
      assert.deepEqual([value, pattern], expected);
    }
  });

  it('closes under makespan at each of s = 1, 1.01, …, 4', () => {
    for (let hundredths = 100; hundredths <= 400; hundredths++) {
      assert.doesNotMatch(best(MAKESPAN, rational(hundredths, 100)).value, / to /);
    }
  });

  it('equals the least O(n⁴) worst case of all assignments', () => {
    const property = fc.property(objectives, speeds, fc.integer({ min: 1, max: 7 }), (objective, s, n) => {
      const prefix = (bits) => Array.from({ length: n }, (_, at) => 1 + ((bits >> at) & 1)).join('');
      const ratios = Array.from(
        { length: 2 ** n },
        (_, bits) => slowWorst(objective, s, patternOf(prefix(bits), ''), n)[n],
      );
      assert.equal(best(objective, s, n).value, text(ratios.sort(compareReals)[0]));
    });
    fc.assert(property, seeded(25, 10));
  });

  it('closes for any n, with an optimal offline schedule in each row', () => {
    const counts = fc.oneof(fc.integer({ min: 1, max: 60 }), fc.constantFrom(200, 5_000_000));
    const property = fc.property(objectives, speeds, counts, (objective, s, n) => {
      const { value, proof } = best(objective, s, n);
      assert.doesNotMatch(value, / to /);
      for (const { prefix, instance, ratio } of proof.slice(0, 25)) {
        const pattern = patternOf(prefix, '');
        assert.equal(
          text(instanceRatio(objective, s, pattern, unpack(objective, s, pattern, instance).sizes)),
          text(ratio),
        );
      }
    });
    fc.assert(property, seeded(60, 3));
  });

  it('proves its range wherever the budget ends', () => {
    const s = rational(19, 10);
    const values = Array.from({ length: 40 }, (_, step) => {
      const { ratio, value } = best(COVER, s, undefined, looks(Math.floor(step ** 2 / 4)));
      assert.ok(compareReals(ratio.low, coverBound(s)) <= 0 && compareReals(coverBound(s), ratio.high) <= 0);
      return value;
    });
    assert.equal(values[0], '1 to 2');
    assert.ok(new Set(values).size > 4);
    assert.match(best(MAKESPAN, s, 5_000_000, budgetOf(0)).value, /^1 to /);
  });

  it('reports ranges that are proven, while it searches', () => {
    const reports = [];
    const question = { objective: COVER, s: rational(1999, 1000), n: undefined, budget: looks(2000) };
    bestRuleOnPair({ ...question, onProgress: (soFar) => reports.push(verified(question, soFar)) });
    assert.ok(reports.length >= 2);
    for (const { ratio } of reports) assert.ok(ratio.low.gt(rational(1999, 1000)) && ratio.low.lt(ratio.high));
  });

  it('finds the rule at s = 2 − 1e-30, though no proof of its ratio can be written out', () => {
    const s = TWO.sub(rational(1n, 10n ** 30n));
    const { ratio } = best(COVER, s, undefined, looks(1000));
    assert.equal(text(ratio.high), text(coverBound(s)));
    assert.ok(ratio.low.gt(rational(199, 100)) && ratio.low.lt(ratio.high));
  });

  it('stops at its limit on memory, whatever the budget', () => {
    const { ratio, pattern } = best(MAKESPAN, rational(2732, 1000));
    assert.deepEqual([text(ratio.low), pattern], ['683/500', '21([2]^42408 1)']);
    assert.ok(ratio.low.lt(ratio.high));
  });

  it('has the right edges: no jobs, one job, a huge speed, p = 1 and p = ∞', () => {
    assert.equal(best(COVER, TWO, 0).value, '1');
    assert.equal(best(COVER, TWO, 1).value, '1');
    assert.equal(best(MAKESPAN, TWO, 1).value, '1');
    const huge = rational(10n ** 999n + 7n, 3n);
    assert.equal(best(MAKESPAN, huge).value, text(huge.add(ONE).div(huge)));
    assert.equal(best(COVER, huge).value, '2');
    assert.deepEqual([best(norm(1), TWO).value, best(norm(1), TWO).pattern], ['1', '(2)']);
    assert.equal(best({ name: 'norm', p: 'inf' }, ONE).value, '4/3');
  });
});
