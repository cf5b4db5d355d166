// The invariant of every table: where the header and the rows differ in their number of fields, one stated reason
// explains it, or the file is refused.
import { amount } from '../notes';
import type { FileReading } from '../reading';
import { isValue } from '../values/value';
import { askForColumn, columnOf, countsUp, isNumeric } from './columns';
import { cellText, SPACES } from './cut';
import { continuesHeader, isIdHeader, isNameHeader, isOneHeader, isSizeHeader, matchHeaders } from './headers';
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
  const mayJoin = layout.cut.delimiter === SPACES && headers.length > width && !isIndentedOverRowNames(text, layout);
  const phrases = mayJoin ? joinedHeaders(headers) : [];
  if (phrases.length === width) return { headers: phrases, reason: 'Some of its headers have several words.' };
  return { headers };
}

/** R and pandas leave row names without a header. An unquoted decimal comma or a lost header adds a field too. */
function hasRowNames([first]: string[], layout: Layout): boolean {
  const { quoted, sample } = layout;
  const { delimiter } = layout.cut;
  const names = columnOf(sample, 0);
  const below = columnOf(sample, 1);
  const areDistinct = new Set(names).size === sample.length;
  if (!areDistinct) return false;
  // Text cannot be what a header of sizes is over.
  if (isSizeHeader(first) && !isNumeric(names)) return true;

  const isNumbered = countsUp(names) || names.join() === '1';
  const looksLikeRowNames = delimiter === ',' ? quoted && isNumbered : quoted || isNumbered;
  if (!looksLikeRowNames) return false;
  // A header of ids or names may be over the first column after all, unless the second suits it as well.
  const areQuotedNumbers = quoted && isNumbered && delimiter !== ',';
  if (isIdHeader(first)) return areQuotedNumbers || countsUp(below) || (quoted && !isNumeric(below));
  return !isNameHeader(first) || !isNumeric(below);
}

/** So R and pandas print a frame. Its first header is then not over the first field. */
function isIndentedOverRowNames(text: string, { header, cut, sample }: Layout): boolean {
  return (
    cut.delimiter === SPACES && header !== undefined && text[header.start] === ' ' && countsUp(columnOf(sample, 0))
  );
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
 * Rows that have more than empty fields past the header's last are refused one by one.
 */
export function checkFieldCounts(reading: FileReading, layout: Layout, headers: string[], size: number): void {
  const { header, width, cut } = layout;
  const fields = countFields(headers);
  if (header && width > headers.length) reading.notes.push('Its rows end in a delimiter, and its header does not.');
  if (!header || fields <= width) return;
  const numeric = [...headers.keys()].filter((column) => isNumeric(columnOf(layout.sample, column)));
  const isOverRowNames =
    (size === 0 && countsUp(columnOf(layout.sample, 0))) || isIndentedOverRowNames(reading.text, layout);
  const hasRival = numeric.some((column) => couldBeSizes(layout, headers, size, column));
  const couldHaveMoved = !showsBlanks(reading.text, layout, headers) && (hasRival || isShifted(layout, headers, size));
  const isPaddedUnevenly = cut.delimiter === '\t' && hasUnnamedColumn(headers) && layout.regularity < 1;
  const isSafe = size < width && !isOverRowNames && !couldHaveMoved && !isPaddedUnevenly;
  if (isSafe || reading.options.column === `${size + 1}`) {
    reading.notes.push("Rows leave out the header's last fields.");
    return;
  }
  const mend =
    cut.delimiter === SPACES ? 'Put each cell under its header' : 'Give each row a delimiter for each column';
  const doubt = `The header has ${amount(fields, 'field')} and the rows have ${width}, so it does not tell which has the sizes. ${mend}.`;
  // A header such as `1` would take that value of the option for itself.
  const isReachable = (column: number): boolean => matchHeaders(headers, `${column + 1}`).every((at) => at === column);
  const candidates = numeric.filter((column) => column < width && isReachable(column)).map((column) => `${column + 1}`);
  throw askForColumn(reading, header, 'wrong-field-count', doubt, candidates);
}

/** Whether a blank cell would leave its delimiter behind, so that a short row can lack only its last fields. */
function showsBlanks(text: string, { header, cut, width, sample }: Layout, headers: string[]): boolean {
  if (!header || cut.delimiter === SPACES || headers.slice(1, width).includes('')) return false;
  if (sample.some((row) => row.length >= header.filled)) return true;
  // In `Name, short,Time` the header has a field too many: one comma is punctuation, with a space after it.
  const areSpaced = header.cells.slice(1, header.filled).map(({ start }) => text[start - 1] === ' ');
  return cut.delimiter !== ',' || new Set(areSpaced).size === 1;
}

/** Whether something up to the sizes is out of step: a header of two words, or a column of both words and numbers. */
function isShifted(layout: Layout, headers: string[], size: number): boolean {
  const [word, next = ''] = headers.slice(size);
  // A word for the sizes stands elsewhere, or this one is part of a header such as `Time limit`.
  if (isSizeHeader(word) ? isOneHeader(word, next) && !isSizeHeader(word + next) : headers.some(isSizeHeader))
    return true;
  return headers.slice(0, size).some((header, column) => {
    const kinds = new Set(columnOf(layout.sample, column).map(isValue));
    return kinds.size > 1 || (!isSizeHeader(headers[size]) && isOneHeader(header, headers[column + 1]));
  });
}

/** Whether the sizes would be in `column`, had the short rows lost other fields than their last. */
function couldBeSizes(layout: Layout, headers: string[], size: number, column: number): boolean {
  const fields = countFields(headers);
  if (column === size || Math.abs(column - size) > fields - layout.width) return false;
  if (column > size)
    return layout.sample.some((row) => row.length >= fields) || headers.filter(isSizeHeader).length > 1;
  // In `Job size`, the first word is no header of ids.
  const isHeadedAsIds = isIdHeader(headers[0]) && !isNameHeader(headers[0]);
  return column > 0 || !(isHeadedAsIds || countsUp(columnOf(layout.sample, 0)));
}

/** Whether a column between others has no header. */
export function hasUnnamedColumn(headers: string[]): boolean {
  return headers.slice(1, countFields(headers)).includes('');
}

/** Up to the last that is not empty. */
export function countFields(headers: string[]): number {
  return headers.findLastIndex(Boolean) + 1;
}
