// Columns whose numbers read well, and still are not the sizes. `cells` holds the first cells of each column.
import { listed } from '../notes';
import { mistake, type FileReading } from '../reading';
import type { Span } from '../types';
import { isUnit } from '../values/duration';
import { isValue } from '../values/value';
import { isUnitHeader } from './headers';

/** The first hour at which a clock is likelier a time of day than a duration. */
const DAWN = 6;

/** `5,min` and `40,s`: without their units these numbers cannot be compared. Single letters may well be names. */
export function checkUnits(
  reading: FileReading,
  headers: string[],
  cells: string[][],
  size: number,
  place: Span,
): void {
  const headed = headers.findIndex(isUnitHeader);
  const units = [...new Set(cells[headed < 0 ? size + 1 : headed]?.map((cell) => cell.toLowerCase()))];
  if (units.length < 2 || !units.every(isUnit) || (headed < 0 && units.every((unit) => unit.length === 1))) return;
  const found = `A column holds different units: ${listed(units)}.`;
  if (reading.options.column !== undefined) return void reading.notes.push(`${found} They are unused.`);
  const mend = 'Write each unit in the cell of its size, as in 5 min; or set column, to take the bare numbers.';
  throw mistake(reading, place, 'mixed-units', `${found} ${mend}`);
}

/** Dates, `9:00 AM`, or the rising Unix times of one log. A header such as `time` does not make them durations. */
export function areMoments(cells: string[]): boolean {
  const isDate = (cell: string): boolean => /^\d{4}-\d\d-\d\d|^\d\d?[./]\d\d?[./]\d{4}|\d ?[ap]m$/i.test(cell);
  const isLater = (cell: string, row: number): boolean =>
    /^1\d{9}(?:\d{3})?(?:\.\d+)?$/.test(cell) && Number(cell) >= Number(cells[Math.max(0, row - 1)]);
  return (cells.length > 0 && cells.every(isDate)) || (cells.length > 1 && cells.every(isLater));
}

/** Numbers with a unit that is not known, as in `5 weeks`. Another column must not win just by being readable. */
export function areMeasures(cells: string[]): boolean {
  const units = new Set(cells.map((cell) => /^[\d.,]+ (\p{L}+)\.?$/u.exec(cell)?.[1]));
  return !units.has(undefined) && units.size > 0 && units.size <= 2;
}

/** Clocks that are all in the daytime, or rise like a log's. */
export function areTimesOfDay(cells: string[]): boolean {
  const isClock = (cell: string): boolean => /^(?:[01]?\d|2[0-3])(?::[0-5]\d){1,2}(?:\.\d+)?$/.test(cell);
  if (cells.length === 0 || !cells.every(isClock)) return false;
  const hours = cells.map((cell) => parseInt(cell));
  const rises = cells.every((cell, row) => cell[2] === ':' && (row === 0 || cell > cells[row - 1]));
  return hours.every((hour) => hour >= DAWN) || (rises && cells.length > 2 && hours[0] > 0);
}

/** Whether the cells say themselves that they are times, as `1:30:00` and `90 s` do. */
export function areDurations(cells: string[]): boolean {
  return cells.length > 0 && cells.every((cell) => isValue(cell) && /:|\p{L}$/u.test(cell));
}
