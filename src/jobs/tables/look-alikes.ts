// Columns whose numbers read well, and still are not the sizes. `cells` holds the first cells of each column.
import { listed } from '../notes';
import { mistake, type Reading } from '../reading';
import type { Span } from '../types';
import { isUnit } from '../values/duration';
import { isUnitHeader } from './headers';

/** `5,min` and `40,s`: without their units these numbers cannot be compared. Single letters may well be names. */
export function checkUnits(reading: Reading, headers: string[], cells: string[][], size: number, place: Span): void {
  const headed = headers.findIndex(isUnitHeader);
  const units = [...new Set(cells[headed < 0 ? size + 1 : headed]?.map((cell) => cell.toLowerCase()))];
  if (units.length < 2 || !units.every(isUnit) || (headed < 0 && units.every((unit) => unit.length === 1))) return;
  const found = `A column holds different units: ${listed(units)}.`;
  if (reading.options.column !== undefined) return void reading.notes.push(`${found} They are unused.`);
  const mend = 'Write each unit in the cell of its size, as in 5 min; or set column, to take the bare numbers.';
  throw mistake(reading, place, 'mixed-units', `${found} ${mend}`);
}

/** Unix times of one log, in seconds or milliseconds, which a header such as `time` does not make durations. */
export function areTimestamps(cells: string[]): boolean {
  const isLater = (cell: string, row: number): boolean =>
    /^1\d{9}(?:\d{3})?(?:\.\d+)?$/.test(cell) && Number(cell) >= Number(cells[Math.max(0, row - 1)]);
  return cells.length > 1 && cells.every(isLater);
}

/** Numbers with a unit that is not known, as in `5 weeks`. Another column must not win just by being readable. */
export function areMeasures(cells: string[]): boolean {
  const units = new Set(cells.map((cell) => /^[\d.,]+ (\p{L}+)\.?$/u.exec(cell)?.[1]));
  return !units.has(undefined) && units.size > 0 && units.size <= 2;
}

export function remarkJobSteps(reading: Reading, cells: string[][]): void {
  if (!cells.some((column) => column.some((cell) => /^[\d_]+\.(?:batch|extern)$/.test(cell)))) return;
  reading.notes.push(
    "Slurm's job steps count as jobs, beside the jobs that they are part of. sacct -X leaves them out.",
  );
}
