// Tells apart the formats that are nothing but numbers.
import { csv } from '../formats/csv';
import { lines, valueOfLine } from '../formats/lines';
import { hasInnerComma, plain } from '../formats/plain';
import { listLines } from '../list-lines';
import { quote, type Format, type FileReading } from '../reading';
import { countsUp } from '../tables/columns';
import { isIdHeader, isSizeHeader } from '../tables/headers';
import { SAMPLE_ROWS } from '../tables/table';
import { firstOf, textAt } from '../text';
import { isValue } from '../values/value';
import { listWords } from '../words';
import { ambiguousFormat, withWayOut } from './ambiguous';
import { detectCounts } from './counts';

const EVERY_NUMBER: [Format, string] = [plain, 'if every number is a job'];
const ONE_A_LINE: [Format, string] = [lines, 'if each line is one size'];
const COLUMNS: [Format, string] = [csv, 'if they are columns'];

/** `isTable`: whether the file's name says CSV or TSV. */
export function detectList(reading: FileReading, isTable: boolean): Format {
  const { text } = reading;
  const { words, asides } = listWords(reading);
  const titles = asides.titles.map((title) => textAt(text, title));
  const { count } = words;
  const rowCount = words.lines.count;
  const headed = count === rowCount && titles.some(isSizeHeader);
  const hasCommas = hasInnerComma(text);
  const headless = count === rowCount && hasCommas ? lines : plain;
  const header = headed ? undefined : detectCounts(reading, words, headless);
  if (header) return withWayOut(reading, header, headless);

  // Under an id's header the table reader asks, if the numbers count up.
  if (count === rowCount && !hasCommas) return titles.some(isIdHeader) ? csv : plain;

  const spans = firstOf(listLines(text), SAMPLE_ROWS).map((line) => valueOfLine(text, line));
  const sample = spans.map((span) => textAt(text, span));
  if (rowCount <= 1) {
    if (count !== 1 || !isValue(sample[0]) || sample[0].split(',').length !== 2) return plain;
    if (reading.options.decimal !== undefined || asides.titles.length > 0) return lines;
    throw ambiguousFormat(reading, `${quote(reading, spans[0])} could be one size or two`, [EVERY_NUMBER, ONE_A_LINE]);
  }

  const rows = sample.map((line) => line.slice(0, 2000).split(/\s*[,;]\s*|\s+(?![a-zµμ])/i));
  const whole = sample.filter(isValue).length;
  const mostlyWhole = whole >= 0.9 * sample.length || (whole > 1 && whole === sample.length - 1);
  const rectangular = rows.every((row) => row.length === rows[0].length) && rows[0].length > 1;
  // A count may stand above the numbered rows.
  const firstWide = rows.findIndex((row) => row.length > 1);
  const body = rows.slice(Math.max(0, firstWide));
  const numbered =
    rows.length - body.length <= 2 && mostly(body, (row) => row.length > 1) && countsUp(body.map((row) => row[0]));
  if (!mostlyWhole) return detectGrid(reading, rows, { isTable, rectangular, numbered });

  // Each line could be one size. No number in a column of its own would be written as these are.
  const telling = sample.some((line) => /\d[,\s]0\d|\d\s\d{3}[.,]|[a-z]\s+\d/i.test(line));
  const quoted = spans.some(({ start }) => text[start - 1] === '"');
  const spacedOut = sample.some((line) => /\d \d/.test(line));
  // `size,` is the header of two columns.
  const headsOneColumn = titles.length > 0 && !/,(?:"")?$/.test(titles[titles.length - 1]);
  if (telling || quoted || reading.options.decimal !== undefined) return lines;
  if (!spacedOut && (!rectangular || headsOneColumn)) return count === rowCount ? lines : plain;
  if (numbered && (spacedOut || (isTable && rows.length > 2))) return csv;
  const example = quote(reading, spans[firstWide]);
  const candidates = [ONE_A_LINE, ...(rectangular ? [COLUMNS] : []), EVERY_NUMBER];
  throw ambiguousFormat(reading, `${example} could be one size, or more than one number`, candidates);
}

/** Several numbers a line: a list that was wrapped, or a table without a header. */
function detectGrid(
  reading: FileReading,
  rows: string[][],
  signs: Record<'isTable' | 'rectangular' | 'numbered', boolean>,
): Format {
  if (signs.numbered || (signs.isTable && mostly(rows, (row) => row.length > 1))) return csv;
  const rises = (values: string[]): boolean =>
    values.every((value, at) => at === 0 || Number(value) > Number(values[at - 1]));
  const ids =
    rows.length > 3 &&
    mostly(rows, (row) => row.length > 1) &&
    rises(rows.map((row) => row[0])) &&
    !rises(rows[0].concat(rows[1]));
  const narrow = signs.rectangular && rows.length > rows[0].length && rows[0].length <= 3;
  if (!ids && !narrow) return plain;
  throw ambiguousFormat(reading, 'The lines could be rows of a table, or one list', [COLUMNS, EVERY_NUMBER]);
}

function mostly<Item>(items: Item[], test: (item: Item) => boolean): boolean {
  return 2 * items.filter(test).length > items.length;
}
