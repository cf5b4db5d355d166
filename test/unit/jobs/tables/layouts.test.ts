import assert from 'node:assert/strict';
import fc from 'fast-check';
import { InputError } from '../../../../src/core/errors';
import { read, sizesText } from '../reader';
import { CLEAR_LAYOUTS, tables, tablesWithBlankColumn, UNCLEAR_LAYOUTS, type Table } from './layouts';

const RUNS = Number(process.env.FUZZ_RUNS ?? 100);

/**
 * Where a column is blank throughout, the text can be another table's too: one with other blank cells, or with a
 * delimiter after each row. This gives the sizes of that table, whose every cell is simply under its header.
 */
function twinSizes(lines: string[], sizeHeader: string): string | undefined {
  const delimiter = lines[0].includes('\t') ? '\t' : ',';
  const [header, ...rows] = lines.map((line) => line.replaceAll('"', '').split(delimiter));
  if (header.length < 2 || rows.some((row) => row.some((cell, column) => cell && !header[column]))) return undefined;
  const sizes = rows.map((row) => row[header.indexOf(sizeHeader)]);
  return sizes.filter((size) => size && size !== 'NA').join(' ');
}

function check(drawn: fc.Arbitrary<Table>, write: (table: Table) => string[], mayRefuse: boolean) {
  const property = fc.property(drawn, fc.constantFrom('\n', '\r\n'), fc.boolean(), (table, end, namesColumn) => {
    const lines = write(table);
    const text = lines.join(end) + end;
    try {
      const file = read('a.txt', text, namesColumn ? { column: table.sizeHeader } : {});
      if (drawn === tablesWithBlankColumn && sizesText(file) === twinSizes(lines, table.sizeHeader)) return;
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
  for (const [layout, write] of Object.entries({ ...CLEAR_LAYOUTS, ...UNCLEAR_LAYOUTS })) {
    it(`gives its sizes or a refusal: ${layout}`, () => check(tablesWithBlankColumn, write, true));
  }
});
