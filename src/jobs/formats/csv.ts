import { isTotalLabel } from '../labels';
import { isComment, skipTitles } from '../list-lines';
import { amount } from '../notes';
import { flag, mistake, skip, type Format, type FileReading } from '../reading';
import { findAcross, readAcross } from '../tables/across';
import { chooseColumns, type Columns } from '../tables/columns';
import { cellText, cellTexts, isRemark, isRule, SPACES, type CutRow } from '../tables/cut';
import { delimiterCut } from '../tables/delimited';
import { checkFieldCounts, countFields, headingOf } from '../tables/field-counts';
import { findLayout, layoutOf, type Layout } from '../tables/layout';
import { stepTest } from '../tables/steps';
import { addRow, isBlank } from '../tables/table';
import { endsAbruptly, isDigit, filledLines, textAt, trimmed } from '../text';

export const csv: Format = {
  name: 'csv',
  title: 'a table',
  doc: 'A table with commas, semicolons, tabs, bars or spaces between its columns.',
  hasColumns: true,
  read: (reading) => readTable(reading, findLayout(reading.text)),
};

export const tsv: Format = {
  ...csv,
  name: 'tsv',
  doc: 'A table with tabs between its columns.',
  read: (reading) => readTable(reading, layoutOf(reading.text, delimiterCut('\t'))),
};

function readTable(reading: FileReading, layout: Layout): void {
  const { text } = reading;
  const { cut, header, sample } = layout;
  const { delimiter } = cut;
  const across = reading.options.column === undefined ? findAcross(text, cut) : undefined;
  if (across) {
    reading.delimiter = delimiter;
    return readAcross(reading, across);
  }
  if (sample.length === 0) return;
  const above = [...filledLines(text.slice(0, layout.start))];
  const isWorded = (line: string): boolean => !isComment(line) && /[\p{L}\d]/u.test(line);
  const titles = above.filter((line) => isWorded(textAt(text, line)));
  skipTitles(reading, titles);
  const { headers, reason } = headingOf(text, layout);
  const width = headers.length;
  if (width > 1) {
    reading.delimiter = delimiter;
    reading.notes.push(`It has ${cut.description}, and ${header ? 'a' : 'no'} header.`);
  }
  reading.hasHeader = header !== undefined;
  if (reason) reading.notes.push(reason);
  if (!header && width > 1 && sample[0].every((cell, at) => cell === `${at}`) && sample[1]?.[0] !== '1') {
    reading.notes.push(
      'The first row is taken for a job. If it is the header that pandas gives columns without names, delete it.',
    );
  }
  const [first] = cut.rows(text, layout.start);
  if (!header && /[([{]\s*[\d.]+$|^[([{][^)\]}]*:$/.test(sample[0][0].slice(-100))) {
    const message =
      'A list in brackets starts here. Put it in a file by itself, with its closing bracket; JSON needs double quotes.';
    throw mistake(reading, trimmed(text, first.start, first.end), 'bad-list', message);
  }
  const columns = chooseColumns(reading, headers, sample, trimmed(text, first.start, first.end));
  checkFieldCounts(reading, layout, headers, columns.size);
  const least = header ? Math.min(layout.width, countFields(headers)) : width;
  const shape = { headers, least: cut.isPadded ? width : least, columns, delimiter };
  const isStep = stepTest(reading, headers, sample);

  for (const row of cut.rows(text, header ? first.end + 1 : layout.start)) {
    const usual = row.cells.length >= shape.least && row.filled <= width && row.openQuote === undefined;
    const plain = usual && isDigit(text.charCodeAt(row.cells[columns.size]?.start)) && text[row.start] !== '#';
    if (!plain && !isOddJob(reading, row, shape)) continue;
    if (isStep?.(row)) skip(reading, row, 'a step of the Slurm job above');
    else addRow(reading, row, columns, cellText);
  }
}

interface Shape {
  headers: string[];
  /** The fewest cells of a whole row. */
  least: number;
  columns: Columns;
  delimiter: string;
}

/** Deals with a row that is not simply a job, and says whether it still is one. */
function isOddJob(reading: FileReading, row: CutRow, { headers, least, columns, delimiter }: Shape): boolean {
  const { text } = reading;
  const line = trimmed(text, row.start, row.end);
  const cells = cellTexts(text, row);
  const size = row.cells[columns.size];
  const last = endsAbruptly(text, row.end);
  if (isRule(text, row)) return false;
  if (isRemark(text, row)) skip(reading, row, 'a comment');
  else if (row.openQuote !== undefined) {
    const message = 'This quote is never closed. The file may be cut short.';
    throw mistake(reading, { start: row.openQuote, end: line.end }, 'unclosed-quote', message);
  } else if (headers.some(Boolean) && headers.every((header, at) => header === (cells[at] ?? ''))) {
    skip(reading, row, 'the header again');
  } else if (isTotalLabel(cells[0])) return true;
  else if (row.filled > headers.length) {
    const message = `This row has ${amount(row.filled, 'field')}, not ${headers.length}. Put quotes around a name or a number that holds the delimiter.`;
    flag(reading, line, 'wrong-field-count', message);
  } else if (cells.length < least) {
    if (isFooter(text, row)) skip(reading, row, 'text below the table');
    else {
      const mend =
        delimiter === SPACES
          ? 'Put each cell under its header, or write NA for an empty one.'
          : 'Give it a delimiter for each column, even an empty one.';
      const cause = last ? 'The file may be cut short.' : mend;
      flag(reading, line, 'wrong-field-count', `This row has ${amount(cells.length, 'field')}, not ${least}. ${cause}`);
    }
  } else if (last && size?.start === text.length && isBlank(text, size)) {
    flag(reading, line, 'truncated-file', 'The file ends before the size of this row. It may be cut short.');
  } else return true;
  return false;
}

/** A remark in the last lines, which no row that was cut short would look like: `(5 rows)`, `Source: our cluster`. */
function isFooter(text: string, row: CutRow): boolean {
  const rest = text.slice(row.end, row.end + 1000);
  if (row.filled > 1 || rest.length === 1000 || /\d\s*$|[,;\t]\s*\d/m.test(rest)) return false;
  const written = textAt(text, row).trim();
  const setApart = /\n\s*\n$/.test(text.slice(Math.max(0, row.start - 10), row.start));
  return /\p{L}/u.test(written) && (setApart || /^\(.*\)$|^[\p{L} ]+: /u.test(written));
}
