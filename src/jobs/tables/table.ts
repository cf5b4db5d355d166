// The rows of a table become jobs, whether they came from delimited text or from JSON.
import { isTotalLabel, statisticOf } from '../labels';
import { addJob, skip, type FileReading } from '../reading';
import { isDigit, textAt } from '../text';
import { skipTotal } from '../totals';
import type { Span } from '../types';
import { isMissing } from '../values/value';
import type { Columns } from './columns';

export interface Row extends Span {
  /** Trimmed, and without their quotes. A row may lack some. */
  cells: (Span | undefined)[];
}

/** A cell's text, with the format's escapes undone. */
type CellText = (text: string, cell: Span | undefined) => string;

/** How many rows are looked at to tell what the columns are. */
export const SAMPLE_ROWS = 100;
/** Columns past these are not looked at. */
export const MOST_COLUMNS = 1000;

export function addRow(reading: FileReading, row: Row, columns: Columns, cellText: CellText): void {
  const { text } = reading;
  const size = row.cells[columns.size] ?? { start: row.start, end: row.start };
  const name = columns.name === undefined ? '' : cellText(text, row.cells[columns.name]);
  // A total's label stands in the column of names or in the first, whatever that holds otherwise.
  if (isTotalLabel(name) || (columns.name !== 0 && isLabelledTotal(text, row.cells[0]))) skipTotal(reading, size);
  else if (isBlank(text, size)) skip(reading, row, 'no size is given');
  else addJob(reading, size, name || summaryLabel(text, row.cells[0]), row);
}

/** A row with no name may say in its first cell that it is an average, or a group's total. */
function summaryLabel(text: string, cell: Span | undefined): string {
  const label = cell && !isDigit(text.charCodeAt(cell.end - 1)) ? textAt(text, cell) : '';
  return statisticOf(label) ? label : '';
}

function isLabelledTotal(text: string, cell: Span | undefined): boolean {
  return cell !== undefined && !isDigit(text.charCodeAt(cell.start)) && isTotalLabel(textAt(text, cell));
}

export function isBlank(text: string, cell: Span): boolean {
  return cell.start === cell.end || (!isDigit(text.charCodeAt(cell.start)) && isMissing(textAt(text, cell)));
}
