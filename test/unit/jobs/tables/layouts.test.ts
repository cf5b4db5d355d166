import assert from 'node:assert/strict';
import fc from 'fast-check';
import { InputError } from '../../../../src/core/errors';
import { read, sizesText } from '../reader';
import { CLEAR_LAYOUTS, tables, tablesWithBlankColumn, UNCLEAR_LAYOUTS, type Table } from './layouts';

const RUNS = Number(process.env.FUZZ_RUNS ?? 100);

function check(drawn: fc.Arbitrary<Table>, write: (table: Table) => string[], mayRefuse: boolean) {
  const property = fc.property(drawn, fc.constantFrom('\n', '\r\n'), fc.boolean(), (table, end, namesColumn) => {
    const text = write(table).join(end) + end;
    try {
      const file = read('a.txt', text, namesColumn ? { column: table.sizeHeader } : {});
      assert.equal(sizesText(file), table.sizes.join(' '), `${text}${file.notes.join(' ')}`);
    } catch (error) {
      if (!(mayRefuse && error instanceof InputError)) throw error;
    }
  });
  fc.assert(property, { seed: 5, numRuns: RUNS, endOnFailure: true });
}

describe('a table with known columns', () => {
  for (const [layout, write] of Object.entries(CLEAR_LAYOUTS)) {
    it(`gives its sizes: ${layout}`, () => check(tables, write, false));
  }
  for (const [layout, write] of Object.entries(UNCLEAR_LAYOUTS)) {
    it(`gives its sizes or a refusal: ${layout}`, () => check(tables, write, true));
  }
});

describe('a table with a column that is blank throughout', () => {
  // In these, such a table can be another one, with other blank cells or with a delimiter after each row.
  const undecidable = ['aligned with tabs', 'row names without a header', "R's write.table with commas"];
  const layouts = Object.entries({ ...CLEAR_LAYOUTS, ...UNCLEAR_LAYOUTS }).filter(
    ([name]) => !undecidable.includes(name),
  );
  for (const [layout, write] of layouts) {
    it(`gives its sizes or a refusal: ${layout}`, () => check(tablesWithBlankColumn, write, true));
  }
});
