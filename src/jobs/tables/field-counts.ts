// The invariant of every table: where the header and the rows differ in their number of fields, one stated reason
// explains it, or the file is refused.
import { amount, listed } from '../notes';
import { mistake, type Reading } from '../reading';
import { isMissing } from '../values/value';
import { countsUp, isNumeric } from './columns';
import { cellText, SPACES } from './delimited';
import { continuesHeader, isIdHeader, isNameHeader, isOneHeader, isSizeHeader } from './headers';
import type { Layout } from './layout';

export interface Heading {
  /** One for each column, and '' for a column without. */
  headers: string[];
  /** Why they are not simply the header's fields. */
  reason?: string;
}

/** The header's fields, put over the columns that they name. */
export function headingOf(text: string, layout: Layout): Heading {
  const { header, width } = layout;
  if (!header) return { headers: new Array<string>(width).fill('') };
  const headers = header.cells.map((cell) => cellText(text, cell).replace(/^#\s*(?=\S)/, ''));
  if (headers.length === width - 1 && hasRowNames(headers, layout)) {
    return { headers: ['', ...headers], reason: 'The header has one field fewer, as the first column has row names.' };
  }
  const phrases = layout.delimiter === SPACES && headers.length > width ? joinedHeaders(headers) : [];
  if (phrases.length === width) return { headers: phrases, reason: 'Some of its headers have several words.' };
  return { headers };
}

/** R and pandas leave row names without a header. An unquoted decimal comma or a lost header adds a field too. */
function hasRowNames([first]: string[], layout: Layout): boolean {
  const { quoted, delimiter, sample } = layout;
  const names = cellsOf(layout, 0);
  const below = cellsOf(layout, 1);
  const areDistinct = new Set(names).size === sample.length;
  if (!areDistinct) return false;
  // Text cannot be what a header of sizes is over.
  if (isSizeHeader(first) && !isNumeric(names)) return true;

  const isNumbered = countsUp(names) || names.join() === '1';
  const looksLikeRowNames = delimiter === ',' ? quoted && isNumbered : quoted || isNumbered;
  if (!looksLikeRowNames) return false;
  // A header of ids or names may be over the first column after all, unless the second suits it as well.
  if (isIdHeader(first)) return countsUp(below) || (quoted && (!isNumeric(below) || (isNumbered && delimiter !== ',')));
  return !isNameHeader(first) || !isNumeric(below);
}

/** Empty where a word may go on with a header that is not known. */
function joinedHeaders(words: string[]): string[] {
  const headers: string[] = [];
  for (const [at, word] of words.entries()) {
    if (at === 0 || !continuesHeader(words[at - 1], word)) headers.push(word);
    else if (isOneHeader(words[at - 1], word)) headers[headers.length - 1] += ` ${word}`;
    else return [];
  }
  return headers;
}

/**
 * Rows may stop short of the header's last fields, if no other numbers could have moved into the column of sizes.
 * Rows that are longer than the header are refused one by one.
 */
export function checkShortRows(reading: Reading, layout: Layout, headers: string[], size: number): void {
  const { header, width, delimiter } = layout;
  const fields = countFields(headers);
  if (!header || fields <= width) return;
  const numeric = [...headers.keys()].filter((column) => isNumeric(cellsOf(layout, column)));
  const isOverRowNames = size === 0 && countsUp(cellsOf(layout, 0));
  const isSafe =
    size < width && !isOverRowNames && !numeric.some((column) => couldBeSizes(layout, headers, size, column));
  if (isSafe || reading.options.column === `${size + 1}`) {
    reading.notes.push("Rows leave out the header's last fields.");
    return;
  }
  const candidates = numeric.filter((column) => column < width).map((column) => `${column + 1}`);
  const choose = candidates.length > 0 ? `, or set column to ${listed(candidates, 'or')}` : '';
  const mend = delimiter === SPACES ? 'Put each cell under its header' : 'Give each row a delimiter for each column';
  const message = `The header has ${amount(fields, 'field')} and the rows have ${width}, so it does not tell which has the sizes. ${mend}${choose}.`;
  const choice = candidates.length > 0 ? { option: 'column', candidates } : undefined;
  throw mistake(reading, header, 'wrong-field-count', message, choice);
}

/** Whether the sizes would be in `column`, had the short rows lost other fields than their last. */
function couldBeSizes(layout: Layout, headers: string[], size: number, column: number): boolean {
  const { width, sample, delimiter } = layout;
  const excess = countFields(headers) - width;
  const hasFullRow = sample.some((row) => row.length >= width + excess);
  // Between spaces or padding tabs, a blank cell leaves no trace, so it could be anywhere in a short row.
  const showsBlanks = delimiter !== SPACES && !headers.slice(1, width).includes('');
  // Editors strip the tabs that end a line.
  if (showsBlanks && (hasFullRow || delimiter === '\t')) return false;
  if (column === size || Math.abs(column - size) > excess) return false;
  if (column > size) return !showsBlanks && (hasFullRow || headers.filter(isSizeHeader).length > 1);
  // In `Job size`, the first word is no header of ids.
  const holdsIds = isIdHeader(headers[column]) && (showsBlanks || (column === 0 && !isNameHeader(headers[0])));
  return !holdsIds && !(column === 0 && countsUp(cellsOf(layout, 0)));
}

/** Up to the last that is not empty. */
export function countFields(headers: string[]): number {
  return headers.findLastIndex(Boolean) + 1;
}

function cellsOf({ sample }: Layout, column: number): string[] {
  return sample.map((row) => row[column] ?? '').filter((cell) => !isMissing(cell));
}
