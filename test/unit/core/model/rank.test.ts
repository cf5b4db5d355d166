import fc from 'fast-check';
import assert from 'node:assert/strict';
import { rankOrder } from '../../../../src/core/model/rank';
import { packIntegers } from '../../../../src/core/model/sizes';
import { scaledWork } from '../../../../src/core/model/work';

const lists = fc
  .constantFrom([0n, 3n], [0n, 2n ** 33n], [0n, 2n ** 53n - 1n], [2n ** 90n, 2n ** 90n + 9n], [0n, 2n ** 90n])
  .chain(([min, max]) => fc.array(fc.bigInt({ min, max }), { maxLength: 200, size: 'max' }));

describe('sizes in bulk', () => {
  it('rank as a stable comparison sort does', () => {
    fc.assert(
      fc.property(lists, (values) => {
        const expected = values.map((_, position) => position).sort((a, b) => Number(values[b] - values[a]));
        assert.deepEqual([...rankOrder(packIntegers(values))], expected);
      }),
      { seed: 5, numRuns: 200 },
    );
  });

  it('sum exactly past 2^53', () => {
    fc.assert(
      fc.property(lists, (values) => {
        const assignment = Uint8Array.from(values, (_, job) => Number(job % 3 === 0));
        const expected = [0, 1].map((machine) =>
          values.reduce((sum, size, job) => (assignment[job] === machine ? sum + size : sum), 0n),
        );
        assert.deepEqual(scaledWork(packIntegers(values), assignment, 2), expected);
      }),
      { seed: 6, numRuns: 100 },
    );
  });
});
