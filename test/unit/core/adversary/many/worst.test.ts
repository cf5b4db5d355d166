import assert from 'node:assert/strict';
import fc from 'fast-check';
import { worstCase, worstRatio } from '../../../../../src/core/adversary/adversary';
import { worstCaseOnMany } from '../../../../../src/core/adversary/many/worst';
import { UNLIMITED } from '../../../../../src/core/budget';
import { ratioOf } from '../../../../../src/core/model/objective';
import { layOut, patternOf, sequenceOf } from '../../../../../src/core/model/pattern';
import { parsePattern } from '../../../../../src/core/model/pattern-text';
import { sizesOfGroups } from '../../../../../src/core/model/sizes';
import { loadsUnder } from '../../../../../src/core/model/work';
import { rational } from '../../../../../src/core/numbers/rational';
import { approximate, compareReals } from '../../../../../src/core/numbers/real';
import { findOptimum } from '../../../../../src/core/optimum/optimum';
import { assertProven, savedWorst } from '../../proof/saved-claims';
import { COVER, jobCount, MAKESPAN, norm, patterns, text } from '../two/oracle';
import {
  budgetOfCalls,
  everyVertex,
  objectives,
  questionOf,
  range,
  rulesOn,
  runs,
  SPEEDS_BEYOND_FLOATS,
  speedsOf,
  worstOverVertices,
} from './oracle';

const contests = fc.integer({ min: 3, max: 5 }).chain((m) => fc.tuple(objectives, speedsOf(m), rulesOn(m)));
const jobLimits = fc.option(fc.integer({ min: 1, max: 40 }), { nil: undefined });

/** The worst case, once the checker has proven both of its ends. */
function provenWorst(pattern, question, search = worstCase) {
  const found = search(pattern, question);
  assertProven(savedWorst(pattern, question, found));
  return found;
}

function trueRatio(pattern, { objective, machines }, groups) {
  const sizes = sizesOfGroups(groups);
  const { loads } = findOptimum(sizes, machines, objective, { budget: UNLIMITED });
  return ratioOf(objective, loadsUnder(sizes, layOut(pattern, sizes.scaled.length), machines), loads);
}

describe('the worst case on many machines', () => {
  it('equals the two-machine search on two machines, with the same rises', () => {
    const property = fc.property(objectives, speedsOf(2), patterns, jobLimits, (objective, speeds, pattern, n) => {
      const question = questionOf(objective, speeds, n);
      const general = provenWorst(pattern, question, worstCaseOnMany);
      const fast = provenWorst(pattern, question);
      assert.deepEqual(range(general.ratio), range(fast.ratio));
      const upTo = Math.min(general.searchedTo, fast.searchedTo, 200);
      const rises = ({ growth }) => growth.filter((rise) => rise.n <= upTo).map((rise) => [rise.n, text(rise.ratio)]);
      assert.deepEqual(rises(general), rises(fast));
    });
    fc.assert(property, runs(60));
  });

  for (const objective of [COVER, MAKESPAN]) {
    it(`equals brute force over all offline schedules, for ${objective.name}`, () => {
      for (const speeds of [
        [1, 1, 1],
        [1, 2, 3],
        [5, 2, 2],
        [3, 7, 4],
      ]) {
        const vertices = everyVertex(objective, speeds, 6);
        const property = fc.property(rulesOn(3), (pattern) => {
          const expected = text(worstOverVertices(objective, speeds, vertices, layOut(pattern, 6)));
          assert.deepEqual(range(provenWorst(pattern, questionOf(objective, speeds, 6)).ratio), [expected, expected]);
        });
        fc.assert(property, runs(15));
      }
    });
  }

  it('closes with both certificates, and no random instance beats it', () => {
    const sizeLists = fc.array(fc.integer({ min: 1, max: 12 }), { minLength: 1, maxLength: 10 });
    const instances = fc.array(sizeLists, { minLength: 8, maxLength: 8 });
    const property = fc.property(contests, jobLimits, instances, ([objective, speeds, pattern], n, lists) => {
      const question = questionOf(objective, speeds, n);
      const { ratio } = provenWorst(pattern, question);
      assert.equal(text(ratio.low), text(ratio.high));
      for (const list of lists) {
        const groups = list
          .slice(0, n)
          .sort((a, b) => b - a)
          .map((size) => ({ size: rational(size), count: 1 }));
        assert.ok(compareReals(trueRatio(pattern, question, groups), ratio.high) <= 0);
      }
    });
    fc.assert(property, runs(40));
  });

  it('gives a proven range wherever the budget ends', () => {
    const property = fc.property(contests, jobLimits, fc.nat(12), ([objective, speeds, pattern], n, calls) => {
      const exact = worstRatio(pattern, questionOf(objective, speeds, n)).low;
      provenWorst(pattern, questionOf(objective, speeds, n, budgetOfCalls(calls)));
      const { low, high } = worstRatio(pattern, questionOf(objective, speeds, n, budgetOfCalls(calls)));
      assert.ok(compareReals(low, exact) <= 0 && compareReals(exact, high) <= 0);
    });
    fc.assert(property, runs(100));
  });

  it('gives the three-machine rule of Liu, Sidney and van Vliet 7/5, on a witness of fewest jobs', () => {
    const pattern = parsePattern('123(32132)');
    const question = questionOf(MAKESPAN, [1, 1, 1]);
    const { ratio, witness, growth } = provenWorst(pattern, question);
    assert.deepEqual(range(ratio), ['7/5', '7/5']);
    assert.equal(text(trueRatio(pattern, question, witness)), '7/5');
    assert.equal(growth.at(-1).n, jobCount(witness));
    assert.ok(approximate(worstRatio(pattern, { ...question, n: jobCount(witness) - 1 }).high) < 1.4);
  });

  it('tells a limit from the instances that approach it', () => {
    const { ratio, witnessRatio, limit } = provenWorst(parsePattern('123(3)'), questionOf(MAKESPAN, [1, 1, 1]));
    assert.deepEqual(range(ratio), ['3', '3']);
    assert.ok(limit && approximate(witnessRatio) > 2.99 && approximate(witnessRatio) < 3);
  });

  it('is exact at five million jobs', () => {
    // M3 gets all but two of 4,999,998 equal jobs.
    const { ratio } = worstCase(parsePattern('123(3)'), questionOf(MAKESPAN, [1, 1, 1], 4_999_998));
    assert.deepEqual(range(ratio), ['2499998/833333', '2499998/833333']);
  });

  it('has the ratio ∞ under covering if a machine starts late or drops out, and 1 on too few jobs', () => {
    const ratioFor = (rule, n) => range(provenWorst(parsePattern(rule), questionOf(COVER, [1, 2, 3], n)).ratio);
    assert.deepEqual(ratioFor('(12)', undefined), ['Infinity', 'Infinity']);
    assert.deepEqual(ratioFor('3321', undefined), ['Infinity', 'Infinity']);
    assert.deepEqual(ratioFor('321(32)', undefined), ['Infinity', 'Infinity']);
    assert.deepEqual(ratioFor('(1)', 2), ['1', '1']);
  });

  it('is 1 on no jobs', () => {
    for (const objective of [COVER, MAKESPAN, norm(1)]) {
      assert.deepEqual(range(provenWorst(parsePattern('(1)'), questionOf(objective, [1, 2, 3], 0)).ratio), ['1', '1']);
    }
  });

  it('tells speeds apart that floats cannot', () => {
    for (const objective of [COVER, MAKESPAN]) {
      for (const speeds of SPEEDS_BEYOND_FLOATS) {
        const { ratio } = provenWorst(parsePattern('(12332)'), questionOf(objective, speeds));
        assert.equal(text(ratio.low), text(ratio.high));
      }
    }
  });

  it('bounds round robin on a thousand machines, where its ratio is 2 − 1/m and m', () => {
    const roundRobin = patternOf('', sequenceOf(new Array(1000).keys()));
    const speeds = new Array(1000).fill(1);
    assert.deepEqual(range(worstRatio(roundRobin, questionOf(COVER, speeds))), ['1000', '1000']);
    const { low, high } = worstRatio(roundRobin, questionOf(MAKESPAN, speeds));
    assert.ok(approximate(low) > 1.98 && approximate(low) <= 1.999);
    assert.equal(text(high), '1999/1000');
  });

  it('reports proven ranges while a long search goes on', () => {
    const question = questionOf(MAKESPAN, [7, 6, 6, 8, 7], 100_003);
    const pattern = parsePattern('2143545314534541345345(1435455145345413453433)');
    const reports = [];
    worstCase(pattern, { ...question, budget: budgetOfCalls(1500), onProgress: (soFar) => reports.push(soFar) });
    assert.ok(reports.length > 0);
    for (const report of reports) assertProven(savedWorst(pattern, question, report));
  });

  it('gives a finite bound without a certificate where the tree would need 2^m cases for one', () => {
    const question = questionOf(COVER, [11, 12, 13, 14, 15, 16, 17, 18, 19], undefined, budgetOfCalls(2000));
    const { ratio, upperProof } = worstCase(parsePattern('(987654321)'), question);
    // Eight huge jobs and nine small ones leave M1 one small job, where offline it has all nine.
    assert.deepEqual(range(ratio), ['9', '9']);
    assert.equal(upperProof, undefined);
  });

  it('gives a range for a period too long to lay out', () => {
    const pattern = parsePattern(`([12332]^${10n ** 30n} 1)`);
    const { ratio, upperProof } = worstCase(pattern, questionOf(MAKESPAN, [1, 1, 1]));
    assert.deepEqual(range(ratio), ['7/5', '3']);
    assert.equal(upperProof, undefined);
  });

  it('is exact for the l_1 norm', () => {
    const property = fc.property(contests, jobLimits, ([, speeds, pattern], n) => {
      const { ratio } = provenWorst(pattern, questionOf(norm(1), speeds, n));
      assert.equal(text(ratio.low), text(ratio.high));
    });
    fc.assert(property, runs(40));
  });

  it('gives other norms a low end that its witness reaches, and a high end above it', () => {
    const property = fc.property(contests, fc.integer({ min: 2, max: 4 }), ([, speeds, pattern], p) => {
      const question = questionOf(norm(p), speeds, 9);
      const { ratio, witness } = worstCase(pattern, question);
      const reached = approximate(trueRatio(pattern, question, witness));
      assert.ok(approximate(ratio.low) <= reached + 1e-12 && reached <= approximate(ratio.high));
    });
    fc.assert(property, runs(15));
  });

  it('refuses a pattern that names a machine which is not there, or that is too short', () => {
    assert.throws(() => worstCase(parsePattern('(1234)'), questionOf(COVER, [1, 1, 1])), { code: 'bad-pattern' });
    assert.throws(() => worstRatio(parsePattern('123'), questionOf(COVER, [1, 1, 1], 4)), {
      code: 'pattern-too-short',
    });
  });
});
