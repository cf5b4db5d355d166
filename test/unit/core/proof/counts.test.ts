import assert from 'node:assert/strict';
import fc from 'fast-check';
import { anyCounts, extremeShare, withBounds } from '../../../../src/core/proof/counts';
import { jobsPerMachine, layOutRule, readRuleText } from '../../../../src/core/proof/rule';
import { chargesFor, weightsFit } from '../../../../src/core/proof/weights';
import { layOut } from '../../../../src/core/model/pattern';
import { formatPattern } from '../../../../src/core/model/pattern-text';
import { seeded } from '../adversary/two/oracle';

const MACHINES = [0, 1, 2];
const noClock = () => undefined;

const boundsUpTo = (lastRank) =>
  fc.array(
    fc
      .tuple(fc.nat(2), fc.integer({ min: 1, max: lastRank }), fc.constantFrom('most', 'least'), fc.nat(4))
      .map(([machine, rank, side, sixths]) => ({ machine, rank, side, count: Math.round((rank * sixths) / 6) })),
    { maxLength: 6 },
  );

/** The three laws of docs/certificates.md, applied at every rank until nothing changes. */
function denseTable(bounds, lastRank) {
  const ranks = Array.from({ length: lastRank + 1 }, (_, rank) => rank);
  const least = ranks.map(() => [0, 0, 0]);
  const most = ranks.map((rank) => [rank, rank, rank]);
  for (const { machine, rank, side, count } of bounds) {
    if (side === 'most') most[rank][machine] = Math.min(most[rank][machine], count);
    else least[rank][machine] = Math.max(least[rank][machine], count);
  }
  const others = (counts, machine) => counts[(machine + 1) % 3] + counts[(machine + 2) % 3];
  for (let before = ''; before !== JSON.stringify([least, most]);) {
    before = JSON.stringify([least, most]);
    for (const k of ranks) {
      for (const b of MACHINES) {
        least[k][b] = Math.max(
          least[k][b],
          least[k - 1]?.[b] ?? 0,
          (least[k + 1]?.[b] ?? 0) - 1,
          k - others(most[k], b),
        );
        most[k][b] = Math.min(most[k][b], (most[k - 1]?.[b] ?? k) + 1, most[k + 1]?.[b] ?? k, k - others(least[k], b));
        if (least[k][b] > most[k][b]) return undefined;
      }
    }
  }
  return { least, most };
}

/** For each rank, the counts of every schedule of `lastRank` jobs that keeps the bounds. */
function realCounts(bounds, lastRank) {
  const keeps = (rank) => (counts) =>
    bounds.every((bound) => {
      if (bound.rank !== rank) return true;
      return bound.side === 'most' ? counts[bound.machine] <= bound.count : counts[bound.machine] >= bound.count;
    });
  const successors = (counts) => MACHINES.map((machine) => counts.with(machine, counts[machine] + 1));
  const reached = [[[0, 0, 0]]];
  for (let rank = 1; rank <= lastRank; rank++) {
    const next = reached[rank - 1].flatMap(successors).filter(keeps(rank));
    reached.push([...new Map(next.map((counts) => [`${counts}`, counts])).values()]);
  }
  for (let rank = lastRank - 1; rank >= 0; rank--) {
    const later = new Set(reached[rank + 1].map(String));
    reached[rank] = reached[rank].filter((counts) => successors(counts).some((next) => later.has(`${next}`)));
  }
  return reached;
}

const blocks = (minLength) => fc.string({ unit: fc.constantFrom('1', '2', '3'), minLength, maxLength: 3 });
const patterns = fc.record({
  prefix: blocks(0),
  period: fc.array(fc.record({ block: blocks(1), times: fc.bigInt(1n, 2n) }), { minLength: 1, maxLength: 2 }),
});

describe("the checker's counting", () => {
  it('keeps a few ranks, and knows as much as a table of all ranks', () => {
    const property = fc.property(boundsUpTo(20), (bounds) => {
      const dense = denseTable(bounds, 24);
      const table = bounds.reduce((soFar, bound) => soFar && withBounds(soFar, [bound], noClock), anyCounts(3));
      assert.equal(table === undefined, dense === undefined);
      if (!table) return;
      for (const side of ['least', 'most'] as const) {
        const found = dense[side].map((_, rank) => MACHINES.map((b) => extremeShare(table, b, side, [rank])[0]));
        assert.deepEqual(found, dense[side]);
      }
    });
    fc.assert(property, seeded(400));
  });

  it('lets weights fit only if they do in every schedule, at every rank', () => {
    const horizon = 22;
    const sixths = fc.array(fc.nat(7), { minLength: 3, maxLength: 3 });
    const limits = fc.oneof(fc.constant(Infinity), fc.nat(horizon));
    const relations = fc.constantFrom('atLeast', 'atMost');
    let fitting = 0;
    const property = fc.property(
      boundsUpTo(12),
      patterns,
      sixths,
      limits,
      relations,
      (bounds, pattern, tops, n, relation) => {
        const table = withBounds(anyCounts(3), bounds, noClock);
        const weights = tops.map((top) => ({ top: BigInt(top), bottom: 6n }));
        const rule = layOutRule(readRuleText(formatPattern(pattern, 1n), 3), n);
        if (!table || !weightsFit(table, { weights, charges: chargesFor(0, 3), relation }, rule, noClock)) return;
        fitting++;
        const machines = [...layOut(pattern, horizon)];
        for (const [rank, allCounts] of realCounts(bounds, horizon)
          .slice(0, n + 1)
          .entries()) {
          const charge = 6 * machines.slice(0, rank).filter((machine) => machine === 0).length;
          for (const counts of allCounts) {
            const weight = counts.reduce((sum, count, machine) => sum + count * tops[machine], 0);
            assert.ok(relation === 'atLeast' ? weight >= charge : weight <= charge);
          }
        }
      },
    );
    fc.assert(property, seeded(500));
    assert.ok(fitting > 50, `only ${fitting} fitted`);
  });

  it('deals any number of jobs as the rule does', () => {
    const property = fc.property(patterns, fc.nat(60), (pattern, jobs) => {
      const machines = [...layOut(pattern, jobs)];
      const expected = MACHINES.map((b) => BigInt(machines.filter((machine) => machine === b).length));
      assert.deepEqual(jobsPerMachine(readRuleText(formatPattern(pattern, 1n), 3), 3, BigInt(jobs)), expected);
    });
    fc.assert(property, seeded(300));
  });

  it('reads rules past M9', () => {
    const rule = readRuleText('1,12([10,2]^3 ,11)', 12);
    assert.deepEqual(layOutRule(rule, Infinity), { prefix: [0, 11], period: [9, 1, 9, 1, 9, 1, 10], n: Infinity });
  });
});
