import assert from 'node:assert/strict';
import fc from 'fast-check';
import { bestRule, worstCase } from '../../../../../src/core/adversary/adversary';
import { UNLIMITED } from '../../../../../src/core/budget';
import { twoMachines } from '../../../../../src/core/model/machines';
import { parsePattern } from '../../../../../src/core/model/pattern-text';
import { ONE, rational } from '../../../../../src/core/numbers/rational';
import { checkClaim } from '../../../../../src/core/proof/check';
import { procedure, provenProcedure } from '../../../../../src/core/rules/procedure';
import { assertProven, savedBest, savedWorst } from '../../proof/saved-claims';
import { COVER, MAKESPAN, norm, patterns, seeded, speeds } from './oracle';

const objectives = fc.constantFrom(COVER, MAKESPAN, COVER, MAKESPAN, norm(1), { name: 'norm', p: 'inf' });
const pairs = fc.oneof(
  speeds.map(twoMachines),
  speeds.map((s) => ({ speeds: [s.mul(3), rational(3)] })),
);

function worstOf(pattern, objective, machines, n?) {
  const question = { objective, machines, n, budget: UNLIMITED };
  return savedWorst(pattern, question, worstCase(pattern, question));
}

describe('certificates on two machines', () => {
  it('prove both ends of every worst case', () => {
    const limits = fc.oneof(fc.constant(undefined), fc.nat(40), fc.nat(3000));
    const property = fc.property(patterns, objectives, pairs, limits, (pattern, objective, machines, n) => {
      assertProven(worstOf(pattern, objective, machines, n));
    });
    fc.assert(property, seeded(1000));
  });

  it('prove both ends of every best rule', () => {
    const property = fc.property(objectives, pairs, fc.nat(14), (objective, machines, n) => {
      const question = { objective, machines, n, budget: UNLIMITED };
      assertProven(savedBest(question, bestRule(question)));
    });
    fc.assert(property, seeded(100, 10));
  });

  it('prove a limit by dust, and the ratio on millions of jobs just below it', () => {
    const machines = twoMachines(rational(13, 10));
    const limit = worstOf(parsePattern('21(122)'), MAKESPAN, machines);
    assert.notEqual(limit.limitProof, null);
    assertProven(limit);
    assertProven(worstOf(parsePattern('21(122)'), MAKESPAN, machines, 5_000_000));
  });

  it('say that a period is too long, and still prove the low end and any n', () => {
    const s = rational(2).sub(ONE.div(rational(10n ** 30n)));
    const rule = procedure(provenProcedure(s));
    const { lowDoubt, highDoubt } = checkClaim(worstOf(rule, COVER, twoMachines(s)), UNLIMITED);
    assert.equal(lowDoubt, undefined);
    assert.match(highDoubt, /period is too long to certify/);
    assertProven(worstOf(rule, COVER, twoMachines(s), 1000));
  });
});
