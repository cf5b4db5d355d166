// Which column of a table holds the sizes, and which the names.
import { excerpt } from '../../core/errors';
import { listed } from '../notes';
import { mistake, type Reading } from '../reading';
import type { Span } from '../types';
import { isMissing, isValue } from '../values/value';
import {
  isClockHeader,
  isIdHeader,
  isNameHeader,
  isProcessorTimeHeader,
  isSizeHeader,
  isWallTimeHeader,
  matchHeaders,
} from './headers';
import { areDates, areDurations, areMeasures, areTimesOfDay, areTimestamps, checkUnits } from './look-alikes';
import { areJobIds } from './steps';

export interface Columns {
  size: number;
  name: number | undefined;
}

const MOST_CANDIDATES = 100;

/** `headers` has '' for a column without one. `sample` is the first rows, and `place` is where to point a refusal. */
export function chooseColumns(reading: Reading, headers: string[], sample: string[][], place: Span): Columns {
  const all = headers.map((_, column) => column);
  const cells = all.map((column) => sample.map((row) => row[column] ?? '').filter((cell) => !isMissing(cell)));
  const numeric = all.filter((column) => isNumeric(cells[column]));
  const ids = all.filter((column) => isId(headers[column], cells[column], column, all.length));
  const candidates = sizeCandidates(headers, cells, numeric, ids);
  const size = namedColumn(reading, headers, place) ?? soleColumn(reading, headers, candidates, numeric, place);
  checkUnits(reading, headers, cells, size, place);

  const texts = all.filter((column) => !numeric.includes(column) && cells[column].length > 0);
  const name = [
    ...all.filter((column) => isNameHeader(headers[column]) && !isIdHeader(headers[column])),
    ...all.filter((column) => isNameHeader(headers[column]) && texts.includes(column)),
    ...texts.filter((column) => new Set(cells[column]).size === cells[column].length && !/^\d/.test(cells[column][0])),
    ...ids,
    ...texts,
  ].find((column) => column !== size);

  const title = (column: number): string => (headers[column] ? `"${excerpt(headers[column])}"` : `${column + 1}`);
  const isRowName = (column: number): boolean => ids.includes(column) && headers[column] === '';
  const unused = numeric.filter((column) => column !== size && column !== name && !isRowName(column)).map(title);
  const names =
    name === undefined ? '' : `, and names from ${ids.includes(name) ? 'the id ' : ''}column ${title(name)}`;
  reading.notes.push(`Sizes are from column ${title(size)}${names}.`);
  if (unused.length > 0 && reading.options.column === undefined) {
    reading.notes.push(
      `Numbers in ${unused.length > 1 ? 'columns' : 'column'} ${listed(unused)} are unused. Set column to take others.`,
    );
  }
  return { size, name };
}

/** The columns that are likeliest to hold the sizes. */
function sizeCandidates(headers: string[], cells: string[][], numeric: number[], ids: number[]): number[] {
  const all = [...headers.keys()];
  const isMoment = (column: number): boolean =>
    areTimestamps(cells[column]) ||
    areDates(cells[column]) ||
    (isClockHeader(headers[column]) && areTimesOfDay(cells[column]));
  const headed = all.filter((column) => isSizeHeader(headers[column]) && !isMoment(column));
  const likely = headed.filter((column) => numeric.includes(column));
  if (likely.length === 1 && isProcessorTimeHeader(headers[likely[0]])) {
    return numeric.filter((column) => column === likely[0] || isWallTimeHeader(headers[column]));
  }
  if (likely.length > 0) return likely;
  // Where the only column that is headed like sizes holds none, its bad values are the news.
  if (headed.length === 1) return headed;

  const measured = all.filter(
    (column) => !ids.includes(column) && (numeric.includes(column) || areMeasures(cells[column])),
  );
  const durations = measured.filter((column) => areDurations(cells[column]));
  const isAccounting = !headers.some(Boolean) && areJobIds(cells[0] ?? []) && durations.length === 1;
  return isAccounting && !areTimesOfDay(cells[durations[0]]) ? durations : measured;
}

/** The column that the `column` option names, by header or else by number. */
export function namedColumn(reading: Reading, headers: string[], place: Span): number | undefined {
  const wanted = reading.options.column;
  if (wanted === undefined) return undefined;
  const found = matchHeaders(headers, wanted);
  if (found.length === 1) return found[0];
  if (found.length > 1) throw ambiguous(reading, headers, found, place);
  if (/^[1-9]\d*$/.test(wanted) && Number(wanted) <= headers.length) return Number(wanted) - 1;
  const candidates = optionValues(headers, [...headers.keys()]);
  const message = `There is no column "${excerpt(wanted)}". Set column to ${listed(quoted(candidates), 'or')}.`;
  throw mistake(reading, place, 'unknown-column', message, { option: 'column', candidates });
}

function soleColumn(reading: Reading, headers: string[], candidates: number[], numeric: number[], place: Span): number {
  if (candidates.length === 1) return candidates[0];
  if (candidates.length > 1) throw ambiguous(reading, headers, candidates, place);
  if (numeric.length === 0) {
    if (headers.length === 1) return 0;
    throw mistake(reading, place, 'no-size-column', 'No column holds sizes. One of them needs a number in each row.');
  }
  const ids = optionValues(headers, numeric);
  const message = `The only numbers look like ids, not sizes. To take them as sizes, set column to ${listed(quoted(ids), 'or')}.`;
  throw mistake(reading, place, 'ambiguous-column', message, { option: 'column', candidates: ids });
}

function ambiguous(reading: Reading, headers: string[], columns: number[], place: Span): Error {
  const candidates = optionValues(headers, columns);
  const message = `More than one column could hold the sizes. Set column to ${listed(quoted(candidates), 'or')}.`;
  return mistake(reading, place, 'ambiguous-column', message, { option: 'column', candidates });
}

/** For each column, a value of the option that names it alone. */
function optionValues(headers: string[], columns: number[]): string[] {
  return columns.slice(0, MOST_CANDIDATES).map((column) => {
    const header = headers[column];
    return header.length <= 80 && matchHeaders(headers, header).length === 1 ? header : `${column + 1}`;
  });
}

function quoted(values: string[]): string[] {
  return values.map((value) => `"${excerpt(value, 36)}"`);
}

/** By majority, so that a few bad values are reported as such and do not hide their column. */
export function isNumeric(cells: string[]): boolean {
  return cells.length > 0 && 2 * cells.filter(isValue).length >= cells.length;
}

function isId(header: string, cells: string[], column: number, width: number): boolean {
  if (isIdHeader(header)) return width > 1 || /^id$/i.test(header) || countsUp(cells);
  return column === 0 && width > 1 && !isSizeHeader(header) && countsUp(cells);
}

/** 1, 2, 3, … or 0, 1, 2, …; or from any start, where the run is too long for chance. */
export function countsUp(cells: string[]): boolean {
  const numbers = cells.filter((cell) => /^\d+$/.test(cell)).map(Number);
  const enough = numbers.length >= (numbers[0] <= 1 ? 2 : 5) && numbers.length >= cells.length - 1;
  return enough && numbers.every((value, row) => value === numbers[0] + row);
}
