import assert from 'node:assert/strict';
import fc from 'fast-check';
import { bestRule, worstRatio } from '../../../../../src/core/adversary/adversary';
import { bestRuleOnMany } from '../../../../../src/core/adversary/many/best';
import { periodLength } from '../../../../../src/core/model/pattern';
import { compareReals } from '../../../../../src/core/numbers/real';
import { assertProven, savedBest } from '../../proof/saved-claims';
import { COVER, MAKESPAN, norm, text } from '../two/oracle';
import {
  budgetOfCalls,
  everyAssignment,
  everyVertex,
  objectives,
  questionOf,
  range,
  runs,
  SPEEDS_BEYOND_FLOATS,
  speedsOf,
  worstOverVertices,
} from './oracle';

/** The best rule, once the checker has proven both of its ends. */
function provenBest(question, search = bestRule) {
  const found = search(question);
  assertProven(savedBest(question, found));
  return found;
}

describe('the best rule on many machines', () => {
  it('equals the two-machine search on two machines', () => {
    const jobLimits = fc.option(fc.integer({ min: 2, max: 20 }), { nil: undefined, freq: 2 });
    const property = fc.property(objectives, speedsOf(2, 7), jobLimits, (objective, speeds, n) => {
      const question = questionOf(objective, speeds, n);
      assert.deepEqual(range(provenBest(question, bestRuleOnMany).ratio), range(provenBest(question).ratio));
    });
    fc.assert(property, runs(30));
  });

  for (const objective of [COVER, MAKESPAN]) {
    it(`equals brute force over all rules and all offline schedules, for ${objective.name}`, () => {
      const property = fc.property(speedsOf(3, 6), fc.integer({ min: 3, max: 6 }), (speeds, n) => {
        const vertices = everyVertex(objective, speeds, n);
        const ratios = [...everyAssignment(n)].map((rule) => worstOverVertices(objective, speeds, vertices, rule));
        const expected = text(ratios.sort(compareReals)[0]);
        assert.deepEqual(range(provenBest(questionOf(objective, speeds, n)).ratio), [expected, expected]);
      });
      fc.assert(property, runs(10));
    });
  }

  // The first two are in the literature. For the others, the checker is the witness.
  for (const [objective, speeds, n, ratio, mostRanks] of [
    [MAKESPAN, [1, 1, 1], undefined, '7/5', 5],
    [COVER, [1, 1, 1], undefined, '2', 4],
    [MAKESPAN, [1, 1, 1, 1], undefined, '49/34', 34],
    [MAKESPAN, [1, 1, 1, 1], 20, '23/16', 34],
    [COVER, [1, 1, 1, 1], undefined, '21/10', 42],
    [MAKESPAN, [3, 1, 2], undefined, '22/15', 5],
    [COVER, ['1/2', 1, '3/2'], undefined, '7/3', 7],
  ]) {
    it(`finds ${ratio} for ${objective.name} at speeds ${speeds}, with a short period`, () => {
      const question = questionOf(objective, speeds, n);
      const found = provenBest(question);
      assert.deepEqual(range(found.ratio), [ratio, ratio]);
      assert.deepEqual(range(worstRatio(found.rule, question)), [ratio, ratio]);
      assert.ok(n !== undefined || found.rule.prefix.length + Number(periodLength(found.rule)) <= mostRanks);
    });
  }

  it('has no step in its lower proof that the checker can do without', () => {
    for (const question of [questionOf(MAKESPAN, [1, 1, 1, 1], 30), questionOf(COVER, [1, 2, 3])]) {
      const found = provenBest(question);
      const { steps, end } = found.lowerProof;
      assert.ok(steps.length > 3);
      for (const at of steps.keys()) {
        const shorter = { ...found, lowerProof: { steps: steps.toSpliced(at, 1), end } };
        assert.throws(() => assertProven(savedBest(question, shorter)), { code: 'wrong-proof' });
      }
    }
  });

  it('gives a proven range wherever the budget ends', () => {
    const speedLists = fc.integer({ min: 3, max: 6 }).chain((m) => speedsOf(m));
    const jobLimits = fc.option(fc.nat(30), { nil: undefined, freq: 2 });
    const property = fc.property(objectives, speedLists, jobLimits, fc.nat(800), (objective, speeds, n, calls) => {
      const { ratio } = provenBest(questionOf(objective, speeds, n, budgetOfCalls(calls)));
      assert.ok(compareReals(ratio.low, ratio.high) <= 0);
    });
    fc.assert(property, runs(30));
  });

  it('reports proven ranges that only narrow', () => {
    const question = questionOf(MAKESPAN, [1, 1, 1, 1], 40);
    const reports = [];
    reports.push(bestRule({ ...question, onProgress: (soFar) => reports.push(soFar) }));
    assert.ok(reports.length > 2);
    for (const [at, report] of reports.entries()) {
      assertProven(savedBest(question, report));
      const before = reports[Math.max(0, at - 1)].ratio;
      assert.ok(compareReals(before.low, report.ratio.low) <= 0 && compareReals(report.ratio.high, before.high) <= 0);
    }
  });

  it('tells speeds apart that floats cannot', () => {
    for (const objective of [COVER, MAKESPAN]) {
      for (const speeds of SPEEDS_BEYOND_FLOATS) {
        const { ratio } = provenBest(questionOf(objective, speeds, 7));
        assert.equal(text(ratio.low), text(ratio.high));
      }
    }
  });

  it('gives a rule and its bound on more machines than it can search', () => {
    const { ratio, rule } = bestRule(questionOf(COVER, new Array(100).fill(1), 300));
    assert.deepEqual(text(ratio.low), '1');
    assert.deepEqual(ratio.high, worstRatio(rule, questionOf(COVER, new Array(100).fill(1), 300)).high);
    assert.ok(ratio.high.lt(6));
  });

  it('is 1 on no jobs, and under covering on fewer jobs than machines', () => {
    for (const question of [
      questionOf(MAKESPAN, [1, 2, 3], 0),
      questionOf(COVER, [1, 2, 3], 0),
      questionOf(COVER, [1, 2, 3], 2),
    ]) {
      assert.deepEqual(range(provenBest(question).ratio), ['1', '1']);
    }
  });

  it('takes the norm at p = ∞ for the makespan, and refuses any other p', () => {
    assert.deepEqual(range(provenBest(questionOf({ name: 'norm', p: 'inf' }, [1, 1, 1])).ratio), ['7/5', '7/5']);
    assert.throws(() => bestRule(questionOf(norm(2), [1, 1, 1])), { code: 'two-machines-only' });
  });
});
