// Tables whose column of sizes is known, and the ways in which people and programs write them.
import fc from 'fast-check';

export interface Table {
  /** The header, then the rows. A blank cell is ''. */
  lines: string[][];
  numeric: boolean[];
  sizeHeader: string;
  sizes: string[];
}

const orBlank = (cell: fc.Arbitrary<string>) => fc.oneof({ arbitrary: cell, weight: 5 }, fc.constant(''));
const whole = fc.oneof(fc.integer({ min: 2, max: 30 }), fc.integer({ min: 2, max: 99_999 })).map(String);
const number = fc.oneof(
  whole,
  fc.integer({ min: 1, max: 9999 }).map((tenths) => `${tenths / 10}`),
);
const name = fc.constantFrom('a', 'd', 'build', 'unit tests', 'Job 7', 'shard 2 of 3', 'the_long_nightly_build', 'x1');

const SIZE_HEADERS = ['time', 'Duration', 'Processing time', 'Run time (s)', 'elapsed', 'Job size', 'p'];
const OTHER_COLUMNS = [
  { headers: ['name', 'Job', 'Job name', 'Test case'], cell: name, numeric: false },
  { headers: ['id', 'Job ID', 'Task no'], cell: whole, numeric: true },
  { headers: ['Due date', 'due', 'Wait time', 'Time limit'], cell: orBlank(number), numeric: true },
  { headers: ['w', 'Priority', 'Number of cores'], cell: whole, numeric: true },
  { headers: ['note', 'Final state'], cell: orBlank(fc.constantFrom('ok', 'timed out', 'S')), numeric: false },
];

export const tables: fc.Arbitrary<Table> = fc
  .tuple(fc.shuffledSubarray(OTHER_COLUMNS, { minLength: 1 }), fc.nat(5), fc.integer({ min: 2, max: 6 }))
  .chain(([others, place, count]) => {
    const size = Math.min(place, others.length);
    const columns = [...others];
    columns.splice(size, 0, { headers: SIZE_HEADERS, cell: number, numeric: true });
    const header = fc.tuple(...columns.map(({ headers }) => fc.constantFrom(...headers)));
    const rows = fc.array(fc.tuple(...columns.map(({ cell }) => cell)), { minLength: count, maxLength: count });
    return fc.tuple(header, rows).map(([headers, body]) => ({
      lines: [headers, ...body],
      numeric: columns.map(({ numeric }) => numeric),
      sizeHeader: headers[size],
      sizes: body.map((row) => row[size]),
    }));
  })
  // A column that is blank throughout may be taken for padding, and then the file is refused.
  .filter(({ lines: [header, ...rows] }) => header.every((_, column) => rows.some((row) => row[column])));

/** One column other than the sizes is blank throughout, and one more is not. */
export const tablesWithBlankColumn: fc.Arbitrary<Table> = fc
  .tuple(
    tables.filter(({ numeric }) => numeric.length > 2),
    fc.nat(),
  )
  .map(([table, pick]) => {
    const [header, ...rows] = table.lines;
    const others = [...header.keys()].filter((column) => header[column] !== table.sizeHeader);
    const blank = others[pick % others.length];
    return { ...table, lines: [header, ...rows.map((row) => row.with(blank, ''))] };
  });

type Side = 'left' | 'right' | 'numbers right';

function padded({ lines, numeric }: Table, side: Side): string[][] {
  const widths = lines[0].map((_, column) => Math.max(...lines.map((line) => line[column].length)));
  const isRight = (column: number) => side === 'right' || (side === 'numbers right' && numeric[column]);
  return lines.map((line) =>
    line.map((cell, at) => (isRight(at) ? cell.padStart(widths[at]) : cell.padEnd(widths[at]))),
  );
}

const join = (lines: string[][], gap: string) => lines.map((line) => line.join(gap));
const withoutBlanks = ({ lines }: Table) => lines.map((line) => line.map((cell) => cell || 'NA'));
const ruled = ([header, ...rows]: string[][]) => [header, header.map((cell) => '-'.repeat(cell.length)), ...rows];

function withRowNames(table: Table): Table {
  const lines = table.lines.map((line, row) => [row === 0 ? '' : `${row}`, ...line]);
  return { ...table, lines, numeric: [false, ...table.numeric] };
}

function writeTable({ lines, numeric }: Table, gap: string): string[] {
  const [header, ...rows] = lines;
  const cellsOf = (row: string[]) => row.map((cell, at) => (numeric[at] ? cell || 'NA' : `"${cell}"`));
  return join([header.map((cell) => `"${cell}"`), ...rows.map((row, at) => [`"${at + 1}"`, ...cellsOf(row)])], gap);
}

function tabbed({ lines }: Table): string[] {
  const stops = lines[0].map((_, column) => Math.max(...lines.map((line) => line[column].length >> 3)) + 1);
  return lines.map((line) =>
    line
      .map((cell, at) => cell + '\t'.repeat(stops[at] - (cell.length >> 3)))
      .join('')
      .replace(/\t+$/, ''),
  );
}

/** Layouts that show where each cell is. */
export const CLEAR_LAYOUTS: Record<string, (table: Table) => string[]> = {
  commas: ({ lines }) => join(lines, ','),
  tabs: ({ lines }) => join(lines, '\t'),
  bars: ({ lines }) => join(lines, '|'),
  'commas, with row names': (table) => join(withRowNames(table).lines, ','),
  Markdown: (table) => join(ruled(padded(table, 'left')), ' | ').map((line) => `| ${line} |`),
  'aligned left': (table) => join(padded(table, 'left'), '  ').map((line) => line.trimEnd()),
  'aligned right': (table) => join(padded(table, 'right'), '   '),
  'numbers aligned right': (table) => join(padded(table, 'numbers right'), '  '),
  'aligned below a title': (table) => ['Nightly build times', '', ...join(padded(table, 'left'), '   ')],
  'ruled, as by sacct': (table) => join(ruled(padded(table, 'right')), ' '),
  "pandas' frame": (table) => join(padded(withRowNames(table), 'right'), '  '),
  "R's write.table": (table) => writeTable(table, ' '),
  "R's write.table with tabs": (table) => writeTable(table, '\t'),
};

/** Layouts that may lose it. */
export const UNCLEAR_LAYOUTS: Record<string, (table: Table) => string[]> = {
  'aligned with tabs': tabbed,
  "R's frame": (table) => join(padded(withRowNames(table), 'right'), ' '),
  "R's write.table with commas": (table) => writeTable(table, ','),
  'aligned left, one space apart': (table) => join(padded(table, 'left'), ' '),
  'numbers aligned right, one space apart': (table) => join(padded(table, 'numbers right'), ' '),
  'two spaces': (table) => join(withoutBlanks(table), '  '),
  'one space': (table) =>
    join(
      withoutBlanks(table).map((line, row) => line.map((cell) => (row > 0 ? cell.replaceAll(' ', '_') : cell))),
      ' ',
    ),
  'commas, without the last blanks': ({ lines }) => join(lines, ',').map((line) => line.replace(/,+$/, '')),
  'row names without a header': (table) => join(withRowNames(table).lines, '\t').map((line) => line.replace(/^\t/, '')),
};
