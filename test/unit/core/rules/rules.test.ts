import fc from 'fast-check';
import assert from 'node:assert/strict';
import { rational, ZERO } from '../../../../src/core/numbers/rational';
import { twoMachines } from '../../../../src/core/model/machines';
import { greedy } from '../../../../src/core/rules/greedy';
import { layOut, partAt } from '../../../../src/core/model/pattern';
import { formatPattern, parsePattern } from '../../../../src/core/model/pattern-text';
import { procedure } from '../../../../src/core/rules/procedure';
import { packIntegers } from '../../../../src/core/model/sizes';

const digits = (assignment) => Array.from(assignment, (machine) => machine + 1).join('');

describe('patterns', () => {
  it('lays out Procedure(k) as Section 3 defines it by index sets', () => {
    for (let k = 1; k <= 6; k++) {
      const onFast = new Set([1]);
      for (let j = 0; j < 30; j++) for (let i = 1; i <= 2 * k - 1; i += 2) onFast.add(3 + (2 * k + 1) * j + i);
      const expected = Array.from({ length: 60 }, (_, rank) => (onFast.has(rank + 1) ? 2 : 1)).join('');
      assert.equal(digits(layOut(procedure(BigInt(k)), 60)), expected);
    }
    assert.equal(digits(layOut(procedure(0n), 5)), '21212');
  });

  it('writes, reads and uses a period too long to lay out', () => {
    const pattern = procedure(10n ** 30n);
    assert.equal(formatPattern(pattern), `211([21]^${10n ** 30n} 1)`);
    assert.deepEqual(parsePattern(formatPattern(pattern)), pattern);
    assert.equal(digits(layOut(pattern, 8)), '21121212');
    assert.equal(formatPattern(procedure(2n)), '211(21211)');
  });

  it('says which part places a rank', () => {
    assert.deepEqual(partAt(procedure(2n), 3), { part: 'prefix', place: 3 });
    assert.deepEqual(partAt(procedure(2n), 9), { part: 'period', place: 1, round: 2 });
  });

  it('refuses what is no pattern, and more jobs than a bare prefix places', () => {
    for (const text of ['', '()', '21(0)', '21( )', '(21)1', '2(1', '([21]^0)']) {
      assert.throws(() => parsePattern(text), { code: 'bad-pattern' }, text);
    }
    assert.throws(() => layOut(parsePattern('211'), 4), { code: 'pattern-too-short' });
  });
});

describe('greedy rules', () => {
  function plainGreedy(sizes, s, objective) {
    const work = [ZERO, ZERO];
    return sizes.map((size) => {
      const ahead = objective === 'cover' ? 0n : size;
      const machine = work[0].add(ahead).lt(work[1].add(ahead).div(s)) ? 0 : 1;
      work[machine] = work[machine].add(size);
      return machine;
    });
  }

  it('agree with a plain version in rationals, on narrow and wide sizes', () => {
    const sizes = fc
      .constantFrom(5n, 2n ** 44n, 2n ** 53n - 1n, 2n ** 80n)
      .chain((max) => fc.array(fc.bigInt({ min: 0n, max })));
    fc.assert(
      fc.property(
        sizes,
        fc.integer({ min: 10, max: 70 }),
        fc.constantFrom('cover', 'makespan'),
        (values, tenths, objective) => {
          const s = rational(tenths, 10);
          assert.deepEqual(
            [...greedy(packIntegers(values), twoMachines(s), objective)],
            plainGreedy(values, s, objective),
          );
        },
      ),
      { seed: 4, numRuns: 500 },
    );
  });
});
