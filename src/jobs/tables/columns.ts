// Which column of a table holds the sizes, and which the names.
import { excerpt } from '../../core/errors';
import { listed } from '../notes';
import { mistake, type FileReading } from '../reading';
import type { Span } from '../types';
import { isMissing, isValue } from '../values/value';
import {
  isAllocationHeader,
  isClockHeader,
  isIdHeader,
  isNameHeader,
  isProcessorTimeHeader,
  isSizeHeader,
  isWallTimeHeader,
  matchHeaders,
} from './headers';
import { areDurations, areMeasures, areMoments, areTimesOfDay, checkUnits } from './look-alikes';
import { areJobIds } from './steps';

export interface Columns {
  size: number;
  name: number | undefined;
}

const MOST_CANDIDATES = 100;
const SEVERAL = 'More than one column could hold the sizes.';

/** `headers` has '' for a column without one. `sample` is the first rows, and `place` is where to point a refusal. */
export function chooseColumns(reading: FileReading, headers: string[], sample: string[][], place: Span): Columns {
  const all = headers.map((_, column) => column);
  const cells = all.map((column) => columnOf(sample, column));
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
  const kind = ids.some((column) => column === name) ? 'the id column' : 'column';
  const names = name === undefined ? '' : `, and names from ${kind} ${title(name)}`;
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
  // Slurm's squeue writes minutes and seconds under TIME.
  const mayBeClock = (column: number): boolean => isClockHeader(headers[column]) && !headers.includes('JOBID');
  const isMoment = (column: number): boolean =>
    areMoments(cells[column]) || (mayBeClock(column) && areTimesOfDay(cells[column]));
  const headed = all.filter((column) => isSizeHeader(headers[column]) && !isMoment(column));
  // Where the only column that is headed like sizes holds none, its bad values are the news.
  const likely = headed.length === 1 ? headed : headed.filter((column) => numeric.includes(column));
  if (likely.length === 1 && isProcessorTimeHeader(headers[likely[0]])) {
    return all.filter(
      (column) => column === likely[0] || (numeric.includes(column) && isWallTimeHeader(headers[column])),
    );
  }
  if (likely.length > 0) return likely;

  const measured = all.filter(
    (column) => !ids.includes(column) && (numeric.includes(column) || areMeasures(cells[column])),
  );
  const durations = measured.filter((column) => areDurations(cells[column]));
  const isAccounting = !headers.some(Boolean) && areJobIds(cells[0] ?? []) && durations.length === 1;
  return isAccounting && !areTimesOfDay(cells[durations[0]]) ? durations : measured;
}

/** The column that the `column` option names, by header or else by number. */
export function namedColumn(reading: FileReading, headers: string[], place: Span): number | undefined {
  const wanted = reading.options.column;
  if (wanted === undefined) return undefined;
  const found = matchHeaders(headers, wanted);
  if (found.length === 1) return found[0];
  if (found.length > 1) throw askForColumn(reading, place, 'ambiguous-column', SEVERAL, optionValues(headers, found));
  if (/^[1-9]\d*$/.test(wanted) && Number(wanted) <= headers.length) return Number(wanted) - 1;
  const doubt = `There is no column "${excerpt(wanted)}".`;
  throw askForColumn(reading, place, 'unknown-column', doubt, optionValues(headers, [...headers.keys()]));
}

function soleColumn(
  reading: FileReading,
  headers: string[],
  candidates: number[],
  numeric: number[],
  place: Span,
): number {
  const ask = (doubt: string, columns: number[]): Error =>
    askForColumn(reading, place, 'ambiguous-column', doubt, optionValues(headers, columns));
  if (candidates.length > 1) throw ask(SEVERAL, candidates);
  if (candidates.length === 1) {
    if (!isAllocationHeader(headers[candidates[0]])) return candidates[0];
    throw ask('The only numbers count processors or nodes. For run times, ask sacct for Elapsed.', candidates);
  }
  if (numeric.length > 0) throw ask('The only numbers look like ids, not sizes.', numeric);
  if (headers.length === 1) return 0;
  throw mistake(reading, place, 'no-size-column', 'No column holds sizes. One of them needs a number in each row.');
}

/** A refusal that the option `column` settles, if there is any candidate for it. */
export function askForColumn(
  reading: FileReading,
  place: Span,
  code: string,
  doubt: string,
  candidates: string[],
): Error {
  if (candidates.length === 0) return mistake(reading, place, code, doubt);
  const quoted = candidates.map((candidate) => `"${excerpt(candidate, 36)}"`);
  const message = `${doubt} Set column to ${listed(quoted, 'or')}.`;
  return mistake(reading, place, code, message, { option: 'column', candidates });
}

/** For each column, a value of the option that names it alone. */
function optionValues(headers: string[], columns: number[]): string[] {
  return columns.slice(0, MOST_CANDIDATES).map((column) => {
    const header = headers[column];
    return header.length <= 80 && matchHeaders(headers, header).length === 1 ? header : `${column + 1}`;
  });
}

/** The cells of a column that give something. */
export function columnOf(rows: string[][], column: number): string[] {
  return rows.map((row) => row[column] ?? '').filter((cell) => !isMissing(cell));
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
