import assert from 'node:assert/strict';
import fc from 'fast-check';
import { pathOf, pathPointAt, steepest } from '../../../../../src/core/adversary/two/path';
import { procedure } from '../../../../../src/core/rules/procedure';
import { patterns, seeded, slowCounts } from './oracle';

describe('a rule as a path', () => {
  it('finds the first steepest rank, as a scan of every rank does', () => {
    const cases = [patterns, fc.integer({ min: 1, max: 60 }), fc.nat(120), fc.nat(30), fc.boolean()] as const;
    const property = fc.property(...cases, fc.constantFrom(1, -1), (pattern, first, span, away, after, side) => {
      const last = first + span;
      const from = after ? last + 1 + away : Math.max(0, first - 1 - away);
      const x = slowCounts(pattern, Math.max(last, from));
      const lean = (rank) => (side * (x[rank] - x[from])) / (rank - from);
      let expected = first;
      for (let rank = first; rank <= last; rank++) if (lean(rank) > lean(expected)) expected = rank;
      const anchor = { rank: BigInt(from), slow: BigInt(x[from]) };
      const found = steepest(pathOf(pattern), anchor, side, BigInt(first), BigInt(last));
      assert.deepEqual(found, { rank: BigInt(expected), slow: BigInt(x[expected]) });
    });
    fc.assert(property, seeded(1500));
  });

  it('reaches into a period too long to lay out', () => {
    const k = 10n ** 30n;
    const rank = 3n + 5n * (2n * k + 1n);
    assert.deepEqual(pathPointAt(pathOf(procedure(k)), rank), { rank, slow: 2n + 5n * (k + 1n) });
  });
});
